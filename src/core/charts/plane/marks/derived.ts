import { containsBox, overlaps, type Pair, type Rect } from '../../../base/geometry.js';
import { tokenText, type TokenValue } from '../../../base/format/tokens.js';
import { runStarts } from '../../../base/numbers/aggregate.js';
import { gather, tabulate } from '../../../base/numbers/arrays.js';
import { written } from '../../../base/numbers/counting.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { quote } from '../../../base/problem.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../../base/time/zone.js';
import type { Lane } from '../../../visual/figure.js';
import { roundNumbers } from '../../../visual/scale/round-steps.js';
import type { Scale } from '../../../visual/scale/scale.js';
import type { Label } from '../../../visual/scene/scene.js';
import { textSize } from '../../../visual/scene/text.js';
import type { Series } from '../../../visual/series/series.js';
import { standIns } from '../../../visual/series/stand-ins.js';
import { sortedValues } from '../statistics/spread.js';
import { inView, locate, rowAt } from './frame.js';
import type { Frame, MarkSpec, Track } from './mark.js';

// What the marks share that draw statistics of their rows, rather than the rows.

export function fail({ series }: Track, why: string): never {
  throw new Error(`<${series.spec.tag}> ${quote(series.name)}: ${why}`);
}

export function requireAmounts(track: Track, direction: 'x' | 'y'): void {
  if (track.axes[direction].scale.slots !== undefined)
    fail(track, `its ${direction} axis holds categories. Name a column of numbers or dates.`);
}

/** The headers of a track's x in an export, with the upper edge of any bins. */
export const xFields = ({ series: { columns, name } }: Track): Record<string, string> => ({
  X: (columns.x?.name !== name && columns.x?.name) || 'x',
  ...(columns.x2 && { X2: columns.x2.name }),
});

/** Leaves a sorted track one point for each x, and gives the values of each, sorted. */
export function groupByX(track: Track): Float64Array[] {
  requireAmounts(track, 'y');
  const starts = runStarts(written(track.x));
  const values = written(track.values[0]);
  Object.assign(track, {
    x: gather(track.x, starts),
    xValues: gather(track.xValues, starts),
    positions: tabulate(starts.length, (i) => rowAt(track, starts[i])),
    dropped: 0,
  });
  return Array.from(starts, (from, i) => sortedValues(values.subarray(from, starts[i + 1])));
}

/** A series with no x has one place on the axis: its `by` value, or else its name. */
export function placeByName({ columns, dataset, name, spec }: Series<MarkSpec>): void {
  columns.x ??= columns.by ?? { name, type: 'text', values: Array<string>(dataset.length).fill(name) };
  // Series that each have a place to themselves need not share its width.
  if (!spec.y?.includes(',') ? columns.x.name === (columns.by?.name ?? name) : !spec.x && !columns.by)
    spec.combine ??= 'none';
}

/** The series of another tag that this one is drawn over: of the same `by` value, and if possible the same y. */
export function partnerOf(series: Series<MarkSpec>, all: Series<MarkSpec>[]): Series<MarkSpec> | undefined {
  const { key, spec, columns } = series;
  const alike = all.filter((other) => other.key === key && other.spec.yAxis === spec.yAxis);
  const sameY = alike.filter((other) => other.columns.y?.name === columns.y?.name);
  for (const group of [sameY, alike]) {
    const others = group.filter((other) => !/error|trend/.test(other.spec.tag));
    const rank = group.filter((other) => other.spec.tag === spec.tag).indexOf(series);
    if (others.length) return others[rank] ?? others[0];
  }
  return undefined;
}

/** About `count` even places in a range of units, at round numbers or times. */
export function evenUnits({ type }: Scale, [min, max]: Pair, count: number): number[] {
  const unit =
    (type === 'time' && [DAY, HOUR, MINUTE, SECOND].find((step) => step < (max - min) / count)) || 1;
  return roundNumbers([min / unit, max / unit], count).map((round) => round * unit);
}

/** Makes a track a curve through these x units, with a list of values for each measure. */
export function setCurve(track: Track, x: Numbers, values: Numbers[]): void {
  Object.assign(track, {
    x,
    xValues: x.map(track.axes.x.scale.toValue),
    values,
    y: values.at(-1),
    sorted: true,
    positions: new Float64Array(x.length),
    dropped: 0,
  });
  track.series.styleAt = track.series.coloring = undefined;
}

/** The points of such a curve are no rows: their index is their place along it. */
export const describeCurve = (lane: Lane): Partial<Lane> => ({
  positionOf: (index) => (index < lane.length ? index : -1),
  tokens(position) {
    const plain = lane.tokens(position);
    return (name) => (/^(X|XCAT|Y|SERIESLABEL|ST.*)$/.test(name) ? plain(name) : undefined);
  },
  hitAt(index) {
    const hit = lane.hitAt(index);
    if (!hit) return hit;
    const datum = { x: hit.x, y: hit.y };
    standIns.set(datum, hit.index);
    return { ...hit, index, datum };
  },
});

/** A lane's tokens with more, each by its name. */
export const withTokens =
  (lane: Lane, more: Record<string, (position: number) => TokenValue | undefined>): Lane['tokens'] =>
  (position) => {
    const plain = lane.tokens(position);
    return (name, field) => (name in more ? more[name](position) : plain(name, field));
  };

/** A lane's captions with a value of the mark's own, made from the text of its tokens. */
export const withCaption =
  (lane: Lane, { context }: Frame, write: (text: (token: string) => string) => string): Lane['caption'] =>
  (position, between) => {
    const tokens = between ?? lane.tokens(position);
    const text = (token: string): string => tokenText(tokens(token), context);
    return { title: text('X'), value: text('TOOLTIP') || (between ? text('Y') : write(text)) };
  };

/** A label at the first of some corners where it lies in the room and touches no other. */
export function labelAt(
  text: string,
  corners: (width: number, height: number) => Pair[],
  { context }: Frame,
  room: Rect,
  taken: Rect[],
): Label[] {
  const { width, height } = textSize(text, context);
  const box = corners(width, height)
    .map(([x, y]) => ({ x: x - 2, y, width: width + 4, height }))
    .find((box) => text && containsBox(room, box) && !taken.some((other) => overlaps(other, box)));
  if (!box) return [];
  taken.push(box);
  return [{ text, x: box.x + 2, y: box.y, anchorX: 0, anchorY: 0, part: 'point-label' }];
}

/** Labels each point past its upper end, or else past its lower. `ends` holds those two, in units. */
export function labelEnds(
  ends: Numbers[],
  track: Track,
  frame: Frame,
  textAt: (position: number) => string,
  room: Rect,
  taken: Rect[],
): Label[] {
  const [from, to] = inView(track, frame);
  const labels: Label[] = [];
  for (let i = from; i < to; i += Math.ceil((to - from) / 500)) {
    const [high, low] = ends.map((y) => locate({ ...track, y }, frame, i));
    const corners = (width: number, height: number): Pair[] =>
      [high, low].map(({ x, y }, at) =>
        frame.projection.grid === 'swapped'
          ? [high.x >= low.x === !at ? x + 7 : x - 7 - width, y - height / 2]
          : [x - width / 2, high.y <= low.y === !at ? y - 4 - height : y + 4],
      );
    labels.push(...labelAt(textAt(i), corners, frame, room, taken));
  }
  return labels;
}
