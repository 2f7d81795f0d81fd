import { cached } from '../../base/cache.js';
import type { Dataset } from '../../table/dataset.js';
import { keepLastTexts } from '../../table/encode.js';
import { cellText, type Column } from '../../table/table.js';
import { enforceLimit, MAX_SERIES } from '../../base/limits.js';
import { lowerBound } from '../../base/numbers/arrays.js';
import { Growable } from '../../base/numbers/growable.js';

/** The rows of one series: all of a dataset, or those that share a `by` value. */
export interface Rows {
  readonly length: number;
  /** How many of its rows `max-points` has dropped. */
  readonly dropped: number;
  /** The source index of the row at a position. */
  indexAt(position: number): number;
  /** −1 for a row that is not among these. */
  positionOf(index: number): number;
  /** These rows' cells of a column of the dataset. */
  pick(column: Column): Column;
}

const wholes = new WeakMap<Dataset, Rows>();

export const allRows = (dataset: Dataset): Rows =>
  cached(wholes, dataset, () => ({
    get length() {
      return dataset.length;
    },
    get dropped() {
      return dataset.first;
    },
    indexAt: (position) => dataset.first + position,
    positionOf: (index) =>
      index >= dataset.first && index < dataset.first + dataset.length ? index - dataset.first : -1,
    pick: (column) => column,
  }));

class Group implements Rows {
  dropped = 0;
  /** Set by `advance`, which comes before any use. */
  declare indices: Float64Array;
  readonly #all = new Growable();
  readonly #picked = new Map<string, { numbers: Growable; texts: string[]; count: number }>();

  constructor(readonly dataset: Dataset) {}

  get length(): number {
    return this.indices.length;
  }

  advance(added: number[]): void {
    this.#all.append(added);
    const stale = lowerBound(this.#all.values, this.dataset.first);
    this.dropped += stale;
    this.#all.keepLast(this.#all.values.length - stale);
    this.indices = this.#all.values;
  }

  indexAt(position: number): number {
    return this.indices[position];
  }

  positionOf(index: number): number {
    const position = lowerBound(this.indices, index);
    return this.indices[position] === index ? position : -1;
  }

  pick(column: Column): Column {
    const { indices, length, dropped } = this;
    const { first } = this.dataset;
    const picked = cached(this.#picked, column.type + (column.field ?? column.name), () => ({
      numbers: new Growable(),
      texts: [],
      count: 0,
    }));
    const from = Math.max(0, picked.count - dropped);
    picked.count = dropped + length;
    if (column.type === 'text') {
      for (let i = from; i < length; i++) picked.texts.push(column.values[indices[i] - first]);
      keepLastTexts(picked.texts, length);
      return { ...column, values: picked.texts };
    }
    const { values, zoneless } = column;
    const added = picked.numbers.extend(length - from);
    for (let i = from; i < length; i++) added[i - from] = values[indices[i] - first];
    picked.numbers.keepLast(length);
    return {
      ...column,
      values: picked.numbers.values,
      zoneless: zoneless && Uint8Array.from(indices, (index) => zoneless[index - first]),
    };
  }
}

const partitions = new WeakMap<Dataset, Map<string, { groups: Map<string, Group>; end: number }>>();

/** The rows for each value of a column, in first-seen order. Only rows new since the last call are read. */
export function splitRows(dataset: Dataset, by: Column): Map<string, Rows> {
  const partition = cached(
    cached(partitions, dataset, () => new Map()),
    by.field ?? by.name,
    () => ({
      groups: new Map<string, Group>(),
      end: 0,
    }),
  );
  const { groups } = partition;
  const { first, length } = dataset;
  const added = new Map<string, number[]>();
  const begin = (): number[] => (enforceLimit(added.size + 1, MAX_SERIES, `series from by="${by.name}"`), []);
  for (let index = Math.max(partition.end, first); index < first + length; index++)
    cached(added, cellText(by, index - first), begin).push(index);
  partition.end = first + length;
  for (const [key] of added) cached(groups, key, () => new Group(dataset));
  for (const [key, group] of groups) group.advance(added.get(key) ?? []);
  // Emptied groups stay, so that the others keep their colours, until they would crowd the limit.
  if (groups.size > MAX_SERIES) for (const [key, group] of groups) if (!group.length) groups.delete(key);
  return groups;
}
