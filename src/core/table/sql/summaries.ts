import {
  like,
  keyOf,
  numberOf,
  numeric,
  presenceOf,
  unsupported,
  valueOf,
  type Dialect,
  type Expression,
} from './expression.js';
import { settingOf } from './functions.js';
import { sql } from './quote.js';

/** One value that sorts as a list of keys does. */
export const tupleOf = (keys: string[]): string => (keys.length > 1 ? `tuple(${keys})` : keys[0]);

function quantile(values: string, present: string, share: number, { isCurrent }: Dialect): string {
  if (isCurrent && share % 1) return sql`quantileExactInclusiveIf(${share})(${values}, ${present})`;
  const rank = sql`(greatest(countIf(${present}) - 1., 0.) * ${share})`;
  const [low, high] = ['floor', 'ceil'].map(
    (end) => `arraySort(groupArrayIf(${values}, ${present}))[toUInt32(${end}(${rank})) + 1]`,
  );
  return `(${low} + (${high} - ${low}) * (${rank} - floor(${rank})))`;
}

/** A summary of each group's rows, which `order` sorts. As in the page, it passes over missing values. */
export function summarize(
  name: string,
  [value, p]: Expression[],
  order: string[],
  dialect: Dialect,
): Expression {
  const present = value ? presenceOf(value) : '1';
  const call = (how: string, ...args: string[]): string =>
    present === '1' ? `${how}(${args})` : `${how}If(${[...args, present]})`;
  const count = call('count');
  if (name === 'count') return numeric(`toFloat64(${count})`, true, true);
  if (name === 'distinct') return numeric(`toFloat64(${call('uniqExact', keyOf(value))})`, true, true);
  const orMissing = (result: string, least = 0): string =>
    `if(${count} > ${least}, ${result}, ${value.type === 'text' ? "''" : 'nan'})`;
  if (/^m(in|ax)$/.test(name)) return like(value, orMissing(call(name, valueOf(value))));
  if (/^(first|last)$/.test(name)) {
    if (!order.length) unsupported(`${name}() of rows that have no order; add a <chart-sort>`);
    return like(
      value,
      orMissing(call(name === 'first' ? 'argMin' : 'argMax', valueOf(value), tupleOf(order))),
    );
  }
  const isTime = value.type === 'time' && !value.isWall && name !== 'sum' && name !== 'stdev';
  const values = isTime ? value.sql : numberOf(value);
  const result =
    name === 'sum' || name === 'mean'
      ? call(name === 'sum' ? name : 'avg', values)
      : name !== 'stdev'
        ? quantile(values, present, p ? +settingOf(p) : 0.5, dialect)
        : // An old server cannot send the state of the stable form between shards.
          dialect.isCurrent
          ? call('stddevSampStable', values)
          : `arrayReduce('stddevSampStable', ${call('groupArray', values)})`;
  return like(isTime ? value : numeric(''), orMissing(result, +(name === 'stdev')));
}
