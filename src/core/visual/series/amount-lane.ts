import { cached, lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { compileExpression, type Expression } from '../../base/format/expression.js';
import { tokenText, type Tokens, type TokenValue } from '../../base/format/tokens.js';
import type { Point, Rect } from '../../base/geometry.js';
import type { Figure, Hit, Lane } from '../figure.js';
import type { Paint, Shape } from '../scene/scene.js';
import type { Amount } from './amounts.js';
import type { Columns } from './channels.js';
import { unitOfValues } from './unit.js';
import { rowTokens } from './row-tokens.js';
import { isNone } from './spec.js';

/** What a chart of amounts says of each of them. */
export interface AmountView<Item extends Amount> {
  /** Its whole name, and what only this kind of chart has in a hit. */
  describe(item: Item): {
    title: TokenValue;
    label: TokenValue;
    whole: number;
    hit: Pick<Hit, 'x' | 'color'>;
  };
  /** NaN when it is out of view. */
  locate(item: Item): Point;
  draw(item: Item, paint: Paint): Shape[];
}

/** Amounts of one series that are stepped through and listed together. */
export interface AmountList<Item extends Amount> {
  name: string;
  items: Item[];
  columns: Columns;
  /** They add others up, so what a first row says is not true of them. */
  areTotals?: boolean;
  /** The one that holds the row at a position. */
  itemAt(row: number): Item | undefined;
}

/** A bare format applies to the value, unless it is one of percentages. */
export const subjectOf = (format: string): string => (/^\s*p\d*\s*$|%/i.test(format) ? '%' : 'Y');

function amountTokens<Item extends Amount>(
  item: Item,
  isTotal: boolean | undefined,
  describe: AmountView<Item>['describe'],
  context: Context,
): Tokens {
  const { series, row, value, tone } = item;
  const { title, label, whole } = describe(item);
  const fromRow = rowTokens(series, series.rows.indexAt(row), context);
  const own = new Map<string, TokenValue | undefined>([
    ['X', title],
    ['XCAT', title],
    ['LABEL', label],
    ['Y', { value, unit: unitOfValues(series, context) }],
    ['Z', tone === undefined ? undefined : { value: tone }],
    ['%', { value: value / whole }],
    ['STPERCENT', { value: value / whole }],
    ['STSUM', { value: whole }],
  ]);
  return (name, field) =>
    own.has(name) ? own.get(name) : isTotal && name !== 'SERIESLABEL' ? undefined : fromRow(name, field);
}

export function amountLane<Item extends Amount>(
  { name, items, columns, areTotals, itemAt }: AmountList<Item>,
  { describe, locate, draw }: AmountView<Item>,
  context: Context,
): Lane {
  const { spec, rows, dataset } = items[0].series;
  const positions = lazy(() => new Map(items.map((item, position) => [item, position])));
  const percent = lazy(() => compileExpression('P1', context, '%'));
  const tokens = (position: number): Tokens => amountTokens(items[position], areTotals, describe, context);
  return {
    name,
    element: spec.element,
    length: items.length,
    columns,
    format: spec.tooltipFormat,
    subjectOf,
    hitAt(position): Hit | null {
      const item = items[position];
      if (!item) return null;
      const index = rows.indexAt(item.row);
      const datum = dataset.row(index);
      return { series: name, element: spec.element, index, ...describe(item).hit, y: item.value, datum };
    },
    positionOf: (index) => positions().get(itemAt(rows.positionOf(index))!) ?? -1,
    locate: (position) => locate(items[position]),
    tokens,
    caption(position) {
      const own = tokens(position);
      const text = (token: string): string => tokenText(own(token), context);
      return { title: text('X'), value: text('TOOLTIP') || `${text('Y')} (${percent()(own)})` };
    },
    emphasize: (position, fill) =>
      draw(items[position], fill ? { fill } : { fill: context.theme.text, opacity: 0.2 }),
    emphasizeAll: (fill) => items.flatMap((item) => draw(item, { fill })),
  };
}

/** The hit for an amount, from whichever lane lists it. */
export function hitOn<Item extends Amount>(
  item: Item | undefined,
  lists: AmountList<Item>[],
  lanes: Lane[],
): Hit | null {
  const at = item
    ? lists.findIndex(({ items, itemAt }) => itemAt(item.row) === item && items.includes(item))
    : -1;
  return at < 0 ? null : lanes[at].hitAt(lists[at].items.indexOf(item!));
}

/** Gives an amount's text by its `label-format`: empty for none, and undefined when it has no format. */
export function formatter<Item extends Amount>(
  describe: AmountView<Item>['describe'],
  context: Context,
): (item: Item, isTotal: boolean) => string | undefined {
  const formats = new Map<string, Expression>();
  return (item, isTotal) => {
    const source = item.series.spec.labelFormat;
    if (!source) return undefined;
    if (isNone(source)) return '';
    const format = cached(formats, source, () => compileExpression(source, context, subjectOf(source)));
    return format(amountTokens(item, isTotal, describe, context)).trim();
  };
}

export const emptyFigure = (plot: Rect): Figure => ({
  plot,
  lanes: [],
  empty: true,
  scene: () => ({ shapes: [], labels: [] }),
  hitTest: () => null,
});
