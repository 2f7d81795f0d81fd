import type { Context } from '../../../base/context.js';
import { clamp, lerp, type Pair } from '../../../base/geometry.js';
import { cached } from '../../../base/cache.js';
import { lowerBound, tabulate, upperBound } from '../../../base/numbers/arrays.js';
import { withoutInfinities } from '../../../base/numbers/extremes.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { quote } from '../../../base/problem.js';
import { defineWords } from '../../../base/words.js';
import { Path } from '../../../visual/scene/path.js';
import type { Shape } from '../../../visual/scene/scene.js';
import { bandwidthOf, densityOf } from '../statistics/kernel.js';
import { boxOf, sortedValues } from '../statistics/spread.js';
import { fitBandAxis } from './band-axis.js';
import { bandsInView, pickBand, sidesAt } from './bands.js';
import { drawCurve } from './curves.js';
import { groupByX, labelEnds, placeByName, withCaption, withTokens, xFields } from './derived.js';
import { colorAt } from './frame.js';
import { place, type Frame, type Mark, type MarkSpec, type Track } from './mark.js';

const say = defineWords({
  boxCaption: 'median {MEDIAN}\nquartiles {Q1} to {Q3}\nwhiskers {LOW} to {HIGH}',
  boxCount: '{count} values',
});

/** In the order of a box track's `values`, which end with the one that a hit reports. */
const STATS = ['low', 'q1', 'q3', 'high', 'median'];
const MAX_WIDTH = 72;

interface BoxTrack extends Track {
  /** Each box's values, sorted; absent when the boxes are ready-made. */
  groups?: Float64Array[];
  /** Its `values` in units. `measures` hold what the axis must reach: the least, the greatest and the median. */
  units: Numbers[];
}

function reduce(track: Track): void {
  const groups = ((track as BoxTrack).groups = groupByX(track));
  const boxes = groups.map(boxOf);
  track.values = [0, 1, 3, 4, 2].map((at) => tabulate(boxes.length, (i) => boxes[i][at]));
}

function settle(track: Track, context: Context): void {
  const { groups, measures, values, axes, series } = track as BoxTrack;
  const [low, q1, q3, high, median] = values;
  const ends = groups
    ? [0, -1].map((at) => axes.y.scale.unitsOf(tabulate(groups.length, (i) => groups[i].at(at) ?? NaN)))
    : [];
  Object.assign(track, { units: measures, measures: [...ends, ...measures] });
  if (median.some((value, i) => low[i] > q1[i] || q1[i] > value || value > q3[i] || q3[i] > high[i]))
    context.warn(
      `${quote(series.name)}: a box's low, q1, median, q3 and high must not fall. Check its fields.`,
    );
  if (!groups && isViolin(track)) context.warn(`<${series.spec.tag}>: a violin needs raw values in y.`);
}

const isViolin = ({ series }: Track): boolean =>
  (series.spec as MarkSpec & { shape?: string }).shape === 'violin';

const outlines = new WeakMap<Numbers, { range: Pair; widths: Numbers } | undefined>();

/** A violin's widths, 0–1, at even steps from its least unit to its greatest. Nothing when those are one. */
const outlineOf = (group: Numbers, { axes }: Track): ReturnType<typeof outlines.get> =>
  cached(outlines, group, () => {
    const units = sortedValues(withoutInfinities(axes.y.scale.unitsOf(group)));
    const range: Pair = [units[0], units.at(-1)!];
    // A kernel finer than the steps would fall between them.
    const bandwidth = Math.max(bandwidthOf(units), (range[1] - range[0]) / 500);
    if (!bandwidth) return undefined;
    const count = clamp(Math.ceil((4 * (range[1] - range[0])) / bandwidth), 40, 1000);
    const density = densityOf(units, bandwidth, range, count);
    const widest = Math.max(...density);
    return { range, widths: density.map((value) => value / widest) };
  });

/** The lowest and highest of a box's ink, in units. A value of zero has no place on a log axis. */
function endsAt({ measures }: Track, position: number): Pair {
  const units = measures.map((own) => own[position]).filter(isFinite);
  return [Math.min(...units), Math.max(...units)];
}

