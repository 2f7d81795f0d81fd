import { cached } from '../../base/cache.js';
import type { Pair, Rect } from '../../base/geometry.js';
import type { Tick } from '../../visual/scale/scale.js';
import type { Annotation } from '../cartesian/annotations.js';
import type { CartesianFigure } from '../cartesian/figure.js';
import type { Margins, PlacedAxis } from '../cartesian/layout.js';
import { isDense } from '../plane/marks/frame.js';
import { DIRECTIONS, type Axis, type Direction, type PlaneModel, type PlaneTrack } from '../plane/model.js';
import type { PolarFigure } from '../polar/figure.js';
import { reshaped, type Piece } from './pieces.js';
import { numbered, type Slots } from './slots.js';

/** Beyond this many points a frame takes too long, and markers are no longer drawn one by one. */
const MAX_POINTS = 4000;

export type PlaneFigure = CartesianFigure | PolarFigure;

export interface AxisPose {
  axis: Axis;
  range: Pair;
  slots?: Slots;
  /** What names its slots: on a cartesian chart, and on a polar one. */
  placed?: Pick<PlacedAxis, 'fitted' | 'offsets'>;
  spokes?: Tick[];
}

/** What a cartesian or polar chart shows at one moment. */
export interface PlanePose {
  /** Poses can turn into each other only where this is the same. */
  setting: string;
  pieces: Piece[];
  axes: Record<Direction, AxisPose[]>;
  annotations: Annotation[];
  area: Rect;
  margins?: Margins;
}

const namesOf = ({ scale }: Axis): string[] =>
  numbered(Array.from({ length: scale.slots ?? 0 }, (_, slot) => String(scale.toDatum(slot))));

/** Columns can be written in place, as by a stream, so a piece has copies of them. */
function pieceOf(track: PlaneTrack, { axes }: PlaneModel): Omit<Piece, 'floor'> {
  const { outline, sizes, xValues } = track;
  const names = namesOf(track.axes.x);
  return {
    track: {
      ...reshaped(
        track,
        (at) => track.x[at],
        (height) => height,
      ),
      outline: outline && {
        ...outline,
        x: outline.x.slice(),
        y: outline.y.slice(),
        base: outline.base?.slice(),
      },
      sizes: sizes && { ...sizes, values: sizes.values.slice() },
    },
    keys: numbered(Array.from(track.x, (_, at) => names[xValues[at]] ?? String(xValues[at]))),
    axes: { x: axes.x.indexOf(track.axes.x), y: axes.y.indexOf(track.axes.y) },
    opacity: 1,
  };
}

const copies = new WeakMap<PlaneTrack, Omit<Piece, 'floor'>>();

/** Nothing for a chart that is too dense to move, or that shows values as colours of cells. */
export function planePose(figure: PlaneFigure): PlanePose | undefined {
  const { model, frames, annotations } = figure;
  const { tracks } = model;
  const all = [...model.axes.x, ...model.axes.y];
  if (
    tracks.reduce((count, { x }) => count + x.length, 0) > MAX_POINTS ||
    all.some(({ scale }) => scale.slots! > MAX_POINTS) ||
    tracks.some((track, at) => track.series.spec.kind.takesEdges || isDense(track, frames[at]))
  )
    return undefined;
  const isFlat = 'layout' in figure;
  const [x, y] = DIRECTIONS.map((direction) =>
    model.axes[direction].map((axis, at): AxisPose => {
      const slots = axis.scale.slots ? new Map(namesOf(axis).map((name, slot) => [name, slot])) : undefined;
      if (!isFlat) {
        const { range } = figure.rulers.get(axis)!;
        const isAngle = slots && direction === 'x';
        const spokes = isAngle
          ? axis.scale.ticks([range[0], range[1] - 1], slots.size > 72 ? 12 : 72)
          : undefined;
        return { axis, slots, range, spokes };
      }
      const placed = figure.layout.axes[direction][at];
      return { axis, slots, range: placed.ruler.range, placed };
    }),
  );
  return {
    setting: JSON.stringify([
      isFlat && figure.request.horizontal,
      all.map(({ spec, scale }) => [
        spec.direction,
        scale.type,
        spec.timeUnit,
        !spec.inverse,
        spec.span,
        spec.side,
        spec.showsShares,
      ]),
    ]),
    pieces: tracks.map((track, at) => ({
      ...cached(copies, track, () => pieceOf(track, model)),
      floor: track.floor ?? (track.axes.y.scale.hasZero && isFlat ? 0 : frames[at].baseline),
    })),
    axes: { x, y },
    annotations,
    area: isFlat ? figure.request.area : figure.area,
    margins: isFlat ? figure.layout.margins : undefined,
  };
}
