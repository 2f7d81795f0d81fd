import type { Feature, GeoJSON, Geometry } from 'geojson';
import { feature } from 'topojson-client';
import { cached } from '../../base/cache.js';
import type { Dataset } from '../../table/dataset.js';
import { datasetOfValues } from '../../table/read/from-values.js';
import { quote, quoteAll } from '../../base/problem.js';

type Topology = Parameters<typeof feature>[0];

/** A file of GeoJSON or TopoJSON. Its rows depend on the layer that reads it. */
interface GeoDataset extends Dataset {
  geo?: GeoJSON | Topology | Feature[];
}

const GEO_TYPE = /^(Topology|Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/;

/** Keeps GeoJSON and TopoJSON as they are, where other JSON is read as rows. */
export function keepGeo(value: unknown): GeoDataset | undefined {
  const sample = (Array.isArray(value) ? value[0] : value) as Record<string, unknown> | null | undefined;
  const isGeo = Array.isArray(value)
    ? sample?.type === 'Feature' && 'geometry' in sample
    : typeof sample?.type === 'string' && GEO_TYPE.test(sample.type);
  return isGeo ? { ...datasetOfValues([]), geo: value as GeoJSON } : undefined;
}

const decoded = new WeakMap<object, Map<string, GeoJSON>>();

/** The features of a file, or nothing for plain rows. A topology gives one object: by default its most detailed. */
export function featuresOf(dataset: GeoDataset, object?: string): Feature[] | undefined {
  let { geo } = dataset;
  if (!geo || Array.isArray(geo)) return geo;
  if (geo.type === 'Topology') {
    const topology = geo;
    const objects = topology.objects ?? {};
    const names = Object.keys(objects);
    const detail = (name: string): number => (objects[name] as { geometries?: [] }).geometries?.length ?? 1;
    const name = object ?? [...names].sort((a, b) => detail(b) - detail(a))[0];
    if (!names.includes(name)) {
      throw new Error(
        `object=${quote(name)}: the TopoJSON has no such object. Use one of ${quoteAll(names)}.`,
      );
    }
    geo = cached(
      cached(decoded, dataset, () => new Map()),
      name,
      () => feature(topology, objects[name]),
    ) as GeoJSON;
  }
  if (geo.type === 'FeatureCollection') return geo.features ?? [];
  return [geo.type === 'Feature' ? geo : { type: 'Feature', properties: {}, geometry: geo }];
}

/** One row for each feature, whose fields are its `id`, its properties and `extra`. */
export function datasetOfFeatures(features: Feature[], extra?: (index: number) => unknown): Dataset {
  const flat = datasetOfValues(
    features.map((item, at) => ({ id: item?.id, ...item?.properties, ...(extra?.(at) as object) })),
  );
  const whole = datasetOfValues(features);
  return {
    ...flat,
    column: (field) => flat.column(field) ?? whole.column(field),
    row: (index) => features[index],
  };
}

/** Calls `visit` with each point, line and polygon of a geometry, as lists of positions. */
export function eachPart(
  geometry: Geometry | null | undefined,
  visit: (dimension: number, lists: number[][][]) => void,
): void {
  if (!geometry) return;
  if (geometry.type === 'GeometryCollection')
    return geometry.geometries?.forEach((part) => eachPart(part, visit));
  const { type, coordinates } = geometry;
  const dimension = ['Point', 'LineString', 'Polygon'].indexOf(String(type).replace('Multi', ''));
  const parts = /^Multi/.test(type) ? coordinates : [coordinates];
  for (const part of Array.isArray(parts) ? parts : [parts]) {
    visit(dimension, (dimension > 1 ? part : dimension ? [part] : [[part]]) as number[][][]);
  }
}

/** One row for each point of some features, with `lat` and `lon`. Any other feature has no coordinate. */
export function datasetOfPlaces(features: Feature[]): Dataset {
  const owners: Feature[] = [];
  const places: object[] = [];
  for (const item of features) {
    const points: number[][] = [];
    eachPart(item?.geometry, (dimension, lists) => dimension || points.push(lists[0][0]));
    for (const point of points.length ? points : [[]]) {
      owners.push(item);
      places.push({ lon: point?.[0], lat: point?.[1] });
    }
  }
  return datasetOfFeatures(owners, (index) => places[index]);
}
