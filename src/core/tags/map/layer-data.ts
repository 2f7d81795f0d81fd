import type { Feature } from 'geojson';
import { cached } from '../../base/cache.js';
import { attempt } from '../../base/problem.js';
import { datasetOfFeatures, featuresOf, keepGeo } from '../../charts/map/features.js';
import type { Dataset } from '../../table/dataset.js';
import type { Shaped } from '../../table/steps/views.js';
import type { DataPartTag } from '../data/data-part.js';
import type { DataSource } from '../data/source.js';
import type { Scope } from '../scope.js';
import { shapingCode } from '../shaping/shaping-code.js';
import { settingsOf } from '../tag.js';

const FIELD = /^(lat2?|lon2?|label|tooltip|by|join|joinKey)$|By$/;

const tables = new WeakMap<Dataset, Map<unknown, [Feature[], Dataset]>>();
const results = new WeakMap<Dataset, Dataset>();

/** The features that a shaped table of them still has, with its new columns among their properties. */
function featuresLeft(features: Feature[], table: Shaped, tag: string): Dataset {
  const left = Array.from({ length: table.length }, (_, index) => {
    const feature = features[table.origin?.(index) ?? index];
    const row = table.row(index) as Feature;
    if (row === feature) return feature;
    if (!row.geometry && feature?.geometry)
      throw new Error(
        `<${tag}>: shapes cannot be grouped, folded or pivoted. Join them to such a table instead.`,
      );
    const added = Object.entries(row).filter(([name, value]) => feature[name as 'id'] !== value);
    return { ...feature, properties: { ...feature.properties, ...Object.fromEntries(added) } };
  });
  return keepGeo({ type: 'FeatureCollection', features: left })!;
}

/**
 * A layer's own data, or else the map's, after their filters and steps. Plain rows also have the layer's formulas.
 * Nothing while it loads, or when it cannot be shaped.
 */
export function layerData(
  layer: DataPartTag & { object?: string },
  scope: Scope,
  shared: () => Dataset | undefined,
): Dataset | undefined {
  const { context } = scope;
  const own = layer.source.readRaw(scope, keepGeo);
  const source = own === undefined ? shared() : own;
  if (!source) return undefined;
  const isGeo = Object.hasOwn(source, 'geo');
  // The map has shaped its rows already, but leaves shapes to each layer, which picks their object.
  const above = own === undefined && isGeo ? (layer.host as { source?: DataSource }).source!.stages : [];
  const stages = [...above, ...layer.source.stages];
  const fields = Object.entries(settingsOf(layer)).flatMap(([name, field]) =>
    FIELD.test(name) && field?.[0] === '=' && !source.column(field) ? field : [],
  );
  const { panel, narrowRows } = scope;
  if (!stages.length && !fields.length && !panel && !narrowRows) return source;
  const code = context.need(shapingCode);
  if (!code || (fields.join().includes('@') && !scope.controls())) return undefined;
  const shape = (table: Dataset): Dataset | undefined => {
    const rows = (narrowRows ?? code.shapeRows)(table, stages, scope);
    return rows && panel ? panel.pick(rows, layer) : rows;
  };
  if (!isGeo) {
    const rows = shape(source);
    return rows && attempt(context, () => code.shapeFields(rows, fields, scope));
  }
  if (!stages.length && !panel && !narrowRows) return source;
  const [features, plain] = cached(
    cached(tables, source, () => new Map()),
    layer.object,
    () => {
      const found = featuresOf(source, layer.object)!;
      return [found, datasetOfFeatures(found)];
    },
  );
  const table = shape(plain);
  if (table === plain) return source;
  table?.warnings.forEach(context.warn);
  return table && cached(results, table, () => featuresLeft(features, table, layer.localName));
}
