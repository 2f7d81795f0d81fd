// What the block saves. Posts keep it for ever: a change takes a new number, and a fixture in test/wordpress.
//
//   <div class="wp-block-tagchart-chart" data-tagchart-format="1"><chart-cartesian heading="…">
//   <p class="tagchart-fallback">The heading, and a link to the file if there is one</p>
//   <table>…</table> <chart-bar-series></chart-bar-series></chart-cartesian></div>

export const FORMAT = '1';

const FALLBACK = 'tagchart-fallback';
const VOID_TAGS = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** A parsed document runs no script and fetches nothing. */
export const parse = (markup: string): HTMLElement =>
  new DOMParser().parseFromString(`<body>${markup}`, 'text/html').body;

const escape = (text: string, pattern: RegExp): string => text.replace(pattern, (found) => ENTITIES[found]);

/** Some browsers write `<` and `>` bare in attributes, where WordPress takes them for the ends of tags. */
function write(node: Node): string {
  if (node instanceof Comment) return `<!--${node.data}-->`;
  if (node instanceof Text)
    return node.parentElement!.matches('script, style') ? node.data : escape(node.data, /[&<>]/g);
  const { localName, attributes } = node as Element;
  const written = Array.from(attributes, ({ name, value }) => ` ${name}="${escape(value, /[&<>"]/g)}"`);
  const start = `<${localName}${written.join('')}>`;
  return VOID_TAGS.test(localName) ? start : `${start}${writeChildren(node)}</${localName}>`;
}

const writeChildren = (node: Node): string =>
  Array.from((node instanceof HTMLTemplateElement ? node.content : node).childNodes, write).join('');

export const escapedForPost = (markup: string): string => writeChildren(parse(markup));

/** Adds what a reader needs where no chart is drawn: in a feed, or with the plugin off. A chart hides it. */
export function withFallback(markup: string): string {
  const body = parse(markup);
  for (const host of body.children) {
    const page = host.ownerDocument;
    const fallback = Object.assign(page.createElement('p'), { className: FALLBACK });
    const heading = host.getAttribute('heading');
    if (heading) fallback.append(Object.assign(page.createElement('strong'), { textContent: heading }));
    const href = (host.matches('[src]') ? host : host.querySelector('chart-data[src]'))?.getAttribute('src');
    if (href && /^(https?:)?\//i.test(href)) {
      const textContent = href.replace(/[?#].*/, '').replace(/.*\//, '');
      fallback.append(heading ? ' ' : '', Object.assign(page.createElement('a'), { href, textContent }));
    }
    if (fallback.hasChildNodes()) host.prepend(fallback);
  }
  return writeChildren(body);
}

export function withoutFallback(markup: string): string {
  const body = parse(markup);
  for (const fallback of body.querySelectorAll(`.${FALLBACK}`)) fallback.remove();
  return writeChildren(body);
}
