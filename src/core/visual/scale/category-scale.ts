import type { Context } from '../../base/context.js';
import { timeText } from '../../base/format/default-text.js';
import { tokenText } from '../../base/format/tokens.js';
import { clamp, type Pair } from '../../base/geometry.js';
import { MAX_TICKS } from '../../base/limits.js';
import { plainText } from '../../table/plain-text.js';
import { cellText, type Column } from '../../table/table.js';
import { namedCategories, numberedCategories } from './categories.js';
import { plainScale, type AxisSpec, type Scale, type Share } from './scale.js';

/** At most `count` of the slots in a range: every nth, counted from slot 0 so that a pan does not flicker. */
export function slotsIn([min, max]: Pair, slots: number, count: number, { step }: AxisSpec): number[] {
  const first = Math.max(0, Math.ceil(min - 1e-9));
  const last = Math.min(slots - 1, Math.floor(max + 1e-9));
  const asked = Math.round(Number(step)) || 0;
  const stride = Math.max(
    1,
    asked,
    Math.ceil((max - min) / (asked > 0 ? MAX_TICKS : Math.min(count, MAX_TICKS))),
  );
  const shown: number[] = [];
  for (let slot = Math.ceil(first / stride) * stride; slot <= last; slot += stride) shown.push(slot);
  return shown;
}

export const nearestSlot = (value: number, slots: number): number => clamp(Math.round(value), 0, slots - 1);

export function categoryScale(
  spec: AxisSpec,
  columns: Column[],
  context: Context,
  shares = columns.map((column): Share => [column]),
): Scale {
  const {
    count: slots,
    cellOf,
    slotOf,
    keysOf,
    slotsOf,
  } = numberedCategories(columns) ?? namedCategories(columns, shares);
  const nameAt = (value: number): string => (slots && cellOf(nearestSlot(value, slots))[0]) || '';
  const instant = columns.some((column) => column.type === 'time' && column.zoned);
  const scale: Scale = {
    ...plainScale,
    type: 'category',
    slots,
    keysOf,
    slotsOf,
    valuesOf: (column) => slotsOf(keysOf(column)),
    toUnit(given) {
      const name =
        given instanceof Date
          ? cellText({ name: '', type: 'time', values: Float64Array.of(+given) }, 0)
          : String(given).trim();
      return slotOf(name) ?? slotOf(plainText(name)) ?? (name ? Number(name) : NaN);
    },
    // Past the last slot, a number leaves room for more, unless it was meant as a name such as a year.
    limitAt: (_, unit, isMax) => (unit >= slots && (!isMax || +nameAt(slots) > slots) ? NaN : unit),
    toDatum: nameAt,
    token(value) {
      if (!slots) return { value: '' };
      const slot = nearestSlot(value, slots);
      const [name, cell] = cellOf(slot);
      // Only a time has a name other than its own text.
      if (name === String(cell)) return { value: cell, slot, text: name };
      const zone = instant ? context.timeZone : 'UTC';
      return { value: cell, slot, time: true, zone, instant, text: timeText(+cell, zone, context.locale) };
    },
    ticks: (range, count) =>
      slotsIn(range, slots, count, spec).map((unit) => ({
        unit,
        text: tokenText(scale.token(unit), context),
      })),
  };
  return scale;
}
