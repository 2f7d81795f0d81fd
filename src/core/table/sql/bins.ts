// The steps that attributes call for: bins, their names, and the categories that a limit keeps.
import { toWall } from '../../base/time/zone.js';
import type { BinStep, KeepStep, LabelStep } from '../steps/plan.js';
import { decimalsOf } from '../steps/sequence.js';
import {
  numberOf,
  numeric,
  presenceOf,
  textOf,
  textual,
  unsupported,
  type Dialect,
  type Expression,
} from './expression.js';
import { sql, sqlNumber, sqlText } from './quote.js';
import { periodOf } from './times.js';

/** The edges are just those of `edgesOf`. */
export function binOf(value: Expression, { bins, part }: BinStep, dialect: Dialect): Expression {
  const { width, unit, base } = bins;
  if (part === 'middle') unsupported('the middles of bins');
  const ahead = +(part === 'end');
  // Numbers on an axis of times are instants.
  if (unit)
    return periodOf(
      value.type === 'time' ? value : { ...value, zoned: true, type: 'time' },
      unit,
      width,
      ahead,
      dialect,
    );
  const power = 10 ** Math.min(decimalsOf(width), 22);
  const whole = +(width * power).toPrecision(15);
  const edge = (nth: string): string => sql`(${nth} * ${whole} / ${power})`;
  const x = numberOf(value);
  if (base) {
    // The nudge is far below the 15 digits that an edge has, and above the error of a logarithm at one.
    const nth = sql`(floor(log2(if(${x} > 0., ${x}, nan)) / ${Math.log2(base) * width} + 1e-13) + ${ahead})`;
    return { ...numeric(sql`pow(${base}, ${edge(nth)})`), isPower: true };
  }
  // A division may land on the wrong side of an edge.
  const near = sql`floor(${x} / ${width} + 0.5)`;
  return numeric(edge(sql`(${near} - (${x} < ${edge(near)}) + ${ahead})`), value.isFull);
}

/** The place of a key among values that the page has read from it, from 1; 0 for any other. */
function placeAmong(key: Expression, values: number[], { timeZone }: Dialect): string {
  const blur = (value: string): string => (key.isPower ? `toFloat32(${value})` : value);
  const list = values.map((value) => blur(sqlNumber(key.isWall ? toWall(value, timeZone) : value)));
  return list.length ? `indexOf([${list}], ${blur(key.sql)})` : '0';
}

const textAt = (texts: string[], place: string): Expression =>
  textual(`[${texts.map(sqlText)}][${place} + 1]`);

export const labelOf = (key: Expression, { labels }: LabelStep, dialect: Dialect): Expression =>
  textAt(
    ['', ...labels.map(([, text]) => text)],
    placeAmong(
      key,
      labels.map(([value]) => value),
      dialect,
    ),
  );

/** The place of each row's key among the names that are kept, from 1, and its name or that of the rest. */
export function keptOf(key: Expression, { names, other }: KeepStep, dialect: Dialect): [string, Expression] {
  const read = (name: string): number =>
    key.type === 'time' ? Date.parse(name.replace(/T.*/, '$&Z')) : +(name || NaN);
  const place =
    key.type === 'text' || key.untrue
      ? `indexOf([${names.map(sqlText)}], ${textOf(key)})`
      : `if(${presenceOf(key)}, ${placeAmong(key, names.map(read), dialect)}, ${names.indexOf('') + 1})`;
  return [place, textAt([other?.label ?? '', ...names], place)];
}
