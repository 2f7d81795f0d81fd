import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import type { Panels } from '../../charts/facets/panels.js';
import { joinColumns } from '../../charts/facets/split.js';
import type { Dataset } from '../../table/dataset.js';
import type { Column } from '../../table/table.js';
import { colorBy, type Coloring } from '../../visual/color/color-by.js';
import type { Legend } from '../../visual/figure.js';
import type { PanelScope, Scope } from '../scope.js';
import type { Tag } from '../tag.js';
import type { Picker } from './picker.js';

/** What one layer is coloured by in all the panels. */
interface Pool {
  columns: Column[];
  /** How many of their cells are drawn. */
  count: number;
  /** By panel: which of the columns is its own. */
  places: number[];
  shared?: [Coloring, starts: number[]];
}

const sizeOf = ({ items, bars }: Legend): number => items.length + bars.length;

/**
 * The layers of each panel, and their one legend. The layers are gathered three times over: to find the panels, to
 * learn the colours and sizes that they show, and to draw those on common scales.
 */
export function gatherPanels<Layer>(
  picker: Picker,
  findPanels: (tables: Dataset[], order?: string[][]) => Panels | undefined,
  gather: (scope: Scope) => [Layer[], Legend],
): [Layer[][], Legend] {
  const { scope } = picker;
  const { context } = scope;
  const maxima = new Map<string, number>();
  const largest: Context['largest'] = (name, own) =>
    maxima.set(name, Math.max(own, maxima.get(name) ?? 0)).get(name)!;
  const quiet = { ...context, warn() {}, error() {} };
  gather({ ...scope, context: quiet, panel: { pick: (table, layer) => picker.meet(table, layer) && table } });
  const specs = [...picker.shaped.values()].flatMap((spec) => (spec?.dataset?.length ? spec : []));
  const panels = findPanels(
    specs.map(({ dataset }) => dataset!),
    specs.find((spec) => spec.facetOrder)?.facetOrder,
  );
  if (!panels) {
    // All the rows on one map would mislead, but what is wrong with the layers must be told.
    gather({ ...scope, context: { ...context, warn() {} } });
    return [[], { items: [], bars: [], wanted: false }];
  }

  const pools = new Map<Tag, Pool>();
  panels.all.forEach((_, at) => {
    const collect: PanelScope['colorBy'] = (layer) => (column, _, __, count) => {
      const pool = cached(pools, layer, (): Pool => ({ columns: [], count: 0, places: [] }));
      pool.places[at] = pool.columns.push(column) - 1;
      pool.count += count!;
      return { colorAt: () => undefined };
    };
    gather({
      ...scope,
      context: { ...quiet, largest },
      panel: { pick: picker.pickFor(panels, at), colorBy: collect },
    });
  });
  const results = panels.all.map((_, at) => {
    const share: PanelScope['colorBy'] = (layer) => (_, colorizer, context, __, blank) => {
      const pool = pools.get(layer)!;
      if (!pool.shared) {
        const [column, starts] = joinColumns(pool.columns);
        pool.shared = [colorBy(column, colorizer, context, pool.count, blank), starts];
      }
      const [coloring, starts] = pool.shared;
      return { ...coloring, colorAt: (row) => coloring.colorAt(starts[pool.places[at]] + row) };
    };
    return gather({
      ...scope,
      context: { ...context, largest },
      panel: { pick: picker.pickFor(panels, at), colorBy: share },
    });
  });
  const fullest = results.reduce((best, own) => (sizeOf(own[1]) > sizeOf(best[1]) ? own : best));
  return [results.map(([layers]) => layers), fullest[1]];
}
