import { onDemand } from '../on-demand.js';
import { union } from './arrays.js';
import type { Compute, Sorted } from './keep-up.js';
import type { Numbers } from './numbers.js';

/** The shortcuts for appended rows, which the first append loads. Without them the same results take longer. */
export const streamCode = onDemand(() => import('./streamed.js'));

/** What `compute` makes of the inputs; by `keepUp`, once that is there. */
export const keptUp = (key: string, inputs: Sorted[], compute: Compute): Sorted[] =>
  streamCode.code?.keepUp(key, inputs, compute) ??
  compute(
    inputs,
    inputs.map(() => 0),
  );

/** The distinct values of ascending arrays that may be streams. */
export const keptUnion = (key: string, arrays: Numbers[]): Numbers =>
  keptUp(
    key,
    arrays.map((x) => [x]),
    (parts) => [[union(parts.flat())]],
  )[0][0];
