// Tags may come from a stranger's link. They are parsed where nothing runs or loads, and written out afresh.
import type { Problem } from '../../src/core/base/problem.js';
import { escapeAttribute, escapeText } from '../escape.js';
import { HOSTS } from './hosts.js';
import type { Work } from './link.js';

const KIT_TAG = /^(chart|map)-[a-z-]+$/;
const PLAIN_TAG =
  /^(div|p|span|br|pre|section|figure|figcaption|h[1-6]|b|i|em|strong|small|su[bp]|time|[uo]l|li|table|caption|col(group)?|t(head|body|foot|[rhd])|label|input|select|option|optgroup|datalist|output|fieldset|legend)$/;
const KIT_ATTRIBUTE = /^(?!on)[a-z][a-z\d-]*$/;
const PLAIN_ATTRIBUTE =
  /^(id|class|style|slot|lang|dir|title|hidden|span|colspan|rowspan|scope|datetime|data-value|aria-[a-z]+)$/;
const CONTROL_TAG = /^(label|input|select|option|optgroup|output|fieldset)$/;
const CONTROL_ATTRIBUTE =
  /^(for|type|value|min|max|step|checked|selected|multiple|disabled|readonly|label|list|placeholder|size)$/;
/** Controls are there for `@id`. One that sends, uploads or asks for a password has no such use. */
const INPUT_TYPE =
  /^(text|search|number|range|checkbox|radio|date|datetime-local|month|week|time|color|hidden)$/i;
