// Tags as text. Each edit changes only the characters that it must, so what was typed by hand stays as typed.
import { parseFragment, type DefaultTreeAdapterTypes as Tree, type Token } from 'parse5';

/** A tag in the text. It holds only until the next edit. */
export interface Tag {
  name: string;
  attributes: Record<string, string | undefined>;
  parent?: Tag;
  children: Tag[];
  /** Whether it has text of its own, beyond white space. */
  hasText: boolean;
  place: Token.ElementLocation;
}

/** `true` is an attribute with no value. Nothing, or empty text, is no attribute. */
export type Value = string | true | undefined;

function tagsIn(text: string): Tag[] {
  const all: Tag[] = [];
  const visit = (node: Tree.ChildNode, parent?: Tag): void => {
    if (!('tagName' in node) || !node.sourceCodeLocation?.startTag) return;
    const tag: Tag = {
      name: node.tagName,
      attributes: Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
      parent,
      children: [],
      hasText: node.childNodes.some((child) => 'value' in child && child.value.trim()),
      place: node.sourceCodeLocation,
    };
    all.push(tag);
    parent?.children.push(tag);
    if (tag.name !== 'table') for (const child of node.childNodes) visit(child, tag);
  };
  for (const node of parseFragment(text, { sourceCodeLocationInfo: true }).childNodes) visit(node);
  return all;
}

export class Source {
  #text: string;
  #tags?: Tag[];

  constructor(text: string) {
    this.#text = text;
  }

  get text(): string {
    return this.#text;
  }

  /** In the order of the text, without the rows of tables. */
  get tags(): Tag[] {
    return (this.#tags ??= tagsIn(this.#text));
  }

  textOf({ place }: Tag): string {
    return this.#text.slice(place.startOffset, place.endOffset);
  }

  #splice(from: number, to: number, text: string): void {
    this.#text = this.#text.slice(0, from) + text + this.#text.slice(to);
    this.#tags = undefined;
  }

  /** Where the white space before a place starts. */
  #spaceBefore(at: number): number {
    return this.#text.slice(0, at).trimEnd().length;
  }

  #indentOf({ place }: Tag): string {
    return /^[ \t]*/.exec(this.#text.slice(this.#text.lastIndexOf('\n', place.startOffset) + 1))![0];
  }

  set(tag: Tag, name: string, value: Value): void {
    if (tag.attributes[name] === (value === true ? '' : value || undefined)) return;
    const written =
      value === true ? name : `${name}="${value?.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
    const { attrs = {}, startTag } = tag.place;
    const old = attrs[name];
    if (old && value) return this.#splice(old.startOffset, old.endOffset, written);
    if (old) return this.#splice(this.#spaceBefore(old.startOffset), old.endOffset, '');
    const ends = Object.values(attrs).map((each) => each.endOffset);
    const end = Math.max(startTag!.startOffset + 1 + tag.name.length, ...ends);
    this.#splice(end, end, ` ${written}`);
  }

  rename({ name, place: { startTag, endTag } }: Tag, to: string): void {
    if (name === to) return;
    if (endTag) this.#splice(endTag.startOffset, endTag.endOffset, `</${to}>`);
    this.#splice(startTag!.startOffset + 1, startTag!.startOffset + 1 + name.length, to);
  }

  replace({ place }: Tag, text: string): void {
    this.#splice(place.startOffset, place.endOffset, text);
  }

  /** A tag that was never closed holds those after it, which are not its to take along. */
  remove({ place: { startOffset, startTag, endTag } }: Tag): void {
    this.#splice(this.#spaceBefore(startOffset), (endTag ?? startTag!).endOffset, '');
  }

  add(text: string): void {
    this.#splice(this.#text.trimEnd().length, this.#text.length, this.#text.trim() ? `\n${text}` : text);
  }

  /** Adds a child on a line of its own: before another, or last. A child that was never closed would take it in. */
  append(parent: Tag, text: string, before?: Tag): void {
    const indent = this.#indentOf(parent);
    const next = before ?? parent.children.find(({ name, place }) => name.includes('-') && !place.endTag);
    const { startTag, endTag } = parent.place;
    const end = next?.place.startOffset ?? endTag?.startOffset ?? startTag!.endOffset;
    const at = this.#spaceBefore(end);
    const after = this.#text.slice(at, end).includes('\n') ? '' : `\n${indent}`;
    this.#splice(at, at, `\n${indent}  ${text}${after}`);
  }
}
