import type { Pair } from '../../base/geometry.js';
import type { LatLon } from '../../charts/map/mercator.js';
import { expected, number, numbers, pair } from '../parsers.js';
import type { Parser } from '../tag.js';

export const zoomLevel = number(-4, 30);

export const flatPlace: Parser<Pair> = (given) => {
  const { lat, lon } = given as LatLon;
  return pair()(lat === undefined ? given : [lat, lon]);
};

export const place: Parser<Pair> = (given) => {
  const both = flatPlace(given);
  return both && Math.abs(both[0]) > 90
    ? expected('a latitude within ±90, then a longitude: they may be swapped')
    : both;
};

export const flatEdges: Parser<number[]> = (given) => {
  const list = numbers()(given);
  const isBox = list?.length === 4 && list[0] <= list[2] && list[1] <= list[3];
  return !list || isBox ? list : expected('the least y and x, then the greatest');
};

export const edges: Parser<number[]> = (given) => {
  const list = numbers(-360, 360)(given);
  const isBox = list?.length === 4 && -90 <= list[0] && list[0] <= list[2] && list[2] <= 90;
  return !list || isBox ? list : expected('south, west, north and east in degrees, such as "36 -10 60 30"');
};

/** A place that a program gave to a method. Throws when it is none. */
export function checked(given: LatLon | Readonly<Pair>, isFlat?: boolean): LatLon {
  const [lat, lon] = 'length' in given ? given : [given.lat, given.lon];
  if ((isFlat ? isFinite(lat) : Math.abs(lat) <= 90) && isFinite(lon)) return { lat: +lat, lon: +lon };
  throw new RangeError(
    `lat ${lat}, lon ${lon} is no place. Give degrees, with lat within ±90: they may be swapped.`,
  );
}

export const iconSize: Parser<number[]> = (given) => {
  const sides = numbers(1, 2048)(given);
  return !sides || sides.length < 3 ? sides : expected('a width and a height in px, such as "32 48"');
};

export const anchor: Parser<Pair> = (given) => {
  if (typeof given !== 'string' || !/^\s*[a-z]/i.test(given)) return pair(-10, 10)(given);
  const point: Pair = [0.5, 0.5];
  for (const side of given
    .trim()
    .toLowerCase()
    .split(/[\s,-]+/)) {
    const at = ['left', 'right', 'top', 'bottom'].indexOf(side);
    if (at >= 0) point[at >> 1] = at & 1;
    else if (side !== 'center')
      expected('two shares of the image such as "0.5 1", or words such as "bottom-left" or "center"');
  }
  return point;
};
