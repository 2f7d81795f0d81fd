import { cached, lazy } from '../../base/cache.js';
import type { Dataset } from '../dataset.js';
import { findColumn } from '../fields.js';
import { vectorOf } from '../formula/columns.js';
import { evaluate, type Scope } from '../formula/evaluate.js';
import { groupsOf, orderOf } from '../formula/groups.js';
import type { Named } from '../formula/lists.js';
import type { Environment } from '../formula/site.js';
import { cellAt, NULL, ordered, spread, type Vector } from '../formula/vector.js';
import type { Partition } from '../formula/windows.js';
import type { SortKey, Within } from './plan.js';
import { endOf, originOf } from './views.js';

/** What a step gives. */
export interface Run {
  dataset: Dataset;
  /** Takes in the rows that the source has gained. False if the step must start again instead. */
  extend?(): boolean;
}

interface SortValues {
  values: Float64Array;
  descending?: boolean;
  isText: boolean;
}

const NO_GROUPS: Within = { by: [], order: [] };

/** The values to sort by. Text goes in the order of the language, with 2 before 10. */
export function sortValues(keys: SortKey[], scope: Scope): SortValues[] {
  const collator = lazy(() => new Intl.Collator(scope.environment.locale ?? 'en-US', { numeric: true }));
  return keys.flatMap(({ formula, descending, keepsText }) => {
    const key = evaluate(formula, scope);
    if (key.words && keepsText) return [];
    const values = spread(key.words ? ordered(key, collator().compare) : key, scope.length);
    return { values, descending, isText: !!key.words };
  });
}

export function partitionOf(keys: Vector[], length: number, order?: Uint32Array): Partition {
  const groups = groupsOf(keys, length);
  const keyOf = (id: number): string => JSON.stringify(keys.map((key) => cellAt(key, groups.firsts[id])));
  return { ...groups, order, keyOf };
}

/** A plain column keeps its name, and a formula without one goes by its text. */
export function nameOf({ name, formula: { text, root, listed } }: Named, dataset: Dataset): string {
  if (name || (listed && dataset.names.includes(text))) return name ?? text;
  return root.type === 'field' ? (dataset.column(root.name)?.name ?? root.name) : text;
}

/** Hands a dataset's rows to a step's formulas: all at first, and then those that have been appended. */
export class Reader {
  readonly warnings = new Set<string>();
  /** The source index up to which rows have been handed over. */
  end: number;
  /** The new rows do not simply continue the earlier ones, so what was made of them is wrong. */
  isBroken = false;
  readonly #trails: Scope['trails'] = new Map();
  readonly #kinds = new Map<string, string>();
  /** For each group, the place in the order of its last row. */
  readonly #reached = new Map<unknown, number>();

  constructor(
    readonly source: Dataset,
    readonly environment: Environment,
    readonly within = NO_GROUPS,
  ) {
    this.end = source.first;
  }

  next(): Scope {
    const { source, environment, end: start } = this;
    const { names, first } = source;
    const length = (this.end = endOf(source)) - start;
    const fields = new Map<string, Vector | undefined>();
    const read = (name: string): Vector | undefined => {
      const column = source.column(name);
      // Data with no rows yet may have no columns either.
      const isAwaited = !source.length && (!names.length || findColumn(names, name) >= 0);
      const vector = column
        ? vectorOf(column, environment.timeZone, start - first)
        : isAwaited
          ? NULL
          : undefined;
      const kind = `${vector?.type} ${vector?.zoned}`;
      if (cached(this.#kinds, name, () => kind) !== kind) this.isBroken = true;
      return vector;
    };
    const whole: Scope = {
      environment,
      length,
      names,
      field: (name) => cached(fields, name, () => read(name)),
      identify: (row) => originOf(source, start + row),
      partition: lazy(() => partitionOf([], length)),
      trails: this.#trails,
      warn: (message) => this.warnings.size < 20 && this.warnings.add(message),
    };
    return this.partition(whole, start > first);
  }

  /** The same rows, in the groups and the order of `within`. */
  partition(whole: Scope, continues = false): Scope {
    const { by, order } = this.within;
    const partition = lazy(() => {
      const keys = by.map((formula) => evaluate(formula, whole));
      const sorts = sortValues(order, whole);
      const made = partitionOf(keys, whole.length, orderOf(sorts));
      if (continues && (sorts.length > 1 || sorts[0]?.isText)) this.isBroken = true;
      else if (sorts.length) this.#checkOrder(made, sorts[0]);
      return made;
    });
    return { ...whole, partition };
  }

  #checkOrder({ ids, firsts, order, keyOf }: Partition, { values, descending }: SortValues): void {
    const keys = Array.from(firsts, (_, id) => keyOf(id));
    const reached = Float64Array.from(keys, (key) => this.#reached.get(key) ?? -Infinity);
    for (let i = 0; i < ids.length; i++) {
      const row = order ? order[i] : i;
      const place = isNaN(values[row]) ? Infinity : descending ? -values[row] : values[row];
      if (place < reached[ids[row]]) this.isBroken = true;
      reached[ids[row]] = place;
    }
    keys.forEach((key, id) => this.#reached.set(key, reached[id]));
  }
}
