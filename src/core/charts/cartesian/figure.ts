import type { Context } from '../../base/context.js';
import {
  clamp,
  contains,
  OVERHANG,
  rectBetween,
  type Pair,
  type Point,
  type Rect,
} from '../../base/geometry.js';
import { joinExtents } from '../../base/numbers/extremes.js';
import { attempt, quote } from '../../base/problem.js';
import type { Facet, Figure, Hit, Lane } from '../../visual/figure.js';
import type { AxisValue, Grid } from '../../visual/scale/scale.js';
import type { Scene, Shape } from '../../visual/scene/scene.js';
import { baselineOf, hasPoints, yExtentOf } from '../plane/domain.js';
import { xExtentOf } from '../plane/marks/frame.js';
import { labelCodeFor } from '../plane/label-code.js';
import { laneOf } from '../plane/lane.js';
import { readTrack, type Lookup, type Reading } from '../plane/lookup.js';
import { place, unplace, type Frame, type Projection } from '../plane/marks/mark.js';
import { DIRECTIONS, type Axis, type Direction, type PlaneModel, type PlaneTrack } from '../plane/model.js';
import { pickTrack } from '../plane/pick.js';
import type { Annotation } from './annotations.js';
import { axisLabels, drawAxisLine, drawGrid, endsOf } from './guides.js';
import { heightCode } from './height-code.js';
import { layOut, type Layout, type LayoutRequest, type PlacedAxis } from './layout.js';
import type { MinorCode } from './minor-guides.js';
import { cartesianProjection } from './projection.js';
import type { Strip } from './strips.js';
import { isWhole } from './view.js';

/** Names the axes to use in place of the first of each direction. */
export interface AxisNames {
  xAxis?: string;
  yAxis?: string;
  /** With `<chart-facet>`: the panel. */
  facet?: Facet;
}

/** The lowest and highest value in view, in each direction. */
export interface View {
  x: Pair;
  y: Pair;
}

/** One series' value at some x: what `valuesAt` reports, with where it lies on screen. */
export interface Sample extends Reading {
  hit: Hit;
  lane: Lane;
  pixel: Point;
}

const codeOf = ({ axis }: PlacedAxis): MinorCode | undefined => axis.spec.code as MinorCode | undefined;

export class CartesianFigure implements Figure {
  readonly model: PlaneModel;
  readonly layout: Layout;
  readonly plot: Rect;
  readonly projection: Projection;
  readonly frames: Frame[];
  readonly lanes: Lane[];
  readonly empty: boolean;
  declare panels?: CartesianFigure[];
  declare panelAt?: (pixel?: Point) => CartesianFigure;
  declare into?: NonNullable<Figure['into']>;

  constructor(
    readonly request: LayoutRequest,
    readonly annotations: Annotation[],
    readonly context: Context,
  ) {
    const includes = (axis: Axis): number[] =>
      annotations.flatMap(({ axes, units }) => (axes.y === axis ? units.y : []));
    const { tracks } = (this.model = request.model);
    this.layout = request.layout ?? layOut({ ...request, includes }, context);
    this.plot = this.layout.plot;
    this.projection = cartesianProjection(request.horizontal, context.pixelRatio);
    this.frames = tracks.map((track) => this.#frameFor(track));
    this.lanes = tracks.map((track, at) => laneOf(track, this.frames[at]));
    this.empty = !tracks.some(hasPoints);
    const hasList = request.horizontal || this.model.axes.y.some(({ scale }) => scale.slots);
    if (hasList && !request.heightIsSet) context.need(heightCode)?.warnOfUnnamed(this.layout, context);
  }

  get wantedHeight(): number | undefined {
    return this.context.need(heightCode)?.heightToNameAll(this.request, this.layout, this.context);
  }

  /** Throws for a name that no axis has. */
  axis(direction: Direction, names?: AxisNames): PlacedAxis {
    const name = names?.[`${direction}Axis`];
    const found = this.layout.axes[direction].find(({ axis }) => !name || axis.spec.name === name);
    if (!found) throw new RangeError(`The chart has no ${direction} axis named ${quote(name)}.`);
    return found;
  }

  view(names?: AxisNames): View {
    const [x, y] = DIRECTIONS.map((direction) => {
      const { axis, ruler } = this.axis(direction, names);
      return ruler.range.map(axis.scale.toValue) as Pair;
    });
    return { x, y };
  }

  toPixel(point: Record<Direction, AxisValue>, names?: AxisNames): Point {
    const [a, b] = DIRECTIONS.map((direction) => {
      const { axis, ruler } = this.axis(direction, names);
      return place(ruler, axis.scale.toUnit(point[direction]));
    });
    return this.projection.point(a, b);
  }

  toValue(pixel: Point, names?: AxisNames): Record<Direction, number | string> {
    const [x, y] = DIRECTIONS.map((direction) => {
      const { axis, ruler } = this.axis(direction, names);
      return axis.scale.toDatum(axis.scale.toValue(unplace(ruler, this.projection.invert(pixel)[direction])));
    });
    return { x, y };
  }

  hitTest(pixel: Point, reach = 0): Hit | null {
    const pick =
      contains(this.plot, pixel, OVERHANG) && pickTrack(this.model.tracks, this.frames, pixel, reach);
    return pick ? this.lanes[pick.track].hitAt(pick.position) : null;
  }

  /** Each visible series' value at a unit of one x axis. Other x axes are read at the same place on screen. */
  samplesAt(unit: number, lookup: Lookup, names?: AxisNames): Sample[] {
    const lead = this.axis('x', names);
    const units = new Map<Axis, number>();
    for (const { axis, ruler } of this.layout.axes.x) {
      const own = axis === lead.axis ? unit : unplace(ruler, place(lead.ruler, unit));
      const snapped = axis.scale.slots && lookup === 'nearest' ? Math.round(own) : own;
      units.set(
        axis,
        clamp(
          snapped,
          ...joinExtents(axis.tracks.map((track) => xExtentOf({ ...track, x: track.unshifted ?? track.x }))),
        ),
      );
    }
    return this.model.tracks.flatMap((track, at) => {
      const reading = readTrack(track, units.get(track.axes.x.whole ?? track.axes.x)!, lookup);
      const lane = this.lanes[at];
      const hit = reading && lane.hitAt(reading.position);
      if (!hit) return [];
      const { scale } = track.axes.x;
      if (reading.interpolated !== undefined) {
        Object.assign(hit, { x: scale.toDatum(scale.toValue(reading.x)), y: reading.interpolated });
        if ('y2' in reading) hit.y2 = reading.y2;
      }
      const { x, y } = this.frames[at];
      const shift = track.x[reading.position] - (track.unshifted ?? track.x)[reading.position];
      const middle = reading.x + shift + (track.band[0] + track.band[1]) / 2;
      return { ...reading, hit, lane, pixel: this.projection.point(place(x, middle), place(y, reading.y)) };
    });
  }

  #frameFor({ axes, floor }: Pick<PlaneTrack, 'axes' | 'floor'>): Frame {
    const [x, y] = DIRECTIONS.map(
      (direction) =>
        this.layout.axes[direction].find(({ axis }) => axis === (axes[direction].whole ?? axes[direction]))!
          .ruler,
    );
    const baseline = baselineOf(axes.y, y.range, floor);
    return { x, y, baseline, projection: this.projection, context: this.context };
  }

