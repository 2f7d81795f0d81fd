// The datasets that steps give. They share their source's columns and rows, and copy only what is asked for.
import { cached } from '../../base/cache.js';
import { Growable } from '../../base/numbers/growable.js';
import { written } from '../../base/numbers/counting.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import type { Dataset } from '../dataset.js';
import { keepLastTexts } from '../encode.js';
import { findColumn } from '../fields.js';
import { noteShortcut, textVector } from '../formula/columns.js';
import { lookedUp, lookupOf, pickCells, pickLookup, pickNumbers } from '../formula/lookup.js';
import { like } from '../formula/vector.js';
import { isList } from '../read/from-values.js';
import { limitColumns } from '../read/limits.js';
import { Stream } from '../stream.js';
import type { Column, NumericColumn } from '../table.js';

export interface Shaped extends Dataset {
  /** The index that a row had before any step picked or moved it. */
  origin?(index: number): number;
}

export const endOf = ({ first, length }: Dataset): number => first + length;

export const originOf = (dataset: Shaped, index: number): number => dataset.origin?.(index) ?? index;

/** All of a column but its values, which spreading it would write out. */
const headOf = (column: Column): Column =>
  Object.fromEntries(
    Object.keys(column).flatMap((key) => (key === 'values' ? [] : [[key, column[key as 'name']]])),
  ) as never;

const isStreamed = (dataset: Dataset): boolean =>
  dataset instanceof View ? isStreamed(dataset.source) : dataset instanceof Stream;

/** The cells of a dataset's column at some indices. An index that it lacks gives a missing cell. */
export function pickColumn(source: Dataset, column: Column, indices: Numbers): Column {
  const { first, length } = source;
  const { zoneless } = column as NumericColumn;
  const [cells, codes] = lookupOf<Numbers | string[]>(column);
  const table = written(cells as Numbers);
  const head = headOf(column);
  // A stream's cells move, so they cannot wait to be read.
  if (indices instanceof Uint32Array && !first && !zoneless && !isStreamed(source))
    return lookedUp<Column>(head, pickLookup([table, codes], indices));
  const values = pickCells(table, codes ? pickNumbers(codes, indices, first) : indices, codes ? 0 : first);
  const picked = {
    ...head,
    values,
    ...(zoneless && { zoneless: new Uint8Array(pickNumbers(zoneless, indices, first)) }),
  } as Column;
  if (column.type !== 'text') return picked;
  // The source is encoded once, however often its filter changes. A stream's text moves, so it must not have.
  noteShortcut(picked, () => {
    if (source.first !== first || source.length !== length || values.length < length / 20) return undefined;
    const whole = textVector(column);
    return like(whole, pickNumbers(whole.values, indices, first));
  });
  return picked;
}

/** A column that rows are added to and dropped from. Its first rows are not copied until more come. */
export class Tail {
  #numbers?: Growable;

  constructor(public column: Column) {}

