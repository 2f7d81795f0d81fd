import { clamp } from '../../base/geometry.js';
import type { Projection } from '../plane/marks/mark.js';
import type { Path, Pen } from '../../visual/scene/path.js';

// Canvases work in float32 and misdraw or drop coordinates far off screen, which a deep zoom produces.
const FAR = 30_000;
const near = (at: number): number => clamp(at, -FAR, FAR);

/** A pen that halves far-reaching segments until each piece is near, or wholly off one side. */
function guardedPen(path: Path, swapped: boolean): Pen {
  let lastA = 0;
  let lastB = 0;
  const ordered = (a: number, b: number): [number, number] =>
    swapped ? [near(b), near(a)] : [near(a), near(b)];
  const isNear = (values: number[]): boolean => values.every((at) => !(Math.abs(at) > FAR));
  const isOffSide = (values: number[]): boolean =>
    values.every((at) => at >= FAR / 2) || values.every((at) => at <= -FAR / 2);
  const halves = ([p0, p1, p2, p3]: number[]): number[][] => {
    const middle = (p0 + 3 * p1 + 3 * p2 + p3) / 8;
    return [
      [p0, (p0 + p1) / 2, (p0 + 2 * p1 + p2) / 4, middle],
      [middle, (p1 + 2 * p2 + p3) / 4, (p2 + p3) / 2, p3],
    ];
  };
  const curve = (as: number[], bs: number[], depth = 0): void => {
    if (isNear(as) && isNear(bs)) {
      path.bezierCurveTo(...ordered(as[1], bs[1]), ...ordered(as[2], bs[2]), ...ordered(as[3], bs[3]));
    } else if (isOffSide(as) || isOffSide(bs) || depth > 60 || !isFinite(as[0] + as[3] + bs[0] + bs[3])) {
      path.lineTo(...ordered(as[3], bs[3]));
    } else halves(as).forEach((half, at) => curve(half, halves(bs)[at], depth + 1));
  };
  return {
    moveTo: (a, b) => path.moveTo(...ordered((lastA = a), (lastB = b))),
    lineTo(a, b) {
      if (Math.abs(a) + Math.abs(b) + Math.abs(lastA) + Math.abs(lastB) > FAR) {
        curve([lastA, lastA, a, a], [lastB, lastB, b, b]);
      } else if (swapped) path.lineTo(b, a);
      else path.lineTo(a, b);
      lastA = a;
      lastB = b;
    },
    bezierCurveTo: (a1, b1, a2, b2, a, b) =>
      curve([lastA, a1, a2, (lastA = a)], [lastB, b1, b2, (lastB = b)]),
    closePath: () => path.closePath(),
  };
}

export function cartesianProjection(horizontal: boolean, pixelRatio: number): Projection {
  const [across, down] = horizontal ? [1, 0] : [0, 1];
  return {
    grid: horizontal ? 'swapped' : 'upright',
    point: (a, b) => (horizontal ? { x: b, y: a } : { x: a, y: b }),
    invert: ({ x, y }) => (horizontal ? { x: y, y: x } : { x, y }),
    pen: (path) => guardedPen(path, horizontal),
    snap: (at) => Math.round(at * pixelRatio) / pixelRatio,
    boxes(corners, paint) {
      const rects: number[] = [];
      for (let i = 0; i < corners.length; i += 4) {
        const x0 = near(corners[i + across]);
        const y0 = near(corners[i + down]);
        const x1 = near(corners[i + 2 + across]);
        const y1 = near(corners[i + 2 + down]);
        rects.push(Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0), Math.abs(y1 - y0));
      }
      return { kind: 'rects', rects, ...paint };
    },
  };
}
