import { cached } from '../../../base/cache.js';
import type { Context } from '../../../base/context.js';
import { clamp, type Pair } from '../../../base/geometry.js';
import { joinExtents, withoutInfinities } from '../../../base/numbers/extremes.js';
import { quote } from '../../../base/problem.js';
import { DAY } from '../../../base/time/zone.js';
import { defineWords } from '../../../base/words.js';
import type { Series } from '../../../visual/series/series.js';
import { bandwidthOf, densityOf } from '../statistics/kernel.js';
import { sortedValues } from '../statistics/spread.js';
import { areaMark } from './area.js';
import { describeCurve, evenUnits, labelEnds, requireAmounts, setCurve } from './derived.js';
import type { Mark, MarkSpec, Track } from './mark.js';

const say = defineWords({ densityName: '{name}, density' });

const MAX_PLACES = 4000;

interface Sample {
  units: Float64Array;
  bandwidth: number;
}

const samples = new WeakMap<Series, Sample>();

/** Dates are measured in days, and a log axis in powers of ten. */
const unitOf = ({ axes }: Track): number => (axes.x.scale.type === 'time' ? DAY : 1);

const sampleOf = (series: Series<MarkSpec>, track: Track): Sample =>
  cached(samples, series, () => {
    const { scale } = track.axes.x;
    const units = sortedValues(
      withoutInfinities(scale.unitsOf(scale.valuesOf(series.rows.pick(series.columns.x!)))),
    );
    const { bandwidth } = series.spec as { bandwidth?: number };
    return { units, bandwidth: bandwidth && units.length ? bandwidth * unitOf(track) : bandwidthOf(units) };
  });

function reduce(track: Track, context: Context): void {
  const { series, axes } = track;
  requireAmounts(track, 'x');
  const { units, bandwidth } = sampleOf(series, track);
  if (!bandwidth) {
    context.warn(`${quote(series.name)}: a density needs two different values, or one and a bandwidth.`);
    return setCurve(track, new Float64Array(), [new Float64Array()]);
  }
  // The curves of one tag share their places, so that they can be stacked and compared.
  const all = (axes.x as typeof axes.x & { members: Series<MarkSpec>[] }).members
    .filter(({ spec, visible }) => spec === series.spec && visible)
    .map((other) => sampleOf(other, track))
    .filter((sample) => sample.bandwidth);
  const [min, max] = joinExtents(
    all.map(({ units, bandwidth }): Pair => [units[0] - 3 * bandwidth, units.at(-1)! + 3 * bandwidth]),
  );
  const finest = Math.min(...all.map((sample) => sample.bandwidth));
  const count = clamp((5 * (max - min)) / finest, 200, MAX_PLACES);
  const room = (2 * (max - min)) / count;
  const x = evenUnits(axes.x.scale, [min - room, max + room], count);
  const step = x[1] - x[0];
  if (step > bandwidth)
    context.warn(
      `${quote(series.name)}: its values lie too far apart for its bandwidth, so a wider one is used.`,
    );
  const density = densityOf(units, Math.max(bandwidth, step), [x[0], x.at(-1)!], x.length);
  setCurve(track, Float64Array.from(x), [density.map((value) => value * unitOf(track))]);
}

export const densityMark: Mark = {
  ...areaMark,
  merge: undefined,
  // The tag binds its x as y, since y is what gets a list of fields, a default and a name.
  alongX: 'y',
  adapt(series, _, { locale }) {
    const { columns, dataset, spec, key, name } = series;
    if (!spec.name && !key) series.name = say('densityName', locale, { name });
    const values = new Float64Array(dataset.length);
    series.columns = { ...columns, x: columns.y, y: { name: 'density', field: '', type: 'number', values } };
  },
  reduce,
  describe: describeCurve,
  // One label, on the peak.
  label(track, frame, textAt, room, taken) {
    const [density] = track.values;
    const peak = density.indexOf(Math.max(...density));
    const [x, y] = [track.x, track.y].map((units) => units.subarray(peak, peak + 1));
    return labelEnds([y, y], { ...track, x }, frame, () => textAt(peak), room, taken);
  },
};
