import { quote } from '../core/base/problem.js';
import { UNIT_LENGTHS } from '../core/base/time/intervals.js';
import { rollupStatements } from '../core/table/sql/write-rollup.js';
import { readArguments, UsageError } from './arguments.js';

const HELP = `Prints the SQL that builds rollups of a ClickHouse table, and keeps them current.

  tagchart rollup readings --x time --y value --by sensor --every "1 minute, 1 hour"

  --x       The column of times: a DateTime or a DateTime64
  --y       The columns of numbers that charts draw, separated by commas
  --by      The columns that charts split or filter by, separated by commas
  --every   The period of each rollup, from "1 millisecond" to some days; "1 minute, 1 hour" by default
  --name    How the rollups' names start; by default with the table's
`;

const listOf = (given: string[] = []): string[] => [
  ...new Set(given.flatMap((text) => text.split(',').map((item) => item.trim())).filter(Boolean)),
];

function periodOf(text: string): { width: number; suffix: string } {
  const [, count, unit] = /^(\d*)\s*(millisecond|second|minute|hour|day)s?$/.exec(text.toLowerCase()) ?? [];
  const width = +(count || 1) * UNIT_LENGTHS[unit as 'day'];
  if (!(width > 0 && width < 1e12))
    throw new UsageError(`--every is ${quote(text)}: expected a period such as "10 seconds" or "1 day".`);
  return { width, suffix: `${+(count || 1)}_${unit}` };
}

/** What `tagchart rollup` prints. */
export function rollupCommand(args: string[]): string {
  const list = { type: 'string', multiple: true } as const;
  const { values, positionals } = readArguments(args, {
    x: { type: 'string' },
    y: list,
    by: list,
    every: list,
    name: { type: 'string' },
    help: { type: 'boolean', short: 'h' },
  });
  if (values.help) return HELP;
  const [table, extra] = positionals;
  const { x, name = table } = values;
  const [ys, keys, every] = [values.y, values.by, values.every ?? ['1 minute, 1 hour']].map(listOf);
  if (!table || extra || !x || !ys.length || !every.length)
    throw new UsageError('rollup needs one table, --x and --y, as in: rollup readings --x time --y value');
  if (keys.includes(x)) throw new UsageError(`--by has ${quote(x)}, which would leave nothing to reduce.`);
  const plans = every
    .map(periodOf)
    .map(({ width, suffix }) => ({ name: `${name}_${suffix}`, table, x, ys, keys, width }));
  const statements = plans.flatMap(rollupStatements).map((statement) => `${statement};\n`);
  const names = JSON.stringify(plans.map((plan) => plan.name).join(', '));
  return [`-- For <chart-source rollups=${names}>\n`, ...statements].join('\n');
}
