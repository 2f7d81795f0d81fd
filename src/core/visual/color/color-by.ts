import type { Context } from '../../base/context.js';
import type { Column } from '../../table/table.js';
import type { ColorBar, LegendItem } from '../figure.js';
import { timeText } from '../../base/format/default-text.js';
import { extentOf, withoutInfinities } from '../../base/numbers/extremes.js';
import { createGradient, type ColorizerSpec } from './gradient.js';

export interface Coloring {
  /** The colour of the cell at a position; undefined where it is missing. */
  colorAt(position: number): string | undefined;
  items?: LegendItem[];
  bar?: ColorBar;
}

const MAX_LEGEND_ITEMS = 50;

export const paletteColor = ({ theme: { palette } }: Context, index: number): string =>
  palette[index % palette.length];

/** Colours as they are, other text by the palette, numbers by a gradient. */
export function colorBy(column: Column, colorizer: ColorizerSpec | undefined, context: Context): Coloring {
  if (column.type !== 'text') {
    const values = withoutInfinities(column.values);
    const extent = extentOf(values);
    if (extent[0] > extent[1]) return { colorAt: () => undefined };
    const gradient = createGradient(colorizer, extent, context);
    const bar = gradient.bar(column.name);
    if (column.type === 'time') {
      const zone = column.zoned ? context.timeZone : 'UTC';
      [bar.min, bar.max] = gradient.range.map((time) => timeText(time, zone, context.locale));
    }
    return { bar, colorAt: (at) => (isNaN(values[at]) ? undefined : gradient.colorOf(values[at])) };
  }
  const { values } = column;
  const names = [...new Set(values)].filter(Boolean);
  if (names.every((name) => context.rgba(name))) return { colorAt: (at) => values[at] || undefined };
  const colors = new Map(names.map((name, index) => [name, paletteColor(context, index)]));
  return {
    colorAt: (at) => colors.get(values[at]),
    items: names
      .slice(0, MAX_LEGEND_ITEMS)
      .map((name) => ({ name, color: colors.get(name)!, swatch: 'dot', visible: true })),
  };
}
