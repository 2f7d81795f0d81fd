import type { Zone } from '../../base/time/zone.js';
import { cellAt, type Vector } from '../formula/vector.js';
import { sqlNumber, sqlText } from './quote.js';

/**
 * A part of a formula as SQL. As in a `Vector`, and unlike in SQL, nothing is NULL: numbers and times are Float64
 * with NaN for missing, and missing text is empty.
 */
export interface Expression {
  type: Vector['type'];
  /** For a condition: that it is true. */
  sql: string;
  /** For a condition: that it is false. When it is missing it is neither. */
  untrue?: string;
  /** It is never missing. */
  isFull?: boolean;
  isInteger?: boolean;
  /** For times: they are instants. */
  zoned?: boolean;
  /** For instants: `sql` gives what the chart's clocks show, and the page finds the instant. */
  isWall?: boolean;
  /** It is the edge of a bin of powers, which the page rounds. */
  isPower?: boolean;
  /** Its integers may be too long for a Float64. */
  isLong?: boolean;
  /** A column as the table has it, and a value of its type at or beyond a number. An index can use these. */
  stored?: [column: string, bound: (value: number, isUpper: boolean) => string | undefined];
  /** Its value, when that is the same on every row. */
  vector?: Vector;
}

/** What the SQL depends on apart from the plan. */
export interface Dialect {
  timeZone: Zone;
  /** The server has the functions of 2022 and later. */
  isCurrent: boolean;
}

/** SQL cannot do this just as the page would. The message names it. */
export class Unsupported extends Error {}

export function unsupported(what: string): never {
  throw new Unsupported(what);
}

export const numeric = (sql: string, isFull?: boolean, isInteger?: boolean): Expression => ({
  type: 'number',
  sql,
  isFull,
  isInteger,
});

export const textual = (sql: string): Expression => ({ type: 'text', sql });

export const condition = (sql: string, untrue = `NOT (${sql})`): Expression => ({
  type: 'boolean',
  sql: `(${sql})`,
  untrue: `(${untrue})`,
});

export function constantOf(vector: Vector): Expression {
  const { type, zoned } = vector;
  const value = cellAt(vector, 0);
  const own =
    type === 'text'
      ? textual(sqlText(`${value || ''}`))
      : type === 'boolean'
        ? condition(`${+(value === 1)}`, `${+(value === 0)}`)
        : numeric(sqlNumber(+value), !isNaN(+value), +value % 1 === 0);
  return { ...own, type, zoned, vector };
}

/** The SQL of a value that can be selected, grouped by or chosen between. */
export const valueOf = ({ sql, untrue }: Expression): string =>
  untrue ? `if(${sql}, 1., if(${untrue}, 0., nan))` : sql;

/** Other SQL that gives values of the same kind, in the form that `valueOf` has. */
export const like = (model: Expression, sql: string, isFull?: boolean): Expression =>
  model.untrue
    ? condition(`${sql} = 1.`, `${sql} = 0.`)
    : { ...model, sql, isFull, stored: undefined, vector: undefined };

/** The condition that it has a value. It has no NOT, since an old server's shards lose two in a row. */
export const presenceOf = (value: Expression): string =>
  value.isFull ? '1' : value.type === 'text' ? `(${value.sql} != '')` : `(isNaN(${valueOf(value)}) = 0)`;

/** Equal values must have equal bits to be one group, which 0 and −0, or two NaNs, may not. */
export const keyOf = (value: Expression): string =>
  value.type === 'text' || value.untrue
    ? valueOf(value)
    : value.isFull
      ? `(${value.sql} + 0.)`
      : `if(isNaN(${value.sql}), nan, ${value.sql} + 0.)`;

export function numberOf(value: Expression): string {
  if (value.type === 'text' || value.type === 'time') unsupported('text or a date as a number');
  return valueOf(value);
}

export function conditionOf(value: Expression): Expression {
  if (value.untrue) return value;
  return value.type === 'text'
    ? condition(`lower(${value.sql}) = 'true'`, `lower(${value.sql}) = 'false'`)
    : condition(`abs(${numberOf(value)}) > 0.`, `${value.sql} = 0.`);
}

export function textOf(value: Expression): string {
  const { type, sql, untrue, vector } = value;
  if (vector?.written) return sqlText(vector.written);
  if (type === 'text') return sql;
  if (type === 'null') return "''";
  if (untrue) return `if(${sql}, 'true', if(${untrue}, 'false', ''))`;
  if (type !== 'number' || !value.isInteger) unsupported('a fraction or a date as text');
  return `if(${presenceOf(value)}, toString(${sql} + 0.), '')`;
}

/** Joins conditions, leaving out those that always hold. */
export const allOf = (conditions: (string | false | undefined)[]): string =>
  conditions.filter((each) => each && each !== '1').join(' AND ') || '1';

/** Compares with a number. A column is also compared as it is stored, for the sake of its index. */
export function compareWith(value: Expression, operator: string, number: number): string {
  const [column, bound] = value.stored ?? [];
  const [low, high] = [
    /[>]|^=/.test(operator) && bound?.(number, false),
    /[<]|^=/.test(operator) && bound?.(number, true),
  ];
  return allOf([
    low && `${column} >= ${low}`,
    high && `${column} <= ${high}`,
    `${valueOf(value)} ${operator} ${sqlNumber(number)}`,
  ]);
}
