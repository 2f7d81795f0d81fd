import { sameInputs } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { dateFormat } from '../../base/format/intl.js';
import type { Pair } from '../../base/geometry.js';
import { lowerBound, nearestIndex, upperBound } from '../../base/numbers/arrays.js';
import { counting } from '../../base/numbers/counting.js';
import { allocate, backingOf, derive, haveSameValues } from '../../base/numbers/growable.js';
import { keptUnion } from '../../base/numbers/stream-code.js';
import { mergeRows } from '../../base/numbers/merge.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { isAscending, isRising } from '../../base/numbers/order.js';
import { attempt } from '../../base/problem.js';
import { periodStart, UNIT_LENGTHS, type CalendarUnit } from '../../base/time/intervals.js';
import { DAY, fromWall, HOUR, toWall, type Zone } from '../../base/time/zone.js';
import type { Column } from '../../table/table.js';
import { nearestSlot, slotsIn } from './category-scale.js';
import { plainScale, type AxisSpec, type Scale, type TimeUnit } from './scale.js';
import { hasInstants, instantsOf, toInstant, zoneFor } from './time-scale.js';
import { finestUnit, stepAbout, timeLabels, timeTicks } from './time-ticks.js';

interface Cycle {
  slots: number;
  slotOf(wall: Date): number;
  /** A wall time that lies in a slot. */
  sample(slot: number): number;
  options: Intl.DateTimeFormatOptions;
}

const CYCLES: Partial<Record<TimeUnit, Cycle>> = {
  'month-of-year': {
    slots: 12,
    slotOf: (wall) => wall.getUTCMonth(),
    sample: (slot) => Date.UTC(2001, slot),
    options: { month: 'short' },
  },
  'day-of-week': {
    slots: 7,
    slotOf: (wall) => (wall.getUTCDay() + 6) % 7,
    // 1 January 2001 was a Monday.
    sample: (slot) => Date.UTC(2001, 0) + slot * DAY,
    options: { weekday: 'short' },
  },
  'hour-of-day': {
    slots: 24,
    slotOf: (wall) => wall.getUTCHours(),
    sample: (slot) => slot * HOUR,
    options: { hour: 'numeric' },
  },
};

function cyclicScale(spec: AxisSpec, cycle: Cycle, zone: Zone, { locale }: Context): Scale {
  const { slots, sample } = cycle;
  const names = Array.from({ length: slots }, (_, slot) =>
    dateFormat(locale, cycle.options).format(sample(slot)),
  );
  const slotOf = (time: number): number => cycle.slotOf(new Date(toWall(time, zone)));
  return {
    ...plainScale,
    type: 'time-category',
    slots,
    cyclic: true,
    valuesOf: (column) => derive(instantsOf(column, zone), `${spec.timeUnit} ${zone}`, slotOf),
    toUnit(given) {
      if (names.includes(given as string)) return names.indexOf(given as string);
      return !(given instanceof Date) && Math.abs(+given) <= slots ? +given : slotOf(toInstant(given, zone));
    },
    toDatum: (value) => names[nearestSlot(value, slots)],
    token(value) {
      const slot = nearestSlot(value, slots);
      return { value: sample(slot), time: true, zone: 'UTC', cyclic: true, slot, text: names[slot] };
    },
    ticks: (range, count) => slotsIn(range, slots, count, spec).map((unit) => ({ unit, text: names[unit] })),
  };
}

function slotIndices(times: Numbers, starts: Numbers): Numbers {
  if (times.length === starts.length && isRising(times)) return counting(0, times.length);
  const { whole, start, end, memo } = backingOf(times);
  const among = backingOf(starts);
  const inputs = [among.whole, among.start, start];
  const state = memo('slots', () => ({ inputs: [] as unknown[], slots: allocate(0), done: 0 }));
  const last = state.done - 1;
  // Times in order keep their slots until one is dropped, or put in before the last.
  if (!sameInputs(inputs, state.inputs) || !isAscending(times) || starts[state.slots[last]] !== whole[last])
    Object.assign(state, { inputs, slots: allocate(whole.length), done: 0 });
  const { slots } = state;
  for (let i = Math.max(state.done, start), slot = 0; i < end; i++, slot++) {
    // Times in order take the next slot without a search.
    if (starts[slot] !== whole[i]) slot = lowerBound(starts, whole[i]);
    slots[i] = starts[slot] === whole[i] ? slot : NaN;
  }
  state.done = end;
  return slots.subarray(start, end);
}

