import { cached, groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { lowerBound, tabulate } from '../../base/numbers/arrays.js';
import type { Column } from '../../table/table.js';
import { colorBy, type Coloring } from '../../visual/color/color-by.js';
import type { Rows } from '../../visual/series/rows.js';
import type { Series } from '../../visual/series/series.js';
import type { Keys, Panels } from './panels.js';

/** Some of a series' rows. They keep their indices, so a hit names the same row with facets as without. */
function someOf({ rows, dataset }: Series, positions: number[]): Rows {
  const { length } = positions;
  const { first } = dataset;
  const indices = tabulate(length, (i) => rows.indexAt(positions[i]));
  const picked = new Map<Column, Column>();
  const pick = (column: Column): Column => {
    if (column.type === 'text')
      return { ...column, values: Array.from(indices, (index) => column.values[index - first]) };
    const { values, zoneless } = column;
    return {
      ...column,
      values: tabulate(length, (i) => values[indices[i] - first]),
      zoneless: zoneless && Uint8Array.from(indices, (index) => zoneless[index - first]),
    };
  };
  return {
    length,
    dropped: 0,
    indexAt: (position) => indices[position],
    positionOf(index) {
      const position = lowerBound(indices, index);
      return indices[position] === index ? position : -1;
    },
    pick: (column) => cached(picked, column, () => pick(column)),
  };
}

/** A series' share of each panel, where it has any rows. */
export function splitSeries<S extends Series>(whole: S, keys: Keys, panels: Panels): (S | undefined)[] {
  const { rows, dataset, styleAt, columns } = whole;
  const shares = new Map<number[], Rows>();
  return panels
    .deal(keys, rows.length, (position) => rows.indexAt(position) - dataset.first)
    .map((positions) =>
      positions.length
        ? {
            ...whole,
            whole,
            columns: { ...columns },
            rows:
              positions.length < rows.length
                ? cached(shares, positions, () => someOf(whole, positions))
                : rows,
            styleAt: styleAt && ((position) => styleAt(positions[position])),
          }
        : undefined,
    );
}

/** Columns end to end, and where each starts. */
export function joinColumns(columns: Column[]): [Column, starts: number[]] {
  let end = 0;
  const starts = columns.map(({ values }) => (end += values.length) - values.length);
  const [lead] = columns;
  if (lead.type === 'text')
    return [{ ...lead, values: columns.flatMap(({ values }) => values as string[]) }, starts];
  const values = new Float64Array(end);
  columns.forEach((column, at) => values.set(column.values as Float64Array, starts[at]));
  return [{ ...lead, values, zoneless: undefined }, starts];
}

/** Puts the colours that a tag has worked out for each panel on one scale. */
export function shareColors(all: [Series, Coloring, Column][], context: Context): void {
  for (const own of groupBy(all, ([{ spec }]) => spec.element).values()) {
    const [[{ spec }, { bar }]] = own;
    const [joined, starts] = joinColumns(own.map(([, , column]) => column));
    const shared = colorBy({ ...joined, name: bar?.name ?? joined.name }, spec.colorizer, context);
    own.forEach(([, coloring], at) =>
      Object.assign(coloring, shared, { colorAt: (row: number) => shared.colorAt(starts[at] + row) }),
    );
  }
}
