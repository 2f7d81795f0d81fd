import { cached } from '../core/base/cache.js';
import { messageOf, quote } from '../core/base/problem.js';
import { isHost, type ChartTree } from '../core/standalone/tree.js';
import type { Dataset } from '../core/table/dataset.js';
import { supplyReaders } from '../core/table/files/index.js';
import { parseDataset } from '../core/table/read/parse-dataset.js';
import type { DataRequest, Scope } from '../core/tags/scope.js';
import { datasetOfElement } from '../elements/data/page-data.js';
import { Files } from './files.js';
import { Markup, MarkupNode } from './markup.js';
import type { ServerOptions } from './options.js';

const isKitName = (name: string): boolean => /^(chart|map)-/.test(name);

/** Markup and the files round it. Its charts share each dataset, as they do on a page. */
export class Site {
  readonly markup: Markup;
  readonly files: Files;
  readonly #elements = new WeakMap<object, MarkupNode>();
  readonly #shared = new Map<MarkupNode, ChartTree>();
  /** By file or element, then by converter, then by options. */
  readonly #datasets = new Map<object, Map<unknown, Map<string, Dataset>>>();

  constructor(text: string, options: ServerOptions) {
    supplyReaders();
    this.markup = new Markup(text);
    const base = this.markup.elements.find((each) => each.localName === 'base' && each.hasAttribute('href'));
    this.files = new Files(options, base?.getAttribute('href'));
  }

  get hosts(): MarkupNode[] {
    return this.markup.elements.filter(({ localName }) => isHost(localName));
  }

  /** The element that a node of a tree was made from. */
  elementOf(node: unknown): MarkupNode | undefined {
    return this.#elements.get(node as object);
  }

  /** The `<chart-data>` that an `#id` names. */
  dataAt(target: string | object): ChartTree | undefined {
    const element = typeof target === 'string' && target.startsWith('#') && this.markup.byId(target.slice(1));
    if (!element || !/^chart-(data|source)$/.test(element.localName)) return undefined;
    return cached(this.#shared, element, () => this.treeOf(element));
  }

  treeOf(element: MarkupNode): ChartTree {
    const tag = element.localName;
    const attributes = Object.fromEntries(element.attributes.map(({ name, value }) => [name, value]));
    // A table can be huge, and holds no tags of ours.
    const tree = { ...attributes, tag, children: tag === 'table' ? [] : this.#treesIn(element) };
    this.#elements.set(tree, element);
    return tree;
  }

  /** What a feed does. `target` is a URL, an `#id` or a node of a tree. */
  read(target: string | object, request: DataRequest, scope: Scope): Dataset | undefined {
    const { options, convert } = request;
    if (typeof target === 'string' && !target.startsWith('#')) return this.#readFile(target, request, scope);
    const element = typeof target === 'string' ? this.markup.byId(target.slice(1)) : this.elementOf(target);
    if (!element && typeof target === 'string')
      throw new Error(`src=${quote(target)}: the markup has no element with that id.`);
    // A tree that came from no markup holds no text.
    const source = element ?? new MarkupNode({ nodeName: '#document-fragment', childNodes: [] });
    return this.#share(source, request, () =>
      datasetOfElement(source as unknown as Element, options, convert),
    );
  }

  #readFile(src: string, request: DataRequest, scope: Scope): Dataset | undefined {
    const { file, failure, settled } = this.files.read(src);
    if (!file && !failure) return void scope.wait(settled);
    try {
      if (!file) throw failure;
      const options = { ...request.options, charset: file.charset };
      return this.#share(file, request, () => parseDataset(file.bytes, options, request.convert));
    } catch (cause) {
      throw new Error(`${quote(src)}: ${messageOf(cause)}`, { cause });
    }
  }

  #share(origin: object, { options, convert }: DataRequest, parse: () => Dataset): Dataset {
    const byConverter = cached(this.#datasets, origin, () => new Map<unknown, Map<string, Dataset>>());
    const byOptions = cached(byConverter, convert, () => new Map<string, Dataset>());
    return cached(byOptions, JSON.stringify(options), parse);
  }

  /** Editors wrap tags in paragraphs. Another host has its own children, and what is slotted is the page's. */
  #treesIn(parent: MarkupNode): ChartTree[] {
    return parent.children.flatMap((child) => {
      const { localName } = child;
      if (isHost(localName)) return [];
      if (isKitName(localName) || localName === 'table') return [this.treeOf(child)];
      return child.getAttribute('slot') ? [] : this.#treesIn(child);
    });
  }
}
