import type { Numbers } from '../../base/numbers/numbers.js';
import type { LabelPoint } from './spec.js';

/** The positions that `label-points` picks among some values, passing over missing ones. Nothing for all. */
export function pickedPoints(
  wanted: LabelPoint[] | undefined,
  values: Numbers | number[],
): number[] | undefined {
  if (!wanted || wanted.includes('all')) return undefined;
  const found = { first: -1, last: -1, min: -1, max: -1, all: -1 };
  for (let at = 0; at < values.length; at++) {
    if (isNaN(values[at])) continue;
    if (found.first < 0) found.first = found.min = found.max = at;
    found.last = at;
    if (values[at] < values[found.min]) found.min = at;
    if (values[at] > values[found.max]) found.max = at;
  }
  return wanted.map((name) => found[name]).filter((at) => at >= 0);
}
