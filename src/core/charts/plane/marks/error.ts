import type { Context } from '../../../base/context.js';
import type { Pair } from '../../../base/geometry.js';
import { summaryOf, quantileOf } from '../../../base/numbers/aggregate.js';
import { tabulate } from '../../../base/numbers/arrays.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { quote } from '../../../base/problem.js';
import { defineWords } from '../../../base/words.js';
import type { Shape } from '../../../visual/scene/scene.js';
import type { PlaneTrack } from '../model.js';
import { intervalOf, type Extent } from '../statistics/spread.js';
import { bandMark } from './area.js';
import { BoxesByColor, pickBand } from './bands.js';
import { groupByX, labelEnds, partnerOf, placeByName, withCaption, withTokens, xFields } from './derived.js';
import { colorAt, inView, isDense } from './frame.js';
import { drawLine } from './line.js';
import { place, type Frame, type Mark, type MarkSpec, type Track } from './mark.js';
import { rangeParts } from './range.js';
import { eachSpan } from './spans.js';

const say = defineWords({
  errorCi: '{name}, 95% interval',
  errorStderr: '{name}, standard error',
  errorStdev: '{name}, standard deviation',
  errorIqr: '{name}, middle half',
  errorRange: '{name}, range',
  errorCaption: '{center} ({low} to {high})',
});

const NAMES = {
  ci: 'errorCi',
  stderr: 'errorStderr',
  stdev: 'errorStdev',
  iqr: 'errorIqr',
  range: 'errorRange',
} as const;

/** Half the length of the stroke across each end of a bar, in px. */
const CAP = 4;

interface ErrorTrack extends Track {
  /** From raw values: those of each x, sorted, and the mean or median of each, as values and in units. */
  groups?: Float64Array[];
  centres?: Numbers;
  middles?: Numbers;
}

const extentOf = (spec: MarkSpec): Extent => (spec as { extent?: Extent }).extent ?? 'ci';

const adapt: Mark['adapt'] = (series, all, { theme, locale }) => {
  const { spec } = series;
  const partner = partnerOf(series, all);
  // On a bar of its own colour, half of an error bar would not show.
  if (partner && !spec.color && !spec.stroke && !spec.fill)
    series.color = partner.spec.kind.grounded && !spec.kind.connected ? theme.text : partner.color;
  if (!spec.kind.reduce) return;
  placeByName(series);
  if (!spec.name && partner) series.name = say(NAMES[extentOf(spec)], locale, { name: series.name });
};

function reduce(track: Track, context: Context): void {
  const groups = groupByX(track);
  const intervals = groups.map((group) => intervalOf(group, extentOf(track.series.spec)));
  const [low, centres, high] = [0, 1, 2].map((at) => tabulate(groups.length, (i) => intervals[i][at]));
  Object.assign(track, { groups, centres, values: [high, low] });
  const lone = groups.filter((group, i) => group.length && isNaN(low[i])).length;
  if (lone)
    context.warn(
      `${quote(track.series.name)}: ${lone} of ${groups.length} x have one value, which gives no interval.`,
    );
}

function settle(track: ErrorTrack, context: Context): void {
  const { axes, series, centres } = track;
  rangeParts.settle(track);
  if (centres) track.measures = [(track.middles = axes.y.scale.unitsOf(centres)), ...track.measures];
  if (series.spec.kind.connected || (track as PlaneTrack).unshifted) return;
  // Bars stand where their partner does in its cluster. With no partner, those that share slots step aside.
  const tracks = axes.x.tracks as PlaneTrack[];
  const partner = partnerOf(
    series,
    tracks.map((other) => other.series),
  );
  const under = tracks.find((other) => other.series === partner);
  const peers = tracks.filter((other) => other.series.spec.tag === series.spec.tag);
  let shift = 0;
  if (under)
    shift = (under.band[0] + under.band[1]) / 2 + (under.unshifted ? under.x[0] - under.unshifted[0] : 0);
  else if (axes.x.scale.slots && series.spec.combine !== 'none')
    shift = 0.6 * ((peers.indexOf(track as PlaneTrack) + 0.5) / peers.length - 0.5);
  track.band = [shift, shift];
  if (under?.stack && under.base)
    context.warn(`<${series.spec.tag}> does not follow a stack. Give it the stacked values as y and y2.`);
}