const LOADS_IN_CSS = /\\|(url|src|image|image-set)\(/i;
const OWN_DATA = '[src], [data], [values], chart-data, table, chart-point, map-icon';
/** Tags that have no end tag. */
const VOID_TAG = /^(br|col|input)$/;

interface Writing {
  data: string;
  /** The tags that `data` goes into. */
  places: Element[];
  /** In the preview: where it finds a file, if it has it. */
  locate?(src: string): string | undefined;
  warn(message: string): void;
}

/** Tags as the children of an element in a document that is never shown. */
export const parseTags = (tags: string): HTMLElement =>
  Object.assign(document.implementation.createHTMLDocument().createElement('div'), { innerHTML: tags });

/** WordPress reads `[…]` as a shortcode, and its editor's autop takes `$&` and the like for patterns. */
const hideFromCms = (html: string): string =>
  html.replace(/\[|\$(?=[$&'`])/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The `<chart-data>` tags that the data goes into. A chart with no data of any kind is given one. */
export function placesForData(root: Element): Element[] {
  const isEmpty = (tag: Element): boolean => !tag.matches('[src], [data]') && !tag.textContent.trim();
  for (const host of root.querySelectorAll(HOSTS)) {
    if (host.matches(OWN_DATA) || host.querySelector(OWN_DATA)) continue;
    host.prepend('\n  ', root.ownerDocument.createElement('chart-data'));
  }
  return [...root.querySelectorAll('chart-data')].filter(
    (tag) => isEmpty(tag) && !tag.matches(':is([src], [data]) > *'),
  );
}

/** Blank lines between tags are dropped, since a CMS starts a paragraph at each. */
function writeChildren(parent: Element, options: Writing): string {
  let html = '';
  let gap = '';
  for (const child of [...parent.childNodes, null]) {
    const piece = child ? write(child, options) : '';
    if (child && !piece.trim()) gap += piece;
    else [html, gap] = [html + gap.replace(/^\s*\n/, '\n') + piece, ''];
  }
  return html;
}

function write(node: Node, options: Writing): string {
  const { data, places, locate, warn } = options;
  if (node instanceof Text) return hideFromCms(escapeText(node.data));
  if (!(node instanceof Element)) return '';
  const isDataScript = node instanceof HTMLScriptElement && /csv|json|separated/i.test(node.type);
  const tag = isDataScript ? 'pre' : node.localName;
  const isKit = KIT_TAG.test(tag);
  if (tag === 'input' && !INPUT_TYPE.test(node.getAttribute('type') ?? 'text')) {
    warn(`<input type="${node.getAttribute('type')}"> was left out: a chart cannot use it.`);
    return '';
  }
  if (!isKit && !PLAIN_TAG.test(tag)) {
    warn(
      `<${tag}> was left out: the editor takes only the kit’s tags, plain text, tables and form controls.`,
    );
    return '';
  }
  let attributes = isDataScript && !node.closest('chart-data') ? ' hidden' : '';
  for (const { name, value } of node.attributes) {
    if (isDataScript && name !== 'id') continue;
    const isKnown =
      (isKit ? KIT_ATTRIBUTE : PLAIN_ATTRIBUTE).test(name) ||
      (CONTROL_TAG.test(tag) && CONTROL_ATTRIBUTE.test(name)) ||
      (name === 'name' && node.matches('input[type=radio]'));
    if (!isKnown || (name === 'style' && LOADS_IN_CSS.test(value))) {
      warn(
        `${name} was left out of <${tag}>: the editor takes no attribute that could run or load something.`,
      );
    } else if (locate && name === 'src' && !/^\s*#|^data:image\//.test(value)) {
      const url = locate(value);
      if (url) attributes += ` src="${escapeAttribute(url)}"`;
      else warn(lacks(value));
    } else attributes += value ? ` ${name}="${hideFromCms(escapeAttribute(value))}"` : ` ${name}`;
  }
  // An attribute is the one place where WordPress adds no paragraph and curls no quotation mark.
  if (places.includes(node)) attributes += ` data="${hideFromCms(escapeAttribute(data))}\n"`;
  const children = writeChildren(node, options);
  return VOID_TAG.test(tag) ? `<${tag}${attributes}>` : `<${tag}${attributes}>${children}</${tag}>`;
}

export const lacks = (url: string): string =>
  `The preview makes no requests, so it lacks ${url}. The chart keeps the address.`;

export const writeSafely = (root: Element): string =>
  writeChildren(root, { data: '', places: [], warn() {} }).trim();

/** The tags with the data inside them, as markup to embed and to preview, and what had to be left out. */
export function compose(
  { data, tags }: Work,
  locate: Writing['locate'] = () => undefined,
): { markup: string; preview: string; problems: Problem[] } {
  const root = parseTags(tags);
  const messages = new Set<string>();
  const warn = (message: string): void => void messages.add(message);
  const places = data.trim() ? placesForData(root) : [];
  if (tags.trim() && !root.querySelector(HOSTS))
    warn('The tags hold no chart. Start with one such as <chart-cartesian>.');
  else if (tags.trim() && data.trim() && !places.length)
    warn(
      'These tags have data of their own. To use yours, put an empty <chart-data></chart-data> in its place.',
    );
  const written = (isPreview: boolean): string => {
    const options = { data: data.replace(/\n+$/, ''), places, locate: isPreview ? locate : undefined, warn };
    return writeChildren(root, options).trim();
  };
  const [markup, preview] = [written(false), written(true)];
  return { markup, preview, problems: [...messages].map((message) => ({ severity: 'warning', message })) };
}

/** The `<div>` keeps a chart whole where a CMS adds paragraphs. */
export const embedCode = (markup: string, scriptUrl: string): string =>
  `<div>\n${scriptUrl && `<script defer src="${escapeAttribute(scriptUrl)}"></script>\n`}${markup}\n</div>`;

export const wholePage = (title: string, code: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)}</title>
<style>:root { color-scheme: light dark; font-family: system-ui, sans-serif; }</style>
${code}
</html>
`;

/** Whether only this computer, or its own network, can load an address. */
export function isLocal(address: string): boolean {
  if (!URL.canParse(address.replace(/^\/\//, 'http://'))) return false;
  const { protocol, hostname } = new URL(address, 'http://base');
  const local =
    /(^|\.)(localhost|local)$|^\[::1?\]$|^(0|10|127|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+){2,3}$/;
  return protocol === 'file:' || local.test(hostname);
}
