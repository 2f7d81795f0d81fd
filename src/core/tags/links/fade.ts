// Greys the marks outside a brush, and those that a link has filtered out.
import { rectBetween, type Pair } from '../../base/geometry.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { attempt } from '../../base/problem.js';
import { place, type Frame, type Mark, type Track } from '../../charts/plane/marks/mark.js';
import { DIRECTIONS, type Direction, type PlaneModel, type PlaneTrack } from '../../charts/plane/model.js';
import type { Shape } from '../../visual/scene/scene.js';
import { unitsOf } from './choose.js';
import { greyed } from './grey.js';
import type { BrushRange } from './range.js';

/** The units that a brush covers along each of the chart's first axes. */
type Covered = Partial<Record<Direction, Pair>>;

/** Further than any plot reaches, in px. */
const FAR = 1e5;

/** A bar is in or out as a whole, by its x. Only a bin can be partly in. */
function aroundBars({ x, axes, halves }: Track, [low, high]: Pair): Pair {
  const inside = halves || axes.x.scale.slots ? undefined : x.filter((unit) => unit >= low && unit <= high);
  if (!inside) return [low, high];
  return inside.length
    ? [inside[0] - axes.x.pitch / 2, inside[inside.length - 1] + axes.x.pitch / 2]
    : [low, low];
}

function drawBrushed(kind: Mark, track: Track, frame: Frame, covered: Covered): Shape[] {
  const { context, projection } = frame;
  const { x = [-Infinity, Infinity], y = [-Infinity, Infinity] } = covered;
  if (!kind.merge && !kind.reduce && !kind.takesEdges && !kind.connected) {
    const units = (track as PlaneTrack).unshifted ?? track.x;
    const isIn = (i: number): boolean =>
      units[i] >= x[0] && units[i] <= x[1] && track.y[i] >= y[0] && track.y[i] <= y[1];
    const only = (wanted: boolean): Shape[] =>
      kind.draw(
        { ...track, y: tabulate(units.length, (i) => (isIn(i) === wanted ? track.y[i] : NaN)) },
        frame,
      );
    const shapes = only(true);
    shapes.unshift(...greyed(only(false), context));
    return shapes;
  }
  const [[a0, a1], [b0, b1]] = DIRECTIONS.map((direction) => {
    const units = direction === 'y' ? y : kind.banded && covered.x ? aroundBars(track, x) : x;
    const ends = units.map((unit) =>
      projection.snap(Math.max(-FAR, Math.min(FAR, place(frame[direction], unit)))),
    );
    return ends.sort((a, b) => a - b);
  });
  const within = (shapes: Shape[], ...[a, b, c, d]: number[]): Shape | [] =>
    a < c && b < d
      ? { kind: 'group', clip: rectBetween(projection.point(a, b), projection.point(c, d)), shapes }
      : [];
  const shapes = kind.draw(track, frame);
  const own = shapes.splice(0);
  const grey = greyed(own, context);
  const parts = [
    within(grey, -FAR, -FAR, a0, FAR),
    within(grey, a1, -FAR, FAR, FAR),
    within(grey, a0, -FAR, a1, b0),
    within(grey, a0, b1, a1, FAR),
    within(own, a0, b0, a1, b1),
  ];
  shapes.push(...parts.flat());
  return shapes;
}

/**
 * Has a model's marks drawn with `ghosts` in grey beneath them, and in grey themselves outside a range.
 * The list that a mark gives stays the same one, since `emphasis` knows it again.
 */
export function fade({ axes, tracks }: PlaneModel, ghosts: PlaneTrack[], range: () => BrushRange): void {
  const sharesAxes = (a: PlaneTrack, b: PlaneTrack): boolean =>
    a.axes.x === b.axes.x && a.axes.y === b.axes.y;
  for (const spec of new Set(tracks.map(({ series }) => series.spec))) {
    const { kind } = spec;
    const draw = (given: Track, frame: Frame): Shape[] => {
      const track = given as PlaneTrack;
      // A copy of a track, as a selection draws it, is left as it is.
      if (!tracks.includes(track)) return kind.draw(track, frame);
      const own = DIRECTIONS.flatMap((direction) => {
        const ends = range()[direction];
        const { scale, spec } = track.axes[direction];
        const units =
          ends &&
          spec.name === axes[direction][0].spec.name &&
          attempt(frame.context, () => unitsOf(ends, scale));
        return units ? [[direction, units]] : [];
      });
      const shapes = own.length
        ? drawBrushed(kind, track, frame, Object.fromEntries(own))
        : kind.draw(track, frame);
      if (track === tracks.find((other) => sharesAxes(other, track))) {
        const beneath = ghosts.flatMap((ghost) =>
          sharesAxes(ghost, track) ? ghost.series.spec.kind.draw(ghost, frame) : [],
        );
        shapes.unshift({ kind: 'group', shapes: greyed(beneath, frame.context) });
      }
      return shapes;
    };
    spec.kind = { ...kind, draw };
  }
}
