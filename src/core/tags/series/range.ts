import type { SeriesSpec } from '../../visual/series/spec.js';

/** Whether a series has the other end of a range: as a field, or on its `<chart-point>` tags. */
export const hasEnd = (spec: SeriesSpec, end: 'x2' | 'y2'): boolean =>
  !!(spec[end] ?? (spec.dataset?.literal && spec.dataset.column(end)));
