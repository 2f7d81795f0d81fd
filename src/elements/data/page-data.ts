import { cached } from '../../core/base/cache.js';
import type { Converter, Dataset } from '../../core/table/dataset.js';
import { datasetOfValues } from '../../core/table/read/from-values.js';
import { looksLikeJson } from '../../core/table/read/json.js';
import type { ParseOptions } from '../../core/table/read/options.js';
import { parseDataset } from '../../core/table/read/parse-dataset.js';
import { datasetOfTableElement } from './html-table.js';
import { Origin } from './origin.js';

/** Not by `instanceof`, which fails for a node of another window or of a server. */
const isText = (node: Node): node is Text => node.nodeType === 3;

/** An element's text, with the line breaks that editors turn into `<br>` and `<p>` put back. */
function textOf(node: Node): string {
  if (isText(node)) return node.previousSibling?.nodeName === 'BR' ? node.data.replace(/^\n/, '') : node.data;
  const inner = Array.from(((node as HTMLTemplateElement).content ?? node).childNodes, textOf).join('');
  return node.nodeName === 'BR' ? '\n' : /^(P|DIV)$/.test(node.nodeName) ? `\n${inner}\n` : inner;
}

/** Takes away the page's indentation, and what a CMS does to text. */
function inlineText(element: Element): string {
  let text = textOf(element)
    // In a script, a CMS's tags stay text.
    .replace(/^<p>|(<\/p>|<br ?\/?>)$/gm, '')
    .replace(/^\s*\n/, '');
  const indents = text.match(/^[ \t]+(?=\S)|^(?=\S)/gm) ?? [];
  // The first line may start right after the tag.
  const indent = indents.reduce(
    (least, { length }, at) => (at || length ? Math.min(least, length) : least),
    999,
  );
  if (indent) text = text.replace(new RegExp(`^[ \\t]{1,${indent}}`, 'gm'), '');
  if (text.includes('"')) return text;
  return text.replace(/((?:^|[,;\t|:[{]) *)[“”„″]([^\n]{0,999}?)[“”″](?= *(?:$|[,;\t|:\]}]))/gm, '$1"$2"');
}

/** Rows whose line ends have become spaces. */
const isCollapsed = (text: string): boolean =>
  !/[\r\n]/.test(text) &&
  /[^\s,;|] [^\s,;|]/.test(text) &&
  /\d/.test(text) &&
  text.split(/[,;|]/).length !== 2 &&
  !looksLikeJson(text);

/** A server reads markup by this too, so it may use only what server/markup.ts has of the DOM. */
export function datasetOfElement(element: Element, options: ParseOptions, convert?: Converter): Dataset {
  const table = element.localName === 'table' ? element : element.querySelector('table');
  if (table) return datasetOfTableElement(table as HTMLTableElement, options);
  const text = inlineText(element.querySelector('pre,script,template') ?? element);
  const line = text.trim();
  if (!line) return datasetOfValues([]);
  if (element.localName === 'chart-data' && isCollapsed(line)) {
    throw new Error(
      'The text in <chart-data> is all on one line, as Vue and JSX leave bare text. Put it in a <pre> (in JSX, as a template string), or set the data property.',
    );
  }
  return parseDataset(text, options, convert);
}

const known = new WeakMap<Element, PageData>();

/** A table, a data script or the text of `<chart-data>`. It is read again only when something in it changes. */
export class PageData extends Origin {
  readonly #element: Element;
  readonly #watcher = new MutationObserver(() => this.#changed());
  #revision = 0;

  static of(element: Element): PageData {
    return cached(known, element, () => new PageData(element));
  }

  constructor(element: Element) {
    super();
    this.#element = element;
    this.#watcher.observe(element, {
      childList: true,
      characterData: true,
      subtree: true,
      attributeFilter: ['colspan', 'rowspan', 'data-value', 'datetime'],
    });
  }

  read(options: ParseOptions, convert?: Converter): Dataset {
    if (this.#watcher.takeRecords().length) this.#changed();
    return this.share(this.#revision, options, convert, () =>
      datasetOfElement(this.#element, options, convert),
    );
  }

  #changed(): void {
    this.#revision++;
    this.tell();
  }
}
