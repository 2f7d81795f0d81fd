import { groupBy } from '../../base/cache.js';
import { lerp, type Pair } from '../../base/geometry.js';
import { extentOf, joinExtents } from '../../base/numbers/extremes.js';
import type { Tick } from '../../visual/scale/scale.js';
import type { Scene, Shape } from '../../visual/scene/scene.js';
import type { CartesianFigure } from '../cartesian/figure.js';
import { plotModeOf } from '../plane/domain.js';
import { place, type Mark } from '../plane/marks/mark.js';
import { DIRECTIONS, type Axis, type Direction, type PlaneTrack } from '../plane/model.js';
import { motionsOf, type Piece } from './pieces.js';
import type { AxisPose, PlaneFigure, PlanePose } from './plane-pose.js';
import { movesBetween, type Moves } from './slots.js';

/** Each number of an object or a list, part of the way to the other's. */
export const blend = <T extends object>(from: T, to: T, share: number): T =>
  Object.assign(
    (Array.isArray(to) ? [] : {}) as T,
    ...Object.entries(to).map(([key, end]) => ({ [key]: lerp(from[key as keyof T] as number, end, share) })),
  );

const faded = (shapes: Shape[], by: number): Shape[] =>
  shapes.map((shape) =>
    shape.kind === 'group'
      ? { ...shape, shapes: faded(shape.shapes, by) }
      : { ...shape, opacity: ((shape as { opacity?: number }).opacity ?? 1) * by },
  );

/** A piece's track as it is drawn. What fades or leaves has no point labels. */
function drawnTrack({ track, opacity, left }: Piece, axes: PlaneTrack['axes']): PlaneTrack {
  if (opacity === 1 && left === undefined) return { ...track, axes };
  const { series } = track;
  const { kind } = series.spec;
  const draw: Mark['draw'] = (...given) => faded(kind.draw(...given), opacity);
  const spec = { ...series.spec, labelFormat: 'none', kind: { ...kind, draw } };
  return { ...track, axes, series: { ...series, spec } };
}

/** For each new piece, what was shown of its series: the same tag and name, else the same name, else a tag's only series. */
function matchSeries(olds: Piece[], pieces: Piece[]): [Piece[], Piece?][] {
  const formOf = ({ track: { series, measures }, axes }: Piece): string =>
    [series.spec.tag, measures.length, axes.x, axes.y].join();
  const free = new Set(
    [...groupBy(olds, ({ track }) => track.series.spec.element).values()].flatMap((own) => [
      ...groupBy(own, (piece) => formOf(piece) + piece.track.series.name).values(),
    ]),
  );
  const found = new Map<Piece, Piece[]>();
  for (const needs of ['tag name', 'name', 'tag']) {
    for (const piece of pieces.filter((piece) => !found.has(piece))) {
      const { name, spec } = piece.track.series;
      const match = [...free].find(([old]) => {
        const other = old.track.series;
        const isTag = other.spec.element === spec.element;
        if (
          needs === 'tag'
            ? !isTag || spec.by || other.spec.by || spec.ys || other.spec.ys
            : other.name !== name
        )
          return false;
        return (isTag || needs === 'name') && formOf(old) === formOf(piece);
      });
      if (match && free.delete(match)) found.set(piece, match);
    }
  }
  return [
    ...[...free].map((own): [Piece[]] => [own]),
    ...pieces.map((piece): [Piece[], Piece] => [found.get(piece) ?? [], piece]),
  ];
}

/** An axis that is held to a range between its two. Its categories' names travel with their marks. */
function axisBetween(from: AxisPose, to: AxisPose, moves: Moves, share: number): AxisPose {
  // An axis with nothing on it has no range to speak of.
  const [start, end] = [from.axis.tracks.length ? from : to, to.axis.tracks.length ? to : from];
  const range = blend(start.range, end.range, share);
  const [named, move] = share < 0.5 ? [from, moves.old] : [to, moves.fresh];
  const moved = <T extends Tick>(ticks: T[]): T[] =>
    ticks.map((tick) => ({ ...tick, unit: move(tick.unit, share) }));
  const spokes = to.slots && named.spokes && moved(named.spokes);
  const { spec, scale } = end.axis;
  const plotMode = plotModeOf(end.axis);
  const room = plotMode === 'on-ticks' ? 0 : 0.5;
  const limits: Pair = !to.slots
    ? range
    : to.spokes
      ? [range[0], range[1] - 1]
      : [range[0] + room, range[1] - room];
  const axis: Axis = {
    ...end.axis,
    spec: { ...spec, plotMode },
    scale: spokes ? { ...scale, ticks: () => spokes } : scale,
    limits,
    tracks: [],
  };
  const placed = to.slots &&
    named.placed && {
      ...named.placed,
      fitted: { ...named.placed.fitted, labels: moved(named.placed.fitted.labels) },
    };
  return { axis, range, slots: moves.slotsAt(share), spokes: spokes ?? to.spokes, placed };
}

