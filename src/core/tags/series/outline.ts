import type { Context } from '../../base/context.js';
import type { SeriesSpec } from '../../visual/series/spec.js';

/**
 * Whether `stroke` is only an outline. Released pages colour filled marks with it, so it stays their colour
 * unless that would hide them, or make all the series of `by` alike.
 */
export function onlyOutlines({ stroke, fill, by }: SeriesSpec, { rgba, theme }: Context): boolean {
  if (!stroke || fill === 'none') return false;
  return !!by || ['#ffffff', theme.background].some((paper) => `${rgba(paper)}` === `${rgba(stroke)}`);
}
