import type { Context } from '../../../base/context.js';
import { tokenText } from '../../../base/format/tokens.js';
import { tabulate } from '../../../base/numbers/arrays.js';
import { Extremes } from '../../../base/numbers/extremes.js';
import type { Sorted } from '../../../base/numbers/keep-up.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { keptUp } from '../../../base/numbers/stream-code.js';
import { quote } from '../../../base/problem.js';
import type { Lane } from '../../../visual/figure.js';
import type { Frame, Mark, Track } from './mark.js';

// What bars and areas share when they start somewhere other than zero.

export function settleFloor(track: Track, context: Context): void {
  const { baseline, tag } = track.series.spec;
  if (baseline === undefined) return;
  const unit = track.axes.y.scale.toUnit(baseline);
  const where = `<${tag} baseline=${quote(baseline)}>`;
  if (track.stack) context.warn(`${where}: a stack always rises from zero. Remove baseline or combine.`);
  else if (isFinite(unit)) track.floor = unit;
  else context.warn(`${where}: the y axis has no such value. Use one like those of y.`);
}

const hasGaps = (values: Numbers): boolean =>
  isNaN(values[0]) || new Extremes(values).gapAfter(0) < values.length;

const withSharedGaps = ([[x, from, to]]: Sorted[]): Sorted[] => [
  [x, tabulate(x.length, (i) => from[i] + 0 * to[i]), tabulate(x.length, (i) => to[i] + 0 * from[i])],
];

function settleRange(track: Track): void {
  const { x, values, sorted, axes, series } = track;
  // A range with one end missing is missing.
  if (values.some(hasGaps)) {
    const inputs = [[x, ...values]];
    const key = `range ${series.name}`;
    const [[, ...ends]] = sorted ? keptUp(key, inputs, withSharedGaps) : withSharedGaps(inputs);
    track.measures = ends.map(axes.y.scale.unitsOf);
  }
  [track.base, track.y] = track.measures;
}

/** Gives hits, tokens and captions the other end of each point along one direction. */
export function describeEnds(
  lane: Lane,
  { axes }: Track,
  { context }: Frame,
  direction: 'x' | 'y',
  endAt: (position: number) => number,
): Partial<Lane> {
  const { scale } = axes[direction];
  const start = direction.toUpperCase();
  const tokens: Lane['tokens'] = (position) => {
    const plain = lane.tokens(position);
    return (name, field) => (name === `${start}2` ? scale.token(endAt(position)) : plain(name, field));
  };
  return {
    tokens,
    hitAt(position) {
      const hit = lane.hitAt(position);
      return hit && { ...hit, [`${direction}2`]: scale.toDatum(endAt(position)) };
    },
    caption(position, between) {
      const own = between ?? tokens(position);
      const [from, to, tooltip] = [start, `${start}2`, 'TOOLTIP'].map((name) =>
        tokenText(own(name), context),
      );
      // A dash beside a minus sign is hard to read.
      const sign = /^[-−]/.test(from) || /^[-−]/.test(to) ? '…' : '–';
      const text = from === to ? from : from && to && `${from} ${sign} ${to}`;
      const caption = lane.caption(position, between);
      return direction === 'x' ? { ...caption, title: text } : { ...caption, value: tooltip || text };
    },
  };
}

/** What makes a mark run from y to y2. */
export const rangeParts = {
  measures: ['y2', 'y'],
  grounded: false,
  settle: settleRange,
  describe: (lane, track, frame) =>
    describeEnds(lane, track, frame, 'y', (position) => track.values[0][position]),
} satisfies Partial<Mark>;
