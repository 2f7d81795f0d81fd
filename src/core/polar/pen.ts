import { lerp, type Point } from '../geometry.js';
import { drawCurve } from '../marks/curves.js';
import type { Curve, BendingPen } from '../marks/mark.js';
import type { Path } from '../scene/path.js';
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

/** Visits a curve through a run as short straight steps in the plane, which bend when they are projected. */
function flatten(disc: Disc, curve: Curve, sorted: boolean, run: number[], loops: boolean): number[] {
  if (curve === 'linear') return run;
  // A loop borrows a point from beyond each end to be smooth there; the curves to those two are dropped.
  const pads = loops && curve !== 'step';
  const lap = run.at(-2)! - run[0];
  let pieces: number[][] = [];
  let [lastA, lastB] = run;
  const add = (a1: number, b1: number, a2: number, b2: number, a: number, b: number): unknown =>
    pieces.push([lastA, a1, a2, (lastA = a), lastB, b1, b2, (lastB = b)]);
  const pen = {
    moveTo: (a: number, b: number) => ([lastA, lastB] = [a, b]),
    lineTo: (a: number, b: number) => (pads ? pen.moveTo(a, b) : add(lastA, lastB, a, b, a, b)),
    bezierCurveTo: add,
    closePath() {},
  };
  drawCurve(pen, curve, sorted, pads ? [run.at(-4)! - lap, run.at(-3)!, ...run, run[2] + lap, run[3]] : run);
  if (pads) pieces = pieces.slice(1, -1);
  const steps = pieces.length ? [pieces[0][0], pieces[0][4]] : run;
  for (const piece of pieces) {
    const length = Math.abs(piece[3] - piece[0]);
    const count =
      Math.min(Math.ceil((length + (length && Math.abs(piece[7] - piece[4]))) / 3), disc.radius * 4) || 1;
    for (let step = 1; step <= count; step++) {
      const t = Math.min(1, step / count);
      for (const at of [0, 4]) {
        const [p0, p1, p2, p3] = piece.slice(at);
        steps.push((1 - t) ** 2 * (p0 + t * (3 * p1 - p0)) + t * t * (3 * p2 + t * (p3 - 3 * p2)));
      }
    }
  }
  return steps;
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
  const inked = new Uint8Array(side * side);
  return (from, to) => {
    const steps = Math.min(side, Math.ceil(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)))) || 1;
    let isFresh = false;
    for (let step = 1; step <= steps; step++) {
      const x = lerp(from.x, to.x, step / steps) - left;
      const cell = Math.floor(lerp(from.y, to.y, step / steps) - top) * side + (x | 0);
      if (x >= 0 && x < side && inked[cell] === 0) {
        inked[cell] = 1;
        isFresh = true;
      }
    }
    return isFresh;
  };
}

/** Straight lines stay straight on screen, as a radar's do; other curves follow the circle. */
export function polarPen(disc: Disc, path: Path): BendingPen {
  let count = 0;
  let addsInk: ReturnType<typeof inkMeter> | undefined;
  const trace = (steps: number[], joined: boolean, backward?: boolean): void => {
    let last: Point | undefined;
    for (let i = 0; i < steps.length; i += 2) {
      const at = backward ? steps.length - 2 - i : i;
      const next = project(disc, steps[at], steps[at + 1]);
      if (last && addsInk && !addsInk(last, next)) {
        // A step within a pixel is carried over to the next; a longer one over old ink lifts the pen.
        if (Math.abs(next.x - last.x) + Math.abs(next.y - last.y) < 2) continue;
        joined = false;
      } else if (last || joined) {
        if (!joined) path.moveTo(last!.x, last!.y);
        path.lineTo(next.x, next.y);
        joined = true;
      }
      last = next;
    }
  };
  return {
    curve(curve, sorted, run, floor) {
      if ((count += run.length / 2) > CROWD) {
        curve = 'linear';
        if (!floor) addsInk ??= inkMeter(disc);
        else if (run.length > CROWD) [run, floor] = envelope(disc, run, floor);
      }
      const loops = isLoop(disc, run) && (!floor || isLoop(disc, floor));
      trace(flatten(disc, curve, sorted, run, loops), false);
      if (floor) trace(flatten(disc, curve, sorted, floor, loops), !loops, true);
      if (floor || (loops && !addsInk)) path.closePath();
    },
  };
}
