import { contains, lerp, type Pair, type Point } from '../../../base/geometry.js';
import { labelAt } from './derived.js';
import { locate } from './frame.js';
import type { Frame, Mark, Track } from './mark.js';

const SAMPLES = 300;
const GAP = 5;

/** Pixels where a track has ink: some of its points, and along a line, places between them. */
function inkOf(track: Track, frame: Frame): Point[] {
  const last = track.x.length - 1;
  return Array.from({ length: last < 0 ? 0 : SAMPLES + 1 }, (_, at) => {
    const position = (at * last) / SAMPLES;
    const [from, to] = [Math.floor, Math.ceil].map((round) => locate(track, frame, round(position)));
    const share = track.series.spec.kind.connected ? position % 1 : 0;
    return { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
  });
}

/** One label for a whole curve, in its colour: by its end, or else in the emptiest corner of the plot. */
export const labelCurve: Mark['label'] = (track, frame, textAt, room, taken) => {
  const end = inkOf(track, frame).findLast((point) => contains(room, point, 1));
  if (!end) return [];
  const { axes, series, x } = track;
  const ink = axes.x.tracks.flatMap((other) => (other.axes.y === axes.y ? inkOf(other, frame) : []));
  const corners = (width: number, height: number): Pair[] => {
    const [left, right] = [room.x + GAP, room.x + room.width - width - GAP];
    const near = Math.max(left, Math.min(right, end.x - width));
    const places = [0, 1, 2, 3].flatMap((line): Pair[] => {
      const [top, bottom] = [room.y + line * height, room.y + room.height - (line + 1) * height - GAP];
      return [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
      ];
    });
    places.unshift([near, end.y - height - GAP], [near, end.y + GAP]);
    const covered = ([x, y]: Pair): number =>
      ink.filter((point) => contains({ x, y, width, height }, point, 3)).length;
    return places.sort((a, b) => covered(a) - covered(b));
  };
  const color = series.spec.stroke ?? series.color;
  return labelAt(textAt(x.length - 1), corners, frame, room, taken).map((label) => ({ ...label, color }));
};