  /** Ink may hang a little over an edge where the data ends, but not over one that cuts it. */
  clipOf(lane: Lane): Rect {
    const at = this.lanes.indexOf(lane);
    const [track, frame] = [this.model.tracks[at], this.frames[at]];
    const [a, b] = DIRECTIONS.map((direction) => {
      const [min, max] = direction === 'x' ? xExtentOf(track) : yExtentOf(track);
      const { range } = frame[direction];
      const fits = min >= range[0] && max <= range[1] && isWhole(this.layout.shares[direction]);
      const { banded, grounded } = track.series.spec.kind;
      const room =
        fits && !(banded && (direction === 'x' || grounded)) ? OVERHANG : direction === 'y' ? 0.5 : 0;
      const [from, to] = endsOf(frame[direction]);
      return [from - room, to + room].map(this.projection.snap);
    });
    return rectBetween(this.projection.point(a[0], b[0]), this.projection.point(a[1], b[1]));
  }

  /** Value axes have lines, but only one of those that share a stretch; x has them under loose points. */
  #gridFor({ axis }: PlacedAxis): Grid {
    const { spec, tracks } = axis;
    const first = this.model.axes[spec.direction as Direction].find(
      (other) => other.tracks.length && !other.spec.hidden && String(other.spec.span) === String(spec.span),
    );
    const suits = spec.direction === 'y' || tracks.every((track) => !track.series.spec.kind.merge);
    return spec.grid ?? (axis === first && suits ? 'lines' : 'none');
  }

  /** Where grid lines lead to the labels, or bars hang from a zero line, an axis line would only add ink. */
  #hasLine(placed: PlacedAxis): boolean {
    const { spec, scale, tracks } = placed.axis;
    if (!tracks.length || spec.hidden || this.request.sparkline) return false;
    if (spec.direction === 'y') return this.#gridFor(placed) === 'none';
    const { y } = tracks[0].axes;
    return !(
      scale.type === 'category' &&
      tracks.every((track) => track.series.spec.kind.banded) &&
      this.layout.axes.y.some(
        (values) =>
          values.axis === (y.whole ?? y) &&
          this.#gridFor(values) === 'lines' &&
          values.axis.scale.hasZero &&
          values.ruler.range[0] < 0,
      )
    );
  }

  scene(): Scene {
    const { plot, context, model, frames, layout, annotations } = this;
    const axes = [...layout.axes.x, ...layout.axes.y];
    const taken: Rect[] = [];
    const notes = annotations[0]?.draw(
      annotations,
      annotations.map((note) => this.#frameFor(note)),
      plot,
      taken,
      (pixel) => !!this.hitTest(pixel),
    );
    const marks = model.tracks.map((track, at): Shape => {
      const shapes = attempt(context, () => track.series.spec.kind.draw(track, frames[at])) ?? [];
      return { kind: 'group', clip: this.clipOf(this.lanes[at]), shapes };
    });
    const lined = axes.filter((placed) => this.#hasLine(placed));
    return {
      shapes: [
        ...axes.flatMap((placed) => {
          const code = codeOf(placed);
          const grid = this.#gridFor(placed);
          return [code?.drawMinorTicks, code?.drawStripes, drawGrid].flatMap(
            (draw) => draw?.(placed, grid, plot, context) ?? [],
          );
        }),
        ...(notes?.behind ?? []),
        ...lined.map((placed) => drawAxisLine(placed, plot, context)),
        ...axes.flatMap((placed) =>
          ((placed.axis.spec.strips ?? []) as Strip[]).flatMap((draw, at) => draw(placed, at, plot, context)),
        ),
        ...marks,
        ...(notes?.front ?? []),
      ],
      labels: [
        ...axes.flatMap((placed) =>
          [axisLabels, codeOf(placed)?.axisTitle].flatMap((write) => write?.(placed, plot, context) ?? []),
        ),
        ...(notes?.labels ?? []),
        ...(labelCodeFor(model.tracks, context)?.pointLabels(
          model.tracks,
          this.lanes,
          frames,
          plot,
          this.request.area,
          taken,
        ) ?? []),
      ],
    };
  }
}
