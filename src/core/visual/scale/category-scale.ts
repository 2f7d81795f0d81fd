import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { timeText } from '../../base/format/default-text.js';
import { clamp, type Pair } from '../../base/geometry.js';
import { MAX_TICKS } from '../../base/limits.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { counting, countsFrom } from '../../base/numbers/counting.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { cellText, type Column } from '../../table/table.js';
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

/** The distinct cells of some columns, in first-seen order. */
interface Categories {
  count: number;
  /** The cell that first had a slot's name. */
  cellOf(slot: number): [Column, number];
  nameOf(slot: number): string | undefined;
  slotOf(name: string): number | undefined;
  slotsOf(column: Column): Numbers;
}

function namedCategories(columns: Column[]): Categories {
  const slots = new Map<string, number>();
  const firstSeen: [Column, number][] = [];
  for (const column of columns) {
    for (let i = 0; i < column.values.length; i++) {
      const name = cellText(column, i);
      if (name && !slots.has(name)) slots.set(name, firstSeen.push([column, i]) - 1);
    }
  }
  const placed = new Map<unknown, Numbers>();
  // A stream's cells move as its window slides, so the names are kept apart from them.
  const names = [...slots.keys()];
  return {
    count: names.length,
    nameOf: (slot) => names[slot],
    cellOf: (slot) => firstSeen[slot],
    slotOf: (name) => slots.get(name),
    slotsOf: (column) =>
      cached(placed, column.values, () =>
        tabulate(column.values.length, (i) => slots.get(cellText(column, i)) ?? NaN),
      ),
  };
}

/** Row numbers that start alike are slots as they stand, however many there are. */
function numberedCategories(columns: Column[]): Categories | undefined {
  const first = columns.length ? countsFrom(columns[0].values) : undefined;
  if (first === undefined || columns.some(({ values }) => countsFrom(values) !== first)) return undefined;
  const longest = columns.reduce((a, b) => (b.values.length > a.values.length ? b : a));
  return {
    count: longest.values.length,
    nameOf: (slot) => longest.values[slot]?.toString(),
    cellOf: (slot) => [longest, slot],
    slotOf: (name) =>
      /^\d+$/.test(name) && longest.values[+name - first] !== undefined ? +name - first : undefined,
    slotsOf: ({ values }) => counting(0, values.length),
  };
}

export function categoryScale(spec: AxisSpec, columns: Column[], context: Context): Scale {
  const {
    count: slots,
    cellOf,
    nameOf,
    slotOf,
    slotsOf,
  } = numberedCategories(columns) ?? namedCategories(columns);
  const nameAt = (value: number): string => nameOf(nearestSlot(value, slots)) ?? '';
  const scale: Scale = {
    ...plainScale,
    type: 'category',
    slots,
    valuesOf: slotsOf,
    toUnit(given) {
      const name =
        given instanceof Date
          ? cellText({ name: '', type: 'time', values: Float64Array.of(+given) }, 0)
          : String(given).trim();
      return slotOf(name) ?? (name ? Number(name) : NaN);
    },
    // Past the last slot, a number leaves room for more, unless it was meant as a name such as a year.
    limitAt: (_, unit, isMax) => (unit >= slots && (!isMax || +nameAt(slots) > slots) ? NaN : unit),
    toDatum: nameAt,
    token(value) {
      if (!slots) return { value: '' };
      const [column, position] = cellOf(nearestSlot(value, slots));
      const cell = column.values[position];
      if (column.type !== 'time') return { value: cell, text: nameAt(value) };
      const zone = column.zoned ? context.timeZone : 'UTC';
      return { value: cell, time: true, zone, text: timeText(cell as number, zone, context.locale) };
    },
    ticks: (range, count) =>
      slotsIn(range, slots, count, spec).map((unit) => ({ unit, text: scale.token(unit).text! })),
  };
  return scale;
}
