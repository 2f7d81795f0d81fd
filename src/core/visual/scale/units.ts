import { cached } from '../../base/cache.js';
import type { Unit } from '../../base/format/tokens.js';
import { CURRENCY, plainSigns } from '../../table/read/read-number.js';
import type { Column, NumericColumn, Written } from '../../table/table.js';
import type { AxisSpec, Scale } from './scale.js';

const SIGN = RegExp(` ?(%|${CURRENCY}) ?`, 'u');
/** A longer column is judged by an even sample. */
const MAX_READ = 20_000;

/** The sign that all numbers but zero are written with, as `$#` or `# €`, where `#` is the number. */
function patternOf([values, textAt]: Written): string | undefined {
  let pattern: string | undefined;
  for (let i = 0; i < values.length; i += Math.ceil(values.length / MAX_READ)) {
    if (!values[i]) continue;
    const text = plainSigns(textAt(i));
    const sign = SIGN.exec(text);
    if (!sign) return undefined;
    const own = sign.index < text.search(/\d/) ? sign[0].trimStart() + '#' : '#' + sign[0].trimEnd();
    // Accountants pad their columns.
    if (own.replace(' ', '') !== (pattern ??= own).replace(' ', '')) return undefined;
  }
  return pattern;
}

const patterns = new WeakMap<Written, string | undefined>();
const units = new Map<string, Unit>();

/** Columns with the same sign have the same unit. A minus stays in front of it. */
export function unitIn(written: Written): Unit | undefined {
  const pattern = cached(patterns, written, () => patternOf(written));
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
