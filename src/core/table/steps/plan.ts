import { cached } from '../../base/cache.js';
import { enforceLimit } from '../../base/limits.js';
import { quote } from '../../base/problem.js';
import type { CalendarUnit } from '../../base/time/intervals.js';
import { parseListed, parseNamed, splitList, unwrap, type Named } from '../formula/lists.js';
import { suggest } from '../formula/nearest.js';
import { limitLength, parseFormula } from '../formula/parse.js';
import { nodesOf, type Formula, type Term } from '../formula/tree.js';

export interface SortKey {
  formula: Formula;
  descending?: boolean;
  /** Text does not sort: its rows stay as they came, as on a category axis. */
  keepsText?: boolean;
}

/** The groups that summaries and windows stay within, and the order in which windows meet the rows. */
export interface Within {
  by: Formula[];
  order: SortKey[];
}

export interface FilterStep {
  type: 'filter';
  where: Formula;
}

export interface DeriveStep {
  type: 'derive';
  /** None of them sees the others. One with a `field` is not listed among the names, and is found by that. */
  columns: Named[];
  within: Within;
}

export interface GroupStep {
  type: 'group';
  by: Named[];
  compute: Named[];
  /** For windows over the groups, such as `running_sum(sum(v))`. Its formulas see the groups' keys. */
  within?: Within;
  /** Each group also has the columns of its first row. Its keys and results are then found only by their fields. */
  keepsFirst?: boolean;
  /** With `keepsFirst`: the keys without which a row is left out, with a warning. */
  needs?: string[];
}

export interface SortStep {
  type: 'sort';
  by: SortKey[];
  limit?: number;
}

export interface FoldStep {
  type: 'fold';
  /** Each is a name, or the first and last of a range. */
  columns: string[][];
  as: [name: string, value: string];
}

export interface PivotStep {
  type: 'pivot';
  names: Formula;
  values: Formula;
  /** What makes a row; by default every other column. */
  by?: Named[];
}

export interface JoinStep {
  type: 'join';
  match: [own: Formula, other: Formula][];
  /** By default all but the keys. */
  columns?: Named[];
}

/** Bins whose edges are multiples of `width`: of a number, of a `unit` of time, or of the powers of a `base`. */
export interface Bins {
  width: number;
  unit?: CalendarUnit;
  base?: number;
}

/** Adds a column, found by `field`, with one part of each row's bin. */
export interface BinStep {
  type: 'bin';
  formula: Formula;
  bins: Bins;
  part: 'start' | 'middle' | 'end';
  name: string;
  field: string;
}

/** Adds a row for each empty bin, in each facet and `by` group. `key` has the bins' starts, and `zeros` are 0 in those rows. */
export interface FillStep {
  type: 'fill';
  key: string;
  by?: string;
  facets?: string[];
  bins: Bins;
  zeros: string[];
}

/** Keeps the rows whose `key`, as text, is one of `names`. With `sorts` they go in that order. */
export interface KeepStep {
  type: 'keep';
  key: string;
  names: string[];
  sorts?: boolean;
  /** Keeps the other rows too, last. A new column has this label for them, and the key for the rest. */
  other?: { label: string; field: string };
}

/** Adds a column, found by `field`, with a text for each value of `key`. */
export interface LabelStep {
  type: 'label';
  key: string;
  labels: [value: number, text: string][];
  name: string;
  field: string;
}

/** One step of a plan: plain data, with its formulas parsed. */
export type Step =
  | FilterStep
  | DeriveStep
  | GroupStep
  | SortStep
  | FoldStep
  | PivotStep
  | JoinStep
  | BinStep
  | FillStep
  | KeepStep
  | LabelStep;

/** A step as its tag writes it. */
export type StepSpec =
  | { tag: 'chart-filter'; where?: string }
  | { tag: 'chart-derive'; name?: string; value?: string; by?: string; order?: string }
  | { tag: 'chart-group'; by?: string; compute?: string }
  | { tag: 'chart-sort'; by?: string; limit?: number | string }
  | { tag: 'chart-fold'; columns?: string; as?: string }
  | { tag: 'chart-pivot'; names?: string; values?: string; by?: string }
  | { tag: 'chart-join'; match?: string; columns?: string; data?: unknown };

const TAGS = ['filter', 'derive', 'group', 'sort', 'fold', 'pivot', 'join'].map((type) => `chart-${type}`);

