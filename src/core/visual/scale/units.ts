import { cached } from '../../base/cache.js';
import type { Unit } from '../../base/format/tokens.js';
import { patternOf } from '../../table/read/unit-pattern.js';
import type { Column, NumericColumn, Written } from '../../table/table.js';
import type { AxisSpec, Scale } from './scale.js';

const units = new Map<string, Unit>();

/** Columns with the same sign have the same unit. A minus stays in front of it. */
export function unitIn(written: Written): Unit | undefined {
  const pattern = patternOf(written);
  if (!pattern) return undefined;
  const unit: Unit = (text) => text.replace(/[^-−\p{Cf}].*/u, (digits) => pattern.split('#').join(digits));
  return cached(units, pattern, () => unit);
}

/** The same scale with the unit that its columns were written with, if they agree. */
export function inUnit(scale: Scale, spec: AxisSpec, columns: Column[]): Scale {
  const all = (columns as NumericColumn[]).map(({ written }) => written && unitIn(written));
  const [unit = spec.unit, ...others] = new Set(all);
  if (!unit || others.length || scale.type.includes('time') || scale.slots) return scale;
  // For a scale that is made again from the spec alone.
  spec.unit = unit;
  return {
    ...scale,
    token: (value) => ({ ...scale.token(value), unit }),
    ticks: (range, count) =>
      scale.ticks(range, count).map((tick) => (spec.format ? tick : { ...tick, text: unit(tick.text) })),
  };
}
