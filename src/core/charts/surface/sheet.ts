import { cached } from '../../base/cache.js';
import type { Context, Rgba } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import { extentOf } from '../../base/numbers/extremes.js';
import { attempt, quote } from '../../base/problem.js';
import type { ColorBar } from '../../visual/figure.js';
import { contoursOf, edgesOf, MARKER_LENGTH, sequence, tiled, type Batch } from './batch.js';
import { AXES, inBox, vectorAt, type Vector } from './camera.js';
import { keeperOf } from './keep.js';
import { markerModel, type PointShape } from './marker-shapes.js';
import {
  coarsen,
  keepTriangles,
  meshOf,
  normalsOf,
  planeAcross,
  readTriangles,
  reportMesh,
  type Mesh,
} from './mesh.js';
import { rgbaAt, shadingOf, type Shading } from './shading.js';
import type { Placed, SurfaceAxis } from './spec.js';

/** One series, ready to be drawn from any side. */
export interface Sheet extends Placed {
  mesh: Mesh;
  shading: Shading;
  bar?: ColorBar;
  /** The axes in which points are near one another. */
  plane: number[];
  /** Half the largest size in px of each point's marker; absent when there are none. */
  radii?: Float32Array;
  /** The surface hides what is behind it. */
  isFilled: boolean;
  /** For bars: their boxes, which hide what is behind them and stand for their points. */
  body?: { mesh: Mesh; pointAt(corner: number): number; boxAt(point: number): Float32Array | undefined };
  /** For a line: the points at the two ends of each segment. */
  segments?: Uint32Array;
  /** What to draw, from a mesh of at most about `cells` × `cells`. */
  batches(cells: number): Batch[];
}

// Beyond this, tiles are about as small as pixels and not worth twelve vertices a triangle.
const MAX_TILED_TRIANGLES = 200_000;

export function positionsOf({ units }: Placed, axes: SurfaceAxis[]): Float32Array {
  const positions = new Float32Array(3 * units[0].length);
  axes.forEach(({ place }, axis) => {
    const along = units[axis];
    const [low, high] = axes[axis].range;
    const middle = low / 2 + high / 2;
    const factor = place(high) / (high - middle);
    for (let i = 0; i < along.length; i++) positions[3 * i + axis] = (along[i] - middle) * factor;
  });
  return positions;
}

function contourLevels({ series, units, height }: Placed, axes: SurfaceAxis[]): number[] {
  const { scale, place, range } = axes[height];
  const { contours = [] } = series.spec;
  const [low, high] = extentOf(units[height]);
  const span: Pair = [Math.max(low, range[0]), Math.min(high, range[1])];
  const levels =
    contours.length === 1
      ? scale.ticks(span, contours[0]).map(({ unit }) => unit)
      : contours.map(scale.toUnit);
  // Rounded as the points are, so that a level through points is not frayed.
  return [...new Set(levels.map(place).map(Math.fround))].filter(isFinite).sort((a, b) => a - b);
}

