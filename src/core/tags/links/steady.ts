// A filtered chart on the axes, legend and colours that it has with all its rows.
import { cached } from '../../base/cache.js';
import { xExtentOf } from '../../charts/plane/marks/frame.js';
import { markerSize } from '../../charts/plane/marks/markers.js';
import type { Mark, MarkSpec } from '../../charts/plane/marks/mark.js';
import type { Axis, PlaneModel, PlaneOptions, PlaneTrack } from '../../charts/plane/model.js';
import type { Dataset } from '../../table/dataset.js';
import { NO_ROWS } from '../../visual/series/no-rows.js';
import type { Series } from '../../visual/series/series.js';

type PlaneSeries = Series<MarkSpec>;

/** One series for each that the whole table has, even if none of its rows is left. */
export function bindSteadily(
  spec: MarkSpec,
  dataset: Dataset,
  bind: (spec: MarkSpec) => PlaneSeries[],
): PlaneSeries[] {
  const wholes = bind({ ...spec, dataset, link: undefined });
  const parts = new Map(bind(spec).map((series) => [series.key, series]));
  return wholes.map((whole) => {
    const part = parts.get(whole.key) ?? {
      ...whole,
      spec: { ...whole.spec, link: spec.link },
      rows: NO_ROWS,
    };
    if (part.coloring) part.coloring.items = whole.coloring?.items;
    return { ...part, name: whole.name, unfiltered: whole };
  });
}

/** A track with no points, which still reaches as far as its twin. So the chart is not empty, and has axes. */
function emptied(twin: PlaneTrack, series: PlaneSeries): PlaneTrack {
  const { space, measures, swatch, merge, banded } = series.spec.kind;
  const none = new Float64Array();
  const kind: Mark = {
    space,
    measures,
    swatch,
    merge,
    banded,
    draw: () => [],
    pick() {},
    emphasize: () => [],
  } as Mark;
  return {
    series: { ...series, spec: { ...series.spec, kind } },
    axes: twin.axes,
    x: none,
    y: none,
    xValues: none,
    values: [none],
    measures: twin.measures,
    extent: xExtentOf(twin),
    sorted: true,
    band: twin.band,
  };
}

export type Builder = (series: PlaneSeries[], options: PlaneOptions) => PlaneModel;

/** The model of what is left, on the axes of the whole. Gives each track's twin too. Unless `holdsY`, y refits. */
export function buildSteadily(
  all: PlaneSeries[],
  options: PlaneOptions,
  build: Builder,
  holdsY: boolean,
): [PlaneModel, twins: PlaneTrack[]] {
  const twinOf = new Map(
    all.map((series) => [series, { ...(series.unfiltered ?? series), color: series.color } as PlaneSeries]),
  );
  const partOf = new Map([...twinOf].map(([series, twin]) => [twin, series]));
  const panels = new Map<Series[], Series[]>();
  for (const [{ fellows }, twin] of twinOf)
    twin.fellows =
      fellows && cached(panels, fellows, () => fellows.map((one) => twinOf.get(one as PlaneSeries)!));
  // Marks change their axes, so what is left is laid on copies of them as they began.
  const copies: Axis[][] = [];
  const { axes, tracks: twins } = build([...twinOf.values()], {
    ...options,
    axesFor(spec, members, create) {
      const own = (some: PlaneSeries[]): Axis => create(some.map((series) => twinOf.get(series) ?? series));
      const made = options.axesFor?.(
        spec,
        members.map((twin) => partOf.get(twin)!),
        own,
      ) ?? [create(members)];
      const membersOf = (axis: Axis): PlaneSeries[] => axis.members.map((one) => partOf.get(one) ?? one);
      copies.push(
        made.map((axis) => ({ ...axis, spec: { ...axis.spec }, tracks: [], members: membersOf(axis) })),
      );
      for (const axis of made) axis.members = axis.members.map((one) => twinOf.get(one) ?? one);
      return made;
    },
  });
  const model = build(all, { ...options, toBand: undefined, axesFor: () => copies.shift()! });
  const left = new Map(model.tracks.map((track) => [track.series, track]));
  const tracks = twins.map((twin) => {
    const series = partOf.get(twin.series)!;
    const track = left.get(series);
    // Some marks make their own keys, from the rows that they have.
    const [keyed, own] = [twin.series.coloring, series.coloring];
    if (!track || !own) series.coloring = keyed;
    else if (keyed?.items) {
      const items = [...keyed.items, ...(own.items ?? [])];
      own.items = [...new Map(items.map((item) => [item.color + item.name, item])).values()];
    }
    if (!track) return emptied(twin, series);
    // Markers take their size from their number, and bars from their distance.
    if (!series.spec.kind.merge && !track.sizes) series.spec.pointSize ??= markerSize(twin);
    if (track.sizes && twin.sizes) track.sizes.max = Math.max(track.sizes.max, twin.sizes.max);
    return Object.assign(track, { axes: twin.axes }, !track.halves && { band: twin.band });
  });
  for (const axis of axes.y) {
    const own = tracks.filter((track) => track.axes.y === axis && track.x.length);
    const isBare = axis.whole ? !left.size : !own.length;
    const holds = holdsY || isBare || axis.tracks.some(({ series }) => series.spec.kind.takesEdges);
    axis.tracks = holds ? [...axis.tracks, ...own] : own;
  }
  return [{ axes, tracks }, twins];
}
