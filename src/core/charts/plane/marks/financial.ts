import { paintable } from '../../../visual/color/rgba.js';
import { tokenText } from '../../../base/format/tokens.js';
import type { Pair } from '../../../base/geometry.js';
import { Extremes } from '../../../base/numbers/extremes.js';
import type { Shape } from '../../../visual/scene/scene.js';
import { fitBandAxis } from './band-axis.js';
import { bandsInView, BoxesByColor, pickBand, sidesAt } from './bands.js';
import { eachColumn, isDense, styleAt } from './frame.js';
import { place, type Frame, type Mark, type Track } from './mark.js';

/** One period in the plane: the sides of its band and of its stem, and the `b` of its open and close. */
interface Period {
  band: Pair;
  stem: Pair;
  open: number;
  close: number;
}

/** The boxes (a0, b0, a1, b1) that show open and close. */
type Body = (period: Period) => [number, number, number, number][];

// Teal and red differ in lightness too, so they stay apart for colour-blind readers.
const RISING = ['#1a9688', '#4cc9b4'];
const FALLING = ['#b3262e', '#e8585a'];

function colorer(track: Track, { context }: Frame): (from: number, last: number) => string {
  const { spec } = track.series;
  const [opens, , , closes] = track.measures;
  const up = paintable(spec.upColor, 'up-color', context) ?? spec.color ?? RISING[+context.theme.dark];
  const down = paintable(spec.downColor, 'down-color', context) ?? FALLING[+context.theme.dark];
  return (from, last) => styleAt(track, last)?.color ?? (closes[last] < opens[from] ? down : up);
}

function addPeriod(
  boxes: BoxesByColor,
  body: Body,
  track: Track,
  frame: Frame,
  position: number,
  color: string,
): void {
  const { snap } = frame.projection;
  const [open, high, low, close] = track.measures.map((units) => snap(place(frame.y, units[position])));
  const [left, right] = sidesAt(track, frame, position);
  const width = Math.min(right - left, snap(track.series.spec.strokeWidth ?? 1) || 1);
  // The same room on both sides of the stem, or candles look lopsided.
  const wing = snap((right - left - width) / 2 - 0.01);
  const stem: Pair = [left + wing, left + wing + width];
  if (!isNaN(high + low)) boxes.add(color, stem[0], high, stem[1], high === low ? low + 1 : low);
  if (isNaN(open + close)) return;
  for (const box of body({ band: [left, stem[1] + wing], stem, open, close })) boxes.add(color, ...box);
}

function draw(body: Body, track: Track, frame: Frame): Shape[] {
  const boxes = new BoxesByColor();
  const colorOf = colorer(track, frame);
  const range = bandsInView(track, frame);
  if (isDense(track, frame)) {
    const [highs, lows] = [1, 2].map((measure) => new Extremes(track.measures[measure]));
    eachColumn(track.x, range, frame, (from, to, edge) => {
      if (!highs.scan(from, to) || !lows.scan(from, to)) return;
      const [high, low] = [place(frame.y, highs.max), place(frame.y, lows.min)];
      const right = edge + 1 / frame.context.pixelRatio;
      boxes.add(colorOf(from, to - 1), edge, Math.min(high, low) - 0.5, right, Math.max(high, low) + 0.5);
    });
  } else for (let i = range[0]; i < range[1]; i++) addPeriod(boxes, body, track, frame, i, colorOf(i, i));
  return boxes.shapes(frame, { opacity: track.series.spec.opacity });
}

const PRICES = ['OPEN', 'HIGH', 'LOW', 'CLOSE'];

const describe: Mark['describe'] = (lane, { values }, { context }) => ({
  tokens(position) {
    const tokens = lane.tokens(position);
    return (name, field) =>
      PRICES.includes(name) ? { value: values[PRICES.indexOf(name)][position] } : tokens(name, field);
  },
  caption(position, between) {
    const caption = lane.caption(position, between);
    if (between || tokenText(lane.tokens(position)('TOOLTIP'), context)) return caption;
    const prices = values.map(
      (own, at) => `${PRICES[at][0]} ${tokenText({ value: own[position] }, context)}`,
    );
    return { ...caption, value: prices.join('  ') };
  },
});

const financialMark = (body: Body): Mark => ({
  space: 'plane',
  measures: ['yOpen', 'yHigh', 'yLow', 'yClose'],
  swatch: 'box',
  merge: ['first', 'max', 'min', 'last'],
  banded: true,
  fitAxis: fitBandAxis,
  margin: () => 1,
  describe,
  defaultColor: ({ dark }) => RISING[+dark],
  colorAt: (track, frame, position) => colorer(track, frame)(position, position),
  draw: (track, frame) => draw(body, track, frame),
  pick: (track, frame, pixel, reach) =>
    pickBand(
      track,
      frame,
      pixel,
      reach,
      (i) => [1, 2].map((at) => place(frame.y, track.measures[at][i])) as Pair,
    ),
  emphasize(track, frame, position, color) {
    const boxes = new BoxesByColor();
    addPeriod(boxes, body, track, frame, position, color ?? frame.context.theme.text);
    return boxes.shapes(frame, { opacity: color ? 1 : 0.35 });
  },
});

export const candlestickMark = /* @__PURE__ */ financialMark(({ band, open, close }) => [
  [band[0], open, band[1], open === close ? close + 1 : close],
]);

export const ohlcMark = /* @__PURE__ */ financialMark(({ band, stem, open, close }) => {
  const thickness = stem[1] - stem[0];
  return [
    [band[0], open, stem[1], open + thickness],
    [stem[0], close, band[1], close + thickness],
  ];
});
