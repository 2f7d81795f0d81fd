import type { Context } from '../../../base/context.js';
import { timeText } from '../../../base/format/default-text.js';
import { summaryOf } from '../../../base/numbers/aggregate.js';
import { tabulate } from '../../../base/numbers/arrays.js';
import { extentOf } from '../../../base/numbers/extremes.js';
import { quote } from '../../../base/problem.js';
import { DAY } from '../../../base/time/zone.js';
import { defineWords } from '../../../base/words.js';
import { equationOf, logsOf, type Method } from '../statistics/equation.js';
import { fitLoess } from '../statistics/loess.js';
import { fitPolynomial } from '../statistics/polynomial.js';
import { studentT } from '../statistics/student.js';
import { bandMark } from './area.js';
import {
  describeCurve,
  evenUnits,
  partnerOf,
  requireAmounts,
  setCurve,
  withCaption,
  withTokens,
  xFields,
} from './derived.js';
import { labelCurve } from './curve-label.js';
import { drawLine, lineMark } from './line.js';
import type { Mark, MarkSpec, Track } from './mark.js';

const say = defineWords({
  trendName: '{name}, trend',
  trendDays: '{equation}, x in days from {date}',
  trendCaption: '{y} ({low} to {high})',
});

interface TrendSpec extends MarkSpec {
  method: Method;
  degree?: number;
  bandwidth?: number;
  confidence?: number;
}

interface TrendTrack extends Track {
  r2: number;
  equation: string;
}

/** With no more different x than this, the curve has a point at each, so that a reader finds the fitted values. */
const MAX_OWN = 500;

/** The units of x at which the curve is worked out. */
function unitsAlong({ axes: { x: axis } }: Track, units: Float64Array, isStraight: boolean): Float64Array {
  const range = extentOf(units);
  let own = new Set<number>();
  for (let i = 0; i < units.length && own.size <= MAX_OWN; i++) own.add(units[i]);
  if (own.size > MAX_OWN) [own, isStraight] = [new Set(range), false];
  const sorted = Float64Array.from(own).sort();
  const widest = (range[1] - range[0]) / 60;
  let next = 0;
  for (const unit of isStraight ? [] : evenUnits(axis.scale, range, 200)) {
    while (sorted[next] < unit) next++;
    if (sorted[next] - sorted[next - 1] > widest) own.add(axis.scale.slots ? Math.round(unit) : unit);
  }
  return Float64Array.from(own).sort();
}

