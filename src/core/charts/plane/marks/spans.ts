import type { Pair } from '../../../base/geometry.js';
import { Extremes } from '../../../base/numbers/extremes.js';
import { eachColumn } from './frame.js';
import { place, type Frame, type Points } from './mark.js';

/** Visits each device-pixel column with the lowest and highest `b` that its bars or area cover. */
export function eachSpan(
  { x, y, base }: Points,
  range: Pair,
  frame: Frame,
  visit: (edge: number, low: number, high: number, from: number, to: number) => void,
): void {
  const tops = new Extremes(y);
  const bases = base && new Extremes(base);
  eachColumn(x, range, frame, (from, to, edge) => {
    if (!tops.scan(from, to)) return;
    const stands = bases?.scan(from, to);
    const low = Math.min(tops.min, stands ? bases!.min : frame.baseline);
    const high = Math.max(tops.max, stands ? bases!.max : frame.baseline);
    visit(edge, place(frame.y, low), place(frame.y, high), from, to);
  });
}
