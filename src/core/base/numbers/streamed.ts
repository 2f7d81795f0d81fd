import { cached, sameInputs } from '../cache.js';
import { summaryOf, type Summary } from './aggregate.js';
import { lowerBound } from './arrays.js';
import { allocate, backingOf, Growable, isStreamed } from './growable.js';
import type { Sorted } from './keep-up.js';
import type { Numbers } from './numbers.js';

export { keepUp } from './keep-up.js';

const BLOCK = 64;

/** As `summaryOf`. A stream keeps a summary of each block of values, so a long run is not read again. */
export function streamedSummary(values: Numbers, how: Summary, from = 0, to = values.length): number {
  if (to - from < 4 * BLOCK || !isStreamed(values) || /median|stdev|distinct/.test(how))
    return summaryOf(values, how, from, to);
  if (how === 'mean')
    return streamedSummary(values, 'sum', from, to) / streamedSummary(values, 'count', from, to);
  const { whole, start, memo } = backingOf(values);
  const state = memo(how, () => ({ blocks: allocate(Math.ceil(whole.length / BLOCK)), filled: 0 }));
  const first = Math.ceil((start + from) / BLOCK);
  const end = Math.floor((start + to) / BLOCK);
  while (state.filled < end)
    state.blocks[state.filled] = summaryOf(whole, how, state.filled * BLOCK, ++state.filled * BLOCK);
  const ofParts = how === 'count' ? 'sum' : how;
  const parts = Float64Array.of(
    summaryOf(whole, how, start + from, first * BLOCK),
    streamedSummary(state.blocks.subarray(first, end), ofParts),
    summaryOf(whole, how, end * BLOCK, start + to),
  );
  return summaryOf(parts, ofParts);
}

interface Group {
  /** Its rows' places in the stream's storage, then their values. */
  lists: Growable[];
  summaries?: number[];
}

/** A stream whose few keys come in any order keeps the rows of each apart. Nothing when the keys are many. */
export function mergeGroups(
  name: string,
  keys: Numbers,
  columns: Numbers[],
  hows: Summary[],
): [Sorted, number] | void {
  const { start, end, memo } = backingOf(keys);
  const inputs = columns.map(backingOf).flatMap((other) => [other.whole, other.start - start]);
  const state = memo(name, () => ({ inputs, start, end: 0, groups: new Map<number, Group>() }));
  if (!sameInputs(inputs, state.inputs) || start < state.start || end < state.end)
    Object.assign(state, { inputs, end: 0, groups: new Map() });
  const { groups } = state;
  const added = new Map<number, number[]>();
  for (let i = Math.max(0, state.end - start); i < keys.length; i++) {
    if (isFinite(keys[i])) cached(added, keys[i], () => []).push(i);
    if (added.size > 16 + keys.length / 16) return;
  }
  Object.assign(state, { start, end });
  for (const [key, rows] of added) {
    const { lists } = groups.get(key) ?? { lists: [keys, ...columns].map(() => new Growable()) };
    lists.forEach((list, at) => list.append(rows.map((i) => (at ? columns[at - 1][i] : start + i))));
    groups.set(key, { lists });
  }
  let lost = keys.length;
  const merged = [...groups].flatMap(([key, group]) => {
    const rows = group.lists[0].values;
    const stale = lowerBound(rows, start);
    lost -= rows.length - stale;
    if (stale === rows.length) return (groups.delete(key), []);
    if (stale || !group.summaries) {
      for (const list of group.lists) list.keepLast(rows.length - stale);
      group.summaries = hows.map((how, at) => streamedSummary(group.lists[at + 1].values, how));
    }
    return [[key, rows[stale], ...group.summaries]];
  });
  merged.sort((a, b) => a[0] - b[0]);
  return [[keys, keys, ...columns].map((_, at) => Float64Array.from(merged, (row) => row[at])), lost];
}
