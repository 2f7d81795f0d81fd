import type { Point } from '../../base/geometry.js';
import { followCurve } from '../plane/marks/curves.js';
import type { BendingPen } from '../plane/marks/mark.js';
import type { Path, Pen } from '../../visual/scene/path.js';
import { modulo, pointAt, TURN } from './sector.js';

/** Where the plane lies on the screen: `a` is px along the rim, `b` px from the centre. */
export interface Disc {
  centre: Point;
  radius: number;
}

// Beyond this many points a path is thinned, and its curves are too short to be told from straight lines.
const CROWD = 8000;
// Canvases misdraw coordinates far off screen.
const FAR = 30_000;

export const project = ({ centre, radius }: Disc, a: number, b: number): Point =>
  pointAt(centre, a / radius, Math.min(FAR, Math.max(0, b)));

/** Whether a run ends where it began, a whole number of turns later. */
function isLoop({ radius }: Disc, run: number[]): boolean {
  const turns = (run.at(-2)! - run[0]) / (radius * TURN);
  return run.length > 2 && run[1] === run.at(-1) && Math.abs(turns - Math.round(turns)) < 1e-9;
}

/** A crowd's filled shape: for each px of the rim, the farthest top and the nearest floor. */
function envelope({ radius }: Disc, run: number[], floor: number[]): [number[], number[]] {
  const turn = radius * TURN;
  let first = Infinity;
  let last = -Infinity;
  for (let i = 0; i < run.length; i += 2) {
    first = Math.min(first, run[i]);
    last = Math.max(last, run[i]);
  }
  const spans: number[][] = [];
  for (let i = 0; i < run.length; i += 2) {
    const a = modulo(run[i] - first, turn);
    const span = (spans[Math.floor(a)] ??= [first + a, -Infinity, Infinity]);
    span[1] = Math.max(span[1], run[i + 1], floor[i + 1]);
    span[2] = Math.min(span[2], run[i + 1], floor[i + 1]);
  }
  if (last - first >= turn) spans.push(spans[0].with(0, spans[0][0] + turn));
  return [spans.flatMap(([a, top]) => [a, top]), spans.flatMap(([a, , low]) => [a, low])];
}

/** Tells whether a segment touches a pixel of the disc's box that none before it did. */
function inkMeter({ centre, radius }: Disc): (from: Point, to: Point) => boolean {
  const side = 2 * Math.ceil(radius) + 2;
  const [left, top] = [centre.x - side / 2, centre.y - side / 2];
  // For each pixel, how many px a segment can go on from it and meet only ink; 0 where there is none.
  const reach = new Uint8Array(side * side);
  let work = 0;
  return (from, to) => {
    const x0 = from.x - left;
    const y0 = from.y - top;
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const length = Math.max(Math.abs(dx), Math.abs(dy));
    const steps = Math.min(side, Math.ceil(length)) || 1;
    const stepX = dx / steps;
    const stepY = dy / steps;
    let isFresh = false;
    for (let step = 1; step <= steps; work++) {
      const x = x0 + stepX * step;
      const y = y0 + stepY * step;
      const cell = (y | 0) * side + (x | 0);
      const stride = x >= 0 && x < side && y >= 0 && y < side ? reach[cell] : 1;
      if (!stride) {
        reach[cell] = 1;
        isFresh = true;
      }
      step += (length <= side && stride) || 1;
    }
    // Seldom enough to cost less than the steps do.
    if (work > 8 * reach.length) {
      work = 0;
      measureReach(reach, side);
    }
    return isFresh;
  };
}

/** Sets each inked pixel to its distance, in king's moves, from the nearest bare one. */
function measureReach(reach: Uint8Array, side: number): void {
  for (const way of [1, -1]) {
    const end = reach.length - side - 2;
    for (let cell = way > 0 ? side + 1 : end; cell > side && cell <= end; cell += way) {
      if (!reach[cell]) continue;
      const behind = cell - way * side;
      const least = Math.min(reach[cell - way], reach[behind - 1], reach[behind], reach[behind + 1]);
      reach[cell] = Math.min(least + 1, way > 0 ? 255 : reach[cell]);
    }
  }
}

const cubic = (p0: number, p1: number, p2: number, p3: number, t: number): number =>
  (1 - t) ** 2 * (p0 + t * (3 * p1 - p0)) + t * t * (3 * p2 + t * (p3 - 3 * p2));

/** Straight lines stay straight on screen, as a radar's do; other curves follow the circle in short steps. */
export function polarPen(disc: Disc, path: Path): BendingPen {
  let count = 0;
  let addsInk: ReturnType<typeof inkMeter> | undefined;
  let bends = false;
  let [lastA, lastB] = [0, 0];
  let last = disc.centre;
  let isDown = false;

  const stepTo = (a: number, b: number): void => {
    const next = project(disc, (lastA = a), (lastB = b));
    const inks = addsInk?.(last, next) ?? true;
    // A step within a pixel is carried over to the next; a longer one over old ink lifts the pen.
    if (!inks && Math.abs(next.x - last.x) + Math.abs(next.y - last.y) < 2) return;
    if (inks && !isDown) path.moveTo(last.x, last.y);
    if (inks) path.lineTo(next.x, next.y);
    isDown = inks;
    last = next;
  };
  const pen: Omit<Pen, 'closePath'> = {
    moveTo(a, b) {
      last = project(disc, (lastA = a), (lastB = b));
      isDown = false;
    },
    lineTo: (a, b) => (bends && a !== lastA ? pen.bezierCurveTo(lastA, lastB, a, b, a, b) : stepTo(a, b)),
    bezierCurveTo(a1, b1, a2, b2, a, b) {
      const [a0, b0] = [lastA, lastB];
      const steps = Math.ceil(Math.min((Math.abs(a - a0) + Math.abs(b - b0)) / 3, disc.radius * 4));
      for (let step = 1; step < steps; step++) {
        stepTo(cubic(a0, a1, a2, a, step / steps), cubic(b0, b1, b2, b, step / steps));
      }
      stepTo(a, b);
    },
  };
  return {
    curve(curve, sorted, run, floor) {
      if ((count += run.length / 2) > CROWD) {
        curve = 'linear';
        if (!floor) addsInk ??= inkMeter(disc);
        else if (run.length > CROWD) [run, floor] = envelope(disc, run, floor);
      }
      bends = curve !== 'linear';
      const loops = isLoop(disc, run) && (!floor || isLoop(disc, floor));
      if (addsInk && !floor) {
        pen.moveTo(run[0], run[1]);
        for (let i = 2; i < run.length; i += 2) stepTo(run[i], run[i + 1]);
        return;
      }
      followCurve(pen, curve, sorted, run, { loops });
      // A ring's floor is a loop of its own, so that the fill has no seam.
      if (floor) followCurve(pen, curve, sorted, floor, { loops, joined: !loops, backward: true });
      if (floor || loops) path.closePath();
    },
  };
}
