import type { Context } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import { quote } from '../../base/problem.js';
import type { AxisSpec, Scale } from './scale.js';

/** An axis's `min` and `max` in units; NaN where one is absent or, with an error, cannot be used. */
export function limitsOf(
  spec: AxisSpec,
  scale: Scale,
  context: Context,
  tagName = `chart-${spec.direction}-axis`,
): Pair {
  const tag = `<${tagName}>`;
  const units = [spec.min, spec.max].map((given) => (given === undefined ? NaN : scale.toUnit(given)));
  const limits = (['min', 'max'] as const).map((end, at) => {
    const given = spec[end];
    if (given === undefined) return NaN;
    const unit = isFinite(units[at]) ? (scale.limitAt?.(given, units[at], at > 0) ?? units[at]) : NaN;
    if (!isNaN(unit)) return unit;
    units[at] = NaN;
    const wanted = scale.hasZero
      ? 'a number'
      : { log: 'a number above 0', category: 'a category' }[scale.type as string];
    context.error(`${end}=${quote(given)} on ${tag} must be ${wanted ?? 'a date, such as "2024-03-01"'}.`);
    return NaN;
  }) as Pair;
  if (!(scale.slots === undefined ? units[0] >= units[1] : units[0] > units[1])) return limits;
  context.error(`min must be below max on ${tag}. To turn the axis round, use "inverse".`);
  return [NaN, NaN];
}
