import { lowerBound, upperBound } from './arrays.js';
import { countsFrom, isCounting, written } from './counting.js';
import { allocate, backingOf, revise } from './growable.js';
import type { Numbers } from './numbers.js';

/** An ascending x, then the columns that go with it. */
export type Sorted = Numbers[];

/** Works out results from parts of the inputs, which begin at the positions `starts`. */
export type Compute = (parts: Sorted[], starts: number[]) => Sorted[];

interface Kept {
  results?: Sorted[];
  /** The results are in storage of their own, which may be rewritten. */
  isOwn?: boolean;
}

/** One array of the inputs as it was last time. */
interface Seen {
  kept?: Kept;
  layout?: string;
  start: number;
  done: number;
  head: number;
}

/** `head`, `middle` and `tail` as one array. The middle stays where it is if its storage has room. */
function splice(head: Numbers, middle: Numbers, tail: Numbers, isOwn?: boolean): Numbers {
  let { whole, start } = backingOf(middle);
  const after = middle.length + tail.length;
  if (!isOwn || start < head.length || start + after > whole.length) {
    start = head.length;
    (whole = allocate(Math.ceil((start + after) * 1.5))).set(written(middle), start);
  }
  whole.set(written(head), start - head.length);
  whole.set(written(tail), start + middle.length);
  revise(whole, start, start + middle.length);
  return whole.subarray(start - head.length, start + after);
}

/**
 * What `compute` makes of the inputs, where a result at one x depends only on the rows at that x and next to
 * it. When rows have come and gone since the last call with this `key`, only the two ends are worked out again.
 */
export function keepUp(key: string, inputs: Sorted[], compute: Compute): Sorted[] {
  const next: Kept = {};
  const earlier = new Set<Kept | undefined>();
  // The results between these two x still hold.
  let low = -Infinity;
  let high = Infinity;
  inputs.forEach((arrays, at) => {
    const [x] = arrays;
    // Row numbers have no storage, so only the columns beside them tell what has changed.
    if (arrays.every(isCounting)) earlier.add(undefined);
    arrays.forEach((values, column) => {
      if (isCounting(values)) return;
      const { start, end, memo } = backingOf(values);
      const seen = memo<Seen>(`${key} ${at} ${column}`, () => ({ start, done: 0, head: 0 }));
      const layout = `${inputs.length} ${countsFrom(x)! - start}`;
      earlier.add(seen.kept);
      if (layout !== seen.layout || start < seen.start || end < seen.done) earlier.add(undefined);
      if (start > seen.start || seen.head > start)
        low = Math.max(low, x[Math.max(1, seen.head - start)] ?? Infinity);
      if (end > seen.done) high = Math.min(high, x[seen.done - 1 - start] ?? -Infinity);
      Object.assign(seen, { kept: next, layout, start, done: end, head: 0 });
    });
  });
  const { results, isOwn } = (earlier.size < 2 && [...earlier][0]) || {};
  for (const kept of earlier) if (kept) kept.results = undefined;

  const between = (from: number, to: number): Sorted[] => {
    const starts = inputs.map(([x]) => Math.max(0, lowerBound(x, from) - 1));
    const parts = inputs.map((arrays, at) => {
      const end = upperBound(arrays[0], to) + 1;
      return arrays.map((values) => values.subarray(starts[at], Math.min(end, values.length)));
    });
    return compute(parts, starts);
  };
  if (!results || low >= high)
    return (next.results = compute(
      inputs,
      inputs.map(() => 0),
    ));
  if (low === -Infinity && high === Infinity) return Object.assign(next, { results, isOwn }).results;
  const [heads, tails] = [between(-Infinity, low), between(high, Infinity)];
  next.isOwn = true;
  return (next.results = results.map((arrays, at) => {
    const [headEnd, from] = [heads[at], arrays].map(([x]) => upperBound(x, low));
    const [tailStart, to] = [tails[at], arrays].map(([x]) => lowerBound(x, high));
    return arrays.map((values, column) =>
      splice(
        heads[at][column].subarray(0, headEnd),
        values.subarray(from, to),
        tails[at][column].subarray(tailStart),
        isOwn,
      ),
    );
  }));
}
