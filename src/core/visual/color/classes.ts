import { lerp, type Pair } from '../../base/geometry.js';

export const CLASS_METHODS = ['equal', 'quantile', 'natural'] as const;
export type ClassMethod = (typeof CLASS_METHODS)[number];

/** The number with the fewest digits that is above `low` and at most `high`; of several, the most central. */
function roundestIn(low: number, high: number): number {
  if (low < 0 && high >= 0) return 0;
  const middle = low / 2 + high / 2;
  for (let digits = 1; digits < 16; digits++) {
    const halves = +(+(2 * middle).toPrecision(digits) / 2).toPrecision(15);
    for (const round of [+middle.toPrecision(digits), +high.toPrecision(digits), halves])
      if (round > low && round <= high) return round;
  }
  return high;
}

/** Where each class but the first starts, when the squared distances from the classes' means are least (Jenks). */
function naturalStarts(sorted: Float64Array, count: number): number[] {
  // Equal values stay together. Sums are taken about the median, so that large values lose no digits.
  const [starts, sums] = [[0], [0]];
  let sum = 0;
  sorted.forEach((value, at) => {
    sum += value - sorted[sorted.length >> 1];
    if (value === sorted[at + 1]) return;
    starts.push(at + 1);
    sums.push(sum);
  });
  const runs = starts.length - 1;
  // The sum of all squares is fixed, so it is enough to make that between the classes greatest.
  const gain = (from: number, to: number): number =>
    (sums[to] - sums[from]) ** 2 / (starts[to] - starts[from]);
  let best = Float64Array.from(starts, (_, to) => gain(0, to));
  const choices: Int32Array[] = [];
  for (let before = 1; before < Math.min(count, runs); before++) {
    const [next, choice] = [new Float64Array(runs + 1).fill(-1), new Int32Array(runs + 1)];
    // The last class starts no earlier when it ends later, so each half need search only its own side.
    const solve = (first: number, last: number, low: number, high: number): void => {
      if (first > last) return;
      const to = (first + last) >> 1;
      for (let from = low; from <= high && from < to; from++) {
        const total = best[from] + gain(from, to);
        if (total <= next[to]) continue;
        next[to] = total;
        choice[to] = from;
      }
      solve(first, to - 1, low, choice[to]);
      solve(to + 1, last, choice[to], high);
    };
    solve(before + 1, runs, before, runs);
    best = next;
    choices.unshift(choice);
  }
  let end = runs;
  return choices.map((choice) => starts[(end = choice[end])]).reverse();
}

/**
 * The rising values at which one class ends and the next starts. Each is the roundest number that parts the
 * values as the method does, give or take one in a thousand. `range` is what `equal` divides.
 */
export function classBreaks(
  values: ArrayLike<number>,
  count: number,
  method: ClassMethod,
  [min, max]: Pair,
  center?: number,
): number[] {
  const sorted = Float64Array.from(values).filter(isFinite).sort();
  const { length } = sorted;
  const slack = Math.floor(length / 1000);
  const firstFrom = (value: number): number => sorted.findLastIndex((other) => other < value) + 1;
  const shares = Array.from({ length: min < max ? count - 1 : 0 }, (_, at) => (at + 1) / count);
  const breakAt = (start: number, low = -Infinity, high = Infinity): number =>
    roundestIn(
      Math.max(low, sorted[start - 1 - slack] ?? low),
      Math.min(high, sorted[start + slack] ?? high),
    );
  if (method === 'equal') {
    const play = (max - min) / count / 50;
    return shares.map((share) => {
      const exact = +lerp(min, max, share).toPrecision(14);
      // The middle may be a centre, which must not move.
      if (share === 0.5 && center !== undefined) return center;
      return breakAt(firstFrom(exact), exact - play, exact + play);
    });
  }
  const starts =
    method === 'natural'
      ? naturalStarts(sorted, count)
      : shares.map((share) => firstFrom(sorted[Math.ceil((length - 1) * share - 1e-9)]));
  const breaks = starts.filter(Boolean).map((start) => breakAt(start, sorted[0], sorted[length - 1]));
  return [...new Set(breaks)].sort((a, b) => a - b);
}
