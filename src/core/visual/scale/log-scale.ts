import type { Context } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import { extentOf } from '../../base/numbers/extremes.js';
import { derive } from '../../base/numbers/growable.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { requireNumeric } from '../../table/table.js';
import { numberStepOf } from './given-step.js';
import { labelled, multiples, roundTicks, tidy, toNumber } from './number-scale.js';
import { roundRange } from './round-steps.js';
import { plainScale, type AxisSpec, type Scale } from './scale.js';

export function logScale(spec: AxisSpec, context: Context): Scale {
  const base = spec.base ?? 10;
  const step = numberStepOf(spec, context);
  const log = (value: number): number => (value > 0 ? Math.log10(value) : NaN);
  const perPower = log(base);
  const power = (exponent: number): number => tidy(base ** exponent);
  const toValue = (unit: number): number => tidy(10 ** unit);
  const valuesAt = ([min, max]: Pair, factors: number[]): number[] =>
    multiples([Math.floor(min / perPower), Math.ceil(max / perPower)], 1)
      .flatMap((exponent) => factors.map((factor) => tidy(factor * power(exponent))))
      .filter((value) => log(value) >= min - 1e-12 && log(value) <= max + 1e-12);
  return {
    ...plainScale,
    type: 'log',
    valuesOf: (column) => requireNumeric(column, 'numbers').values,
    unitsOf(values: Numbers) {
      if (extentOf(values)[0] <= 0) {
        context.warn(
          `The log ${spec.direction} axis cannot show zero or negative values; they are left as gaps.`,
        );
      }
      return derive(values, 'log', log);
    },
    toUnit: (given) => log(toNumber(given)),
    toValue,
    token: (value) => ({ value }),
    nice([min, max], count) {
      if (max - min >= perPower) {
        return [Math.floor(min / perPower + 1e-9) * perPower, Math.ceil(max / perPower - 1e-9) * perPower];
      }
      const [low, high] = roundRange([toValue(min), toValue(max)], count);
      return [low > 0 ? log(low) : Math.floor(min), log(high)];
    },
    ticks(range, count) {
      const powers = (range[1] - range[0]) / perPower;
      let values: number[];
      if (step || powers * 2 > count || (powers >= 2 && base !== 10)) {
        const stride = step ?? Math.ceil(powers / (count * 1.4));
        values = multiples([range[0] / perPower, range[1] / perPower], stride).map(power);
      } else values = base === 10 && powers >= 0.9 ? valuesAt(range, [1, 2, 5]) : [];
      if (values.length < 2 && !step) values = roundTicks(range.map(toValue) as Pair, count);
      return labelled(values, log, context);
    },
  };
}
