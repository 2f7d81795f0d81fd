import type { Dataset } from '../../table/dataset.js';
import type { Column } from '../../table/table.js';
import { requireColumn } from '../../visual/series/fields.js';
import { MERCATOR } from './mercator.js';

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

/** Projects each row once. Higher `ranks` come later, and so lie on top. */
export function readPlaces(
  lats: ArrayLike<number>,
  lons: ArrayLike<number>,
  tag: string,
  ranks?: ArrayLike<number>,
  { pointOf, isFlat } = MERCATOR,
): Places {
  const rows: number[] = [];
  const missing: number[] = [];
  const beyond: number[] = [];
  for (let row = 0; row < lats.length; row++) {
    (!isFinite(lats[row] + lons[row]) ? missing : !isFlat && Math.abs(lats[row]) > 90 ? beyond : rows).push(
      row,
    );
  }
  if (ranks) rows.sort((a, b) => (ranks[a] || 0) - (ranks[b] || 0));
  const [x, y]: number[][] = [[], []];
  for (const row of rows) {
    const point = pointOf(lats[row], lons[row]);
    x.push(point.x);
    y.push(point.y);
  }
  const warning = ({ length, 0: first }: number[], cause: string): string[] =>
    length
      ? [`<${tag}> left out icon ${first + 1}${length > 1 ? ` and ${length - 1} more` : ''} for ${cause}.`]
      : [];
  return {
    rows,
    x,
    y,
    lats,
    lons,
    warnings: [
      ...warning(missing, 'a missing coordinate. Give lat and lon as numbers, in degrees'),
      ...warning(beyond, beyondThePoles(lats[beyond[0]])),
    ],
  };
}
