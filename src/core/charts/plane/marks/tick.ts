import { clamp, OVERHANG, type Pair } from '../../../base/geometry.js';
import { BoxesByColor } from './bands.js';
import { colorAt, inView, styleAt } from './frame.js';
import { ON_INK, place, type Frame, type Mark, type Pick, type Track } from './mark.js';
import { eachNear } from './nearest.js';
import { scatterMark } from './scatter.js';

const LENGTH = 18;
const THICKNESS = 2;
/** Beyond this many in view, a tick that another of its colour already covers is not drawn again. */
const CROWD = 2000;

/** A tick crosses the axis that is read: y, unless that has the categories. */
const runsAlongX = ({ axes }: Track): boolean => !axes.y.scale.slots || !!axes.x.scale.slots;

function lengthOf(track: Track, frame: Frame): number {
  const along = runsAlongX(track) ? 'x' : 'y';
  const slot = track.axes[along].scale.slots ? Math.abs(frame[along].scale) : Infinity;
  return track.series.spec.pointSize ?? clamp(0.7 * slot, 3, isFinite(slot) ? 2 * LENGTH : LENGTH);
}

/** Gives the box of each tick, as a0, b0, a1, b1. */
function boxesOf(track: Track, frame: Frame, extra = 0): (position: number) => [...Pair, ...Pair] {
  const { snap } = frame.projection;
  const isAlongX = runsAlongX(track);
  const usual = lengthOf(track, frame);
  const thickness = (track.series.spec.strokeWidth ?? THICKNESS) + extra;
  return (position) => {
    const length = (styleAt(track, position)?.size ?? usual) + extra;
    const width = snap(isAlongX ? length : thickness);
    const height = snap(isAlongX ? thickness : length);
    const a = snap(place(frame.x, track.x[position]) - width / 2);
    const b = snap(place(frame.y, track.y[position]) - height / 2);
    return [a, b, a + width, b + height];
  };
}

/** `point-shape="tick"`: a short stroke at each value, for strip plots and targets. */
export const tickMark: Mark = {
  ...scatterMark,
  swatch: 'line',
  // Any more would widen the axis that a tick crosses, and take bars off their zero.
  margin: () => OVERHANG,
  draw(track, frame) {
    const { x, y, series } = track;
    const { stroke, fill = series.color, opacity = x.length > 50 ? 0.7 : 1 } = series.spec;
    const [from, to] = inView(track, frame, lengthOf(track, frame));
    const boxAt = boxesOf(track, frame);
    const boxes = new BoxesByColor();
    const { pixelRatio } = frame.context;
    const taken = new Map<number, string>();
    for (let position = from; position < to; position++) {
      const a = Math.round(place(frame.x, x[position]) * pixelRatio);
      const b = Math.round(place(frame.y, y[position]) * pixelRatio);
      if (!(Math.abs(a) + Math.abs(b) < 2 ** 15)) continue;
      const color = styleAt(track, position)?.color ?? stroke ?? fill;
      if (to - from > CROWD) {
        if (taken.get(a * 2 ** 16 + b) === color) continue;
        taken.set(a * 2 ** 16 + b, color);
      }
      boxes.add(color, ...boxAt(position));
    }
    return boxes.shapes(frame, { opacity });
  },
  pick(track, frame, pixel, reach) {
    const { x: a, y: b } = frame.projection.invert(pixel);
    const boxAt = boxesOf(track, frame);
    const [ruler, units, at] = runsAlongX(track) ? [frame.y, track.y, b] : [frame.x, track.x, a];
    let best: Pick | undefined;
    let least = Infinity;
    eachNear(track, frame, pixel, lengthOf(track, frame) / 2 + reach + ON_INK, (position) => {
      // Among ticks that overlap, the nearest value wins.
      const off = Math.abs(place(ruler, units[position]) - at);
      if (!(off < least)) return;
      const [a0, b0, a1, b1] = boxAt(position);
      const gap = Math.hypot(Math.max(0, a0 - a, a - a1), Math.max(0, b0 - b, b - b1));
      if (!(gap <= reach + 2 && gap + off < least)) return;
      least = gap + off;
      best = { position, distance: gap <= 2 ? gap : ON_INK + gap, solid: !gap };
    });
    return best;
  },
  emphasize: (track, frame, position, fill = colorAt(track, frame, position)) =>
    [8, 2].map((extra) =>
      frame.projection.boxes(boxesOf(track, frame, extra)(position), { fill, opacity: extra > 2 ? 0.25 : 1 }),
    ),
};
