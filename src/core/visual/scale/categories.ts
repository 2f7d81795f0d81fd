import { cached } from '../../base/cache.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { counting, countsFrom } from '../../base/numbers/counting.js';
import { firstSeen } from '../../base/numbers/merge.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { isRising } from '../../base/numbers/order.js';
import { dictionaryOf } from '../../table/encode.js';
import type { Column } from '../../table/table.js';
import type { Share, Slotting } from './scale.js';

/** The distinct cells of some columns, each in a slot. */
export interface Categories extends Slotting {
  count: number;
  /** A slot's name, and the cell that first had it. */
  cellOf(slot: number): [name: string, cell: string | number];
  slotOf(name: string): number | undefined;
}

/** `keys` with each one after all that come before it in any of the orders; as they are if those conflict. */
function agreedOrder(keys: Set<number>, orders: Numbers[]): Set<number> {
  const before = new Map<number, number[]>();
  for (const order of orders)
    for (let i = 1; i < order.length; i++) cached(before, order[i], () => []).push(order[i - 1]);
  const placed = new Set<number>();
  const begun = new Set<number>();
  for (const key of keys) {
    for (const path = [key]; path.length;) {
      begun.add(path.at(-1)!);
      const earlier = before.get(path.at(-1)!)?.shift();
      if (earlier === undefined) placed.add(path.pop()!);
      else if (!begun.has(earlier)) path.push(earlier);
      else if (!placed.has(earlier)) return keys;
    }
  }
  return placed;
}

/** Whether keys count up by one. */
const isRun = (keys: Numbers): boolean =>
  isRising(keys) && keys[keys.length - 1] - keys[0] === keys.length - 1;

/** The slots of keys when those of all the categories count up from `first`. */
function slotsFrom(first: number, keys: Numbers): Numbers {
  if (!first) return keys;
  return isRun(keys) ? counting(keys[0] - first, keys.length) : tabulate(keys.length, (i) => keys[i] - first);
}

export function namedCategories(columns: Column[], shares: Share[]): Categories {
  const dictionary = dictionaryOf(columns);
  const { names, cells, codes } = dictionary;
  const seen = columns.map((column) => firstSeen(dictionary.encode(column)));
  const size = names.length;
  const keysOf: Slotting['keysOf'] = (column, apart) => {
    const own = dictionary.encode(column);
    if (!apart || isRising(own)) return own;
    // The second Tuesday of one series shares a key with the second Tuesday of another.
    const repeats = new Uint32Array(size);
    return own.map((code) => code + size * repeats[code]++);
  };
  const orders = shares.map(([column, apart]) => firstSeen(keysOf(column, apart)));
  const lists = [...seen, ...orders].filter((keys) => keys.length);
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a), new Float64Array());
  const [first, last] = [longest[0], longest.at(-1)!];
  // Names that all series give in one order need no table of slots, however many they are.
  const isPlain =
    isRun(longest) && lists.every((keys) => isRising(keys) && keys[0] >= first && keys.at(-1)! <= last);
  const ordered = isPlain ? [] : [...agreedOrder(new Set(lists.flatMap((keys) => [...keys])), orders)];
  const slots = new Map(ordered.map((key, slot) => [key, slot]));
  return {
    count: isPlain ? longest.length : ordered.length,
    keysOf,
    slotsOf: (keys) =>
      isPlain ? slotsFrom(first, keys) : tabulate(keys.length, (i) => slots.get(keys[i]) ?? NaN),
    cellOf(slot) {
      const code = (ordered[slot] ?? first + slot) % size;
      return [names[code], cells[code]];
    },
    slotOf(name) {
      const code = codes.get(name)!;
      if (!(code < size)) return undefined;
      return isPlain && code >= first && code <= last ? code - first : slots.get(code);
    },
  };
}

/** Row numbers that overlap are slots as they stand, however many there are. */
export function numberedCategories(columns: Column[]): Categories | undefined {
  const starts = columns.map(({ values }) => countsFrom(values) ?? NaN);
  const ends = columns.map(({ values }, at) => starts[at] + values.length);
  if (!columns.length || !(Math.max(...starts) <= Math.min(...ends))) return undefined;
  const first = Math.min(...starts);
  const count = Math.max(...ends) - first;
  return {
    count,
    keysOf: ({ values }) => values as Numbers,
    slotsOf: (keys) => slotsFrom(first, keys),
    cellOf: (slot) => [String(first + slot), first + slot],
    slotOf: (name) =>
      /^\d+$/.test(name) && +name >= first && +name < first + count ? +name - first : undefined,
  };
}
