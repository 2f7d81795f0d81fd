import { cached } from '../../../base/cache.js';
import type { Context } from '../../../base/context.js';
import type { Pair } from '../../../base/geometry.js';
import type { Shape } from '../../../visual/scene/scene.js';
import { fitBandAxis } from './band-axis.js';
import { bandsInView, BoxesByColor, pickBand, sidesAt } from './bands.js';
import { barShape, type Bar } from './corners.js';
import { baseAt, isDense, styleAt } from './frame.js';
import { bandWidthOf, place, type Frame, type Mark, type Track } from './mark.js';
import { rangeParts, settleFloor } from './range.js';
import { eachSpan } from './spans.js';

function spanAt(track: Track, frame: Frame, position: number): Pair {
  const { snap } = frame.projection;
  const base = baseAt(track, frame, position);
  const top = place(frame.y, track.y[position]);
  // A small value that is not zero must not look like zero.
  const least = Math.sign(top - base) / frame.context.pixelRatio;
  // A range of no length, such as a milestone, is a stroke.
  if (track.values.length > 1 && Math.abs(top - base) < 2) return [snap(base - 1), snap(base + 1)];
  return [snap(base), snap(top) === snap(base) ? snap(base) + least : snap(top)];
}

function draw(track: Track, frame: Frame): Shape[] {
  const { spec, color } = track.series;
  const { fill = color, stroke, strokeWidth, dash, opacity } = spec;
  const range = bandsInView(track, frame);
  const fillAt = (position: number): string => styleAt(track, position)?.color ?? fill;
  if (!track.halves && isDense(track, frame)) {
    const boxes = new BoxesByColor();
    eachSpan(track, range, frame, (edge, low, high, _, to) =>
      boxes.add(fillAt(to - 1), edge, low, edge + 1, high),
    );
    return boxes.shapes(frame, { opacity });
  }
  const bars = new Map<string, Bar[]>();
  const inward = +(frame.baseline === frame.y.range[0]) - +(frame.baseline === frame.y.range[1]);
  for (let position = range[0]; position < range[1]; position++) {
    const [left, right] = sidesAt(track, frame, position);
    const [base, top] = spanAt(track, frame, position);
    // A bar that ends short of the axis's limit must not leave a sliver on it.
    const isShort = !track.base && (track.y[position] - frame.baseline) * inward < 0;
    if (!isNaN(left + top) && !isShort)
      cached(bars, fillAt(position), () => []).push([left, base, right, top, position]);
  }
  return [...bars].map(([fill, own]) =>
    barShape(track, frame, own, { fill, stroke, strokeWidth, dash, opacity }),
  );
}

function settle(track: Track, context: Context): void {
  const { band, axes, series } = track;
  const { barWidth } = series.spec;
  if (barWidth !== undefined)
    track.band = band.map((side) => (side * barWidth * axes.x.pitch) / bandWidthOf(axes.x) || 0) as Pair;
  settleFloor(track, context);
}

export const barMark: Mark = {
  space: 'plane',
  measures: ['y'],
  swatch: 'box',
  merge: ['sum'],
  combine: 'cluster',
  banded: true,
  grounded: true,
  fitAxis: fitBandAxis,
  margin: () => 1,
  settle,
  draw,
  pick: (track, frame, pixel, reach) =>
    pickBand(track, frame, pixel, reach, (position) => spanAt(track, frame, position)),
  emphasize(track, frame, position, color) {
    const [left, right] = sidesAt(track, frame, position);
    const [base, top] = spanAt(track, frame, position);
    const paint = color ? { fill: color } : { fill: frame.context.theme.text, opacity: 0.2 };
    return [barShape(track, frame, [[left, base, right, top, position]], paint)];
  },
};

export const rangeBarMark: Mark = {
  ...barMark,
  ...rangeParts,
  merge: [],
  settle(track, context) {
    settle(track, context);
    rangeParts.settle(track);
  },
};
