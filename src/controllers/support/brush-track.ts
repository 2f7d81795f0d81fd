import { tokenText } from '../../core/base/format/tokens.js';
import { clamp, type Pair, type Point, type Rect } from '../../core/base/geometry.js';
import type { CartesianFigure } from '../../core/charts/cartesian/figure.js';
import type { BrushRange } from '../../core/tags/links/range.js';
import type { AxisValue } from '../../core/visual/scale/scale.js';
import type { BrushHost } from '../host.js';
import { kitHostOf, localeOf } from './kit-host.js';
import { roundest } from './roundest.js';

/** One direction of a brush, as it lies on screen. `ends` are the pixels of a range's values, the lower first. */
export interface BrushTrack {
  direction: 'x' | 'y';
  side: 'x' | 'y';
  limits: Pair;
  /** The px that an arrow key goes. */
  step: number;
  endsOf(range: BrushRange): Pair;
  /** A category is covered from edge to edge, and a single value still shows. */
  edgesOf(ends: Pair): Pair;
  span(from: number, to: number): BrushRange;
  moved(range: BrushRange, ends: Pair, by: number): BrushRange;
  /** A range with one end at another pixel. The other keeps its value. */
  stretched(range: BrushRange, end: number, to: number): BrushRange;
  textOf(value: AxisValue): string;
}

/** The tracks of some directions, and the plot that they lie in: among facets, the panel nearest a pixel. */
export function tracksOf(host: BrushHost, directions: string[], near?: Point): [BrushTrack[], Rect] {
  const whole = kitHostOf<CartesianFigure>(host)?.figure;
  const figure = whole?.panelAt?.(near) ?? whole;
  const plot = figure?.plot ?? host.plotRect;
  const chart = figure ?? host;
  const settings = figure?.context ?? { locale: localeOf(host) };
  const middle = { x: plot.x + plot.width / 2, y: plot.y + plot.height / 2 };

  const tracks = (directions as ('x' | 'y')[]).map((direction): BrushTrack => {
    const side = (direction === 'x') === !host.horizontal ? 'x' : 'y';
    const limits: Pair = [plot[side], plot[side] + (side === 'x' ? plot.width : plot.height)];
    const placed = figure?.axis(direction);
    const scale = placed?.axis.scale;
    const slot = scale?.slots ? Math.abs(placed!.ruler.scale) : 0;
    const exactAt = (at: number): number | string => chart.toValue({ ...middle, [side]: at })[direction]!;
    const pixelOf = (value: AxisValue): number =>
      chart.toPixel({ ...chart.toValue(middle), [direction]: value } as never)[side];
    const valueAt = (given: number): number | string => {
      const at = clamp(given, ...limits);
      const value = exactAt(at);
      if (slot || typeof value === 'string') return value;
      // A range that is pushed against an edge must hold the row that lies there.
      const beyond = +(at === limits[1]) - +(at === limits[0]);
      const aim = +exactAt(at + beyond / 2);
      return roundest(aim, (Math.abs(+exactAt(at + 1) - value) / 2) * (1 + 1e-9), scale?.token(aim));
    };
    const orderOf = (value: AxisValue): number =>
      scale?.toUnit(value) ?? (typeof value === 'string' ? pixelOf(value) : +value);
    const rangeOf = (...values: AxisValue[]): BrushRange => ({
      [direction]: values.sort((a, b) => orderOf(a) - orderOf(b)),
    });
    const onScreen = (range: BrushRange): AxisValue[] =>
      [...(range[direction] ?? limits.map(valueAt))].sort((a, b) => pixelOf(a) - pixelOf(b));
    return {
      direction,
      side,
      limits,
      step: slot ? slot * Math.ceil(4 / slot) : (limits[1] - limits[0]) / 50,
      endsOf: (range) => onScreen(range).map(pixelOf) as Pair,
      edgesOf([low, high]) {
        const room = slot / 2 || Math.max(0, 1 - (high - low) / 2);
        return [low - room, high + room];
      },
      span: (from, to) => rangeOf(valueAt(from), valueAt(to)),
      moved(range, [low, high], wanted) {
        const [least, most] = [limits[0] + slot / 2 - low, limits[1] - slot / 2 - high];
        const by = clamp(wanted, Math.min(0, least), Math.max(0, most));
        // An end that is out of view stays where it is.
        const values = [low, high].map((at, end) =>
          by && Math.abs(at + by - clamp(at + by, ...limits)) < 1 ? valueAt(at + by) : onScreen(range)[end],
        );
        return rangeOf(...values);
      },
      stretched: (range, end, to) => rangeOf(onScreen(range)[1 - end], valueAt(to)),
      textOf: (value) => tokenText(scale?.token(scale.toValue(scale.toUnit(value))) ?? { value }, settings),
    };
  });
  return [tracks, plot];
}
