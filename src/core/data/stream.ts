import { cached } from '../cache.js';
import { tabulate } from '../numbers/arrays.js';
import { Growable } from '../numbers/growable.js';
import { quote } from '../problem.js';
import type { Dataset } from './dataset.js';
import { datasetOfValues, isList } from './from-values.js';
import { parseDataset } from './parse-table.js';
import { cellText, type Column } from './table.js';

interface Chunk {
  /** How many rows were appended before this chunk. */
  start: number;
  length: number;
  read(names?: readonly string[]): Dataset;
}

/** What is known of the data that rows continue. */
export interface Reading {
  names?: readonly string[];
  locale?: string;
}

/** Copies the containers, since callers often refill the same ones for the next append. */
function chunkOf(rows: unknown, { names, ...options }: Reading): Omit<Chunk, 'start'> {
  if (typeof rows === 'string') {
    const parsed = parseDataset(rows, options, undefined, names);
    return { length: parsed.length, read: () => parsed };
  }
  const lists = isList(rows) ? [] : Object.entries(rows ?? {}).filter(([, list]) => isList(list));
  const copy = lists.length
    ? Object.fromEntries(lists.map(([name, list]) => [name, (list as unknown[]).slice()]))
    : isList(rows)
      ? (rows as unknown[]).slice()
      : [rows];
  const length = isList(copy) ? copy.length : datasetOfValues(copy).length;
  return { length, read: (names) => datasetOfValues(copy, names, options) };
}

/** The rows given to `appendData`, kept apart from the data they follow, which may not have loaded yet. */
export class Appended {
  count = 0;
  readonly #chunks: Chunk[] = [];

  add(rows: unknown, keep = Infinity, reading: Reading = {}): void {
    const chunk = { ...chunkOf(rows, reading), start: this.count };
    if (!chunk.length) return;
    this.#chunks.push(chunk);
    this.count += chunk.length;
    const stale = this.#indexOf(this.count - keep);
    // Dropping in batches keeps an append's cost independent of the window.
    if (stale > this.#chunks.length / 8) this.#chunks.splice(0, stale);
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
  ) {}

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
    return this.#baseNames ?? this.appended.chunkAt(0)?.read().names ?? [];
  }

  get #baseNames(): readonly string[] | undefined {
    return this.base?.names.length ? this.base.names : undefined;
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
    texts.splice(0, texts.length - length);
    if (!kind) return undefined;
    if (kind.type === 'text') return { ...kind, values: texts };
    return { name: kind.name, type: kind.type, zoned: kind.zoned, values: numbers.values };
  }

  #pieceAt(index: number): [piece: Dataset, start: number] {
    const offset = this.#baseLength;
    if (index < offset) return [this.base!, 0];
    const chunk = this.appended.chunkAt(index - offset)!;
    return [chunk.read(this.#baseNames), offset + chunk.start];
  }

  #extend(tail: Tail, piece: Column | undefined, from: number, to: number): void {
    if (piece && !tail.typed) {
      tail.kind = { ...piece, values: piece.values.slice(0, 0) } as Column;
      tail.typed = piece.type === 'text' || piece.values.some((value) => !isNaN(value));
      if (piece.type === 'text') tail.texts = Array<string>(tail.numbers.values.length).fill('');
    }
    if (tail.kind?.type === 'text') {
      for (let i = from; i < to; i++) tail.texts.push(piece ? cellText(piece, i) : '');
    } else if (piece && piece.type !== 'text') tail.numbers.append(piece.values.subarray(from, to));
    else {
      tail.numbers.append(tabulate(to - from, () => NaN));
      if (piece) this.#warn(`Appended text in column ${quote(piece.name)} cannot be read and leaves gaps.`);
    }
  }

  #warn(message: string): void {
    if (this.warnings.length < 20 && !this.warnings.includes(message)) this.warnings.push(message);
  }
}
