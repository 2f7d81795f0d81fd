// Reads rollups. People store them, so what a version means never changes: see docs/sources.md.
import { quote } from '../../base/problem.js';
import type { Expression } from './expression.js';
import { sqlName, sqlTable } from './quote.js';
import type { Plotted, Reducer } from './reduce.js';
import type { Relation } from './relation.js';
import { relationOf, type Schema } from './schema.js';

export const ROLLUP_VERSION = 1;

/** The columns of a rollup of `y`, in the places that `picksOf` has their summaries. */
export const partsOf = (y: string): string[][] =>
  [
    ['start', `first ${y}`],
    ['end', `last ${y}`],
    [`low-at ${y}`, `low ${y}`],
    [`high-at ${y}`, `high ${y}`],
  ].map((pair) => pair.map((part) => `tagchart ${part}`));

export const COUNT = 'tagchart rows';

export const periodName = (width: number, x: string): string => `tagchart${ROLLUP_VERSION} ${width} ${x}`;

export interface Rollup {
  relation: Relation;
  types: Map<string, string>;
  /** The table's column of times, and the ms of each period. */
  x: string;
  width: number;
}

/** Throws for a table that is no rollup, or is one of a later version. */
export function readRollup(name: string, schema: Schema): Rollup {
  const [, version, width, x] =
    schema.map(([own]) => /^tagchart(\d+)(?: (\d+) (.+))?/s.exec(own)).find(Boolean) ?? [];
  if (+version > ROLLUP_VERSION)
    throw new Error(`The rollup ${quote(name)} is of version ${version}, which needs a newer tagchart.`);
  if (!x) throw new Error(`${quote(name)} is no rollup. Make one with the command "tagchart rollup".`);
  return { relation: relationOf(sqlTable(name), schema), types: new Map(schema), x, width: +width };
}

/** What reads a series from a rollup, if that holds all that the series needs. `table` is before any step. */
export function reducerFor(rollup: Rollup, plotted: Plotted, table: Relation): Reducer | undefined {
  const { relation, x, measures, others, keys } = plotted;
  const { types, width } = rollup;
  const nameOf = (value: Expression): string => table.heads.find((head) => head.value === value)?.name ?? '';
  const parts = partsOf(nameOf(measures[0]));
  // A backtick in SQL always starts or ends a name.
  const used = `${[...relation.where, ...keys.map(({ sql }) => sql)]}`.match(/`.*?`/gs) ?? [];
  const kept = [...types.keys()].map(sqlName);
  const suits =
    !relation.depth &&
    x.zoned &&
    nameOf(x) === rollup.x &&
    measures.length + others.length === 1 &&
    parts.flat().every((part) => types.has(part)) &&
    used.every((name) => kept.includes(name));
  if (!suits) return undefined;
  const merged = (part: string): string =>
    `${/min|max|argMin|argMax|count/.exec(types.get(part)!)}Merge(${sqlName(part)})`;
  const period = rollup.relation.heads.find(({ name }) => name === periodName(width, rollup.x));
  return {
    relation: { ...rollup.relation, where: relation.where },
    x: period!.value,
    width,
    count: merged(COUNT),
    picks: parts.map((pair) => pair.map(merged)),
  };
}
