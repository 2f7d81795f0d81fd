import { OVERHANG, type Point } from '../../core/base/geometry.js';
import type { Lookup } from '../../core/charts/plane/lookup.js';
import type { PolarFigure } from '../../core/charts/polar/figure.js';
import { readRound, type RoundReading } from '../../core/charts/polar/lookup.js';
import { roundest } from './roundest.js';
import { closest, withTokens, type Section, type Value } from './values-at-x.js';

const NOWHERE = { x: -1e6, y: -1e6 };

/** Reads a polar chart along the spoke through a pixel or, with `snaps`, through the point nearest in angle. */
export function readAngle(
  figure: PolarFigure,
  pixel: Point,
  lookup: Lookup,
  snaps: boolean,
): Section | undefined {
  const { model, frames, lanes, plot } = figure;
  const [{ projection, x: ruler }] = frames;
  const radius = plot.width / 2;
  let { x: a, y: b } = projection.invert(pixel);
  if (b > radius + OVERHANG) return undefined;
  // The centre has every angle.
  b = Math.max(b, 1e-3);
  const readAll = (reaches?: boolean): (RoundReading | undefined)[] =>
    model.tracks.map((track, at) => readRound(track, frames[at], projection.point(a, b), lookup, reaches));
  const { scale } = model.tracks[0].axes.x;
  if (scale.slots || (snaps && lookup !== 'interpolate'))
    a = closest(readAll(true), (reading) => reading?.offset ?? NaN)?.a ?? a;
  const values = readAll().flatMap((reading, at): Value | never[] => {
    const [lane, { axes }, { range }] = [lanes[at], model.tracks[at], frames[at].y];
    const hit = reading && lane.hitAt(reading.position);
    if (!hit) return [];
    if (reading.interpolated !== undefined) {
      Object.assign(hit, { x: axes.x.scale.toValue(reading.x), y: reading.interpolated });
      if ('y2' in reading) hit.y2 = reading.y2;
    }
    // A value beyond the rim or the centre is listed, but has no dot.
    const isShown = reading.y >= range[0] && reading.y <= range[1];
    return withTokens({ ...reading, hit, lane, pixel: isShown ? reading.pixel : NOWHERE }, axes);
  });
  const line = [0, radius].map((out) => projection.point(a, out));
  const { x } = figure.toValue(line[1]);
  const value = scale.toValue(scale.toUnit(x));
  const slack = (snaps && lookup !== 'interpolate' ? 1e-6 : 0.5) / Math.abs(ruler.scale);
  return {
    at: pixel.x,
    x: scale.token(scale.slots || scale.type === 'log' ? value : roundest(value, slack, scale.token(value))),
    values,
    line,
  };
}
