import { lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { clamp, inflate, type Pair, type Point, type Rect } from '../../base/geometry.js';
import { joinExtents } from '../../base/numbers/extremes.js';
import { attempt } from '../../base/problem.js';
import type { Facet, Figure } from '../../visual/figure.js';
import { MINOR_OPACITY, type AxisValue, type Tick } from '../../visual/scale/scale.js';
import type { Label, Scene, Shape } from '../../visual/scene/scene.js';
import { labelBox, shorten } from '../../visual/scene/text.js';
import type { Annotation } from '../cartesian/annotations.js';
import { hasPoints, yDomain, yExtentOf, yReach } from '../plane/domain.js';
import { xExtentOf } from '../plane/marks/frame.js';
import { labelCodeFor } from '../plane/label-code.js';
import { laneOf } from '../plane/lane.js';
import { place, unplace, type Frame, type Ruler } from '../plane/marks/mark.js';
import type { Axis, Direction, PlaneModel } from '../plane/model.js';
import { pickTrack } from '../plane/pick.js';
import { angleTicks, drawWeb, fitDisc, radiusLabels } from './guides.js';
import { turnOf } from './model.js';
import { pickRound } from './pick.js';
import { onScreen, polarProjection } from './projection.js';
import { modulo, radians, TURN } from './sector.js';

export const WINDINGS = ['clockwise', 'counterclockwise'] as const;
export const GRID_SHAPES = ['circle', 'polygon'] as const;

export interface PolarSettings {
  startAngle?: number;
  direction?: (typeof WINDINGS)[number];
  gridShape?: (typeof GRID_SHAPES)[number];
}

export interface PolarFigure extends Figure {
  model: PlaneModel;
  annotations: Annotation[];
  area: Rect;
  context: Context;
  frames: Frame[];
  rulers: Map<Axis, Ruler>;
  /** The figure of another model, with the same settings. */
  remake(model: PlaneModel, area: Rect, context: Context, annotations: Annotation[]): PolarFigure;
  toPixel(point: Record<Direction, AxisValue>, where?: { facet?: Facet }): Point;
  toValue(pixel: Point): Record<Direction, number | string>;
}

/** An x axis along the rim of a disc. Numbers start as in mathematics, all else as on a clock. */
function angleRuler(axis: Axis, { startAngle, direction }: PolarSettings, radius: number): Ruler {
  const range = turnOf(axis);
  const isNumeric = axis.scale.hasZero || axis.scale.type === 'log';
  const isClockwise = (direction ? direction === 'clockwise' : !isNumeric) !== !!axis.spec.inverse;
  return {
    origin: range[0],
    start: radians((startAngle ?? (isNumeric ? 90 : 0)) % 360) * radius,
    scale: ((isClockwise ? TURN : -TURN) * radius) / (range[1] - range[0]),
    range,
  };
}

function radiusRuler(axis: Axis, radius: number, tickCount: number, annotations: Annotation[]): Ruler {
  const extents = axis.tracks.map((track) => yExtentOf(track));
  for (const { axes, units } of annotations)
    if (axes.y === axis) for (const unit of units.y) extents.push([unit, unit]);
  const [min, max] = joinExtents(extents);
  const { type, hasZero } = axis.scale;
  if (hasZero) extents.push([0, min || max ? 0 : 1]);
  // The smallest value would otherwise vanish into the centre when it is a power of the base.
  if (type === 'log') extents.push([min - 1e-6, max]);
  // With no length given, markers ask for no room, which would move zero out of the centre.
  const range = yDomain(axis, yReach(axis, extents, Infinity), tickCount);
  const [origin, end] = axis.spec.inverse ? [range[1], range[0]] : range;
  return { origin, start: 0, scale: radius / (end - origin), range };
}

/** A radar of straight lines gets a web of straight lines. */
const suitsPolygon = ({ scale, tracks }: Axis): boolean =>
  scale.slots! <= 12 &&
  tracks.every(({ series: { spec } }) => spec.kind.connected && (spec.curve ?? 'linear') === 'linear');

export function polarFigure(
  model: PlaneModel,
  settings: PolarSettings,
  area: Rect,
  context: Context,
  annotations: Annotation[] = [],
): PolarFigure {
  const { tracks, axes } = model;
  const { lineHeight } = context.theme;
  const [[xAxis, ...xOthers], [yAxis, ...yOthers]] = [axes.x, axes.y].map((all) =>
    all.toSorted((a, b) => +!a.tracks.length - +!b.tracks.length),
  );
  const titles = [xAxis, ...xOthers, yAxis, ...yOthers]
    .flatMap(({ spec, tracks }) => (tracks.length && spec.label && spec) || [])
    .filter((_, __, all) => area.height - all.length * lineHeight > 7 * lineHeight);
  const room = { ...area, height: area.height - titles.length * (lineHeight + 2) };

  const angles = angleRuler(xAxis, settings, 1);
  const [first, last] = angles.range;
  const spokes = angleTicks(xAxis, angles.range, Math.min(room.width, room.height), context).map((tick) => ({
    ...tick,
    angle: place(angles, tick.unit),
  }));
  const [disc, rimLabels] = fitDisc(xAxis.spec.hidden ? [] : spokes, room, context);
  const { centre, radius } = disc;
  const plot = inflate({ ...centre, width: 0, height: 0 }, radius);
  const projection = polarProjection(disc);
  const tickCount = clamp(Math.round(radius / (2.2 * lineHeight)), 2, 6);
  const rulers = new Map<Axis, Ruler>();
  for (const axis of axes.x) rulers.set(axis, angleRuler(axis, settings, radius));
  for (const axis of axes.y) rulers.set(axis, radiusRuler(axis, radius, tickCount, annotations));
  const [around, outward] = [rulers.get(xAxis)!, rulers.get(yAxis)!];

  const frames = tracks.map((track): Frame => {
    const [x, y] = [track.axes.x, track.axes.y].map((axis) => rulers.get(axis.whole ?? axis)!);
    // Bars and stacks rise from zero; an area fills from the centre, as an antenna's negative decibels need.
    const fromZero = (track.series.spec.kind.banded || track.stack) && track.axes.y.scale.hasZero;
    // No angle is out of view.
    const range = joinExtents([x.range, xExtentOf(track), xExtentOf(track.outline ?? track)]);
    const frame: Frame = {
      x: { ...x, range },
      y,
      baseline: fromZero || track.floor !== undefined ? clamp(track.floor ?? 0, ...y.range) : y.origin,
      projection,
      context,
      flat: lazy(() => onScreen(track, frame, plot)),
    };
    return frame;
  });
  const lanes = tracks.map((track, at) => laneOf(track, frames[at]));
  const marks = tracks.map((track, at) =>
    lazy(() => attempt(context, () => track.series.spec.kind.draw(track, frames[at])) ?? []),
  );

  /** The px that markers may reach past the rim. */
  const reachOfInk = (): number =>
    Math.max(6, ...tracks.map((track) => track.series.spec.kind.margin?.(track) ?? 0));

  const draw = (): Scene => {
    const { slots } = xAxis.scale;
    const along = (units: number[]): number[] => units.map((unit) => place(around, unit));
    const isPolygon =
      (settings.gridShape ? settings.gridShape === 'polygon' : suitsPolygon(xAxis)) && spokes.length > 2;
    const shift = slots && xAxis.spec.plotMode === 'between-ticks' ? 0.5 : 0;
    const dividers = along(spokes.map(({ unit }) => unit - shift));
    const ticksOf = (axis: Axis): Tick[] => axis.scale.ticks(rulers.get(axis)!.range, tickCount);
    const web = {
      spokes: dividers,
      corners: isPolygon ? dividers : undefined,
      rings: ticksOf(yAxis).map(({ unit }) => place(outward, unit)),
      lap: (last - first) * around.scale,
      rimColor: xAxis.spec.color,
    };
    const minors = ({ spec, scale }: Axis, ticks: Tick[], ruler: Ruler, length: number): number[] =>
      (spec.minorTicks ? spec.code!.minorUnits(scale, spec.minorTicks, ticks, ruler.range, length) : []).map(
        (unit) => place(ruler, unit),
      );
    const fineWeb = {
      ...web,
      spokes: slots ? [] : minors(xAxis, spokes, around, TURN * radius),
      rings: minors(yAxis, ticksOf(yAxis), outward, radius),
    };
    const [xGrid, yGrid] = [xAxis, yAxis].map(({ spec }) => spec.grid ?? 'lines');
    const taken = rimLabels.map((label) => labelBox(label, context));
    const notes = annotations[0]?.drawRound(
      annotations,
      annotations.map(({ axes }) => ({
        x: rulers.get(axes.x)!,
        y: rulers.get(axes.y)!,
        baseline: 0,
        projection,
        context,
      })),
      room,
      taken,
      (pixel) => !!figure.hitTest(pixel),
      web.corners,
    );
    const scales = [yAxis, ...yOthers].filter(
      (axis) => axis.tracks.length && !axis.spec.hidden && radius > 2 * lineHeight,
    );
    return {
      shapes: [
        // Of a web of minor ticks, only the lines are drawn.
        ...(xAxis.spec.minorTicks || yAxis.spec.minorTicks
          ? [{ ...drawWeb(disc, fineWeb, xGrid, yGrid, context)[2], opacity: MINOR_OPACITY }]
          : []),
        ...drawWeb(disc, web, xGrid, yGrid, context),
        ...(notes?.behind ?? []),
        ...tracks.map((track, at): Shape => {
          const [min, max] = yExtentOf(track);
          const [low, high]: Pair = frames[at].y.range;
          // Markers are shown whole or not at all.
          const isCut = track.series.spec.kind.merge && (track.axes.y.spec.inverse ? min < low : max > high);
          return { kind: 'group', clip: isCut ? plot : undefined, round: true, shapes: marks[at]() };
        }),
        ...(notes?.front ?? []),
      ],
      labels: [
        ...(notes?.labels ?? []),
        ...rimLabels.map((label) => ({ ...label, color: xAxis.spec.color })),
        ...(labelCodeFor(tracks, context)?.pointLabels(tracks, lanes, frames, plot, area, taken) ?? []),
        // A polygon's rings are at their true radius only on a spoke.
        ...scales.flatMap((axis, at) => {
          const share = at / scales.length;
          const angle = isPolygon ? dividers[Math.floor(share * dividers.length)] / radius : share * TURN;
          // Bars meet in the centre, where a zero would only hide them.
          const hasBars = axis.tracks.some(({ series }) => series.spec.kind.banded);
          const ticks = ticksOf(axis).filter(({ unit }) => unit || !hasBars || rulers.get(axis)!.origin);
          return radiusLabels(disc, angle, ticks, rulers.get(axis)!, taken, context).map((label) => ({
            ...label,
            color: axis.spec.color,
          }));
        }),
        ...titles.map(({ label: title = '', color }, at): Label => {
          const text = shorten(title.replaceAll('\n', ' '), area.width, context, true);
          const y = room.y + room.height + 2 + at * (lineHeight + 2);
          return {
            text,
            title: text === title ? undefined : title,
            x: centre.x,
            y,
            anchorX: 0.5,
            anchorY: 0,
            color,
            part: 'axis-label',
          };
        }),
      ],
    };
  };

  const figure: PolarFigure = {
    ...{ model, annotations, area, context, frames, rulers, plot, lanes },
    remake: (other, ...rest) => polarFigure(other, settings, ...rest),
    empty: !tracks.some(hasPoints),
    scene: draw,
    clipOf: () => inflate(plot, reachOfInk()),
    hitTest(pixel, reach = 0) {
      const pick =
        projection.invert(pixel).y <= radius + reachOfInk() + reach &&
        pickTrack(tracks, frames, pixel, reach, (at) =>
          pickRound(tracks[at], frames[at], marks[at], pixel, reach),
        );
      return pick ? lanes[pick.track].hitAt(pick.position) : null;
    },
    toPixel: ({ x, y }) =>
      projection.point(place(around, xAxis.scale.toUnit(x)), place(outward, yAxis.scale.toUnit(y))),
    toValue(pixel) {
      const { x: a, y: b } = projection.invert(pixel);
      // A slot reaches half-way to each neighbour; and rounding must not turn 0° into 360°.
      const start = first - (xAxis.scale.slots ? 0.5 : (last - first) * 1e-12);
      const angle = Math.max(first, start + modulo(unplace(around, a) - start, last - first));
      const datum = ({ scale }: Axis, unit: number): number | string => scale.toDatum(scale.toValue(unit));
      return { x: datum(xAxis, angle), y: datum(yAxis, unplace(outward, b)) };
    },
  };
  return figure;
}
