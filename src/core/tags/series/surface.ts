import type { PointMesh, PointShape } from '../../charts/surface/marker-shapes.js';
import type { SeriesKind } from '../../visual/series/spec.js';
import { expected, flag, keyword, numbers, text } from '../parsers.js';
import { attribute, type Parser } from '../tag.js';
import { contours, rowLength } from './matrix.js';
import { SeriesTag } from './series.js';

const KIND: SeriesKind = { space: 'surface', measures: ['z'], swatch: 'box' };

const sizes: Parser<number[]> = (given) => {
  const list = numbers(0, 500)(given);
  return !list || list.length === 1 || list.length === 3 ? list : expected('one number or three');
};

const shape: Parser<PointShape> = (given) =>
  typeof given === 'object' ? (given as PointMesh) : keyword(['sphere', 'cube'] as const)(given);

const indices: Parser<ArrayLike<unknown>> = (given) =>
  typeof given === 'object' ? (given as number[]) : numbers()(given);

/** `<chart-surface-series>` */
export class SurfaceSeriesTag extends SeriesTag {
  /** The field for z, which is up. */
  @attribute(text) z?: string;
  /** The coordinate that depends on the other two. Points are joined in the plane across it. */
  @attribute(keyword(['x', 'y', 'z']), 'z') heightAxis!: 'x' | 'y' | 'z';
  /** Reads one flat list of heights as a matrix with this many to a row. */
  @attribute(rowLength) rowLength?: number;
  /** The rows at the corners of each triangle, flat or in threes, in place of the automatic mesh. */
  @attribute(indices) triangleIndices?: ArrayLike<number> | ArrayLike<ArrayLike<number>>;
  /** Draws the mesh's edges, in `stroke`. With `fill="none"` they are all there is. */
  @attribute(flag, false) wireframe!: boolean;
  /** Draws lines of equal height: at round heights, about as many as one number says, or at a list of heights. */
  @attribute(contours) contours?: number[];
  /** `none` gives exact colors. */
  @attribute(keyword(['default', 'none']), 'default') lighting!: 'default' | 'none';
  /** The size of the points in px: one number, or three for x, y and z. Without it they are hidden. */
  @attribute(sizes) pointSize?: number[];
  /** `sphere`, `cube`, or as a property a mesh of `positions` and `indices`. */
  @attribute(shape, 'sphere') pointShape!: PointShape;

  /** @internal */
  readonly kind = KIND;
}
