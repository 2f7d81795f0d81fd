import { distanceToSegment, type Point } from '../../base/geometry.js';
import { ON_INK, place, type Frame, type Pick, type Track } from '../plane/marks/mark.js';
import { pickPoint } from '../plane/marks/nearest.js';
import type { Shape } from '../../visual/scene/scene.js';
import { modulo } from './sector.js';

/** The px by which a pixel misses some shapes: 0 inside a fill, and less on a line, which outranks one. */
function gapToInk(shapes: Shape[], pixel: Point): number {
  let least = Infinity;
  for (const shape of shapes) {
    if (shape.kind !== 'path' || shape.fill === 'none') continue;
    let gap = Infinity;
    let winding = 0;
    let start = pixel;
    let last = pixel;
    const lineTo = (x: number, y: number): void => {
      gap = Math.min(gap, distanceToSegment(pixel, last, { x, y }));
      const crosses = last.y > pixel.y !== y > pixel.y;
      if (crosses && pixel.x < x + ((pixel.y - y) * (last.x - x)) / (last.y - y))
        winding += y > last.y ? 1 : -1;
      last = { x, y };
    };
    shape.path.replay({
      moveTo: (x, y) => (start = last = { x, y }),
      lineTo,
      bezierCurveTo: (_x1, _y1, _x2, _y2, x, y) => lineTo(x, y),
      closePath: () => lineTo(start.x, start.y),
    });
    least = Math.min(least, shape.fill ? (winding ? 0 : gap) : Math.max(-0.5, gap - 4));
  }
  return least;
}

/** The point that lies most nearly in a pixel's direction, and among those on a spiral the nearest. */
function nearestByAngle({ x, y }: Track, frame: Frame, pixel: Point): number {
  const { turn = 0 } = frame.projection;
  const { x: a, y: b } = frame.projection.invert(pixel);
  let best = 0;
  let least = Infinity;
  for (let i = 0; i < x.length; i++) {
    const aside = Math.abs(modulo(place(frame.x, x[i]) - a + turn / 2, turn) - turn / 2);
    const miss = aside + Math.abs(place(frame.y, y[i]) - b) / 20;
    if (miss < least) {
      best = i;
      least = miss;
    }
  }
  return best;
}

/** Lines and areas bend on their way to the screen, so they are picked by what was `drawn`. */
export function pickRound(
  track: Track,
  frame: Frame,
  drawn: () => Shape[],
  pixel: Point,
  reach: number,
): Pick | undefined {
  const { kind } = track.series.spec;
  if (kind.banded) return kind.pick(track, frame, pixel, reach);
  const vertex = pickPoint(...frame.flat!(), pixel, reach);
  if (!kind.connected || (vertex && vertex.distance < ON_INK)) return vertex;
  const distance = ON_INK + gapToInk(drawn(), pixel);
  return distance <= ON_INK + reach ? { position: nearestByAngle(track, frame, pixel), distance } : vertex;
}
