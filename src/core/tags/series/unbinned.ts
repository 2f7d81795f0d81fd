import type { Reporter } from '../../base/problem.js';
import type { SeriesSpec } from '../../visual/series/spec.js';

/** The spec of a series that draws a curve through all its rows, which bins would only blur. */
export function unbinned(spec: SeriesSpec, reporter: Reporter): SeriesSpec {
  if (spec.xBin ?? spec.yBin) reporter.warn(`<${spec.tag}> takes its rows as they are. Remove its bins.`);
  return { ...spec, xBin: undefined, yBin: undefined };
}
