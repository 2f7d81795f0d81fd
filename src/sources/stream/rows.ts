import { cachedUpTo } from '../../core/base/cache.js';
import type { Dataset } from '../../core/table/dataset.js';
import { limitColumns } from '../../core/table/read/limits.js';
import { Appended, Stream } from '../../core/table/stream.js';
import type { Source } from '../engine.js';

/** The rows that are kept where no `max-points` says. */
const USUAL_LIMIT = 100_000;
/** Rows are stored when a chart is drawn. A hidden tab draws none, so there they are stored this many at a time. */
const BATCH = 500;

/** The newest rows of a stream. */
export class Rows {
  readonly #tag: Source['tag'];
  readonly #appended = new Appended();
  readonly #names = new Set<string>();
  readonly #windows = new Map<number, Stream>();
  #batch: object[] = [];
  #snapshot?: Dataset;
  /** The largest `max-points` among the series, and whether one has none. */
  #asked = 0;
  #isUnbounded = false;
  #locale?: string;

  constructor(tag: Source['tag']) {
    this.#tag = tag;
  }

  get #usual(): number {
    return this.#asked && !this.#isUnbounded ? 0 : USUAL_LIMIT;
  }

  get #limit(): number {
    return Math.floor(this.#tag.maxPoints ?? Math.max(this.#asked, this.#usual));
  }

  /** Says so if rows are dropped that no `max-points` has let go. */
  get warning(): string | undefined {
    if (this.#tag.maxPoints || !this.#usual || this.#appended.count <= this.#limit) return undefined;
    return `Only the stream's last ${this.#limit.toLocaleString('en')} rows are kept. Set max-points.`;
  }

  add(row: object): void {
    for (const name of Object.keys(row)) {
      if (!this.#names.has(name)) limitColumns(this.#names.size + 1);
      this.#names.add(name);
    }
    if (this.#batch.push(row) >= BATCH) this.#store();
  }

  /** The rows as they are now; nothing before the first. A series goes on to `drawn`, to pay only for new rows. */
  read(locale: string): Dataset | undefined {
    this.#locale = locale;
    this.#store();
    if (!this.#appended.count) return undefined;
    const all = this.#window(Infinity);
    const { first, length, names, warnings } = all;
    if (this.#snapshot?.length !== length) this.#snapshot = undefined;
    return (this.#snapshot ??= {
      first: 0,
      length,
      names,
      warnings,
      column: (field) => all.column(field),
      row: (index) => all.row(Math.max(first + index, all.first)),
      drawn: (count) => {
        if (count < Infinity) this.#asked = Math.max(this.#asked, count);
        else this.#isUnbounded = true;
        return this.#window(count);
      },
    });
  }

  #store(): void {
    if (!this.#batch.length) return;
    this.#appended.add(this.#batch, this.#limit, { locale: this.#locale });
    this.#appended.names = [...this.#names];
    this.#batch = [];
    this.#snapshot = undefined;
  }

  #window(count: number): Stream {
    const limit = Math.min(count, this.#limit);
    return cachedUpTo(20, this.#windows, limit, () => {
      // A new window forgets how the columns were read, which the others rely on.
      const { models } = this.#appended;
      const known = [...models];
      const window = new Stream(undefined, this.#appended, limit);
      for (const model of known) models.set(...model);
      return window;
    });
  }
}
