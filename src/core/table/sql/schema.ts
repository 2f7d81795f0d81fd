import { DAY } from '../../base/time/zone.js';
import { condition, numeric, textual, type Expression } from './expression.js';
import { sqlName, sqlText } from './quote.js';
import type { Head, Relation } from './relation.js';

/** The name and the type of each column, as DESCRIBE gives them. */
export type Schema = [name: string, type: string][];

/** For tables in the user's database: each column's name and type, its table, and the server's version. */
export const columnsOfTables = (names: string[]): string =>
  `SELECT name, type, table, version() FROM system.columns WHERE database = currentDatabase() AND table IN (${names.map(sqlText)})`;

function expressionOf(name: string, declared: string): Expression {
  const column = sqlName(name);
  const [type] = /\w+/.exec(
    declared.replace(/^((Nullable|LowCardinality)\(|SimpleAggregateFunction\(\w+, )+/, ''),
  )!;
  const isFull = !declared.includes('Nullable(');
  const orMissing = (sql: string, missing = 'nan'): string => (isFull ? sql : `ifNull(${sql}, ${missing})`);
  const number = orMissing(`toFloat64(${column})`);
  /** `write` gives a value from a whole count of units, where the type can hold that. */
  const stored = (unit: number, most: number, write: string): Expression['stored'] =>
    isFull
      ? [
          column,
          (value, isUpper) => {
            const count = Math[isUpper ? 'ceil' : 'floor'](value / unit);
            return count >= 0 && count < most ? write.replace('#', `${count}`) : undefined;
          },
        ]
      : undefined;

  if (type === 'Bool') return condition(`${number} = 1.`, `${number} = 0.`);
  if (/^U?Int\d/.test(type))
    return {
      ...numeric(number, isFull, true),
      isLong: +type.replace(/\D+/, '') > 32,
      stored: stored(1, 2 ** 53, '#'),
    };
  if (/^(B?Float|Decimal)/.test(type)) return numeric(number, isFull && type[0] === 'D');
  if (/^Date(32)?$/.test(type))
    return { type: 'time', sql: `(${number} * ${DAY}.)`, isFull, stored: stored(DAY, 49_000, 'toDate(#)') };
  if (/^DateTime/.test(type)) {
    const sql =
      type === 'DateTime64'
        ? orMissing(`toFloat64(toUnixTimestamp64Milli(${column}))`)
        : `(${number} * 1000.)`;
    // Parts of a millisecond are dropped, so a stored time may lie just past its number.
    const [, bound] = stored(1000, 4e9, 'toDateTime(#)') ?? [];
    const own: Expression['stored'] = bound && [column, (value, isUpper) => bound(value + +isUpper, isUpper)];
    return { type: 'time', sql, zoned: true, isFull, stored: own };
  }
  return textual(declared === 'String' ? column : `ifNull(toString(${column}), '')`);
}

/** A table or a query in brackets, before any step. */
export function relationOf(from: string, schema: Schema): Relation {
  const heads = schema.map(([name, type]): Head => ({
    name,
    value: expressionOf(name, type),
    isSpare: true,
  }));
  const time =
    heads.find(({ value }) => value.type === 'time' && value.zoned) ??
    heads.find(({ value }) => value.type === 'time');
  const naturalOrder = time
    ? [time.value.isFull ? time.value.sql : `if(isNaN(${time.value.sql}), inf, ${time.value.sql})`]
    : [];
  return { from: () => from, depth: 0, heads, where: [], order: [], naturalOrder };
}
