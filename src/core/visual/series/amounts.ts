import { cached, groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { tokenText } from '../../base/format/tokens.js';
import type { TokenValue } from '../../base/format/tokens.js';
import { enforceLimit } from '../../base/limits.js';
import { isCount, summaryOf } from '../../base/numbers/aggregate.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { quote, quoteAll } from '../../base/problem.js';
import { defineWords } from '../../base/words.js';
import { encodeColumn } from '../../table/encode.js';
import { cellText, type Column } from '../../table/table.js';
import { colorBy } from '../color/color-by.js';
import { cssColor, mix } from '../color/rgba.js';
import type { ColorBar } from '../figure.js';
import { shorten, textSize, wrap } from '../scene/text.js';
import { countable } from './aggregate.js';
import { amountsOf } from './amount-column.js';
import { rowTokens } from './row-tokens.js';
import type { Series } from './series.js';
import { unitOfValues } from './unit.js';
import type { SeriesSpec } from './spec.js';

// What treemaps, sunbursts and Sankey diagrams share: rows merged by several names, and drawn by their size.

export const say = defineWords({ rowCount: 'Count' });

export const MAX_LEGEND_ITEMS = 50;
/** A name cut to fewer letters than this says nothing. */
const LEAST_LETTERS = 4;

export interface AmountSpec extends SeriesSpec {
  /** It names no value, so each row counts as 1. */
  countsRows?: boolean;
}

/** Something with a size, made of some rows of a series. */
export interface Amount {
  series: Series<AmountSpec>;
  /** The position of its first row among the series' rows. */
  row: number;
  value: number;
  /** With `color-by` numbers: their mean, weighted by size. */
  tone?: number;
  /** The colour that its rows ask for. */
  ownColor?: string;
}

export interface MergedRows extends Amount {
  rows: number[];
}

export const sumOf = (amounts: Amount[]): number => amounts.reduce((sum, { value }) => sum + value, 0);

export const bySize = (a: Amount, b: Amount): number => b.value - a.value;

/** A cell as a name for formats, which may be a time or a number. */
export function nameToken(series: Series, column: Column, row: number, context: Context): TokenValue {
  const index = series.rows.indexAt(row);
  const cell = rowTokens({ ...series, columns: { label: column } }, index, context)('LABEL')!;
  return cell.time ? cell : { value: cell.value, text: cellText(column, index - series.dataset.first) };
}

/** The same series, made to count its rows when it names no value. */
export function orCounting<Spec extends AmountSpec>(spec: Spec, context: Context): Spec {
  const { value, y, dataset, name, by } = spec;
  if (value || y || dataset?.literal) return spec;
  if (dataset?.column('value')) return { ...spec, value: 'value' };
  const counted = name ?? (by ? undefined : say('rowCount', context.locale));
  return { ...spec, aggregate: 'count', countsRows: true, name: counted };
}

/** The mean of some tones, each weighted by its size. NaN when none has both. */
export function meanTone(parts: Pick<Amount, 'tone' | 'value'>[]): number {
  const known = parts.filter(({ tone, value }) => isFinite(tone!) && value > 0);
  const total = known.reduce((sum, { value }) => sum + value, 0);
  return known.length ? known.reduce((sum, { tone, value }) => sum + tone! * (value / total), 0) : NaN;
}

/** The positions of the rows that agree in all these columns, in first-seen order. */
function rowsAlike(length: number, keys: Column[]): number[][] {
  const ids = new Float64Array(length);
  for (const key of keys) {
    const { codes, names } = encodeColumn(key);
    const seen = new Map<number, number>();
    for (let row = 0; row < length; row++)
      ids[row] = cached(seen, ids[row] * (names.length + 1) + (codes[row] + 1 || 0), () => seen.size);
  }
  const groups: number[][] = [];
  ids.forEach((id, row) => (groups[id] ??= []).push(row));
  return groups;
}

function ownColorOf(
  { spec, coloring, styleAt, columns, dataset, rows }: Series,
  alike: number[],
): string | undefined {
  const colorAt = (row: number): string | undefined => coloring?.colorAt(rows.indexAt(row) - dataset.first);
  const [first, styled] = [colorAt(alike[0]), styleAt?.(alike[0]).color];
  if (spec.pointStyle && styled !== first) return styled;
  // Rows that disagree have no one colour.
  return columns.colorBy?.type === 'text' && alike.every((row) => colorAt(row) === first)
    ? styled
    : undefined;
}

/**
 * One amount for each combination of `keys`, which are the series' own rows of some columns. Only those
 * above zero can be drawn; negative ones are warned of by `nameOf` their first row.
 */
export function mergeAmounts(
  series: Series<AmountSpec>,
  keys: Column[],
  nameOf: (row: number) => string,
  [limit, what]: [limit: number, what: string],
  context: Context,
): MergedRows[] {
  const { spec, columns, rows, name } = series;
  const { aggregate = 'sum' } = spec;
  const column = amountsOf(series);
  const values = spec.countsRows ? tabulate(rows.length, () => 1) : countable(column);
  const shade = columns.colorBy && rows.pick(columns.colorBy);
  const tones = shade?.type === 'text' ? undefined : shade?.values;
  const isApart = aggregate === 'none';
  const groups = isApart ? Array.from(values, (_, row) => [row]) : rowsAlike(rows.length, keys);
  enforceLimit(groups.length, limit, what);
  const amounts = groups.map((alike): MergedRows => {
    const own = tabulate(alike.length, (at) => values[alike[at]]);
    const weighted = (row: number): Pick<Amount, 'tone' | 'value'> => ({
      tone: tones![row],
      value: isCount(aggregate) ? 1 : values[row],
    });
    return {
      series,
      row: alike[0],
      rows: alike,
      value: summaryOf(own, isApart ? 'first' : aggregate),
      tone: tones && meanTone(alike.map(weighted)),
      ownColor: ownColorOf(series, alike),
    };
  });
  const negatives = amounts.filter(({ value }) => value < 0).slice(0, 21);
  if (negatives.length) {
    const listed = quoteAll(negatives.map(({ row }) => nameOf(row)));
    context.warn(`${quote(name)}: a size cannot be negative; left out: ${listed}.`);
  }
  const shown = amounts.filter(({ value }) => value > 0);
  if (!isFinite(shown.reduce((sum, { value }) => sum + value, 0)))
    throw new Error(`${quote(name)}: the values are too large to add up. Divide them first.`);
  return shown;
}

/** Colours the amounts that have a tone, each tag's on one gradient, and gives the gradients' legends. */
export function colorTones(amounts: Amount[], context: Context): ColorBar[] {
  const toned = amounts.filter(({ tone, series }) => tone !== undefined && series.coloring);
  return [...groupBy(toned, ({ series }) => series.spec)].flatMap(([{ colorizer }, own]) => {
    const values = Float64Array.from(own, ({ tone }) => tone!);
    const { colorAt, bar } = colorBy(
      { ...own[0].series.columns.colorBy, values } as Column,
      colorizer,
      context,
    );
    own.forEach((amount, at) => (amount.ownColor ??= colorAt(at)));
    return bar ?? [];
  });
}

/** A colour, a share of the way to the background. */
export function faded(color: string, share: number, context: Context): string {
  const [from, to] = [color, context.theme.background].map(context.rgba);
  return from && to && share ? cssColor(mix(from, to, share)) : color;
}

/** A size for a label, as in 1.2M, unless the chart has a `number-style`. */
export const shortAmount = ({ value, series }: Amount, context: Context): string =>
  tokenText(
    { value, unit: unitOfValues(series, context) },
    {
      ...context,
      numberStyle: context.numberStyle ?? (value < 1e5 ? undefined : 'readable'),
    },
  );

/** A name that fits a width, on several lines or cut short; nothing when too little of it would be left. */
export function cutName(name: string, width: number, lines: number, context: Context): string | undefined {
  const wrapped = wrap(name, width, lines, context);
  if (lines >= wrapped.split('\n').length && textSize(wrapped, context).width <= width) return wrapped;
  const cut = shorten(name.replaceAll('\n', ' '), width, context);
  // A number that is cut short is another number.
  return cut.length > LEAST_LETTERS && !/\d[.,]?…$/.test(cut) ? cut : undefined;
}

/** A column under another header. */
export const renamed = (column: Column, name: string): Column =>
  Object.create(column, { name: { value: name } });
