import { cached } from '../../base/cache.js';
import { quote } from '../../base/problem.js';
import type { Dataset } from '../../table/dataset.js';
import type { Column } from '../../table/table.js';
import { requireColumn } from '../../visual/series/fields.js';
import { MERCATOR, type World } from './mercator.js';

/** The rows that have a place on the globe, in drawing order. */
export interface Places {
  rows: number[];
  x: number[];
  y: number[];
  /** By source row. */
  lats: ArrayLike<number>;
  lons: ArrayLike<number>;
  warnings: string[];
}

const USUAL_NAMES = { lat: ['lat', 'latitude'], lon: ['lon', 'lng', 'long', 'longitude'] };

/** The numbers of the column that an attribute names, or else of the one that is usually called so. */
export function coordinates(
  dataset: Dataset,
  attribute: 'lat' | 'lon',
  field: string | undefined,
  tag: string,
): ArrayLike<number> {
  const named = field ?? USUAL_NAMES[attribute].find((name) => dataset.column(name)) ?? attribute;
  return numbersOf(requireColumn(dataset, named, attribute, tag));
}

export const numbersOf = (column: Column): ArrayLike<number> =>
  column.type === 'text' ? column.values.map((cell) => (cell.trim() ? +cell : NaN)) : column.values;

export const beyondThePoles = (lat: unknown): string =>
  `a latitude beyond ±90 (${lat}). Latitude and longitude may be swapped`;

export interface PlaceOptions {
  /** Higher ones come later, and so lie on top. */
  ranks?: ArrayLike<number>;
  world?: World;
  hasSize?(row: number): boolean;
  /** What warnings call a row. */
  noun?: string;
}

/** Says which rows were left out, if any were. */
export const leftOut = (
  tag: string,
  noun: string,
  { length, 0: first }: number[],
  cause: string,
  name?: string,
): string[] =>
  length
    ? [
        `<${tag}> left out ${noun} ${name ? quote(name) : first + 1}${length > 1 ? ` and ${length - 1} more` : ''} for ${cause}.`,
      ]
    : [];

export const OFF_THE_MAP = 'a place that this projection does not show';

/** Projects each row once. */
export function readPlaces(
  lats: ArrayLike<number>,
  lons: ArrayLike<number>,
  tag: string,
  { ranks, world: { pointOf, isFlat } = MERCATOR, hasSize, noun = 'icon' }: PlaceOptions = {},
): Places {
  const [sound, missing, beyond, unsized, hidden, rows, x, y]: number[][] = [[], [], [], [], [], [], [], []];
  for (let row = 0; row < lats.length; row++) {
    if (!isFinite(lats[row] + lons[row])) missing.push(row);
    else if (!isFlat && Math.abs(lats[row]) > 90) beyond.push(row);
    else (hasSize?.(row) === false ? unsized : sound).push(row);
  }
  if (ranks) sound.sort((a, b) => (ranks[a] || 0) - (ranks[b] || 0));
  for (const row of sound) {
    const point = pointOf(lats[row], lons[row]);
    if (isNaN(point.x)) hidden.push(row);
    else {
      rows.push(row);
      x.push(point.x);
      y.push(point.y);
    }
  }
  const warning = (list: number[], cause: string): string[] => leftOut(tag, noun, list, cause);
  return {
    rows,
    x,
    y,
    lats,
    lons,
    warnings: [
      ...warning(missing, 'a missing coordinate. Give lat and lon as numbers, in degrees'),
      ...warning(beyond, beyondThePoles(lats[beyond[0]])),
      ...warning(unsized, 'a size that is missing or below zero'),
      ...warning(
        hidden.sort((a, b) => a - b),
        OFF_THE_MAP,
      ),
    ],
  };
}

const projected = new WeakMap<World, WeakMap<Places, Places>>();

/** The same rows under a projection. One that is out of sight is at NaN. */
export function placesIn(places: Places, world: World): Places {
  const project = (): Places => {
    const points = places.rows.map((row) => world.pointOf(places.lats[row], places.lons[row]));
    return { ...places, x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
  };
  return cached(
    cached(projected, world, () => new WeakMap()),
    places,
    project,
  );
}