export function createSheet(
  placed: Placed,
  axes: SurfaceAxis[],
  half: Vector,
  isAlone: boolean,
  context: Context,
): Sheet {
  const { series, height } = placed;
  const { spec, rows, dataset, styleAt } = series;
  const { triangleIndices, wireframe, pointSize, opacity = 1 } = spec;
  const keep = keeperOf(series);

  const positions = keep<Float32Array>('positions', [positionsOf(placed, axes)]);
  const given =
    triangleIndices &&
    keepTriangles(positions, readTriangles(triangleIndices, dataset.length, 'triangleIndices'), (index) =>
      rows.positionOf(dataset.first + index),
    );
  const mesh = keep('mesh', [positions, height, given], (): Mesh =>
    given ? { positions, triangles: given } : meshOf(positions, height),
  );
  const plane = given ? AXES : planeAcross(height);
  const levels = contourLevels(placed, axes);
  const isFilled = spec.fill !== 'none';
  if (isFilled || wireframe || levels.length) reportMesh(mesh, `The series ${quote(series.name)}`, context);

  const { bar, ...shading } = shadingOf(placed, axes, isAlone, context);
  shading.colors = keep('colors', [shading.colors]);
  shading.tones = keep('tones', [shading.tones]);
  const isLit = spec.lighting !== 'none';
  const stroke = spec.stroke === 'none' ? undefined : spec.stroke && context.rgba(spec.stroke);
  const seeThrough = (channels: ArrayLike<number>): boolean =>
    opacity < 1 || (channels as number[]).some((value, at) => at % 4 === 3 && value < 255);

  const markerLists = new Map<PointShape | string, number[]>();
  const radii = pointSize || spec.pointStyle ? new Float32Array(rows.length) : undefined;
  // On a surface of its own colour a marker would hardly show.
  const markerColor = stroke || (isFilled && !series.coloring && context.rgba(context.theme.muted));
  for (let point = 0; radii && point < radii.length; point++) {
    const at = vectorAt(positions, point);
    const style = styleAt?.(point);
    const size = [style?.size ?? pointSize ?? 0].flat();
    if (!inBox(at, half) || !(Math.min(...size) > 0)) continue;
    radii[point] = Math.max(...size) / 2;
    const color = (style?.color && context.rgba(style.color)) || markerColor || rgbaAt(shading, point);
    const list = cached(markerLists, style?.shape ?? spec.pointShape ?? 'sphere', () => []);
    list.push(...at, ...AXES.map((axis) => size[axis] ?? size[0]), ...color);
  }
  const markers = [...markerLists].flatMap(
    ([shape, list]) =>
      attempt(context, (): Batch => {
        const model = markerModel(shape);
        const normals = isLit ? model.normals : undefined;
        // Beside a sheer surface the points stay solid; alone they take the opacity.
        const own = isFilled ? 1 : opacity;
        return {
          ...model,
          normals,
          color: shading.color,
          opacity: own,
          isSheer: own < 1,
          markers: new Float32Array(list),
        };
      }) ?? [],
  );

  const makeBatches = (cells: number): Batch[] => {
    const light = keep(`mesh ${cells}`, [mesh], () => coarsen(mesh, plane, half, cells));
    if (light === mesh && cells < Infinity && !markers.length) return batches(Infinity);
    const all: Batch[] = [];
    if (isFilled) {
      const normals = isLit ? keep('normals', [mesh], () => normalsOf(mesh, !!given)) : undefined;
      const isSheer = seeThrough(shading.ramp ?? shading.colors ?? shading.color);
      const batch: Batch = { ...shading, positions, indices: light.triangles, normals, opacity, isSheer };
      const isTiled = spec.colorizer?.mode === 'tiles' && light.triangles.length <= 3 * MAX_TILED_TRIANGLES;
      const { colors, tones } = shading;
      const tiles =
        isTiled && keep(`tiles ${cells}`, [light, normals, colors, tones], () => tiled(batch, plane));
      all.push(tiles ? { ...tiles, ramp: batch.ramp, color: batch.color, opacity, isSheer } : batch);
    }
    const ink: Rgba = stroke || [20, 24, 32, 110];
    const line = { color: ink, opacity: isFilled ? 1 : opacity, lineWidth: spec.strokeWidth ?? 1 };
    const isInked = spec.stroke !== 'none' && line.lineWidth > 0;
    if (wireframe && isInked) {
      const indices = keep(`edges ${cells}`, [light], () => edgesOf(light));
      // With no surface under them, the wires carry its colours.
      all.push({ ...line, ...(!isFilled && !stroke && shading), positions, indices });
    }
    if (levels.length && isInked) {
      const ends = keep(`contours ${cells}`, [light, `${levels}`], () => contoursOf(light, height, levels));
      const color = isFilled || stroke ? ink : shading.color;
      all.push({ ...line, color, positions: ends, indices: sequence(ends.length / 3) });
    }
    for (const batch of markers) {
      const stride = Math.ceil(batch.markers!.length / MARKER_LENGTH / cells ** 2);
      const some = (_: number, at: number): boolean => Math.floor(at / MARKER_LENGTH) % stride === 0;
      all.push(stride > 1 ? { ...batch, markers: batch.markers!.filter(some) } : batch);
    }
    return all;
  };
  const made = new Map<number, Batch[]>();
  const batches = (cells: number): Batch[] => cached(made, cells, () => makeBatches(cells));
  return { ...placed, mesh, shading, bar, plane, radii, isFilled, batches };
}

/** The points, colours and markers of a series, with no surface between them. */
export function createLooseSheet(
  placed: Placed,
  axes: SurfaceAxis[],
  half: Vector,
  isAlone: boolean,
  context: Context,
): Sheet {
  const { series } = placed;
  // Its `fill` is its colour, and must outlast the `none` that leaves the surface out.
  const color = series.spec.color ?? (series.spec.fill === 'none' ? undefined : series.spec.fill);
  const spec = { ...series.spec, color, fill: 'none', triangleIndices: [] };
  return createSheet({ ...placed, series: { ...series, spec } }, axes, half, isAlone, context);
}
