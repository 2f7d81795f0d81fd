import type { Context } from '../../base/context.js';
import { formatCode } from '../../base/format/format-code.js';
import { pathKeys, type Tokens } from '../../base/format/tokens.js';
import { extentOf } from '../../base/numbers/extremes.js';
import { quote, quoteAll } from '../../base/problem.js';
import { readPath } from '../../table/fields.js';
import type { Column } from '../../table/table.js';
import type { AxisToken } from '../scale/scale.js';
import { unitOf } from '../scale/unit-code.js';
import type { Channel } from './channels.js';
import type { Series } from './series.js';

const TOKEN_CHANNELS: Record<string, Channel> = {
  Z: 'z',
  BUBBLESIZE: 'size',
  LABEL: 'label',
  LEGENDLABEL: 'legendLabel',
  TOOLTIP: 'tooltip',
  HREF: 'hrefBy',
};

function cellToken(column: Column | undefined, position: number, context: Context): AxisToken | undefined {
  const value = column?.values[position];
  if (column?.type !== 'time') return column && { value, unit: unitOf(column, context) };
  const instant = column.zoned && !column.zoneless?.[position];
  return { value, time: true, instant, zone: instant ? context.timeZone : 'UTC' };
}

function holdsYears(column: Column): boolean {
  const [min, max] = column.type === 'number' ? extentOf(column.values) : [0, 0];
  return min >= 1500 && max <= 2200;
}

/** The tokens that come straight from the row at a source index, the same on every host. */
export function rowTokens(
  { name, dataset, columns }: Pick<Series, 'name' | 'dataset' | 'columns'>,
  index: number,
  context: Context,
): Tokens {
  const position = index - dataset.first;
  return (token, field = '') => {
    if (token === 'SERIESLABEL') return { value: name };
    if (token !== 'DATAITEM') return cellToken(columns[TOKEN_CHANNELS[token]], position, context);
    const keys = pathKeys(field);
    const isAllowed = !keys.some((key) => key === '__proto__' || key === 'constructor');
    const column = isAllowed ? dataset.column(keys.join('.')) : undefined;
    if (column) {
      const cell = cellToken(column, position, context)!;
      return Number.isInteger(cell.value) && holdsYears(column)
        ? { ...cell, text: String(cell.value) }
        : cell;
    }
    const value = readPath(dataset.row(index), keys);
    if (value instanceof Date) return { value: +value, time: true, zone: context.timeZone };
    if (value !== undefined) return { value };
    context.warn(`${quote('#DATAITEM.' + field)}: no row has that field. Use ${quoteAll(dataset.names)}.`);
    return undefined;
  };
}

/** Tries a series' `tooltip-format` on its first row, so that what is wrong shows before anyone hovers. */
export function checkTooltipFormat(series: Series, context: Context): void {
  const { spec, columns, rows, dataset } = series;
  if (!spec.tooltipFormat || !rows.length) return;
  const index = rows.indexAt(0);
  const fromRow = rowTokens(series, index, context);
  // Only an axis knows whether numbers in x are times.
  const own: Record<string, Column | undefined> = {
    X: columns.x?.type === 'time' ? columns.x : undefined,
    X2: columns.x2,
    Y2: columns.y2,
    Y: columns[spec.kind.measures.at(-1)!],
  };
  const tokens: Tokens = (name, field) =>
    cellToken(own[name], index - dataset.first, context) ?? fromRow(name, field);
  context.need(formatCode)?.compileExpression(spec.tooltipFormat, context, 'Y')(tokens);
}
