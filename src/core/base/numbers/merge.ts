import { aggregateRuns, runStarts, type Summary } from './aggregate.js';
import { gather, tabulate } from './arrays.js';
import { written } from './counting.js';
import { backingOf, isStreamed } from './growable.js';
import type { Sorted } from './keep-up.js';
import type { Numbers } from './numbers.js';
import { ascendingOrder, isAscending, isRising } from './order.js';
import { keptUp, streamCode } from './stream-code.js';

/** Rows merged by key. */
export interface Merged {
  /** The distinct keys, ascending. */
  keys: Numbers;
  /** The position of each key's first row, plus `dropped`. */
  rows: Numbers;
  dropped: number;
  values: Numbers[];
  /** How many rows had no key. */
  lost: number;
}

function mergeRuns([keys, ...columns]: Sorted, hows: Summary[], rowAt: (position: number) => number): Sorted {
  const starts = runStarts(keys);
  return [
    gather(keys, starts),
    tabulate(starts.length, (run) => rowAt(starts[run])),
    ...columns.map((values, at) => aggregateRuns(values, starts, hows[at], streamCode.code?.streamedSummary)),
  ];
}

/**
 * Merges the rows that share a key, each column by its own summary. What was merged under the same `name`
 * before is kept with the arrays, so an append pays for its own rows.
 */
export function mergeRows(given: Numbers, columns: Numbers[] = [], hows: Summary[] = [], name = ''): Merged {
  const keys = written(given);
  const { start } = backingOf(keys);
  const id = `merge ${hows} ${name}`;
  const inOrder = (): Sorted =>
    keptUp(id, [[keys, ...columns]], ([part], [from]) => [mergeRuns(part, hows, (i) => start + from + i)])[0];
  const bySorting = (order = ascendingOrder(keys)!): [Sorted, number] => {
    const sorted = [keys, ...columns].map((values) => gather(values, order));
    return [mergeRuns(sorted, hows, (i) => start + order[i]), keys.length - order.length];
  };
  const [[distinct, rows, ...values], lost] = isAscending(keys)
    ? [inOrder(), 0]
    : (isStreamed(keys) && streamCode.code?.mergeGroups(id, keys, columns, hows)) || bySorting();
  return { keys: distinct, rows, dropped: start, values, lost };
}

/** The distinct keys in the order that they first come. */
export function firstSeen(keys: Numbers): Numbers {
  if (isRising(keys)) return keys;
  if (!isStreamed(keys))
    return backingOf(keys).memo('seen', () => Float64Array.from(new Set(keys)).filter(isFinite));
  const merged = mergeRows(keys);
  const order = ascendingOrder(merged.rows);
  return order ? gather(merged.keys, order) : merged.keys;
}
