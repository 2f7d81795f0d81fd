import type { Context } from '../../../base/context.js';
import type { Pair } from '../../../base/geometry.js';
import { lowerBound } from '../../../base/numbers/arrays.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { periodStart, type CalendarUnit } from '../../../base/time/intervals.js';
import { DAY, fromWall, HOUR, toWall, type Zone } from '../../../base/time/zone.js';
import type { Scale, Tick } from '../../../visual/scale/scale.js';
import {
  stepAbout,
  stepLength,
  timeLabels,
  timeTicks,
  type TimeStep,
} from '../../../visual/scale/time-ticks.js';
import type { BandAxis } from './mark.js';

// What an x axis does differently when it has bars or candles.

/** The least time between bars that stand for each period. Months end on working days, and days have short nights. */
const LEAST_STEPS: [CalendarUnit, number][] = [
  ['year', 360 * DAY],
  ['month', 25 * DAY],
  ['week', 7 * DAY - HOUR],
  ['day', DAY - HOUR],
];

/** Whether times are the first days, or lie in the last months, of quarters, and some of those follow each other. */
function areQuarters(length: number, timeAt: (at: number) => number, zone: Zone): boolean {
  let least = Infinity;
  for (let at = 0; at < length; at++) {
    const wall = toWall(timeAt(at), zone);
    if (at) least = Math.min(least, timeAt(at) - timeAt(at - 1));
    const fits = wall === periodStart(wall, 'quarter') || new Date(wall).getUTCMonth() % 3 === 2;
    if (!fits || least < 80 * DAY) return false;
  }
  return least < 100 * DAY;
}

/** Ticks that stand on the bars, each named for the period that holds its bar. */
function ticksOnBars(
  axis: BandAxis,
  times: Numbers,
  unit: CalendarUnit,
  zone: Zone,
  context: Context,
): Scale['ticks'] {
  const { ticks } = axis.scale;
  const fixedStep = axis.spec.code?.timeStepOf(axis.spec, context);
  const own: TimeStep = [unit, 1];
  if (fixedStep && stepLength(fixedStep) < 0.99 * stepLength(own)) return ticks;
  const first = toWall(times[0], zone);
  const phase = first - periodStart(first, unit);

  /** The bar of the period that begins at a time, or else where that bar would be. */
  const barAfter = (start: number): number => {
    const wall = toWall(start, zone);
    const end = unit === 'week' ? wall + 7 * DAY : periodStart(wall, unit, 1, 1);
    const time = times[lowerBound(times, start)];
    return toWall(time, zone) < end
      ? time
      : fromWall(wall + (wall + phase < end ? phase : end - wall - DAY), zone);
  };
  return ([min, max]: Pair, count): Tick[] => {
    const wanted = fixedStep ?? stepAbout((max - min) / count);
    const step = stepLength(wanted) < stepLength(own) ? own : wanted;
    const shown = timeTicks([min - 1.1 * stepLength(own), max], step, zone)
      .map(barAfter)
      .filter((time) => time >= min && time <= max);
    // Between two bars, only the calendar can say where the view is.
    if (!shown.length) return ticks([min, max], count);
    const named = unit === 'quarter' && step[0] === 'month' ? unit : step[0];
    return timeLabels(shown, named, zone, context.locale).map((text, at) => ({ unit: shown[at], text }));
  };
}

function nameBars(axis: BandAxis, times: Numbers | undefined, context: Context): void {
  const { scale, pitch } = axis;
  const { zone } = scale.token(0);
  const quarterAt = (value: number): string =>
    timeLabels([+scale.toDatum(value)], 'quarter', zone, context.locale)[0];
  const isQuarterly = times
    ? areQuarters(times.length, (at) => times[at], zone)
    : areQuarters(scale.slots!, (slot) => +scale.toDatum(slot), zone);
  const unit = isQuarterly ? 'quarter' : LEAST_STEPS.find(([, least]) => pitch >= least)?.[0];
  if (!unit) return;
  axis.scale = {
    ...scale,
    ticks: times
      ? ticksOnBars(axis, times, unit, zone, context)
      : (range, count) =>
          scale
            .ticks(range, count)
            .map((tick) => (/^\p{N}+$/u.test(tick.text) ? tick : { ...tick, text: quarterAt(tick.unit) })),
    token(value) {
      const isBar = isQuarterly && (!times || times[lowerBound(times, value)] === value);
      return isBar ? { ...scale.token(value), text: quarterAt(value) } : scale.token(value);
    },
  };
}

/** A few bars, two of them close and the rest far off, leave each less than a few px. */
function warnOfHairlines(
  { spec, scale, limits, pitch, tracks }: BandAxis,
  units: Numbers,
  context: Context,
): void {
  const from = isNaN(limits[0]) ? units[0] : limits[0];
  const to = isNaN(limits[1]) ? units[units.length - 1] : limits[1];
  const places = (to - from) / pitch;
  // A type is a choice made, and bars beside other marks need that axis.
  if (spec.type || !tracks.every((track) => track.series.spec.kind.banded)) return;
  // Times within a day of each other are events, and belong where they happened.
  if (scale.type === 'time' && pitch < DAY - HOUR) return;
  if (places > 250 && units.length < Math.min(100, places / 10)) {
    const fix = scale.type === 'time' ? 'type="time-category" or type="category"' : 'type="category"';
    context.warn(
      `The bars are thin because their x are unevenly spaced. To space them evenly, add <chart-x-axis> with ${fix}.`,
    );
  }
}

export function fitBandAxis(axis: BandAxis, units: Numbers | undefined, context: Context): void {
  const { scale, spec } = axis;
  if (units) warnOfHairlines(axis, units, context);
  if (scale.type === 'time' ? units?.length : scale.type === 'time-category' && !spec.timeUnit)
    nameBars(axis, units, context);
}
