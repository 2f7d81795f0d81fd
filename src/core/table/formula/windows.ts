import { cached } from '../../base/cache.js';
import { quote } from '../../base/problem.js';
import { asNumbers, refuse } from './convert.js';
import { orderOf, type Grouping } from './groups.js';
import { SETTING, SIGNATURES } from './signatures.js';
import { atr, ema, lag, macd, moving, rowNumber, rsi, runningSum, skipping, type Trail } from './trailing.js';
import { Vocabulary, like, NULL, numbers, ordered, spread, type Vector } from './vector.js';

/** The groups that windows and summaries stay within, and the order of the rows. */
export interface Partition extends Grouping {
  order?: Uint32Array;
  /** Names a group the same way when more rows come. */
  keyOf(id: number): unknown;
}

const TRAILS: Record<string, (n: number, other: number) => Trail> = {
  row_number: rowNumber,
  running_sum: runningSum,
  lag: (n = 1) => lag<number>(n),
  moving_mean: (n) => moving(n, ({ sum, count }) => sum / count),
  moving_stdev: (n) =>
    moving(n, ({ squares, count }) => (count > 1 ? Math.sqrt(squares / (count - 1)) : NaN)),
  ema: (n) => skipping(ema(n)),
  rsi: (n) => skipping(rsi(n)),
  macd: (fast, slow) => skipping(macd(fast, slow)),
  // As is usual for these bands, the deviation is the population's.
  bollinger: (n, k) => skipping(moving(n, ({ sum, squares }) => sum / n + k * Math.sqrt(squares / n))),
  atr: (n) => skipping(atr(n)),
};

/** 1 for the largest; equal values share a rank, and the next ones are skipped. */
function rank(values: Float64Array, { ids, firsts }: Grouping): Vector {
  const ranks = new Float64Array(ids.length).fill(NaN);
  const order = orderOf([{ values, descending: true }]);
  const counts = new Uint32Array(firsts.length);
  const latest = new Uint32Array(firsts.length);
  for (let i = 0; i < ids.length; i++) {
    const row = order ? order[i] : i;
    const id = ids[row];
    if (isNaN(values[row])) break;
    ranks[row] = counts[id]++ && values[latest[id]] === values[row] ? ranks[latest[id]] : counts[id];
    latest[id] = row;
  }
  return numbers(ranks);
}

/** `trails` holds each group's window between calls, so that appended rows continue it. */
export function runWindow(
  name: string,
  args: Vector[],
  partition: Partition,
  trails: Map<unknown, Trail>,
): Vector {
  const { ids, firsts, order, keyOf } = partition;
  const { length } = ids;
  if (name === 'rank') return rank(spread(ordered(args[0]), length), partition);
  const isShift = name === 'lag' || name === 'lead';
  const { parameters } = SIGNATURES.get(name)!;
  const inputs = args.filter((_, at) => !SETTING.test(parameters[at]));
  const [n, other] = args.slice(inputs.length).map((arg, at) => {
    const [value] = asNumbers(arg);
    const isCount = Number.isInteger(value) && value >= +!isShift;
    if (!isCount && !isNaN(value) && parameters[inputs.length + at] !== 'k')
      refuse(`${name} cannot count ${quote(value)} rows. Give a whole number from ${+!isShift}.`);
    return value;
  });
  if ([n, other].includes(NaN)) return NULL;

  const [a = new Float64Array(length), b = a, c = a] = inputs.map((input) =>
    spread(isShift ? input : numbers(asNumbers(input)), length),
  );
  const make = TRAILS[isShift ? 'lag' : name];
  const own = Array.from(firsts, (_, id) => cached(trails, keyOf(id), () => make(n, other)));
  const result = new Float64Array(length);
  const words = isShift ? inputs[0].words : undefined;
  const vocabulary = new Vocabulary();
  for (let i = 0; i < length; i++) {
    const place = name === 'lead' ? length - 1 - i : i;
    const row = order ? order[place] : place;
    if (words) {
      // The text itself is kept, since appended rows number their texts afresh.
      const cell = (own[ids[row]] as (cell: unknown) => unknown)(words[a[row]] ?? NaN);
      result[row] = typeof cell === 'string' ? vocabulary.codeOf(cell) : NaN;
    } else result[row] = own[ids[row]](a[row], b[row], c[row]);
  }
  return isShift ? like({ ...inputs[0], words: words && vocabulary.words }, result) : numbers(result);
}
