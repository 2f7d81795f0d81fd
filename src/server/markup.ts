import { parse, type DefaultTreeAdapterTypes as Parsed, type Token } from 'parse5';
import { lazy } from '../core/base/cache.js';

/** A span as HTML reads it: a whole number, or else 1. */
function spanOf(text: string | null, most: number): number {
  const span = parseInt(text ?? '', 10);
  return span >= 0 ? Math.min(span, most) : 1;
}

/** A node of parsed markup. It has what elements/data asks of the DOM, so both read a table or text alike. */
export class MarkupNode {
  readonly nodeType: number;
  /** Empty for all but elements. */
  readonly localName: string = '';
  readonly data: string = '';
  readonly attributes: readonly Token.Attribute[] = [];
  readonly childNodes: MarkupNode[] = [];
  /** What a `<template>` holds. */
  readonly content?: MarkupNode;
  /** Where it is written in the text. */
  readonly location?: Token.ElementLocation | null;
  readonly parentNode?: MarkupNode;
  readonly previousSibling?: MarkupNode;
  nextSibling?: MarkupNode;

  constructor(node: Parsed.Node, parent?: MarkupNode) {
    this.nodeType = 'tagName' in node ? 1 : 'value' in node ? 3 : 0;
    this.parentNode = parent;
    this.previousSibling = parent?.childNodes.at(-1);
    if (this.previousSibling) this.previousSibling.nextSibling = this;
    if ('value' in node) this.data = node.value;
    if ('content' in node) this.content = new MarkupNode(node.content);
    if ('tagName' in node) {
      this.localName = node.tagName;
      this.attributes = node.attrs;
      this.location = node.sourceCodeLocation;
    }
    if ('childNodes' in node)
      for (const child of node.childNodes) this.childNodes.push(new MarkupNode(child, this));
  }

  get nodeName(): string {
    return this.localName.toUpperCase();
  }

  get nodeValue(): string {
    return this.data;
  }

  get textContent(): string {
    return this.data + this.childNodes.map((child) => child.textContent).join('');
  }

  get firstChild(): MarkupNode | undefined {
    return this.childNodes[0];
  }

  get children(): MarkupNode[] {
    return this.childNodes.filter((child) => child.localName);
  }

  get parentElement(): MarkupNode | undefined {
    return this.parentNode?.localName ? this.parentNode : undefined;
  }

  get firstElementChild(): MarkupNode | undefined {
    return this.childNodes.find((child) => child.localName);
  }

  get nextElementSibling(): MarkupNode | undefined {
    let next = this.nextSibling;
    while (next && !next.localName) next = next.nextSibling;
    return next;
  }

  get hidden(): boolean {
    return this.hasAttribute('hidden');
  }

  /** A table's rows: those of its head first, and those of its foot last. */
  get rows(): MarkupNode[] {
    return ['thead', 'tbody', 'tfoot']
      .flatMap((name) => this.children.filter((section) => section.localName === name))
      .flatMap((section) => section.children.filter((row) => row.localName === 'tr'));
  }

  get cells(): MarkupNode[] {
    return this.childNodes.filter((child) => child.colSpan);
  }

  /** Only a cell has one. */
  get colSpan(): number | undefined {
    const isCell = this.localName === 'td' || this.localName === 'th';
    return isCell ? spanOf(this.getAttribute('colspan'), 1000) || 1 : undefined;
  }

  get rowSpan(): number {
    return spanOf(this.getAttribute('rowspan'), 65_534);
  }

  getAttribute(name: string): string | null {
    return this.attributes.find((attribute) => attribute.name === name)?.value ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  /** Takes only names of tags, separated by commas. */
  querySelector(selector: string): MarkupNode | undefined {
    const names = selector.split(/\s*,\s*/);
    return this.descendants().find(({ localName }) => names.includes(localName));
  }

  /** The elements inside it, in document order. */
  descendants(found: MarkupNode[] = []): MarkupNode[] {
    for (const child of this.childNodes) {
      if (!child.localName) continue;
      found.push(child);
      child.descendants(found);
    }
    return found;
  }

  /** Itself, and then each element round it. */
  get lineage(): MarkupNode[] {
    return [this, ...(this.parentElement?.lineage ?? [])];
  }
}

/** A whole page, or a few tags, parsed as a browser would. */
export class Markup {
  /** In document order. */
  readonly elements: MarkupNode[];
  // Backwards, so that the first with an id wins.
  readonly #byId = lazy(
    () => new Map(this.elements.toReversed().map((element) => [element.getAttribute('id'), element])),
  );

  constructor(text: string) {
    this.elements = new MarkupNode(parse(text, { sourceCodeLocationInfo: true })).descendants();
  }

  byId(id: string): MarkupNode | undefined {
    return this.#byId().get(id);
  }
}
