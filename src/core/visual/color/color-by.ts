import type { Context } from '../../base/context.js';
import type { Column } from '../../table/table.js';
import type { ColorBar, LegendItem } from '../figure.js';
import { extentOf, withoutInfinities } from '../../base/numbers/extremes.js';
import { firstSeen } from '../../base/numbers/merge.js';
import { onDemand } from '../../base/on-demand.js';
import { encodeColumn } from '../../table/encode.js';
import { unitOf } from '../scale/unit-code.js';
import { createGradient, type ColorizerSpec, type Gradient } from './gradient.js';
import { paletteIndices } from './names.js';
import { resolveColor } from './rgba.js';

export interface Coloring {
  /** The colour of the cell at a position; undefined where it is missing. */
  colorAt(position: number): string | undefined;
  items?: LegendItem[];
  bar?: ColorBar;
  /** What colours numbers. */
  gradient?: Gradient;
}

const MAX_LEGEND_ITEMS = 50;
// Further names go by their code alone, so that a name for each row costs an append nothing.
const MAX_NAMES = 1000;

export const colorCode = onDemand(() => import('./more-colors.js'));

/** The colour that `palette` gives a name, or else that of an index. Only a chart's own palette repeats. */
export function paletteColor({ theme, need }: Context, index: number, name?: string): string {
  const { palette, wraps, finish, dark } = theme;
  const further = index - palette.length;
  return (
    finish?.named.get(name!) ??
    ((further >= 0 && !wraps && need(colorCode)?.furtherColor(further, dark)) ||
      palette[index % palette.length])
  );
}

/**
 * Colours as they are, other text by the palette, numbers by a gradient. A missing number gets the colour `blank`.
 * `count` cells are drawn; the others must be missing.
 */
export function colorBy(
  column: Column,
  colorizer: ColorizerSpec | undefined,
  context: Context,
  count = column.values.length,
  blank = context.theme.dark ? 'rgb(90, 90, 90)' : 'rgb(187, 187, 187)',
): Coloring {
  if (column.type !== 'text') {
    const values = withoutInfinities(column.values);
    const extent = extentOf(values);
    if (extent[0] > extent[1]) return { colorAt: () => undefined };
    const gradient = createGradient(colorizer, extent, context, () => values);
    const zone = column.zoned ? context.timeZone : 'UTC';
    if (!values.includes(NaN)) count = 0;
    for (let at = 0; count && at < values.length; at++) if (!isNaN(values[at])) count--;
    return {
      gradient,
      bar: gradient.bar(column.name, {
        unit: unitOf(column, context),
        missing: count ? blank : undefined,
        tokenOf: column.type === 'time' ? (value) => ({ value, time: true, zone }) : undefined,
      }),
      colorAt: (at) => (isNaN(values[at]) ? blank : gradient.colorOf(values[at])),
    };
  }
  const { codes, names } = encodeColumn(column);
  const listed = [...firstSeen(codes).subarray(0, MAX_NAMES)];
  const shown = listed.map((code) => names[code]);
  if (shown.every((name) => context.rgba(name) && !context.theme.finish?.named.has(name)))
    return { colorAt: (at) => resolveColor(names[codes[at]] ?? '', context) };
  const indices = paletteIndices(`color-by ${column.name}`, shown, context, (at) => listed[at]);
  const indexOf = new Map(listed.map((code, at) => [code, indices[at]]));
  return {
    colorAt: (at) => paletteColor(context, indexOf.get(codes[at]) ?? codes[at], names[codes[at]]),
    items: shown.slice(0, MAX_LEGEND_ITEMS).map((name, at) => ({
      name,
      color: paletteColor(context, indices[at], name),
      swatch: 'dot',
      visible: true,
    })),
  };
}
