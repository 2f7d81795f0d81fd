import type { Point, Rect } from '../../base/geometry.js';
import { place, type Frame, type Projection, type Ruler, type Track } from '../plane/marks/mark.js';
import { Path } from '../../visual/scene/path.js';
import { polarPen, project, type Disc } from './pen.js';
import { bearingOf, drawSector, pointAt, TURN } from './sector.js';

// Boxes up to this wide at the rim are strokes, which must not taper away toward the centre.
const HAIRLINE = 1.01;

export function polarProjection(disc: Disc): Projection {
  const { centre, radius } = disc;
  return {
    turn: radius * TURN,
    point: (a, b) => project(disc, a, b),
    invert(pixel) {
      const [angle, y] = bearingOf(centre, pixel);
      return { x: angle * radius, y };
    },
    pen: (path) => polarPen(disc, path),
    snap: (at) => at,
    boxes(corners, paint) {
      const path = new Path();
      for (let i = 0; i < corners.length; i += 4) {
        const [a0, b0, a1, b1] = corners.slice(i, i + 4);
        const [from, to] = [Math.min(a0, a1) / radius, Math.max(a0, a1) / radius];
        const [inner, outer] = [Math.min(b0, b1), Math.max(b0, b1)].map((b) =>
          Math.min(radius + 2, Math.max(0, b)),
        );
        if (!(inner < outer)) continue;
        const width = Math.abs(a1 - a0);
        if (width > HAIRLINE) drawSector(path, { centre, from, to, inner, outer });
        else {
          [outer, outer, inner, inner].forEach((b, corner) => {
            const middle = (from + to) / 2;
            const { x, y } = pointAt(
              pointAt(centre, middle, b),
              middle + TURN / 4,
              corner % 3 ? width / 2 : -width / 2,
            );
            if (corner) path.lineTo(x, y);
            else path.moveTo(x, y);
          });
          path.closePath();
        }
      }
      return { kind: 'path', path, ...paint };
    },
  };
}

/** A track's points as pixels on a flat plane, where crowds of markers are drawn and searched fast. */
export function onScreen(track: Track, frame: Frame, plot: Rect): [Track, Frame] {
  const { length } = track.x;
  const [x, y] = [new Float64Array(length), new Float64Array(length)];
  const [min, max] = frame.y.range;
  for (let i = 0; i < length; i++) {
    const unit = track.y[i];
    const pixel = frame.projection.point(
      place(frame.x, track.x[i]),
      unit >= min && unit <= max ? place(frame.y, unit) : NaN,
    );
    x[i] = pixel.x;
    y[i] = pixel.y;
  }
  const ruler = (from: number): Ruler => ({
    origin: 0,
    start: 0,
    scale: 1,
    range: [from, from + plot.width],
  });
  const projection: Projection = {
    ...frame.projection,
    grid: 'upright',
    point: (x, y) => ({ x, y }),
    invert: (pixel: Point) => pixel,
  };
  return [
    { ...track, x, y, sorted: false },
    { ...frame, x: ruler(plot.x), y: ruler(plot.y), projection, flat: undefined },
  ];
}
