import type { Tokens, TokenValue } from '../../core/base/format/tokens.js';
import { clamp, OVERHANG, contains, type Pair, type Point, type Rect } from '../../core/base/geometry.js';
import { joinExtents } from '../../core/base/numbers/extremes.js';
import type { CartesianFigure, Sample } from '../../core/charts/cartesian/figure.js';
import type { PlacedAxis } from '../../core/charts/cartesian/layout.js';
import { translateUnit } from '../../core/charts/cartesian/view-moves.js';
import { xExtentOf } from '../../core/charts/plane/marks/frame.js';
import { nearestUnit, type Lookup } from '../../core/charts/plane/lookup.js';
import { place, unplace } from '../../core/charts/plane/marks/mark.js';
import type { PlaneTrack } from '../../core/charts/plane/model.js';
import type { Spot } from '../../core/visual/emphasis.js';
import type { Hit } from '../../core/visual/figure.js';
import type { Scale } from '../../core/visual/scale/scale.js';
import type { TrackballHost } from '../host.js';
import { plainLane } from './hits.js';
import { roundest } from './roundest.js';

/** One series' value under a trackball. */
export interface Value extends Spot {
  hit: Hit;
  pixel: Point;
  /** Set for a value that lies between two points. */
  tokens?: Tokens;
  /** On a polar chart: the px along the rim from the line to its angle. */
  offset?: number;
}

/** An x as other charts can take it. */
export interface Place {
  unit: number;
  scale: Scale;
}

/** All the series of a host at one x. */
export interface Section {
  /** The px along x at which the line stands. */
  at: number;
  /** The x at which the line stands. */
  x: TokenValue;
  values: Value[];
  place?: Place;
  /** On a polar chart: the line, from the centre to the rim. */
  line?: Point[];
  /** With facets: the plot of the panel that leads, and the lines and dots of the others. */
  others?: { plot: Rect; lines: Point[][]; shown: Value[] };
}

/** The item for which `distance` is least. */
export function closest<T>(items: T[], distance: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const gap = Math.abs(distance(item));
    if (gap < least) [best, least] = [item, gap];
  }
  return best;
}

/** Gives a sample that lies between two points the tokens of that place. */
export function withTokens(sample: Sample, axes: PlaneTrack['axes']): Value {
  const { lane, position, interpolated, x, y2 } = sample;
  if (interpolated === undefined) return sample;
  const tokens: Tokens = (name, field) => {
    if (name === 'X') return axes.x.scale.token(axes.x.scale.toValue(x));
    if (name === 'Y2' && y2 !== undefined) return axes.y.scale.token(y2);
    // A point's own text says nothing of the stretch beside it.
    if (name === 'TOOLTIP') return undefined;
    return name === 'Y' ? axes.y.scale.token(interpolated) : lane.tokens(position)(name, field);
  };
  return { ...sample, tokens };
}

function sectionAt(figure: CartesianFigure, unit: number, lookup: Lookup, xAxis?: string): Section {
  const { axis, ruler } = figure.axis('x', { xAxis });
  const values = figure
    .samplesAt(unit, lookup, { xAxis })
    .map((sample) => withTokens(sample, figure.model.tracks[figure.lanes.indexOf(sample.lane)].axes));
  const { scale } = axis;
  return { at: place(ruler, unit), x: scale.token(scale.toValue(unit)), values, place: { unit, scale } };
}

/** The x that a pointer at `unit` means: its slot, or within a px a point's x or else a round one. */
function meantUnit({ axis: { scale, tracks }, ruler }: PlacedAxis, unit: number): number {
  if (scale.slots) return clamp(Math.round(unit), 0, scale.slots - 1);
  const px = 1 / Math.abs(ruler.scale);
  const points = tracks.map((track) => nearestUnit(track, unit, px, 'nearest'));
  const nearest = closest(points, (point) => point - unit) ?? NaN;
  if (Math.abs(nearest - unit) <= px) return nearest;
  const value = scale.toValue(unit);
  return scale.toUnit(roundest(value, Math.abs(scale.toValue(unit + px) - value), scale.token(value)));
}

/** Reads a chart at `at` px along x or, with `snaps`, at the point closest to there. */
export function readFigure(figure: CartesianFigure, at: number, lookup: Lookup, snaps: boolean): Section {
  const { tracks } = figure.model;
  if (snaps && lookup !== 'interpolate') {
    const candidates = figure.layout.axes.x.flatMap(({ axis, ruler }) => {
      const extent: Pair = joinExtents(axis.tracks.map(xExtentOf));
      const unit = clamp(unplace(ruler, at), ...extent);
      // A series can be caught a little beyond its ends, or its last point would need an exact aim.
      const slack = Math.max(OVERHANG / Math.abs(ruler.scale), axis.scale.slots ? 0.5 : axis.pitch / 2);
      return axis.tracks.map((track) => ({ axis, ruler, unit: nearestUnit(track, unit, slack, lookup) }));
    });
    const best = closest(candidates, ({ ruler, unit }) => place(ruler, unit) - at);
    if (best) return sectionAt(figure, best.unit, lookup, best.axis.spec.name);
  }
  const xAxis = tracks[0]?.axes.x.spec.name;
  const placed = figure.axis('x', { xAxis });
  const unit = unplace(placed.ruler, at);
  return sectionAt(figure, snaps || lookup === 'interpolate' ? unit : meantUnit(placed, unit), lookup, xAxis);
}

/** Reads a chart at another chart's x. */
export const readPlace = (figure: CartesianFigure, { unit, scale }: Place, lookup: Lookup): Section =>
  sectionAt(figure, translateUnit(unit, scale, figure.axis('x').axis.scale), lookup);

/** Adds to the section of one panel of facets what `read` finds in each of the others. */
export function readPanels(
  panels: CartesianFigure[],
  lead: CartesianFigure,
  section: Section,
  read: (panel: CartesianFigure) => Section | undefined,
): Section {
  const others: Section['others'] = { plot: lead.plot, lines: [], shown: [] };
  const values = panels.flatMap((panel) => {
    if (panel === lead) return section.values;
    const own = !panel.empty && read(panel);
    if (!own) return [];
    const { plot, projection } = panel;
    const corners = [plot, { x: plot.x + plot.width, y: plot.y + plot.height }];
    const line = own.line ?? corners.map((corner) => projection.point(own.at, projection.invert(corner).y));
    // A free axis may not reach that far.
    if (!contains(plot, line[0], OVERHANG)) return [];
    others.lines.push(line);
    others.shown.push(...own.values.filter(({ pixel }) => contains(plot, pixel, 1)));
    return own.values;
  });
  return { ...section, values, others };
}

/** As `readFigure`, for a user's own element. */
export function readHost(host: TrackballHost, pixel: Point, lookup: Lookup, snaps: boolean): Section {
  const along = ({ x, y }: Point): number => (host.horizontal ? y : x);
  const read = (x: number | string): Value[] =>
    host
      .valuesAt(x, lookup)
      .map((hit) => ({ hit, pixel: host.toPixel(hit), lane: plainLane(host, [hit]), position: 0 }));
  let { x } = host.toValue(pixel);
  if (!snaps && typeof x === 'number') {
    x = roundest(x, Math.abs(+host.toValue({ x: pixel.x + 1, y: pixel.y + 1 }).x - x));
  }
  const values = read(x);
  const best = snaps && closest(values, (value) => along(value.pixel) - along(pixel));
  return best
    ? { at: along(best.pixel), x: { value: best.hit.x }, values: read(best.hit.x!) }
    : { at: along(pixel), x: { value: x }, values };
}
