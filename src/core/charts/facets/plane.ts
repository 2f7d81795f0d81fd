import type { Context } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import type { Column } from '../../table/table.js';
import type { AxisSpec } from '../../visual/scale/scale.js';
import type { Series } from '../../visual/series/series.js';
import type { HeatTrack } from '../plane/heatmap/grid.js';
import type { MarkSpec } from '../plane/marks/mark.js';
import type { Axis, Direction, PlaneModel, PlaneOptions } from '../plane/model.js';
import { shareColors } from './split.js';

type PlaneSeries = Series<MarkSpec>;

export type PlaneBuilder = (
  series: PlaneSeries[],
  axes: AxisSpec[],
  context: Context,
  options: PlaneOptions,
) => PlaneModel;

/** A series that shows an axis only its own rows, rather than whole columns. */
function alone(series: PlaneSeries): PlaneSeries {
  const { rows } = series;
  const picked = Object.entries(series.columns).map(([name, column]) => [name, column && rows.pick(column)]);
  const pick = (column: Column): Column => column;
  return {
    ...series,
    columns: Object.fromEntries(picked),
    rows: Object.create(rows, { pick: { value: pick } }),
  };
}

/** What marks have done to the y axis of each panel, as a heat map does, goes for the shared one too. */
function gather(whole: Axis, parts: Axis[]): void {
  const used = parts.filter(({ tracks }) => tracks.length);
  if (!used.length) return;
  const [{ spec, scale }] = used;
  const limits = [Math.min, Math.max].map((pick, end) => pick(...used.map((axis) => axis.limits[end])));
  Object.assign(whole, { spec, scale, limits: limits as Pair, tracks: used.flatMap(({ tracks }) => tracks) });
}

/**
 * A model for each panel. Its tracks are stacked and reduced on axes of their own, as in a chart of their own.
 * In a direction that is not `free`, the model's axes are those that hold the tracks of all panels.
 */
export function buildPanels(
  panels: PlaneSeries[][],
  specs: AxisSpec[],
  free: Direction[],
  build: PlaneBuilder,
  context: Context,
): PlaneModel[] {
  const models = panels.map((): PlaneModel => ({ axes: { x: [], y: [] }, tracks: [] }));
  const parts = new Map<Axis, Axis[]>();
  const { tracks } = build(panels.flat(), specs, context, {
    axesFor(spec, members, create) {
      const direction = spec.direction as Direction;
      const whole = free.includes(direction) ? undefined : create(members);
      const isMember = new Set(members);
      const axes = panels.map((series, at) => {
        const own = series.filter((one) => isMember.has(one));
        const axis = { ...(whole ?? create(own.map(alone))), whole, tracks: [], members: own };
        if (direction === 'y') axis.spec = { ...axis.spec };
        models[at].axes[direction].push(whole ?? axis);
        return axis;
      });
      if (whole) parts.set(whole, axes);
      return axes;
    },
    // Bars have the same width and place in each panel.
    toBand(axes, assign) {
      for (const [whole, own] of parts) {
        if (whole.spec.direction !== 'x') continue;
        whole.tracks = own.flatMap(({ tracks }) => tracks);
        assign(whole, context);
        const { pitch, scale, limits } = whole;
        for (const axis of own) Object.assign(axis, { pitch, scale, limits });
      }
      return axes.filter(({ whole }) => !whole);
    },
  });
  for (const [whole, own] of parts) {
    gather(whole, own);
    // It cannot follow the points in view, when each panel has another view.
    if (free.includes('x')) whole.spec.fit = 'all';
  }
  for (const track of tracks)
    models[panels.indexOf(track.series.fellows as PlaneSeries[])].tracks.push(track);
  const heat = (tracks as unknown as HeatTrack[]).filter(({ grid }) => grid);
  shareColors(
    heat.map(({ series, coloring, grid }) => [series, coloring, grid.z]),
    context,
  );
  return models;
}
