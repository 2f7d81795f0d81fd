import type { Pair } from '../../base/geometry.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import type { AxisSpec, Scale } from '../../visual/scale/scale.js';
import type { Series } from '../../visual/series/series.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import type { PointShape } from './marker-shapes.js';

export const DIRECTIONS = ['x', 'y', 'z'] as const;

export interface SurfaceSpec extends SeriesSpec {
  heightAxis?: (typeof DIRECTIONS)[number];
  rowLength?: number;
  triangleIndices?: ArrayLike<unknown>;
  wireframe?: boolean;
  /** About how many levels, or the levels themselves. */
  contours?: number[];
  lighting?: string;
  pointSize?: number[];
  pointShape?: PointShape;
}

export interface SurfaceAxis {
  spec: AxisSpec;
  scale: Scale;
  title?: string;
  /** In units. */
  range: Pair;
  /** A unit's coordinate in the box. */
  place(unit: number): number;
}

/** A series on the axes: x, y and z of its points. */
export interface Placed {
  series: Series<SurfaceSpec>;
  /** Which of the three depends on the other two. */
  height: number;
  values: Numbers[];
  units: Numbers[];
}