export function timeCategoryScale(spec: AxisSpec, columns: Column[], context: Context): Scale {
  const zone = zoneFor(columns, context);
  const cycle = spec.timeUnit && CYCLES[spec.timeUnit];
  if (cycle) return cyclicScale(spec, cycle, zone, context);

  const unit = spec.timeUnit as CalendarUnit | undefined;
  const startOf = (time: number): number => {
    if (!unit) return time;
    const wall = toWall(time, zone);
    const floored = periodStart(wall, unit);
    // Within a day the offset is kept, so the two 1 o'clocks of an autumn night stay two slots.
    return UNIT_LENGTHS[unit] < DAY ? time - (wall - floored) : fromWall(floored, zone);
  };
  const timesOf = (column: Column): Numbers =>
    unit ? derive(instantsOf(column, zone), `${unit} ${zone}`, startOf) : instantsOf(column, zone);
  // A column in order is its own list of slots.
  const all = columns
    .flatMap((column) => attempt(context, () => [timesOf(column)]) ?? [])
    .map((times) => (isRising(times) ? times : mergeRows(times).keys));
  const starts = all.some((times) => !haveSameValues(times, all[0]))
    ? keptUnion('slots', all)
    : (all[0] ?? allocate(0));
  const instant = hasInstants(columns);
  const slots = starts.length;
  const timeAt = (value: number): number => starts[nearestSlot(value, slots)] ?? NaN;

  /** The first slot after each calendar boundary. */
  const boundarySlots = (range: Pair, count: number): [number[], CalendarUnit] => {
    const times = range.map(timeAt) as Pair;
    const step = stepAbout(Math.max((times[1] - times[0]) / count, unit ? UNIT_LENGTHS[unit] : 0));
    const found = timeTicks(times, step, zone).map((time) => lowerBound(starts, time));
    const shown = [...new Set(found)].filter((slot) => slot >= range[0] && slot <= range[1]);
    return [shown, unit === 'quarter' && step[0] === 'month' ? unit : step[0]];
  };
  return {
    ...plainScale,
    type: 'time-category',
    slots,
    keysOf: timesOf,
    slotsOf: (times) => slotIndices(times, starts),
    valuesOf: (column) => slotIndices(timesOf(column), starts),
    toUnit(given) {
      if (typeof given === 'number' && Math.abs(given) <= slots) return given;
      const time = startOf(toInstant(given, zone));
      return isNaN(time) || !slots ? NaN : nearestIndex(starts, time);
    },
    limitAt(given, nearest, isMax) {
      if (nearest === given) return nearest;
      const time = startOf(toInstant(given, zone));
      return nearestSlot(isMax ? upperBound(starts, time) - 1 : lowerBound(starts, time), slots);
    },
    toDatum: timeAt,
    token(value) {
      const time = timeAt(value);
      const isPeriod = unit && UNIT_LENGTHS[unit] > 7 * DAY && slots;
      const text = isPeriod
        ? timeLabels([time], unit, zone, context.locale)[0].replace('\n', ' ')
        : undefined;
      return { value: time, time: true, zone, instant, text };
    },
    ticks(range, count) {
      if (!slots) return [];
      const crowded = range[1] - range[0] > count * 1.5 && !spec.step;
      let [shown, shownUnit] = crowded ? boundarySlots(range, count) : [[], unit!];
      if (shown.length < 2) {
        shown = slotsIn(range, slots, count * 1.5, spec);
        shownUnit = unit ?? finestUnit(shown.map(timeAt), zone);
      }
      const labels = timeLabels(shown.map(timeAt), shownUnit, zone, context.locale);
      return shown.map((slot, i) => ({ unit: slot, text: labels[i] }));
    },
  };
}