function reduce(track: Track, context: Context): void {
  const { axes, series, xValues } = track;
  const { method, degree = 2, bandwidth = 0.75, confidence } = series.spec as TrendSpec;
  const { scale } = axes.x;
  const warn = (text: string): void => context.warn(`${quote(series.name)}: ${text}`);
  requireAmounts(track, 'y');
  const [logsX, logsY] = logsOf(method);
  const isTime = scale.type === 'time';
  // Dates count in days, from the first unless their logarithm is taken. Categories count from 1.
  const start = scale.slots ? -1 : isTime && !logsX ? extentOf(xValues)[0] : 0;
  const read = (value: number): number => {
    const x = (value - start) / (isTime ? DAY : 1);
    return logsX ? Math.log(x) : x;
  };
  const all = [0, 0, 0].map(() => new Float64Array(xValues.length));
  let [count, lost] = [0, 0];
  for (let i = 0, [values] = track.values; i < values.length; i++) {
    if (!isFinite(track.x[i] + values[i])) continue;
    all[0][count] = track.x[i];
    if (
      isFinite((all[1][count] = read(xValues[i])) + (all[2][count] = logsY ? Math.log(values[i]) : values[i]))
    )
      count++;
    else lost++;
  }
  const [units, x, y] = all.map((values) => values.subarray(0, count));
  if (lost) warn(`method="${method}" cannot take zero or negative values. Rows left out: ${lost}.`);
  const [min, max] = extentOf(x);
  if (!(min < max)) {
    warn('a trend needs values at two different x or more.');
    return setCurve(track, new Float64Array(), [new Float64Array()]);
  }
  const wanted = method === 'poly' ? degree : 1;
  const fit =
    method === 'loess' ? fitLoess(x, y, Math.min(degree, 2), bandwidth) : fitPolynomial(x, y, wanted);
  if (method === 'loess' && degree > 2) warn('the degree of loess is at most 2, and that is used.');
  if (method === 'loess' && count * bandwidth < Math.min(degree, 2) + 3)
    warn('loess has too few values to smooth. Use a larger bandwidth, or another method.');
  // Far from zero, as years are, x is counted from its start, or the factors would need many digits.
  const origin = !logsX && Math.max(min, -max) > 5 * (max - min) ? +min.toPrecision(15) : 0;
  const factors = fit.factors?.(origin);
  if (factors && factors.length <= wanted)
    warn(`${factors.length} different x allow only degree ${factors.length - 1}, and that is used.`);
  let equation = factors
    ? equationOf(method, factors, origin, [min - origin, max - origin], context.locale)
    : '';
  if (equation && isTime)
    equation = say('trendDays', context.locale, {
      equation,
      date: timeText(start, scale.token(start).zone, context.locale),
    });

  const isStraight =
    method === 'linear' && !confidence && ![scale, axes.y.scale].some(({ type }) => /log|sqrt/.test(type));
  const along = unitsAlong(track, units, isStraight);
  const places = along.map((unit) => read(scale.toValue(unit)));
  const curve = places.map(fit.valueAt);
  let values: Float64Array[] = [curve];
  if (confidence) {
    const [divisor, freedom] = fit.freedom();
    const t = studentT(confidence, freedom);
    const halves = places.map((at) => t * Math.sqrt((fit.leverageAt(at) * fit.error) / divisor));
    if (isNaN(t)) warn('there are too few values for a confidence band.');
    else values = [-1, 1, 0].map((side) => tabulate(curve.length, (i) => curve[i] + side * halves[i]));
  }
  setCurve(track, along, logsY ? values.map((own) => own.map(Math.exp)) : values);
  const [least, most] = extentOf(y);
  const r2 = least < most ? 1 - fit.error / (summaryOf(y, 'stdev') ** 2 * (count - 1)) : NaN;
  Object.assign(track, { r2, equation });
}

const describe: Mark['describe'] = (plain, track, frame) => {
  const { values, axes, r2, equation, series } = track as TrendTrack;
  const { locale } = frame.context;
  const hasBand = values.length > 1;
  const end = (at: number) => (i: number) => (hasBand ? axes.y.scale.token(values[at][i]) : undefined);
  const lane = { ...plain, ...describeCurve(plain) };
  const tokens = withTokens(lane, {
    R2: () => ({ value: r2, text: isNaN(r2) ? '' : r2.toLocaleString(locale, { maximumFractionDigits: 3 }) }),
    EQUATION: () => ({ value: equation }),
    LOW: end(0),
    HIGH: end(1),
  });
  return {
    ...lane,
    tokens,
    ...(hasBand && {
      fields: { ...xFields(track), Y: series.columns.y!.name, LOW: 'low', HIGH: 'high' },
      caption: withCaption({ ...plain, tokens }, frame, (text) =>
        say('trendCaption', locale, { y: text('Y'), low: text('LOW'), high: text('HIGH') }),
      ),
    }),
  };
};

export const trendMark: Mark = {
  ...lineMark,
  // The rows are loose points, which need no order.
  merge: undefined,
  adapt(series, all, { locale }) {
    const { spec, key } = series;
    // One of several trends is known by the colour of its points; a lone one stands out from them.
    if (key && !spec.color && !spec.stroke) series.color = partnerOf(series, all)?.color ?? series.color;
    if (!spec.name) series.name = say('trendName', locale, { name: series.name });
  },
  reduce,
  describe,
  draw(track, frame) {
    const { series, measures } = track;
    const spec = { strokeWidth: 2, ...series.spec };
    const line = drawLine({ ...track, series: { ...series, spec: { ...spec, opacity: 1 } } }, frame);
    if (measures.length < 2) return line;
    const [base, y] = measures;
    const wash = { ...series, spec: { ...spec, stroke: 'none', opacity: spec.opacity ?? 0.18 } };
    return [...bandMark.draw({ ...track, base, y, outline: undefined, series: wash }, frame), ...line];
  },
  label: labelCurve,
};
