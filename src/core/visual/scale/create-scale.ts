import type { Context } from '../../base/context.js';
import type { Expression } from '../../base/format/expression.js';
import { numberFormat } from '../../base/format/intl.js';
import type { Pair } from '../../base/geometry.js';
import { DAY } from '../../base/time/zone.js';
import type { Column } from '../../table/table.js';
import { categoryScale } from './category-scale.js';
import { linearScale } from './number-scale.js';
import type { AxisSpec, AxisType, Scale, Scales, Share } from './scale.js';
import { timeScale } from './time-scale.js';
import { unitCode, unitOf } from './unit-code.js';

const USUAL_SCALES: Scales = { linear: linearScale, time: timeScale, category: categoryScale };

export function inferType(spec: AxisSpec, columns: Column[]): AxisType {
  const has = (type: Column['type']): boolean => columns.some((column) => column.type === type);
  if (spec.type) return spec.type;
  if (spec.timeUnit) return 'time-category';
  return has('text') ? 'category' : has('time') ? 'time' : spec.base ? 'log' : 'linear';
}

/** The scale for the columns that an axis must hold, with its default ticks. */
export function bareScale(spec: AxisSpec, columns: Column[], context: Context, shares?: Share[]): Scale {
  const type = inferType(spec, columns);
  const scale = (USUAL_SCALES[type] ?? spec.code!.scales[type]!)(spec, columns, context, shares);
  return ((spec.unit ?? unitOf(columns[0], context)) && unitCode.code?.inUnit(scale, spec, columns)) || scale;
}

export const createScale = (spec: AxisSpec, columns: Column[], context: Context): Scale =>
  withFormat(bareScale(spec, columns, context), spec, context);

/** The same scale with ticks that follow the axis's `format`, and lie where it asks. */
export function withFormat(bare: Scale, spec: AxisSpec, context: Context): Scale {
  const scale = spec.code?.withChosenTicks(bare, spec, context) ?? bare;
  if (!spec.format) return scale;
  // With no axis tag, the one format there can be is that of shares.
  const format: Expression =
    spec.code?.compileExpression(spec.format, context, 'VAL') ??
    ((tokens) => numberFormat(context.locale, { style: 'percent' }).format(tokens('VAL')!.value as number));
  const aliases = ['VAL', 'XCAT', spec.direction.toUpperCase()];
  const formatted: Scale['ticks'] = (range, count) =>
    scale.ticks(range, count).map(({ unit, text }) => {
      const token = { ...scale.token(scale.toValue(unit)), text };
      return { unit, text: format((name) => (aliases.includes(name) ? token : undefined)) };
    });
  return {
    ...scale,
    ticks(range, count) {
      let ticks = formatted(range, count);
      const stutters = (): boolean => ticks.some((tick, at) => tick.text === ticks[at - 1]?.text);
      // A format coarser than the step, as `C0` on halves or `yyyy` on months, calls for a longer step.
      while (scale.type !== 'category' && !spec.step && count > 1 && stutters()) {
        const fewer = formatted(range, (count *= 0.7));
        if (fewer.length > 1) ticks = fewer;
      }
      return ticks;
    },
  };
}

/** Gives room to an extent that is empty, or too narrow for float64 to divide. */
export function widen([min, max]: Pair, scale: Scale): Pair {
  if (!(min <= max)) return [0, 1];
  if (max - min > Math.abs(max) * 1e-13) return [min, max];
  const isYear = scale.token(min).text !== undefined;
  const room = scale.type === 'time' ? DAY : scale.type === 'log' || isYear ? 1 : Math.abs(min) / 10 || 1;
  return [min - room, max + room];
}