const describe: Mark['describe'] = (plain, track, frame) => {
  const lane = { ...plain, ...rangeParts.describe(plain, track, frame) };
  const { groups, axes, series } = track as ErrorTrack;
  if (!groups) return lane;
  const { token } = axes.y.scale;
  const centre = extentOf(series.spec) === 'iqr' ? 'MEDIAN' : 'MEAN';
  lane.tokens = withTokens(
    { ...lane },
    {
      MEAN: (i) => token(summaryOf(groups[i], 'mean')),
      MEDIAN: (i) => token(quantileOf(groups[i], 0.5)),
      COUNT: (i) => ({ value: groups[i].length }),
    },
  );
  return {
    ...lane,
    subjectOf: () => centre,
    fields: {
      ...xFields(track),
      Y: 'low',
      Y2: 'high',
      [centre]: centre.toLowerCase(),
      COUNT: 'count',
    },
    caption(position, between) {
      const write = (text: (token: string) => string): string =>
        say('errorCaption', frame.context.locale, { center: text(centre), low: text('Y'), high: text('Y2') });
      return between ? lane.caption(position, between) : withCaption(lane, frame, write)(position);
    },
  };
};

const spanAt = ({ y, base }: Track, frame: Frame, position: number): Pair => [
  place(frame.y, y[position]),
  place(frame.y, base![position]),
];

function drawBars(track: ErrorTrack, frame: Frame, [from, to]: Pair, color?: string, extra = 0): Shape[] {
  const { stroke, strokeWidth = 1.5, opacity } = track.series.spec;
  const { snap } = frame.projection;
  const width = snap(strokeWidth + extra - 0.01) || 1;
  const boxes = new BoxesByColor();
  const dots: Shape[] = [];
  // Caps that would touch their neighbours give way.
  const cap = Math.min(
    CAP,
    Math.floor(((frame.x.range[1] - frame.x.range[0]) * Math.abs(frame.x.scale)) / (to - from) / 3),
  );
  for (let i = from; i < to; i++) {
    const fill = color ?? stroke ?? colorAt(track, frame, i);
    const a = snap(place(frame.x, track.x[i] + track.band[0]) - width / 2);
    const ends = spanAt(track, frame, i).map((b) => snap(b - width / 2));
    if (!isNaN(ends[0] + ends[1])) {
      boxes.add(fill, a, ends[0], a + width, ends[1]);
      for (const b of ends) boxes.add(fill, a - cap, b, a + width + cap, b + width);
    }
    if (!track.middles || isNaN(track.middles[i])) continue;
    const { x, y } = frame.projection.point(a + width / 2, place(frame.y, track.middles[i]));
    dots.push({ kind: 'markers', shape: 'circle', points: [x, y, width + cap + 2], fill, opacity });
  }
  return [...boxes.shapes(frame, { opacity }), ...dots];
}

const shared = {
  adapt,
  settle,
  describe,
  merge: [],
  label: (track, ...rest) =>
    labelEnds(
      [Math.max, Math.min].map((most) => track.y.map((unit, i) => most(unit, track.base![i]))),
      track,
      ...rest,
    ),
} satisfies Partial<Mark>;

const barsMark: Mark = {
  ...rangeParts,
  ...shared,
  space: 'plane',
  swatch: 'line',
  margin: () => CAP + 1,
  draw(track, frame) {
    const range = inView(track, frame, CAP + Math.abs(track.band[0] * frame.x.scale));
    if (!isDense(track, frame)) return drawBars(track, frame, range);
    const { spec, color } = track.series;
    const corners: number[] = [];
    eachSpan(track, range, frame, (edge, low, high) => corners.push(edge, low, edge + 1, high));
    return [frame.projection.boxes(corners, { fill: spec.stroke ?? color, opacity: spec.opacity })];
  },
  pick: (track, frame, pixel, reach) =>
    pickBand(track, frame, pixel, reach + CAP, (i) => spanAt(track, frame, i)),
  emphasize: (track, frame, position, color) => drawBars(track, frame, [position, position + 1], color, 2),
};

const errorBandMark: Mark = {
  ...bandMark,
  ...shared,
  draw(track, frame) {
    const { middles } = track as ErrorTrack;
    const line = middles ? drawLine({ ...track, y: middles, outline: undefined }, frame) : [];
    return [...bandMark.draw(track, frame), ...line];
  },
};

/** The mark of an error series, by whether it is a band, and whether it works its ends out from raw values. */
export const errorMark = (isBand: boolean, isRaw: boolean): Mark => ({
  ...(isBand ? errorBandMark : barsMark),
  ...(isRaw && { measures: ['y'], reduce }),
});
