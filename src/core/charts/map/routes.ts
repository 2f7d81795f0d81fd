import { RADIANS } from '../../base/geometry.js';

type Position = number[];

function vectorOf([lon, lat]: Position): number[] {
  const across = Math.cos(lat * RADIANS);
  return [across * Math.cos(lon * RADIANS), across * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)];
}

/** The positions after `from` on the shortest way to `to`, at most a degree apart. */
function greatCircle(from: Position, to: Position): Position[] {
  const [a, b] = [from, to].map(vectorOf);
  const lengthOf = (sign: number): number => Math.hypot(...a.map((part, at) => part + sign * b[at]));
  const angle = 2 * Math.atan2(lengthOf(-1), lengthOf(1));
  // Between opposite places every way is as short. This one goes along a meridian.
  if (angle > Math.PI - 1e-7) {
    const halfway = [from[0], from[1] + (from[1] > 0 ? -90 : 90)];
    return [...greatCircle(from, halfway), ...greatCircle(halfway, to)];
  }
  const steps = Math.ceil(angle / RADIANS);
  const between = Array.from({ length: steps - 1 }, (_, step) => {
    const gone = (angle * (step + 1)) / steps;
    const [x, y, z] = a.map((part, at) => part * Math.sin(angle - gone) + b[at] * Math.sin(gone));
    return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
  });
  return [...between, to];
}

/** A line through some stops, along great circles. */
export const routeThrough = (stops: Position[]): Position[] =>
  stops.flatMap((stop, at) => (at ? greatCircle(stops[at - 1], stop) : [stop]));
