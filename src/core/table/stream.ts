import { cached } from '../base/cache.js';
import { tabulate } from '../base/numbers/arrays.js';
import { Growable } from '../base/numbers/growable.js';
import { streamCode } from '../base/numbers/stream-code.js';
import { quote } from '../base/problem.js';
import type { Dataset } from './dataset.js';
import { keepLastTexts } from './encode.js';
import { datasetOfValues, isList } from './read/from-values.js';
import { parseDataset } from './read/parse-dataset.js';
import { cellText, type Column } from './table.js';

interface Chunk {
  /** How many rows were appended before this chunk. */
  start: number;
  length: number;
  rows: unknown;
  read(): Dataset;
}

/** What a series knows that helps to read its rows. */
export interface Reading {
  /** The fields that it binds. */
  fields?: (string | undefined)[];
  locale?: string;
}

/** Copies the containers, since callers often refill the same ones for the next append. */
function copyOf(rows: unknown, fields: readonly (string | undefined)[]): unknown {
  if (typeof rows === 'string') return rows;
  if (rows instanceof Set || rows instanceof Map) return [...rows];
  if (isList(rows)) return (rows as unknown[]).slice();
  const entries = Object.entries(rows ?? {});
  const lists = entries.filter(([, list]) => isList(list));
  const isRow = !lists.length || entries.some(([name, cell]) => !isList(cell) && fields.includes(name));
  return isRow
    ? [rows]
    : Object.fromEntries(lists.map(([name, list]) => [name, (list as unknown[]).slice()]));
}

const isCell = (value: unknown): boolean => !value || typeof value !== 'object' || value instanceof Date;

/** The rows given to `appendData`, kept apart from the data they follow, which may not have loaded yet. */
export class Appended {
  count = 0;
  /** Those of the data that the rows follow, or else of the first rows. */
  names?: readonly string[];
  /** By name, the columns that new cells continue. */
  readonly models = new Map<string, Column>();
  readonly #chunks: Chunk[] = [];
  #locale?: string;

