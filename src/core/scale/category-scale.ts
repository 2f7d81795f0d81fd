import { cached } from '../cache.js';
import type { Context } from '../context.js';
import { cellText, type Column } from '../data/table.js';
import { timeText } from '../format/default-text.js';
import { clamp, type Pair } from '../geometry.js';
import { MAX_TICKS } from '../limits.js';
import { tabulate } from '../numbers/arrays.js';
import { plainScale, type AxisSpec, type Scale } from './scale.js';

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

export function categoryScale(spec: AxisSpec, columns: Column[], context: Context): Scale {
  const slotOf = new Map<string, number>();
  const firstSeen: [Column, number][] = [];
  for (const column of columns) {
    for (let i = 0; i < column.values.length; i++) {
      const name = cellText(column, i);
      if (name && !slotOf.has(name)) slotOf.set(name, firstSeen.push([column, i]) - 1);
    }
  }
  const names = [...slotOf.keys()];
  const slots = names.length;
  const placed = new Map<unknown, Float64Array>();
  const scale: Scale = {
    ...plainScale,
    type: 'category',
    slots,
    valuesOf: (column) =>
      cached(placed, column.values, () =>
        tabulate(column.values.length, (i) => slotOf.get(cellText(column, i)) ?? NaN),
      ),
    toUnit(given) {
      const name =
        given instanceof Date
          ? cellText({ name: '', type: 'time', values: Float64Array.of(+given) }, 0)
          : String(given).trim();
      return slotOf.get(name) ?? (name ? Number(name) : NaN);
    },
    // Past the last slot, a number leaves room for more, unless it was meant as a name such as a year.
    limitAt: (_, unit, isMax) => (unit >= slots && (!isMax || +names[slots - 1] > slots) ? NaN : unit),
    toDatum: (value) => names[nearestSlot(value, slots)] ?? '',
    token(value) {
      if (!slots) return { value: '' };
      const slot = nearestSlot(value, slots);
      const [column, position] = firstSeen[slot];
      const cell = column.values[position];
      if (column.type !== 'time') return { value: cell, text: names[slot] };
      const zone = column.zoned ? context.timeZone : 'UTC';
      return { value: cell, time: true, zone, text: timeText(cell as number, zone, context.locale) };
    },
    ticks: (range, count) =>
      slotsIn(range, slots, count, spec).map((unit) => ({ unit, text: scale.token(unit).text! })),
  };
  return scale;
}