export const limitSteps = (count: number): void => enforceLimit(count, 100, 'steps');

/** `pop desc, country`. */
export const parseSortKeys = (text: string): SortKey[] =>
  splitList(text)
    .filter(Boolean)
    .map((item) => ({
      formula: parseListed(item.replace(/\s(asc|desc)$/i, '').trim()),
      descending: /\sdesc$/i.test(item),
    }));

/** Throws an `Error` that names what is missing or wrong. */
export function parseStep(spec: StepSpec): Step {
  const tag = spec?.tag;
  const text = (name: string, example?: string): string => {
    const value = `${(spec as Record<string, unknown>)[name] ?? ''}`.trim();
    limitLength(value);
    if (!value && example) throw new Error(`<${tag}> needs ${name}, such as ${name}="${example}".`);
    return value;
  };
  const list = (name: string, example?: string): string[] => splitList(text(name, example)).filter(Boolean);
  const named = (name: string): Named[] => list(name).map((item) => parseNamed(item));
  // Fields need the = and steps do not, which is easily mixed up.
  const formula = (name: string, example: string): string => text(name, example).replace(/^=\s*(?=\S)/, '');

  switch (tag) {
    case 'chart-filter':
      return { type: 'filter', where: parseFormula(formula('where', 'pop > 1000')) };
    case 'chart-derive':
      return {
        type: 'derive',
        columns: [{ name: text('name', 'share'), formula: parseListed(formula('value', 'pop / sum(pop)')) }],
        within: { by: list('by').map(parseListed), order: parseSortKeys(text('order')) },
      };
    case 'chart-group':
      if (!list('compute').length && !list('by').length)
        throw new Error('<chart-group> needs by or compute.');
      return { type: 'group', by: named('by'), compute: named('compute') };
    case 'chart-sort': {
      const limit = text('limit');
      if (!/^\d*$/.test(limit)) throw new Error(`limit=${quote(limit)} must be a whole number, such as 10.`);
      return {
        type: 'sort',
        by: parseSortKeys(text('by', limit ? '' : 'pop desc')),
        ...(limit && { limit: +limit }),
      };
    }
    case 'chart-fold': {
      const [name = 'name', value = 'value', extra] = list('as').map(unwrap);
      if (extra || name === value)
        throw new Error('<chart-fold> takes two different names, such as as="year, value".');
      const columns = list('columns', '1960 .. 2023').map((item) => splitList(item, '\\.\\.').map(unwrap));
      return { type: 'fold', columns, as: [name, value] };
    }
    case 'chart-pivot':
      return {
        type: 'pivot',
        names: parseListed(formula('names', 'sex')),
        values: parseListed(formula('values', 'people')),
        ...(text('by') && { by: named('by') }),
      };
    case 'chart-join': {
      // Only between whole conditions is "and" no part of a name.
      const conditions = list('match', 'code = iso3').flatMap((item) =>
        splitList(item, '==?').length > 2 ? splitList(item, '\\sand\\s') : item,
      );
      const match = conditions.map((item): [Formula, Formula] => {
        const [own, other = own, extra] = splitList(item, '==?');
        if (!own || !other || extra !== undefined)
          throw new Error(`match=${quote(item)} must be like "code = iso3".`);
        return [parseListed(own), parseListed(other)];
      });
      if (!match.length) throw new Error('<chart-join> needs match, such as match="code = iso3".');
      return { type: 'join', match, ...(text('columns') && { columns: named('columns') }) };
    }
  }
  throw new Error(`${quote(tag)} is not the tag of a step. ${suggest(`${tag}`, TAGS)}`);
}

const nodes = new WeakMap<object, Term[]>();

/** Every part of every formula in some steps. */
export function nodesIn(part: unknown): Term[] {
  if (!part || typeof part !== 'object' || (part as Step).type === 'keep') return [];
  const find = (): Term[] =>
    'root' in part ? nodesOf(part.root as Term) : Object.values(part).flatMap(nodesIn);
  // A step never changes, but a list of them may.
  return 'type' in part ? cached(nodes, part, find) : find();
}

/** The ids of the form controls that a plan reads. */
export const inputsOf = (plan: readonly Step[]): string[] => [
  ...new Set(nodesIn(plan).flatMap((node) => (node.type === 'input' ? node.name : []))),
];
