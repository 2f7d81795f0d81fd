import { cached } from '../../../base/cache.js';
import type { Context } from '../../../base/context.js';
import { tokenText } from '../../../base/format/tokens.js';
import { lerp, OVERHANG, type Point } from '../../../base/geometry.js';
import { tabulate } from '../../../base/numbers/arrays.js';
import { Extremes, extentOf, withoutInfinities } from '../../../base/numbers/extremes.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { attempt, quote } from '../../../base/problem.js';
import { requireNumeric } from '../../../table/table.js';
import { Path, type Pen } from '../../../visual/scene/path.js';
import type { Shape } from '../../../visual/scene/scene.js';
import { cartesianProjection } from '../../cartesian/projection.js';
import type { PlaneTrack } from '../model.js';
import { createTrack } from '../track.js';
import { BoxesByColor } from './bands.js';
import { eachColumn, inView, isDense, locate, rowAt } from './frame.js';
import { inkOf, lineMark } from './line.js';
import { place, type Frame, type Mark, type Track } from './mark.js';
import { drawMarkers } from './draw-markers.js';

// A line whose width follows `width-by`.

/** As wide as may hang over the plot's edge, so that the axis need not grow past zero for it. */
const WIDEST = 2 * OVERHANG;
/** The px of a line where its value is zero or missing. */
const THINNEST = 1;

const amounts = new WeakMap<Numbers[], Numbers>();
/** By the track's values, which a recoloured copy of it shares. */
const amountsOf = ({ values }: Track): Numbers => amounts.get(values) ?? new Float64Array();

/** The `width-by` of each point. Rows that share a point merge as their y does. */
function readAmounts(track: Track, context: Context): Numbers {
  const { series, axes } = track as PlaneTrack;
  const { rows, columns, name } = series;
  const y = requireNumeric(columns.widthBy!, 'widths');
  const raw = withoutInfinities(rows.pick(y).values as Numbers);
  if (extentOf(raw)[0] < 0) context.warn(`${quote(name)}: a negative width is drawn as zero.`);
  if (!track.positions) return raw;
  const plain = { ...axes.y, scale: { ...axes.y.scale, valuesOf: () => raw } };
  const twin = createTrack({ ...series, columns: { ...columns, y } }, { ...axes, y: plain }, context, {});
  const byRow = Float64Array.from(raw);
  twin.y.forEach((amount, position) => (byRow[rowAt(twin, position)] = amount));
  return tabulate(track.x.length, (position) => byRow[rowAt(track, position)]);
}

/** Turns an amount into px. The series of one tag share a scale. */
function widthScale({ series: { spec }, axes }: Track): (amount: number) => number {
  const fellows = axes.y.tracks.filter(({ series }) => series.spec.element === spec.element);
  const largest = Math.max(...fellows.map((track) => extentOf(amountsOf(track))[1]));
  return (amount) =>
    amount > 0 ? Math.max(THINNEST, ((spec.strokeWidth ?? WIDEST) * amount) / largest) : THINNEST;
}

/** A piece with round ends. All wind one way, so that where they overlap the ink is not doubled. */
function addPiece(pen: Pen, from: Point, to: Point, fromWidth: number, toWidth: number): void {
  const heading = Math.atan2(to.y - from.y, to.x - from.x);
  [from, to].forEach(({ x, y }, end) => {
    const radius = (end ? toWidth : fromWidth) / 2;
    const steps = radius > 2 ? 10 : 3;
    for (let step = 0; step <= steps; step++) {
      const angle = heading + Math.PI * (0.5 + end + step / steps);
      pen[end || step ? 'lineTo' : 'moveTo'](x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
  });
  pen.closePath();
}

function drawSwelling(track: Track, frame: Frame): Shape[] {
  const { stroke: fill = track.series.color, opacity } = track.series.spec;
  const own = amountsOf(track);
  const widthOf = widthScale(track);
  const [first, end] = inView(track, frame, WIDEST, 1);
  if (isDense(track, frame)) {
    const [heights, widths] = [track.y, own].map((values) => new Extremes(values));
    const boxes = new BoxesByColor();
    eachColumn(track.x, [first, end], frame, (from, to, edge) => {
      if (!heights.scan(Math.max(0, from - 1), to)) return;
      const half = widthOf(widths.scan(from, to) ? widths.max : 0) / 2;
      const [low, high] = [heights.min, heights.max]
        .map((unit) => place(frame.y, unit))
        .sort((a, b) => a - b);
      boxes.add(fill, edge - half, low - half, edge + half, high + half);
    });
    return boxes.shapes(frame, { opacity });
  }
  const path = new Path();
  const pen = cartesianProjection(false, 1).pen(path) as Pen;
  const bare = { ...track, outline: undefined };
  for (let position = first; position < end; position++) {
    if (isNaN(track.x[position] + track.y[position])) continue;
    const corners = inkOf(bare, frame, position);
    const [here, next] = [position, position + 1].map((at) => widthOf(own[at]));
    const widthAt = (at: number): number => lerp(here, next, at / (corners.length - 1));
    const point = locate(track, frame, position);
    if (!corners.length) addPiece(pen, point, point, here, here);
    for (let at = 1; at < corners.length; at++)
      addPiece(pen, corners[at - 1], corners[at], widthAt(at - 1), widthAt(at));
  }
  return [{ kind: 'path', path, fill, opacity }];
}

export const swellingMark: Mark = {
  ...lineMark,
  margin: (track) => Math.max(lineMark.margin!(track), (track.series.spec.strokeWidth ?? WIDEST) / 2),
  settle: (track, context) =>
    void attempt(context, () => cached(amounts, track.values, () => readAmounts(track, context))),
  draw: (track, frame) => [...drawSwelling(track, frame), ...drawMarkers(track, frame)],
  describe: (lane, track, { context }) => ({
    // The width is a point's size, as a bubble's area is.
    columns: { ...lane.columns, size: lane.columns!.size ?? lane.columns!.widthBy },
    tokens(position) {
      const plain = lane.tokens(position);
      return (name, field) =>
        name === 'BUBBLESIZE' && !track.sizes ? { value: amountsOf(track)[position] } : plain(name, field);
    },
    caption(position, between) {
      const caption = lane.caption(position, between);
      const amount = tokenText({ value: amountsOf(track)[position] }, context);
      const isPlain = amount && !between && !lane.columns!.tooltip;
      return isPlain ? { ...caption, value: `${caption.value} (${amount})` } : caption;
    },
  }),
};
