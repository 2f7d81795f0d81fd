import type { Context } from '../../base/context.js';
import { firstSeen } from '../../base/numbers/merge.js';
import { quote } from '../../base/problem.js';
import { encodeColumn } from '../../table/encode.js';
import { paletteIndices } from '../../visual/color/names.js';
import type { LegendItem, Swatch } from '../../visual/figure.js';
import { SYMBOLS } from '../../visual/scene/symbols.js';
import type { Series } from '../../visual/series/series.js';
import type { Mark } from './marks/mark.js';

const SHAPES = ['circle', 'square', 'triangle', 'diamond', 'cross'];
const MAX_LEGEND_ITEMS = 50;

/** How a legend shows a shape. */
function sampleOf(shape: string): Pick<LegendItem, 'swatch' | 'clip'> {
  if (shape === 'circle') return { swatch: 'dot' };
  const corners = SYMBOLS.get(shape)!.map((at, i) => `${i && !(i % 2) ? ',' : ''}${100 * at + 50}%`);
  return { swatch: shape as Swatch, clip: `polygon(${corners.join(' ')})` };
}

/** Gives the points of one tag's series a shape for each value of `shape-by`, and the legend a key to them. */
function assignShapes(all: Series[], context: Context): void {
  const [{ columns, dataset, coloring }] = all;
  const { shapeBy, colorBy, by } = columns;
  const { name: field } = shapeBy!;
  const { codes, names } = encodeColumn(shapeBy!);
  const listed = [...firstSeen(codes)];
  if (listed.length > SHAPES.length)
    context.warn(
      `shape-by=${quote(field)} has ${listed.length} values for ${SHAPES.length} shapes, so they repeat.`,
    );
  const shown = listed.slice(0, MAX_LEGEND_ITEMS).map((code) => names[code]);
  // A value keeps its shape as others come and go, as it keeps its colour.
  const shaped = { ...context, theme: { ...context.theme, palette: SHAPES } };
  const indices = paletteIndices(`shape-by ${field}`, shown, shaped);
  const indexOf = new Map(shown.map((name, at) => [name, indices[at]]));
  const shapeOf = (name: string, code = 0): string => SHAPES[(indexOf.get(name) ?? code) % SHAPES.length];

  // Where the colours tell the same values apart, one key explains both.
  const isColored = colorBy?.name === field && coloring?.items;
  const isSplit = by?.name === field;
  const keys = shown.map((name) => ({ name, color: context.theme.muted, visible: true }));
  const items = [
    ...((!isColored && coloring?.items) || []),
    ...(isColored || (isSplit ? [] : keys)).map((key) => ({ ...key, ...sampleOf(shapeOf(key.name)) })),
  ];
  const keyed = { colorAt: () => undefined, ...coloring, items };
  for (const series of all) {
    const { styleAt, rows } = series;
    const shapeAt = (position: number): string => {
      const code = codes[rows.indexAt(position) - dataset.first];
      // A missing value must not pass for one of the others.
      return isNaN(code) ? 'tick' : shapeOf(names[code], code);
    };
    series.coloring = keyed;
    series.styleAt = (position) => ({ shape: shapeAt(position), ...styleAt?.(position) });
    if (isSplit && rows.length) series.sample = sampleOf(shapeAt(0));
  }
}

/** What makes a mark follow `shape-by`. */
export const shapeParts: Partial<Mark> = {
  adapt(series, all, context) {
    const own = all.filter(({ spec }) => spec === series.spec);
    if (series === own[0]) assignShapes(own, context);
  },
};
