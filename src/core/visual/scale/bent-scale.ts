import type { Context } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import { derive } from '../../base/numbers/growable.js';
import { labelled, linearScale, multiples, roundTicks, tidy, toNumber } from './number-scale.js';
import { roundRange } from './round-steps.js';
import type { AxisSpec, Scale } from './scale.js';

/** From a size to its unit, and back. Negative values mirror the positive ones. */
const BENDS = {
  sqrt: [Math.sqrt, (unit: number) => unit * unit],
  symlog: [(size: number) => Math.log1p(size) / Math.LN10, (unit: number) => Math.expm1(unit * Math.LN10)],
};

const exponentOf = (size: number): number => Math.log10(size || 1);

/** A factor times every `stride`th power of ten from 10 ** `from` up to a size, largest first and on both sides of zero. */
const powersUpTo = (size: number, from: number, factor: number, stride = 1): number[] =>
  multiples([from, Math.max(from + 1, exponentOf(size) + 1)], stride)
    .reverse()
    .flatMap((exponent) => [factor, -factor].map((signed) => +`${signed}e${exponent}`));

/** A `sqrt` or `symlog` scale. Both give small values more room, and unlike `log` have a place for zero and below. */
export function bentScale(spec: AxisSpec, context: Context): Scale {
  const type = spec.type as keyof typeof BENDS;
  const [bend, unbend] = BENDS[type];
  const plain = linearScale(spec, [], context);
  const toUnit = (value: number): number => Math.sign(value) * bend(Math.abs(value));
  const toValue = (unit: number): number => +(Math.sign(unit) * unbend(Math.abs(unit))).toPrecision(14) + 0;
  const hasDecades = ([min, max]: Pair): boolean => type === 'symlog' && max - min >= 1;
  return {
    ...plain,
    type,
    unitsOf: (values) => derive(values, type, toUnit),
    toUnit: (given) => toUnit(toNumber(given)),
    toValue,
    nice(range, count) {
      const [low, high] = range.map(toValue);
      if (spec.step) return plain.nice([low, high], count).map(toUnit) as Pair;
      // Each side of zero is rounded apart, since one round step would be a long way on the shorter side.
      const above = (size: number): number =>
        hasDecades(range)
          ? 10 ** Math.max(0, Math.ceil(exponentOf(size) - 1e-9))
          : roundRange([0, size], count)[1];
      const below = (size: number): number => (size < 1 ? 0 : 10 ** Math.floor(exponentOf(size) + 1e-9));
      if (low * high > 0 && !hasDecades(range)) return roundRange([low, high], count).map(toUnit) as Pair;
      return [low < 0 ? -above(-low) : below(low), high > 0 ? above(high) : -below(-high) + 0].map(
        toUnit,
      ) as Pair;
    },
    ticks(range, count) {
      const values = range.map(toValue) as Pair;
      if (spec.step)
        return plain.ticks(values, count).map(({ unit, text }) => ({ unit: toUnit(unit), text }));
      const pitch = (range[1] - range[0]) / count;
      const size = Math.max(...values.map(Math.abs));
      const taken: number[] = [];
      /** Takes each value that is in view and so many pitches from all that are taken. */
      const offer = (offered: number[], room: number): void => {
        for (const value of offered) {
          const isClear = taken.every((other) => Math.abs(toUnit(other) - toUnit(value)) >= room * pitch);
          if (isClear && value >= values[0] && value <= values[1]) taken.push(tidy(value));
        }
      };
      offer([0], 0);
      if (hasDecades(range)) {
        offer(powersUpTo(size, 0, 1, Math.ceil(pitch / 1.4)), 0.5);
        if (pitch < 0.5) for (const factor of [5, 2]) offer(powersUpTo(size, 0, factor), 0.5);
      } else {
        // The ends of a value axis are round, and even steps leave a wide gap next to zero.
        offer(
          values.filter((end) => +end.toPrecision(2) === end),
          0.3,
        );
        offer(roundTicks(values, count * 0.7), 0.4);
        const least = Math.floor(exponentOf(size)) - 3;
        for (const factor of [5, 1, 2]) offer(powersUpTo(size, least, factor), 0.75);
      }
      return labelled(
        taken.sort((a, b) => a - b),
        toUnit,
        context,
      );
    },
  };
}
