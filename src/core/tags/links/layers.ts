// Links on a map.
import { lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { attempt } from '../../base/problem.js';
import type { Layer } from '../../charts/map/layer.js';
import type { Dataset } from '../../table/dataset.js';
import { joinKey } from '../../table/join-key.js';
import { cellText } from '../../table/table.js';
import type { Scope, Stage } from '../scope.js';
import { greyed } from './grey.js';
import { testOfCell } from './keys.js';
import { narrowRows } from './narrow.js';
import type { Choice } from './party.js';
import { allOf, type Test } from './terms.js';

/** The attributes of a layer that can name its rows. */
export type LayerFields = Partial<Record<'join' | 'joinKey' | 'label' | 'by' | 'lat' | 'lon', string>>;

/** The test for a selected shape, icon or line: by its `join`, else its `by` or `label`, else its id or its place. */
export function testOfPlace(
  layer: LayerFields,
  table: Dataset,
  index: number,
  context: Context,
): Test | undefined {
  const { join, joinKey: key, label, by, lat, lon } = layer;
  const textOf = (field?: string): string => {
    const column = field && table.column(field);
    return column ? cellText(column, index - table.first) : '';
  };
  // A shape that no row has matched goes by its own key.
  if (join) {
    const test = testOfCell(table, index, join, context, joinKey(textOf(join)) ? join : key);
    return textOf(label) ? { ...test, name: label!, text: textOf(label) } : test;
  }
  const fields = [
    [key !== 'id' && key],
    [by],
    [label],
    ['id'],
    [lat ?? 'lat', lon ?? 'lon'],
    ['latitude', 'longitude'],
  ];
  const found = fields.find((names) => names.every((name) => name && textOf(name))) as string[] | undefined;
  return found && allOf(found.map((field) => testOfCell(table, index, field, context)));
}

/** Makes a layer in a scope, from the map's own data. */
export type MakeLayer = (scope: Scope, shared: () => Dataset | undefined) => Layer | undefined;

/** The map's own data: once shaped, and as it was read, with its stages. */
export interface MapData {
  shared(): Dataset | undefined;
  raw(): [Dataset | null | undefined, Stage[]];
}

/** A layer under some choices, and those that applied. The map's view still fits all of its rows. */
export function narrowLayer(
  { join }: LayerFields,
  make: MakeLayer,
  data: MapData,
  choices: Choice[],
  fades: boolean,
  scope: Scope,
): [Layer | undefined, applied: Choice[]] {
  const { context } = scope;
  const applied: Choice[] = [];
  const whole = make(scope, data.shared);
  if (!whole || whole.tiled || !choices.length) return [whole, applied];
  const rowsOf = (source: Dataset, stages: Stage[]): Dataset | undefined =>
    narrowRows(source, stages, choices, applied, scope);
  const shared = lazy(() => {
    const [rows, stages] = data.raw();
    return !rows || 'geo' in rows ? data.shared() : rowsOf(rows, stages);
  });
  // Shapes stay where the rows that they are joined to can take the choice.
  if (join) shared();
  // All that is wrong with the layer has been said. That few rows are left is no fault.
  const quiet = { ...context, warn() {}, error() {} };
  const part = attempt(quiet, () => make({ ...scope, context: quiet, narrowRows: rowsOf }, shared));
  if (!applied.length) return [whole, applied];
  const place: Layer['place'] = (view, laidIn, overTiles) => {
    const own = part?.place(view, laidIn, overTiles);
    const ghost = fades || (join && !part) ? whole.place(view, laidIn, overTiles) : undefined;
    return Object.assign(Object.create(own ?? null), {
      shapes: () => [...greyed(ghost?.shapes() ?? [], laidIn), ...(own?.shapes() ?? [])],
    });
  };
  return [{ ...(part ?? whole), addTo: whole.addTo, place }, applied];
}
