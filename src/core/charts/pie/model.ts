import { cached, groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { tokenText, type TokenValue } from '../../base/format/tokens.js';
import { gather, tabulate, upperBound } from '../../base/numbers/arrays.js';
import { derive } from '../../base/numbers/growable.js';
import { mergeRows } from '../../base/numbers/merge.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { ascendingOrder } from '../../base/numbers/order.js';
import { attempt, quote, quoteAll } from '../../base/problem.js';
import { defineWords } from '../../base/words.js';
import { encodeColumn } from '../../table/encode.js';
import { plainText } from '../../table/plain-text.js';
import { cellText, type Column } from '../../table/table.js';
import { paletteColor } from '../../visual/color/color-by.js';
import { paletteIndices } from '../../visual/color/names.js';
import { cssColor, mix } from '../../visual/color/rgba.js';
import type { Legend, LegendItem } from '../../visual/figure.js';
import { countable, warnOfRepeats } from '../../visual/series/aggregate.js';
import { amountsOf } from '../../visual/series/amount-column.js';
import { rowTokens } from '../../visual/series/row-tokens.js';
import type { Series } from '../../visual/series/series.js';
import type { SeriesSpec } from '../../visual/series/spec.js';

const say = defineWords({ otherSlice: 'Other', blankSlice: '(blank)' });

const MAX_SLICES = 1000;
const EXPLODE = 0.1;

export interface PieSpec extends SeriesSpec {
  innerRadius?: number;
  startAngle?: number;
  sweepAngle?: number;
  explode?: boolean | number | string;
  otherBelow?: number;
}

export interface Slice {
  label: string;
  /** The label for formats, which may be a time or a number. */
  token: TokenValue;
  value: number;
  /** The position of its first row among the series' rows. */
  row: number;
  /** It stands for several small slices. */
  merged?: boolean;
  /** Its rows have no label. */
  blank?: boolean;
  color: string;
  /** How far it is pulled out, as a share of the radius. */
  pull: number;
}

export interface Ring {
  series: Series<PieSpec>;
  slices: Slice[];
  /** The slice that holds the row at a position. */
  sliceOf(row: number): Slice | undefined;
}

/** One value for each label, in first-seen order. `keys` tells the rows' labels apart, and `slots` gives each key's. */
function mergeByLabel(
  series: Series,
  labels: Column | undefined,
  context: Context,
): { keys: Numbers; slots: Map<number, number>; firstRows: Numbers; values: Numbers } {
  const column = amountsOf(series);
  const { spec, rows } = series;
  const { aggregate = 'sum' } = spec;
  const isApart = aggregate === 'none';
  const keys =
    labels && !isApart
      ? derive(encodeColumn(labels).codes, 'blank', (code) => (isNaN(code) ? -1 : code))
      : tabulate(rows.length, (row) => row);
  const merged = mergeRows(keys, [countable(column)], [isApart ? 'first' : aggregate], column.name);
  if (merged.keys.length < keys.length) warnOfRepeats(spec, context);
  const order = ascendingOrder(merged.rows) ?? tabulate(merged.rows.length, (slot) => slot);
  return {
    keys,
    slots: new Map(Array.from(order, (at, slot) => [merged.keys[at], slot])),
    firstRows: gather(merged.rows, order).map((row) => row - merged.dropped),
    values: gather(merged.values[0], order),
  };
}

function createRing(series: Series<PieSpec>, context: Context): Ring {
  const { spec, columns, rows, name } = series;
  const named: Column | undefined = columns.label ?? columns.x;
  const labels = named && rows.pick(named);
  const labelAt = (row: number): string =>
    labels ? cellText(labels, row) || say('blankSlice', context.locale) : String(rows.indexAt(row));
  const { keys, slots, firstRows, values } = mergeByLabel(series, labels, context);

  const negatives = firstRows.filter((_, slot) => values[slot] < 0);
  if (negatives.length) {
    const listed = quoteAll(Array.from(negatives.subarray(0, 21), labelAt));
    context.warn(`${quote(name)}: a pie cannot show negative values; left out: ${listed}.`);
  }
  const sizes = values.filter((value) => value >= 0).sort();
  const total = (sizes as Float64Array).reduce((sum, value) => sum + value, 0);
  // A share exactly on the limit stays, whatever the rounding.
  const least = (spec.otherBelow ?? 0) * total * (1 - 1e-12);
  const crowded = sizes.length > MAX_SLICES ? sizes.at(-MAX_SLICES)! : -1;
  if (crowded >= least) {
    context.warn(`${quote(name)}: a pie shows 1,000 slices at most, so the smallest are merged.`);
  }
  // Among equals at the limit, the first ones stay.
  let spare = MAX_SLICES - 1 - (sizes.length - upperBound(sizes, crowded));
  const isSmall = (value: number): boolean =>
    value < least || value < crowded || (value === crowded && spare-- < 1);
  // One small slice is better off under its own name.
  const merges = sizes[1] < least || crowded >= 0;
  const otherLabel = say('otherSlice', context.locale);

  const slices: Slice[] = [];
  let other: Slice | undefined;
  const bySlot = Array.from(values, (value, slot) => {
    if (!(value >= 0)) return undefined;
    const row = firstRows[slot];
    const label = labelAt(row);
    if (merges && (isSmall(value) || label === otherLabel)) {
      other ??= {
        label: otherLabel,
        token: { value: otherLabel },
        value: 0,
        row,
        merged: true,
        color: '',
        pull: 0,
      };
      other.value += value;
      return other;
    }
    const cell = rowTokens({ ...series, columns: { label: named } }, rows.indexAt(row), context)('LABEL');
    const token = cell?.time ? cell : { value: cell?.value ?? label, text: label };
    slices.push({ label, token, value, row, blank: labels && !cellText(labels, row), color: '', pull: 0 });
    return slices.at(-1);
  });
  slices.sort((a, b) => +!!a.blank - +!!b.blank);
  if (other) slices.push(other);
  return { series, slices, sliceOf: (row) => bySlot[slots.get(keys[row])!] };
}

/** A label has one colour in all rings, which it keeps when others are hidden or the data changes. */
function assignColors(rings: Ring[], context: Context): void {
  const { palette, background, text } = context.theme;
  const faded = (color: string, share = 0.6): string => {
    const [from, to] = [color, background].map(context.rgba);
    return from && to ? cssColor(mix(from, to, share)) : color;
  };
  const colors = new Map<string, string>();
  const named = rings.flatMap(({ slices }) => slices.filter(({ merged, blank }) => !merged && !blank));
  const labels = [...new Set(named.map(({ label }) => label))];
  const { label, x } = rings[0]?.series.columns ?? {};
  const indices = paletteIndices(`slices ${(label ?? x)?.name}`, labels, context);
  const indexOf = new Map(labels.map((name, at) => [name, indices[at]]));
  for (const { series, slices } of rings) {
    const drawn = slices.filter((slice) => slice.value);
    for (const slice of slices) {
      const color = cached(colors, slice.label, () => {
        if (slice.merged || slice.blank) return faded(text, slice.blank ? 0.78 : 0.6);
        const own = paletteColor(context, indexOf.get(slice.label)!, slice.label);
        const neighbours = [drawn[0], drawn.at(-2)].map((next) => next && colors.get(next.label));
        const meetsItself = slice === drawn.at(-1) && own === neighbours[0];
        return meetsItself ? (palette.find((spare) => !neighbours.includes(spare)) ?? faded(own)) : own;
      });
      const styled = slice.merged ? undefined : series.styleAt?.(slice.row).color;
      slice.color = styled ?? series.spec.fill ?? series.spec.color ?? color;
    }
  }
}

/** `explode` is on or off, a share of the radius, or the labels of some slices. */
function assignPulls(rings: Ring[], { explode, tag }: PieSpec, context: Context): void {
  if (!explode) return;
  const slices = rings.flatMap((ring) => ring.slices);
  const labels = slices.map((slice) => slice.label);
  const given = plainText(String(explode));
  const names = labels.includes(given) ? [given] : given.split(/\s*,\s*/);
  const share = explode === true ? EXPLODE : +explode >= 0 && +explode <= 1 ? +explode : undefined;
  for (const slice of slices) slice.pull = share ?? (names.includes(slice.label) ? EXPLODE : 0);
  if (share === undefined && names.some((name) => !labels.includes(name))) {
    context.warn(
      `<${tag} explode=${quote(given)}>: use a share from 0 to 1, or labels among ${quoteAll(labels)}.`,
    );
  }
}

// Set apart from the keys of a tag's series, which `toggled` holds too.
const keyOf = ({ label }: Slice): string => `\0${label}`;

const isShown = ({ spec, visible }: Series, slice: Slice): boolean =>
  visible !== !!spec.toggled?.has(keyOf(slice));

/** One item for each label, which switches it in every ring. */
function legendItems(rings: Ring[], context: Context): LegendItem[] {
  const members = rings.flatMap(({ series, slices }) => slices.map((slice) => ({ series, slice })));
  return [...groupBy(members, ({ slice }) => slice.color + keyOf(slice)).values()].map((alike) => {
    const [{ series, slice }] = alike;
    const visible = alike.some((member) => isShown(member.series, member.slice));
    const tags = alike
      .filter((member) => isShown(member.series, member.slice) === visible)
      .map((member) => member.series.spec.element as { toggle(key: string): void });
    const own = rowTokens(series, series.rows.indexAt(slice.row), context)('LEGENDLABEL');
    return {
      name: (!slice.merged && tokenText(own, context)) || tokenText(slice.token, context),
      color: slice.color,
      swatch: 'box',
      visible,
      key: keyOf(slice),
      element: { toggle: (key: string) => new Set(tags).forEach((tag) => tag.toggle(key)) },
    };
  });
}

/** The rings to draw, from the inside out, each with only its visible slices. */
export function buildPie(all: Series<PieSpec>[], context: Context): { rings: Ring[]; legend: Legend } {
  const every = all.flatMap((series) => attempt(context, () => createRing(series, context)) ?? []);
  assignColors(every, context);
  for (const [spec, own] of groupBy(every, (ring) => ring.series.spec)) assignPulls(own, spec, context);
  // With every series hidden, the legend stays as the way back.
  const listed = every.filter(({ series }) => series.visible || !all.some(({ visible }) => visible));
  const bars = [...new Set(listed.flatMap(({ series }) => series.coloring?.bar ?? []))];
  return {
    rings: listed
      .map((ring) => ({ ...ring, slices: ring.slices.filter((slice) => isShown(ring.series, slice)) }))
      .filter(({ slices }) => slices.some((slice) => slice.value)),
    legend: { items: legendItems(listed, context), bars, wanted: true },
  };
}