function drawBox(track: BoxTrack, frame: Frame, position: number, color: string, tint = 0.3): Shape[] {
  const { projection, context } = frame;
  const { fill = color, stroke = color, strokeWidth = 1.25, opacity, dash } = track.series.spec;
  if (isNaN(track.y[position])) return [];
  const bAt = (unit: number): number => place(frame.y, unit);
  const [low, q1, q3, high, median] = track.units.map((units) => bAt(units[position]));
  const [left, right] = sidesAt(track, frame, position);
  const middle = projection.snap((left + right) / 2 - 0.5) + 0.5;
  const room = Math.max(0.5, (right - left) / 2 - 1.5);
  const group = track.groups?.[position];
  const outline = group && isViolin(track) ? outlineOf(group, track) : undefined;
  const half = Math.round(outline ? clamp(room / 8, 1, 4) : Math.min(room, MAX_WIDTH / 2));
  const [body, lines] = [new Path(), new Path()];
  const line = (...run: number[]): void => {
    if (!run.some(isNaN)) drawCurve(projection.pen(lines), 'linear', false, run);
  };
  line(middle, low, middle, q1);
  line(middle, q3, middle, high);
  const points: number[] = [];
  if (outline) {
    const { range, widths } = outline;
    const [one, other] = [-room, room].map((side) =>
      [...widths].flatMap((width, i) => [
        middle + side * width,
        bAt(lerp(...range, i / (widths.length - 1))),
      ]),
    );
    drawCurve(projection.pen(body), 'linear', false, one, other);
  } else {
    for (const end of [low, high]) line(middle - half / 2, end, middle + half / 2, end);
    const [from, to] = [lowerBound, upperBound].map((bound, at) =>
      group ? bound(group, track.values[3 * at][position]) : 0,
    );
    // The outliers are sorted, so those that share a pixel follow each other.
    for (let i = from ? 0 : to, last = NaN; i < (group?.length ?? 0); i = i + 1 === from ? to : i + 1) {
      const b = bAt(track.axes.y.scale.toUnit(group![i]));
      if (!(Math.abs(b) < 30_000) || Math.abs(b - last) < 1) continue;
      const { x, y } = projection.point(middle, (last = b));
      points.push(x, y, clamp(2 * half, 2, 5));
    }
  }
  const across = (from: number, to: number): number[] =>
    isNaN(from + to) ? [] : [middle - half, from, middle + half, to];
  const box = across(q1, q3);
  const wash = { fill, opacity: opacity ?? (track.series.spec.fill ? 1 : tint) };
  const ink = { stroke, strokeWidth, dash };
  return [
    { kind: 'path', path: body, ...wash },
    { kind: 'path', path: body, ...ink },
    projection.boxes(box, outline ? { fill: stroke } : wash),
    projection.boxes(box, ink),
    { kind: 'path', path: lines, ...ink },
    projection.boxes(across(median - 1.25, median + 1.25), {
      fill: outline
        ? context.theme.background
        : stroke === fill && wash.opacity > 0.7
          ? context.theme.text
          : stroke,
    }),
    { kind: 'markers', shape: 'circle', points, fill: stroke, opacity: 0.7 },
  ];
}

const describe: Mark['describe'] = (plain, track, frame) => {
  const { values, groups, axes } = track as BoxTrack;
  const { locale } = frame.context;
  const names = STATS.map((name) => name.toUpperCase());
  const tokens = withTokens(plain, {
    ...Object.fromEntries(names.map((name, at) => [name, (i: number) => axes.y.scale.token(values[at][i])])),
    COUNT: (i) => groups && { value: groups[i].length },
  });
  const lane = { ...plain, tokens };
  return {
    tokens,
    fields: {
      ...xFields(track),
      ...Object.fromEntries([0, 1, 4, 2, 3].map((at) => [names[at], STATS[at]])),
      ...(groups && { COUNT: 'count' }),
    },
    hitAt(position) {
      const hit = plain.hitAt(position);
      const [low, q1, q3, high, median] = values.map((own) => own[position]);
      return (
        hit && {
          ...hit,
          stats: { low, q1, median, q3, high, ...(groups && { count: groups[position].length }) },
        }
      );
    },
    caption: withCaption(lane, frame, (text) => {
      const stats = say('boxCaption', locale, Object.fromEntries(names.map((name) => [name, text(name)])));
      return groups ? `${stats}\n${say('boxCount', locale, { count: text('COUNT') })}` : stats;
    }),
  };
};

/** Boxes whose five numbers are given. */
export const readyBoxMark: Mark = {
  space: 'plane',
  measures: ['yLow', 'yQ1', 'yQ3', 'yHigh', 'yMedian'],
  swatch: 'box',
  merge: [],
  combine: 'cluster',
  banded: true,
  fitAxis: fitBandAxis,
  margin: () => 1,
  settle,
  describe,
  label(track, ...rest) {
    const ends = [1, 0].map((end) => tabulate(track.x.length, (i) => endsAt(track, i)[end]));
    return labelEnds(ends, track, ...rest);
  },
  draw(track, frame) {
    const [from, to] = bandsInView(track, frame);
    return Array.from({ length: to - from }, (_, i) =>
      drawBox(track as BoxTrack, frame, from + i, colorAt(track, frame, from + i)),
    ).flat();
  },
  pick: (track, frame, pixel, reach) =>
    pickBand(
      track,
      frame,
      pixel,
      reach + 2,
      (i) => endsAt(track, i).map((unit) => place(frame.y, unit)) as Pair,
    ),
  emphasize: (track, frame, position, color) =>
    drawBox(track as BoxTrack, frame, position, color ?? colorAt(track, frame, position), color ? 0.7 : 0.3),
};

export const boxMark: Mark = { ...readyBoxMark, measures: ['y'], adapt: placeByName, reduce };
