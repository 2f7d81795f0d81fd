import { cached, lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { isolate } from '../../base/format/direction.js';
import { tokenText, type Tokens } from '../../base/format/tokens.js';
import type { Point } from '../../base/geometry.js';
import type { Hit, Lane } from '../../visual/figure.js';
import type { MarkersShape, Shape } from '../../visual/scene/scene.js';
import { rowTokens } from '../../visual/series/row-tokens.js';
import { DRAFT_CELLS, type Batch } from './batch.js';
import { facesInSight } from './boxes.js';
import { inBox, vectorAt, type Camera } from './camera.js';
import { isPresent, planeAcross } from './mesh.js';
import type { SurfaceModel } from './model.js';
import { isInSight } from './pick.js';
import { colorAt } from './shading.js';
import type { Sheet } from './sheet.js';

export const TOKENS = ['X', 'Y', 'Z'];

export function laneOf(
  sheet: Sheet,
  model: SurfaceModel,
  camera: Camera,
  context: Context,
  picture: (batchesAt: (cells: number) => Batch[]) => Shape,
): Lane {
  const { series, values, height, mesh } = sheet;
  const { spec, name, rows, dataset } = series;
  const { axes } = model;
  const colorOf = (point: number): string => series.styleAt?.(point).color ?? colorAt(sheet.shading, point);
  const locate = (point: number): Point => camera.project(mesh.positions, 3 * point);
  const total = lazy(() => (values[height] as Float64Array).reduce((sum, value) => sum + (value || 0), 0));
  const tokens = (point: number): Tokens => {
    const fromRow = rowTokens(series, rows.indexAt(point), context);
    return (token, field) => {
      const axis = TOKENS.indexOf(token === 'XCAT' ? 'X' : token);
      if (token === '%') return { value: values[height][point] / total() };
      return axis < 0 ? fromRow(token, field) : axes[axis].scale.token(values[axis][point]);
    };
  };
  return {
    name,
    element: spec.element,
    length: rows.length,
    format: spec.tooltipFormat,
    columns: series.columns,
    subjectOf: () => TOKENS[height],
    hitAt(point): Hit | null {
      if (!isPresent(mesh.positions, point)) return null;
      const index = rows.indexAt(point);
      const [x, y, z] = axes.map(({ scale }, axis) => scale.toDatum(values[axis][point]));
      return {
        series: name,
        element: spec.element,
        index,
        x,
        y,
        z,
        color: colorOf(point),
        datum: dataset.row(index),
      };
    },
    positionOf: (index) => rows.positionOf(index),
    locate,
    tokens,
    caption(point) {
      const text = (token: string): string => tokenText(tokens(point)(token), context);
      const titles = axes.map(({ title }) => title).join();
      const named = (axis: number): string =>
        `${axes[axis].title ?? axes[axis].spec.direction}: ${isolate(text(TOKENS[axis]), titles)}`;
      return {
        title: text('LABEL') || planeAcross(height).sort().map(named).join(', '),
        value: text('TOOLTIP') || text(TOKENS[height]),
      };
    },
    emphasize(point, color) {
      if (sheet.body) {
        const box = sheet.body.boxAt(point);
        const paint = color ? { fill: color } : { fill: context.theme.text, opacity: 0.25 };
        return box ? facesInSight(box, camera).map(({ path }) => ({ kind: 'path', path, ...paint })) : [];
      }
      const at = vectorAt(mesh.positions, point);
      if (!inBox(at, model.half)) return [];
      const { x, y } = locate(point);
      const radius = sheet.radii?.[point] ?? 0;
      const { background, text } = context.theme;
      const ring: MarkersShape = {
        kind: 'markers',
        shape: 'circle',
        points: [x, y, Math.max(10, 2 * radius + 3)],
      };
      // A point behind the surface shows as an empty ring.
      const fill = isInSight(model, camera, at, radius) ? (color ?? colorOf(point)) : undefined;
      return [
        { ...ring, stroke: color ?? text, strokeWidth: 4 },
        { ...ring, fill, stroke: background, strokeWidth: 1.5 },
      ];
    },
    emphasizeAll(selected) {
      const color = context.rgba(selected) ?? sheet.shading.color;
      const plain = {
        color,
        colors: undefined,
        ramp: undefined,
        tones: undefined,
        opacity: 0.7,
        isSheer: true,
      };
      // Overlays are painted again at every hover, so this one is always a draft.
      return [
        picture((cells) =>
          sheet.batches(Math.min(cells, DRAFT_CELLS)).map((batch) => ({ ...batch, ...plain })),
        ),
      ];
    },
  };
}

const unmerged = new WeakMap<Uint8Array, number[]>();

/** A lane of bars or of a line, without the rows that were merged into earlier ones. */
export function withoutMerged(lane: Lane, { merged, series }: Sheet): Lane {
  if (!series.spec.form || !merged?.includes(1)) return lane;
  const points = cached(unmerged, merged, () => [...merged.keys()].filter((point) => !merged[point]));
  return {
    ...lane,
    length: points.length,
    positionOf: (index) => points.indexOf(lane.positionOf(index)),
    hitAt: (position) => lane.hitAt(points[position]),
    locate: (position) => lane.locate(points[position]),
    tokens: (position) => lane.tokens(points[position]),
    caption: (position) => lane.caption(points[position]),
    emphasize: (position, color) => lane.emphasize(points[position], color),
  };
}
