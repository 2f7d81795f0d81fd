import { fromWall, type Zone } from '../../base/time/zone.js';
import type { Dataset } from '../dataset.js';
import { findColumn } from '../fields.js';
import type { Column } from '../table.js';
import { allOf, like, valueOf, type Expression } from './expression.js';

/** A column of a relation. One with a `field` is not listed among the names, and is found by that. */
export interface Head {
  name: string;
  field?: string;
  value: Expression;
  /** It is fetched only if something names it. */
  isSpare?: boolean;
}

/**
 * A table after some steps, as the parts of a query. Formulas are written out in place, rather than in a query
 * within a query, so that each shard does its own filtering and grouping.
 */
export interface Relation {
  /** What follows FROM, in a query with this text. */
  from(query: string): string;
  /** How many queries lie within that. */
  depth: number;
  heads: Head[];
  where: string[];
  /** The ascending keys that steps have sorted by. */
  order: string[];
  /** What orders the rows where those leave it open: a table's first column of times, or the keys of groups. */
  naturalOrder: string[];
  /** It has one row for each point of a series. */
  isMerged?: boolean;
}

/** The rows of a reply, with null for a missing number. */
export type Cells = (number | string | null)[][];

const listed = <T extends { field?: string }>(all: T[]): T[] => all.filter(({ field }) => !field);

/** As a dataset finds a column. */
export function findHead<T extends { name: string; field?: string }>(
  heads: T[],
  field: string,
): T | undefined {
  const named = listed(heads);
  const names = named.map(({ name }) => name);
  return heads.findLast((head) => head.field === field) ?? named[findColumn(names, field)];
}

export const orderOf = ({ order, naturalOrder }: Relation): string[] => [...order, ...naturalOrder];

const aliasOf = (depth: number, at: number): string => `tagchart_${depth}_${at}`;

/** A query of a relation. It groups by the first `keys` of its values, and `rest` follows that. */
export function select(relation: Relation, values: (string | undefined)[], keys = 0, rest = ''): string {
  const aliases = values.map((_, at) => aliasOf(relation.depth, at));
  const list = values.flatMap((value, at) => (value ? `${value} AS ${aliases[at]}` : [])).join(', ');
  const where = allOf(relation.where);
  const clauses = `${where === '1' ? '' : ` WHERE ${where}`}${keys ? ` GROUP BY ${aliases.slice(0, keys)}` : ''}${rest}`;
  return `SELECT ${list} FROM ${relation.from(list + clauses)}${clauses}`;
}

/** Builds a query that others select from. Of its values, only those that they use are worked out. */
export class Subquery {
  readonly #values: string[] = [];

  constructor(readonly inner: Relation) {}

  /** Adds a value, and gives its name. */
  add(value: string): string {
    return aliasOf(this.inner.depth, this.#values.push(value) - 1);
  }

  carry(value: Expression, sql = valueOf(value)): Expression {
    return like(value, this.add(sql), value.isFull);
  }

  /** The first value must be one that is always needed, as must the first `keys`. */
  close(parts: Pick<Relation, 'heads' | 'order' | 'naturalOrder'>, keys: number, rest = ''): Relation {
    const { inner } = this;
    const from = (query: string): string => {
      const used = new Set(query.match(/tagchart_\d+_\d+/g));
      const values = this.#values.map((value, at) =>
        at < (keys || 1) || used.has(aliasOf(inner.depth, at)) ? value : undefined,
      );
      return `(${select(inner, values, keys, rest)})`;
    };
    return { ...parts, from, depth: inner.depth + 1, where: [] };
  }
}

/** The column that some cells of a reply make. */
export function columnOf({ name, field, value }: Head, cells: Cells[0], zone: Zone): Column {
  const { type, zoned, isWall, isPower } = value;
  if (type === 'text' || type === 'boolean') {
    const values = cells.map((cell) => (cell === null ? '' : `${type === 'text' ? cell : !!cell}`));
    return { name, field, type: 'text', values };
  }
  const values = new Float64Array(cells.length);
  for (let row = 0; row < values.length; row++) {
    const number = +(cells[row] ?? NaN);
    values[row] = isWall ? fromWall(number, zone) : isPower ? +number.toPrecision(15) : number;
  }
  return type === 'time' ? { name, field, type, values, zoned } : { name, field, type: 'number', values };
}

export function datasetOf(columns: Column[], length: number, warnings: string[] = []): Dataset {
  const named = listed(columns);
  return {
    length,
    first: 0,
    names: named.map(({ name }) => name),
    warnings,
    column: (field) => findHead(columns, field),
    row: (index) => Object.fromEntries(named.map(({ name, values }) => [name, values[index]])),
  };
}

/** One row with a relation's names and types, on which the page's own steps can say what is wrong. */
export const sampleOf = ({ heads }: Relation): Dataset =>
  datasetOf(
    heads.map((head) => columnOf(head, [/text|null/.test(head.value.type) ? null : 1e12], 'UTC')),
    1,
  );
