import type { Pair } from '../../base/geometry.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import type { AxisSpec, Scale } from '../../visual/scale/scale.js';
import type { Series } from '../../visual/series/series.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import type { PointShape } from './marker-shapes.js';

export const DIRECTIONS = ['x', 'y', 'z'] as const;

export interface SurfaceSpec extends SeriesSpec {
  /** Set for a bar or a line series, which is then drawn in place of a surface. */
  form?: 'bars' | 'line';
  combine?: string;
  stackGroup?: string;
  barWidth?: number;
  order?: 'x' | 'data';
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
  /** 1 for each row that was merged into an earlier one. */
  merged?: Uint8Array;
}
