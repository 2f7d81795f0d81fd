import { numeric } from './expression.js';
import { sql, sqlName, sqlTable } from './quote.js';
import { picksOf } from './reduce.js';
import { COUNT, partsOf, periodName } from './rollup.js';

export interface RollupPlan {
  name: string;
  table: string;
  /** A column of times. */
  x: string;
  ys: string[];
  /** The columns that charts split or filter by. */
  keys: string[];
  /** The ms of each period. */
  width: number;
}

/** The statements that make a rollup, keep it current, and fill it with the rows that are there already. */
export function rollupStatements({ name, table, x, ys, keys, width }: RollupPlan): string[] {
  // The nudge keeps a millisecond that a division by 1,000 has left just short.
  const time = numeric(`floor(toFloat64(assumeNotNull(${sqlName(x)})) * 1000. + 0.0005)`);
  const period = sqlName(periodName(width, x));
  const states = new Map([[COUNT, 'count()']]);
  for (const y of ys) {
    const picks = picksOf({
      x: time,
      measures: [numeric(`ifNull(toFloat64(${sqlName(y)}), nan)`)],
      others: [],
    });
    partsOf(y)
      .flat()
      .forEach((part, at) => states.set(part, picks.flat()[at]));
  }
  const values = [
    ...keys.map(sqlName),
    sql`toInt64(floor(${time.sql} / ${width}) * ${width}) AS ${period}`,
    ...[...states].map(([part, summary]) => `${summary.replace('(', 'State(')} AS ${sqlName(part)}`),
  ];
  const groups = [...keys.map(sqlName), period].join(', ');
  const query = (where: string): string =>
    `SELECT\n  ${values.join(',\n  ')}\nFROM ${sqlTable(table)}\nWHERE ${where}\nGROUP BY ${groups}`;
  const rows = query(`isNotNull(${sqlName(x)})`);
  return [
    `CREATE TABLE ${sqlTable(name)}\nENGINE = AggregatingMergeTree\nORDER BY (${groups})\nAS ${query('0')}`,
    `CREATE MATERIALIZED VIEW ${sqlTable(`${name}_feed`)} TO ${sqlTable(name)}\nAS ${rows}`,
    `INSERT INTO ${sqlTable(name)}\n${rows}`,
  ];
}
