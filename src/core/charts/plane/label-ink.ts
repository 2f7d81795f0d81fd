import { inflate, overlaps, rectBetween, type Pair, type Point, type Rect } from '../../base/geometry.js';
import { locate } from './marks/frame.js';
import { inkOf } from './marks/line.js';
import { unplace, type Frame } from './marks/mark.js';
import { stampAt } from './marks/markers.js';
import { yExtentOf } from './domain.js';
import { FEW } from './label-order.js';
import type { PlaneTrack } from './model.js';

const MAX_DODGED = 12;

/** Whether a straight piece of line passes through a box: it spans it, with corners on both of its sides. */
function strikes([from, to]: Point[], box: Rect): boolean {
  const sides = [0, 1, 2, 3].map((corner) =>
    Math.sign(
      (to.x - from.x) * (box.y + (corner >> 1) * box.height - from.y) -
        (to.y - from.y) * (box.x + (corner & 1) * box.width - from.x),
    ),
  );
  return overlaps(rectBetween(from, to), box) && sides.some((side) => side !== sides[0]);
}

/** Makes a test of whether a box lies on the lines, bars or markers of a track or of those that share its axes. */
export function inkTest(own: PlaneTrack, frame: Frame): (box: Rect) => boolean {
  const { projection } = frame;
  const fellows = own.axes.x.tracks.filter((track) => track.axes.y === own.axes.y);
  const tracks = fellows.length > MAX_DODGED ? [own] : fellows;
  const runs = tracks.filter(({ sorted, series }) => sorted && projection.grid && series.spec.kind.merge);
  const pieces = tracks.flatMap((track) =>
    track.sorted || !projection.grid || !track.series.spec.kind.connected || track.x.length > FEW
      ? []
      : Array.from(track.x, (_, position) => inkOf(track, frame, position)).flatMap((corners) =>
          corners.slice(1).map((to, at) => [corners[at], to]),
        ),
  );
  const markers = tracks.flatMap((track) =>
    track.series.spec.kind.banded || track.sizes || track.x.length > FEW
      ? []
      : Array.from(track.x, (_, position) =>
          inflate(
            { ...locate(track, frame, position), width: 0, height: 0 },
            (stampAt(track, position)?.size ?? 0) / 2,
          ),
        ),
  );
  return (box) => {
    // A line of text is taller than its ink.
    const corners = [
      { x: box.x, y: box.y + 2 },
      { x: box.x + box.width, y: box.y + box.height - 2 },
    ].map(projection.invert);
    const across = corners.map(({ x }) => unplace(frame.x, x)).sort((a, b) => a - b) as Pair;
    const [low, high] = corners.map(({ y }) => unplace(frame.y, y)).sort((a, b) => a - b);
    const crosses = (track: PlaneTrack): boolean => {
      const { x, y, base, halves } = track;
      const { banded, grounded } = track.series.spec.kind;
      const covers = (min: number, max: number): boolean => {
        const foot = banded && grounded ? frame.baseline : min;
        return min <= max && Math.min(min, foot) < high && Math.max(max, foot) > low;
      };
      if (!halves || x.length > FEW) return covers(...yExtentOf(track, across));
      // The band of bars with their own widths is that of the widest, which would cover every label.
      return halves.some((half, at) => {
        const ends = [y[at], base?.[at] ?? y[at]];
        return (
          x[at] - half < across[1] && x[at] + half > across[0] && covers(Math.min(...ends), Math.max(...ends))
        );
      });
    };
    const ink = { ...box, y: box.y + 2, height: box.height - 4 };
    return (
      runs.some(crosses) ||
      pieces.some((piece) => strikes(piece, ink)) ||
      markers.some((marker) => overlaps(marker, box))
    );
  };
}