/** Lays a pose out as a chart of its own, so that its axes tell the truth about its marks at every moment. */
function sceneOf(pose: PlanePose, tracks: PlaneTrack[], end: PlaneFigure): Scene {
  const { area, margins, annotations } = pose;
  const [x, y] = DIRECTIONS.map((direction) => pose.axes[direction].map(({ axis }) => axis));
  const model = { axes: { x, y }, tracks };
  // The end state has reported all there is to say.
  const context = { ...end.context, warn() {}, error() {} };
  if (!('layout' in end)) return end.remake(model, area, context, annotations).scene();
  const request = { ...end.request, model, area, margins, windows: {}, keepsMargins: true };
  // By way of the figure, so that a page of pies does without this class.
  const figure = new (end.constructor as typeof CartesianFigure)(request, annotations, context);
  for (const direction of DIRECTIONS) {
    figure.layout.axes[direction].forEach((own, at) => {
      const { placed, range } = pose.axes[direction][at];
      if (!placed) return;
      const isInView = ({ unit }: Tick): boolean => unit >= range[0] - 0.2 && unit <= range[1] + 0.2;
      const { labels, ticks } = placed.fitted;
      own.offsets = placed.offsets;
      own.fitted = {
        ...placed.fitted,
        ticks: ticks.filter(isInView),
        labels: labels.filter(isInView).map((label) => ({ ...label, at: place(own.ruler, label.unit) })),
      };
    });
  }
  context.theme.finish?.laidOut(figure);
  return figure.scene();
}

/** The poses from one to that of the figure `end`, with their scenes. */
export function planesBetween(
  from: PlanePose,
  to: PlanePose,
  end: PlaneFigure,
): (share: number) => [PlanePose, Scene] {
  const isRound = !to.margins;
  const byDirection = <T>(
    make: (start: AxisPose, end: AxisPose, direction: Direction, at: number) => T,
  ): Record<Direction, T[]> => {
    const [x, y] = DIRECTIONS.map((direction) =>
      to.axes[direction].map((axis, at) => make(from.axes[direction][at], axis, direction, at)),
    );
    return { x, y };
  };
  const moves = byDirection((start, end) =>
    movesBetween(start.slots, end.slots, end.spokes && [start, end].map(({ range }) => range[1] - range[0])),
  );
  moves.x.forEach((own, at) => {
    const [start, end] = [from, to].map(({ axes }) => axes.x[at]);
    if (!end.slots && !isRound)
      own.spans = [start, end].map(({ axis }) => joinExtents(axis.tracks.map(({ x }) => extentOf(x))));
  });
  // What has all but left is dropped, or a chart that keeps changing would gather it for ever.
  const olds = from.pieces.filter(({ left = 1 }) => left > 0.02);
  const motions = matchSeries(olds, to.pieces).flatMap(([own, piece]) => {
    const { axes } = piece ?? own[0];
    return motionsOf(own, piece, [moves.x[axes.x], moves.y[axes.y]], isRound);
  });
  return (share) => {
    const axes = byDirection((start, end, direction, at) =>
      axisBetween(start, end, moves[direction][at], share),
    );
    const axesAt = ({ x, y }: Piece['axes']): PlaneTrack['axes'] => ({
      x: axes.x[x].axis,
      y: axes.y[y].axis,
    });
    const pieces = motions.map((motion) => motion(share));
    const tracks = pieces.map((piece) => drawnTrack(piece, axesAt(piece.axes)));
    for (const track of tracks) for (const direction of DIRECTIONS) track.axes[direction].tracks.push(track);
    const annotations = to.annotations.map((note, at) => {
      const old = from.annotations.length === to.annotations.length ? from.annotations[at] : undefined;
      const [x, y] = DIRECTIONS.map((direction) =>
        to.axes[direction].findIndex(({ axis }) => axis === note.axes[direction]),
      );
      const [xs, ys] = DIRECTIONS.map((direction) => {
        const [starts, ends] = [old?.units[direction], note.units[direction]];
        const { fresh } = moves[direction][{ x, y }[direction]];
        return starts?.length === ends.length
          ? blend(starts, ends, share)
          : ends.map((unit) => fresh(unit, share));
      });
      return { ...note, axes: axesAt({ x, y }), units: { x: xs, y: ys } };
    });
    const margins = to.margins && blend(from.margins!, to.margins, share);
    const pose = { ...to, pieces, axes, annotations, margins, area: blend(from.area, to.area, share) };
    return [pose, sceneOf(pose, tracks, end)];
  };
}