  add(rows: unknown, keep = Infinity, { fields = [], locale }: Reading = {}): void {
    if (!streamCode.failure) void streamCode.load();
    this.#locale = locale;
    this.#push(copyOf(rows, fields.concat(this.names)));
    const stale = this.#indexOf(this.count - keep);
    // Dropping in batches keeps an append's cost independent of the window.
    if (stale > this.#chunks.length / 8) this.#chunks.splice(0, stale);
  }

  /** Rows that came before the data they follow are read again, now that its names are known. */
  follow(names: readonly string[]): void {
    if (!names.length || String(names) === String(this.names)) return;
    this.names = names;
    this.count = this.dropped;
    for (const { rows } of this.#chunks.splice(0)) this.#push(rows);
  }

  #push(rows: unknown): void {
    const { names } = this;
    const options = { locale: this.#locale, earlier: (name: string) => this.models.get(name) };
    const parsed = typeof rows === 'string' && parseDataset(rows, options, undefined, names);
    const isRow =
      Array.isArray(rows) && rows.length > 1 && rows.length === names?.length && rows.every(isCell);
    const read = (): Dataset => parsed || datasetOfValues(isRow ? [rows] : rows, names, options);
    const { length, names: own } = read();
    if (!length && (names || !own.length)) return;
    if (own.length) this.names ??= own;
    this.#chunks.push({ start: this.count, length, rows, read });
    this.count += length;
  }

  /** How many of the oldest rows are gone for good. */
  get dropped(): number {
    return this.#chunks[0]?.start ?? 0;
  }

  chunkAt(index: number): Chunk | undefined {
    return this.#chunks[this.#indexOf(index)];
  }

  #indexOf(index: number): number {
    let low = 0;
    for (let high = this.#chunks.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.#chunks[middle].start <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

interface Tail {
  /** The column's name and type, from the first piece that had a value. */
  kind?: Column;
  typed?: boolean;
  numbers: Growable;
  texts: string[];
  /** Once instants and times without a zone have met: 1 for each of the latter. */
  zoneless?: Growable;
  /** The source index up to which rows are in. */
  end: number;
}

/** The last `limit` rows of a dataset and what was appended to it. Each row is read once. */
export class Stream implements Dataset {
  readonly warnings: string[] = [];
  readonly #tails = new Map<string, Tail>();

  constructor(
    readonly base: Dataset | undefined,
    readonly appended: Appended,
    readonly limit = Infinity,
  ) {
    appended.models.clear();
    appended.follow(base?.names ?? []);
  }

  get literal(): boolean | undefined {
    return this.base?.literal;
  }

  get #baseLength(): number {
    return this.base?.length ?? 0;
  }

  get #end(): number {
    return this.#baseLength + this.appended.count;
  }

  get first(): number {
    const { dropped } = this.appended;
    return Math.max(this.#end - this.limit, dropped && dropped + this.#baseLength);
  }

  get length(): number {
    return this.#end - this.first;
  }

  get names(): readonly string[] {
    return this.appended.names ?? [];
  }

  row(index: number): unknown {
    const [piece, start] = this.#pieceAt(index);
    return piece.row(index - start);
  }

  column(field: string): Column | undefined {
    const { first, length } = this;
    const tail = cached(this.#tails, field, () => ({ numbers: new Growable(), texts: [], end: 0 }));
    while (tail.end < this.#end) {
      const from = Math.max(tail.end, first);
      const [piece, start] = this.#pieceAt(from);
      this.#extend(tail, piece.column(field), from - start, piece.length);
      for (const warning of piece.warnings) this.#warn(warning);
      tail.end = start + piece.length;
    }
    const { kind, numbers, texts } = tail;
    numbers.keepLast(length);
    keepLastTexts(texts, length);
    if (!kind) return undefined;
    if (kind.type === 'text') return { ...kind, values: texts };
    tail.zoneless?.keepLast(length);
    const zoneless = tail.zoneless && new Uint8Array(tail.zoneless.values);
    return {
      name: kind.name,
      type: kind.type,
      zoned: kind.zoned || !!zoneless,
      zoneless,
      values: numbers.values,
    };
  }

  #pieceAt(index: number): [piece: Dataset, start: number] {
    const offset = this.#baseLength;
    if (index < offset) return [this.base!, 0];
    const chunk = this.appended.chunkAt(index - offset)!;
    return [chunk.read(), offset + chunk.start];
  }

  #extend(tail: Tail, piece: Column | undefined, from: number, to: number): void {
    if (piece && !tail.typed) {
      tail.kind = piece;
      tail.typed = piece.type === 'text' || piece.values.some((value) => !isNaN(value));
      if (piece.type === 'text') tail.texts = Array<string>(tail.numbers.values.length).fill('');
      if (tail.typed) this.appended.models.set(piece.name, piece);
    }
    if (tail.kind?.type === 'time') {
      const { zoned } = tail.kind;
      const times = piece?.type === 'time' ? piece : undefined;
      if (!tail.zoneless && times && (times.zoneless || times.zoned !== zoned)) {
        (tail.zoneless = new Growable()).append(tail.numbers.values.map(() => +!zoned));
      }
      tail.zoneless?.append(
        tabulate(to - from, (i) => times?.zoneless?.[from + i] ?? +(times?.zoned === false)),
      );
    }
    if (tail.kind?.type === 'text') {
      for (let i = from; i < to; i++) tail.texts.push(piece ? cellText(piece, i) : '');
    } else if (piece && piece.type !== 'text')
      tail.numbers.append(piece.values.subarray(from, to), this.appended.count);
    else {
      tail.numbers.extend(to - from).fill(NaN);
      if (piece) this.#warn(`Appended text in column ${quote(piece.name)} cannot be read and leaves gaps.`);
    }
  }

  #warn(message: string): void {
    if (this.warnings.length < 20 && !this.warnings.includes(message)) this.warnings.push(message);
  }
}