  /** Adds rows and keeps the last `length`. False, with nothing done, if they are not of the column's kind. */
  extend(added: Column, length: number): boolean {
    const { column } = this;
    if (column.type === 'text' || added.type === 'text') {
      if (column.type !== 'text' || added.type !== 'text') return false;
      const { values } = column;
      for (const text of added.values) values.push(text);
      keepLastTexts(values, length);
      this.column = { ...column };
      return true;
    }
    if (column.type !== added.type || column.zoned !== added.zoned || column.zoneless || added.zoneless)
      return false;
    if (!this.#numbers) (this.#numbers = new Growable()).append(column.values);
    this.#numbers.append(added.values);
    this.#numbers.keepLast(length);
    this.column = { ...column, values: this.#numbers.values };
    return true;
  }
}

abstract class View implements Shaped {
  abstract first: number;
  abstract length: number;
  abstract names: readonly string[];
  abstract column(field: string): Column | undefined;
  abstract row(index: number): unknown;

  constructor(
    readonly source: Shaped,
    readonly ownWarnings: () => Iterable<string> = () => [],
  ) {}

  get warnings(): string[] {
    return [...new Set([...this.source.warnings, ...this.ownWarnings()])];
  }

  get literal(): boolean | undefined {
    return this.source.literal;
  }

  get header(): readonly string[] | undefined {
    return this.names === this.source.names ? this.source.header : undefined;
  }

  get ragged(): boolean | undefined {
    return this.source.ragged;
  }
}

/** Some rows of a source, in any order. */
export class Picked extends View {
  first = 0;
  readonly #indices: Tail;
  readonly #tails = new Map<string, [tail: Tail, end: number]>();

  constructor(source: Dataset, indices: Numbers, warnings?: () => Iterable<string>) {
    super(source, warnings);
    this.#indices = new Tail({ name: '', type: 'number', values: indices });
  }

  get indices(): Numbers {
    return this.#indices.column.values as Numbers;
  }

  get length(): number {
    return this.indices.length;
  }

  get names(): readonly string[] {
    return this.source.names;
  }

  /** Adds rows at the end, and drops some from the start. */
  extend(added: Numbers, dropped: number): void {
    this.#indices.extend({ name: '', type: 'number', values: added }, this.length + added.length - dropped);
    this.first += dropped;
  }

  column(field: string): Column | undefined {
    const { source, indices, first, length } = this;
    const column = source.column(field);
    if (!column) return undefined;
    const from = (start: number): Column =>
      pickColumn(source, column, indices.subarray(Math.max(0, start - first)));
    const kept = cached(this.#tails, field, () => [new Tail(from(0)), first + length] as [Tail, number]);
    const [tail, end] = kept;
    const isStale = end < first + length || lookupOf<ArrayLike<unknown>>(tail.column).at(-1)!.length > length;
    if (isStale && !tail.extend(from(end), length)) kept[0] = new Tail(from(0));
    kept[1] = first + length;
    return kept[0].column;
  }

  row(index: number): unknown {
    return this.source.row(this.indices[index - this.first]);
  }

  origin(index: number): number {
    return originOf(this.source, this.indices[index - this.first]);
  }
}

/** A column that a step adds, made when it is first asked for. */
export interface Added {
  name: string;
  /** It is found only by this text, and leaves the names and the rows as they were. */
  field?: string;
  column(): Column;
}

export const cellsAt = (columns: Column[], position: number): Record<string, unknown> =>
  Object.fromEntries(columns.map(({ name, values }) => [name, values[position]]));

/** A source's rows with more columns, each in place of any of its name, and without those `removed`. */
export class Widened extends View {
  first: number;
  length: number;
  readonly names: readonly string[];
  readonly #listed: Added[];

  constructor(
    source: Dataset,
    readonly added: Added[],
    warnings?: () => Iterable<string>,
    readonly removed = new Set<string>(),
  ) {
    super(source, warnings);
    this.first = source.first;
    this.length = source.length;
    this.#listed = added.filter(({ field }) => !field);
    const kept = source.names.filter((name) => !removed.has(name));
    this.names = this.#listed.length
      ? [...new Set([...kept, ...this.#listed.map(({ name }) => name)])]
      : source.names;
    limitColumns(this.names.length);
  }

  column(field: string): Column | undefined {
    const { source, added, first, length } = this;
    const exact = added.find((own) => (own.field ?? own.name) === field);
    if (exact) return exact.column();
    const column = source.column(field);
    const names = this.#listed.map(({ name }) => name);
    const isKept =
      column && (column.field || (!this.removed.has(column.name) && !names.includes(column.name)));
    // A series' formula also answers to its name, unless a column does.
    const alias = column ? undefined : added.find(({ name }) => name === field);
    if (!isKept) return (this.#listed[findColumn(names, column?.name ?? field, [])] ?? alias)?.column();
    if (source.first === first && source.length === length) return column;
    // A stream has moved on, and the steps have yet to follow.
    return pickColumn(
      source,
      column,
      new Float64Array(length).map((_, i) => first + i),
    );
  }

  row(index: number): unknown {
    const row = this.source.row(index);
    if (!this.#listed.length) return row;
    const isObject = row && typeof row === 'object' && !isList(row) && !this.removed.size;
    const columns = isObject
      ? this.#listed.map(({ column }) => column())
      : this.names.map((name) => this.column(name)!);
    return { ...(isObject ? row : {}), ...cellsAt(columns, index - this.first) };
  }

  origin(index: number): number {
    return this.removed.size ? index : originOf(this.source, index);
  }
}

/** New rows, which no user gave. `fields` are further texts by which the columns are found. */
export class Made extends View {
  readonly first = 0;
  readonly names: string[];

  constructor(
    source: Dataset,
    readonly length: number,
    readonly columns: Column[],
    warnings: () => Iterable<string>,
    readonly fields: (string | undefined)[] = [],
  ) {
    super(source, warnings);
    this.names = columns.map(({ name }) => name);
  }

  column(field: string): Column | undefined {
    return this.columns[this.fields.indexOf(field)] ?? this.columns[findColumn(this.names, field)];
  }

  row(index: number): unknown {
    return cellsAt(this.columns, index);
  }
}
