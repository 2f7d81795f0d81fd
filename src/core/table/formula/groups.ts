import { cached } from '../../base/cache.js';
import { gather } from '../../base/numbers/arrays.js';
import { ascendingOrder } from '../../base/numbers/order.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { codesFor, lookedUp, lookupOf, type Codes, type Lookup } from './lookup.js';
import { cellAt, Vocabulary, maskOf, sizeOf, type Vector } from './vector.js';

/** Rows with equal keys, numbered in the order of their first rows. Missing keys are equal. */
export interface Grouping {
  /** Each row's group. */
  ids: Codes;
  /** Each group's first row. */
  firsts: Uint32Array;
}

/** `most` is how many distinct values there can be. */
function groupsOfValues(table: Numbers, codes?: Codes, most = table.length): Grouping {
  const { length } = codes ?? table;
  // A short table is grouped first, which makes its values small whole numbers.
  if (codes && most < length) table = groupsOfValues(table).ids;
  const ids = codesFor(most, length);
  const firsts: number[] = [];
  // Text codes, years and the like are looked up by position, which is several times faster than a Map.
  const size = Math.min(4 * length, 2 ** 20);
  const small = new Int32Array(size);
  const others = new Map<number, number>();
  for (let i = 0; i < length; i++) {
    const value = table[codes ? codes[i] : i];
    const whole = value | 0;
    if (whole === value && whole >= 0 && whole < size) ids[i] = (small[whole] ||= firsts.push(i)) - 1;
    else if (i && value === table[codes ? codes[i - 1] : i - 1]) ids[i] = ids[i - 1];
    else {
      let id = others.get(value);
      if (id === undefined) others.set(value, (id = firsts.push(i) - 1));
      ids[i] = id;
    }
  }
  return { ids, firsts: Uint32Array.from(firsts) };
}

/** What is known of a lookup's groups. */
export const groupings = new WeakMap<Lookup, Grouping>();

/** With no keys there is one group, even of no rows. */
export function groupsOf(keys: Vector[], length: number): Grouping {
  let groups: Grouping | undefined;
  for (const key of keys) {
    if (sizeOf(key) !== length) continue;
    const lookup = lookupOf(key);
    const own = cached(groupings, lookup, () => groupsOfValues(...lookup));
    if (groups) {
      const { ids } = groups;
      const count = own.firsts.length;
      const most = groups.firsts.length * count;
      const pairs = most > 2 ** 32 ? new Float64Array(length) : codesFor(most, length);
      for (let i = 0; i < length; i++) pairs[i] = ids[i] * count + own.ids[i];
      groups = groupsOfValues(pairs, undefined, most);
    } else groups = own;
  }
  return groups ?? { ids: new Uint8Array(length), firsts: new Uint32Array(length || !keys.length ? 1 : 0) };
}

/** Calls `work` once for each distinct combination of values, none of them missing. Text gives text. */
export function perDistinct<Cell>(
  args: Vector[],
  type: 'text' | 'number' | 'boolean',
  work: (...cells: Cell[]) => string | number | boolean,
): Vector {
  const { ids, firsts } = groupsOf(args, sizeOf(...args));
  const vocabulary = new Vocabulary();
  const results = new Float64Array(firsts.length);
  for (let id = 0; id < firsts.length; id++) {
    const cells = args.map((arg) => cellAt(arg, firsts[id]));
    const result = cells.includes(NaN) ? NaN : work(...(cells as Cell[]));
    results[id] = typeof result === 'string' ? vocabulary.codeOf(result) : +result;
  }
  return lookedUp({ type, words: type === 'text' ? vocabulary.words : undefined }, [results, ids]);
}

/** The rows in order of several keys, with missing values last and ties as they came; undefined if so already. */
export function orderOf(keys: { values: Float64Array; descending?: boolean }[]): Uint32Array | undefined {
  let order: Uint32Array | undefined;
  for (const { values, descending } of [...keys].reverse()) {
    if (!maskOf(values)) continue;
    const sortable = order ? gather(values, order) : values.slice();
    for (let i = 0; i < sortable.length; i++) {
      const value = descending ? -sortable[i] : sortable[i];
      sortable[i] = isFinite(value) ? value : isNaN(value) ? Number.MAX_VALUE : Math.sign(value) * 1.797e308;
    }
    const moves = ascendingOrder(sortable);
    const earlier = order;
    if (moves) order = earlier ? moves.map((place) => earlier[place]) : moves;
  }
  return order;
}
