import type { Pair } from '../../core/base/geometry.js';
import { quote } from '../../core/base/problem.js';
import { UNIT_LENGTHS } from '../../core/base/time/intervals.js';

/** What one request covers. All three are in seconds. */
export type Period = [from: number, to: number, step: number];

/** The most steps in the whole range, before any zoom. */
const OVERVIEW = 1000;
/** A period is twice as long as its view and has up to two steps a pixel, and Prometheus refuses over 11,000. */
const MAX_PIXELS = 2700;
const STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200];

const stepFrom = (least: number): number =>
  STEPS.find((step) => step >= least) ?? Math.ceil(least / 86400) * 86400;

/** The seconds in `6 hours` or `6h`. */
export function secondsOf(range = '1h'): number {
  const [, count, letter, word] = /^([\d.]+) *(?:([smhdwy])|([A-Za-z]+?)s?)$/.exec(range) ?? [];
  const [, length = 0] =
    Object.entries(UNIT_LENGTHS).find(([unit, ms]) =>
      letter ? ms > 1 && unit[0] === letter : unit === word?.toLowerCase(),
    ) ?? [];
  const seconds = (+count * length) / 1000;
  if (seconds >= 1) return seconds;
  throw new Error(`<chart-source range=${quote(range)}>: use a length such as "6 hours".`);
}

export const overviewOf = (now: number, range: number): Period => [
  now - range,
  now,
  stepFrom(range / OVERVIEW),
];

/**
 * The finer period that a view calls for, if any. It reaches half a view to each side, and `held` stays for as long
 * as it will do, so that a small move asks for nothing.
 */
export function detailOf(
  overview: Period,
  [from, to]: Pair,
  pixels: number,
  held?: Period,
): Period | undefined {
  const least = (to - from) / Math.min(pixels, MAX_PIXELS);
  const step = stepFrom(least);
  const margin = (to - from) / 2;
  // An x axis of anything but these times lies elsewhere.
  if (to < overview[0] || from > overview[1] || margin > overview[1] - overview[0]) return undefined;
  if (held && held[0] <= from && held[1] >= to && held[2] <= step && held[2] * 2 >= least) return held;
  return step < overview[2] ? [from - margin, to + margin, step] : undefined;
}
