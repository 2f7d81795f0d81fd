import type { Context } from '../../base/context.js';
import { extentOf } from '../../base/numbers/extremes.js';
import { derive } from '../../base/numbers/growable.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { UNIT_LENGTHS } from '../../base/time/intervals.js';
import { fromWall, type Zone } from '../../base/time/zone.js';
import { readNumber, readTime } from '../../table/read/cells.js';
import { requireNumeric, type Column } from '../../table/table.js';
import { isYear } from './number-scale.js';
import { plainScale, type AxisSpec, type AxisValue, type Scale } from './scale.js';
import { finestUnit, stepAbout, timeLabels, timeTicks } from './time-ticks.js';

/** Nobody means the first two seconds of 1970 by a column of 2019, 2020, 2021. */
const holdsYears = (column: Column): boolean =>
  column.type === 'number' &&
  isYear(column.values[0]) &&
  isYear(column.values.at(-1)!) &&
  /year|date/i.test(column.name) &&
  extentOf(column.values).every(isYear);

export const hasInstants = (columns: Column[]): boolean =>
  columns.some((column) =>
    column.type === 'time' ? column.zoned : column.type === 'number' && !holdsYears(column),
  );

/** Zoneless times alone show as typed; any instant among them brings in the reader's zone. */
export const zoneFor = (columns: Column[], context: Context): Zone =>
  context.timeZone ?? (hasInstants(columns) ? undefined : 'UTC');

export function instantsOf(column: Column, zone: Zone): Numbers {
  const { type, values, zoned, zoneless } = requireNumeric(column, 'dates');
  if (holdsYears(column)) return derive(values, `years ${zone}`, (year) => fromWall(Date.UTC(year, 0), zone));
  if (zone === 'UTC' || type === 'number') return values;
  if (zoneless) return values.map((time, i) => (zoneless[i] ? fromWall(time, zone) : time));
  return zoned ? values : derive(values, `in ${zone}`, (wall) => fromWall(wall, zone));
}

export function toInstant(given: AxisValue, zone: Zone): number {
  if (typeof given !== 'string') return +given;
  const time = readTime(/^\s*\d{4}\s*$/.test(given) ? `${given.trim()}-01` : given);
  if (!time) return readNumber(given);
  return time.zoned ? time.time : fromWall(time.time, zone);
}

export function timeScale(spec: AxisSpec, columns: Column[], context: Context): Scale {
  const zone = zoneFor(columns, context);
  const instant = hasInstants(columns);
  const fixedStep = spec.code?.timeStepOf(spec, context);
  // A few dates need no hours between them.
  const sparse =
    columns.length > 0 && columns.every((column) => column.type === 'time' && column.values.length < 50);
  const dataUnit = sparse
    ? finestUnit(
        columns.flatMap((column) => [...instantsOf(column, zone)].filter(isFinite)),
        zone,
      )
    : 'millisecond';
  return {
    ...plainScale,
    type: 'time',
    valuesOf: (column) => instantsOf(column, zone),
    toUnit: (given) => toInstant(given, zone),
    token: (value) => ({ value, time: true, zone, instant }),
    ticks(range, count) {
      const length = (range[1] - range[0]) / count;
      const isCoarse = length < UNIT_LENGTHS[dataUnit] && timeTicks(range, [dataUnit, 1], zone).length > 1;
      const step = fixedStep ?? (isCoarse ? [dataUnit, 1] : stepAbout(length));
      const times = timeTicks(range, step, zone);
      const unit = step[0] === 'millisecond' && fixedStep ? finestUnit(times, zone) : step[0];
      return timeLabels(times, unit, zone, context.locale).map((text, i) => ({ unit: times[i], text }));
    },
  };
}
