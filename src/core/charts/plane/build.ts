import { groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { attempt, quote, quoteAll } from '../../base/problem.js';
import type { Column } from '../../table/table.js';
import { bareScale, inferType, withFormat } from '../../visual/scale/create-scale.js';
import type { AxisSpec } from '../../visual/scale/scale.js';
import type { Series } from '../../visual/series/series.js';
import { bandCode } from './band-code.js';
import { clusters } from './marks/mark.js';
import type { MarkSpec } from './marks/mark.js';
import {
  DIRECTIONS,
  type Axis,
  type Direction,
  type PlaneModel,
  type PlaneOptions,
  type PlaneTrack,
} from './model.js';
import { stackTracks } from './stack.js';
import { countsRows, createTrack, isStacked, mergesRows, sharesOf, xColumnOf } from './track.js';

type PlaneSeries = Series<MarkSpec>;

function columnsFor(direction: Direction, series: PlaneSeries): Column[] {
  const { columns, spec } = series;
  if (direction === 'x') return [columns.x ?? xColumnOf(series), columns.x2 ?? []].flat();
  if (countsRows(spec)) return [];
  return spec.kind.measures.map((measure) => columns[measure]!);
}

function createAxis(given: AxisSpec, members: PlaneSeries[], options: PlaneOptions, context: Context): Axis {
  const direction = given.direction as Direction;
  const spec = { ...given };
  const shown = members.some((series) => series.visible)
    ? members.filter((series) => series.visible)
    : members;
  const columns = [
    ...new Set(
      shown.flatMap((series) =>
        columnsFor(direction, series).filter(
          // Text can be a y for loose points; under a line or a bar it is a wrong field, reported later.
          (column) =>
            direction === 'x' ||
            column.type !== 'text' ||
            spec.type ||
            !(series.spec.kind.merge || mergesRows(series.spec)),
        ),
      ),
    ),
  ];
  const order = direction === 'x' && members.find((series) => series.spec.xOrder)?.spec.xOrder;
  if (order) {
    spec.type ??= 'category';
    columns.unshift(order);
  }
  const isNumbered = shown.length > 0 && shown.every((series) => !series.columns.x);
  if (
    direction === 'x' &&
    isNumbered &&
    (options.numberedSlots || shown.some(({ spec }) => spec.kind.banded))
  ) {
    spec.type ??= 'category';
  }
  if (
    direction === 'y' &&
    shown.length &&
    shown.every(({ spec }) => isStacked(spec) && spec.combine === 'stack100')
  ) {
    spec.format ??= 'P0';
    spec.showsShares = true;
  }
  // A hidden series of a tag that shows has its say in the order, so that categories hold still when it is toggled.
  const sharers = members.filter(({ spec }) => shown.some((series) => series.spec === spec));
  const shares =
    direction === 'x' && inferType(spec, columns) === 'category' ? sharers.flatMap(sharesOf) : undefined;
  if (order) shares?.unshift([order]);
  const scale = bareScale(spec, columns, context, shares);
  return {
    spec,
    scale,
    limits:
      spec.code && (columns.length || shown.some((series) => countsRows(series.spec)))
        ? spec.code.limitsOf(spec, scale, context)
        : [NaN, NaN],
    tracks: [],
    members,
    pitch: 0,
  };
}

/** The axis that a series asks for by name, or else the first without a name, or else the first. */
function chooseAxis(
  specs: AxisSpec[],
  direction: Direction,
  { spec }: PlaneSeries,
  context: Context,
): AxisSpec {
  const name = spec[`${direction}Axis`];
  const found = specs.find((axis) => axis.name === name);
  if (!found && name) {
    const names = specs.flatMap((axis) => axis.name ?? []);
    context.error(
      `<${spec.tag} ${direction}-axis=${quote(name)}>: no axis has that name. ` +
        (names.length ? `Use ${quoteAll(names)}.` : `Add <chart-${direction}-axis name=${quote(name)}>.`),
    );
  }
  return found ?? specs[0];
}

function axisSpecsFor(direction: Direction, all: AxisSpec[], series: PlaneSeries[]): AxisSpec[] {
  const specs = all.filter((spec) => spec.direction === direction);
  return specs[0] &&
    !specs[0].code?.leaveNoAxis(
      specs,
      series.map(({ spec }) => spec[`${direction}Axis`]),
    )
    ? specs
    : [{ direction }, ...specs];
}

export function buildPlane(
  all: PlaneSeries[],
  axisSpecs: AxisSpec[],
  context: Context,
  options: PlaneOptions = {},
): PlaneModel {
  const build = (some: PlaneSeries[], options: PlaneOptions): PlaneModel =>
    buildModel(some, axisSpecs, context, options);
  return all[0]?.spec.link?.build(all, options, build) ?? build(all, options);
}

function buildModel(
  all: PlaneSeries[],
  axisSpecs: AxisSpec[],
  context: Context,
  options: PlaneOptions,
): PlaneModel {
  for (const series of all)
    series.spec.kind.adapt?.(series, (series.fellows as PlaneSeries[]) ?? all, context);
  const axisOf = { x: new Map<PlaneSeries, Axis>(), y: new Map<PlaneSeries, Axis>() };
  const [x, y] = DIRECTIONS.map((direction) => {
    const specs = axisSpecsFor(direction, axisSpecs, all);
    const membersOf = groupBy(all, (series) => chooseAxis(specs, direction, series, context));
    return specs.flatMap((spec) => {
      const members = membersOf.get(spec) ?? [];
      // On an axis of names or times, 5K and 12:30 are no amounts.
      if (direction === 'y' && /category|time/.test(spec.type ?? ''))
        for (const { columns, dataset } of members)
          for (const end of ['y', 'y2'] as const)
            columns[end] &&= dataset.column(columns[end].field ?? columns[end].name) ?? columns[end];
      const create = (some: PlaneSeries[]): Axis => createAxis(spec, some, options, context);
      const axes = options.axesFor?.(spec, members, create) ?? [create(members)];
      for (const axis of axes) for (const series of axis.members) axisOf[direction].set(series, axis);
      return axes;
    });
  });
  const tracks = all
    .filter((series) => series.visible && series.rows.length)
    .flatMap((series) => {
      const axes = { x: axisOf.x.get(series)!, y: axisOf.y.get(series)! };
      const make = (): PlaneTrack => {
        const track = createTrack(series, axes, context, options);
        series.spec.kind.reduce?.(track, context);
        return track;
      };
      return attempt(context, make) ?? [];
    });
  // Bubbles of all series share one scale of sizes.
  const largest = Math.max(...tracks.map((track) => track.sizes?.max ?? 0));
  for (const track of tracks) {
    if (track.sizes) track.sizes.max = largest;
    for (const direction of DIRECTIONS) track.axes[direction].tracks.push(track);
  }
  for (const axis of y) stackTracks(axis, context, options.wholeOutlines);
  for (const track of tracks) if (!track.stack) placeMeasures(track);
  const bands =
    tracks.some((track) => track.series.spec.kind.banded || clusters(track)) && context.need(bandCode);
  if (bands) for (const axis of options.toBand?.(x, bands.assignBands) ?? x) bands.assignBands(axis, context);
  for (const track of tracks) track.series.spec.kind.settle?.(track, context);
  for (const axis of [...x, ...y]) axis.scale = withFormat(axis.scale, axis.spec, context);
  return { axes: { x, y }, tracks };
}

function placeMeasures(track: PlaneTrack): void {
  track.measures = track.values.map(track.axes.y.scale.unitsOf);
  track.y = track.measures.at(-1)!;
}
