import type { Context } from '../../../base/context.js';
import { compileExpression } from '../../../base/format/expression.js';
import { tokenText } from '../../../base/format/tokens.js';
import { nearestIndex, tabulate } from '../../../base/numbers/arrays.js';
import { extentOf } from '../../../base/numbers/extremes.js';
import { quote } from '../../../base/problem.js';
import { defineWords } from '../../../base/words.js';
import type { Lane } from '../../../visual/figure.js';
import { Path } from '../../../visual/scene/path.js';
import type { Shape } from '../../../visual/scene/scene.js';
import { bandsInView, sidesAt } from './bands.js';
import { barMark } from './bar.js';
import { drawCurve } from './curves.js';
import { isDense } from './frame.js';
import { place, type Frame, type Mark, type Track } from './mark.js';

const say = defineWords({ shareColumn: 'share of first', funnelShare: '{value} ({share} of {first})' });

/** A funnel has no axis to read its values from, so it is labelled unasked. */
export const STAGE_LABEL = '#Y (#%)';

/** Centres each stage: on zero, so that panels line up, or beside other series on the widest of its axis. */
function settle(track: Track, context: Context): void {
  const { x, series, axes } = track;
  const { scale, tracks } = axes.y;
  if (scale.type !== 'linear') context.error(`<${series.spec.tag}> needs a linear y axis.`);
  const [given] = track.values;
  if (extentOf(given)[0] < 0)
    context.warn(`${quote(series.name)}: a stage cannot be negative. Those are left out.`);
  const sizes = tabulate(x.length, (i) => (given[i] >= 0 && scale.type === 'linear' ? given[i] : NaN));
  if (sizes.find((size) => size >= 0) === 0) {
    context.warn(`${quote(series.name)}: the first stage is 0, so there are no shares of it.`);
    if (series.spec.labelFormat === STAGE_LABEL) series.spec = { ...series.spec, labelFormat: '#Y' };
  }
  const isAlone = tracks.every((other) => other.series.spec.kind.settle === settle);
  const widest = isAlone ? 0 : Math.max(0, ...tracks.map(({ values }) => extentOf(values[0])[1]));
  const [base, y] = [-1, 1].map((side) => tabulate(x.length, (i) => (widest + side * sizes[i]) / 2));
  Object.assign(track, {
    base,
    y,
    measures: [base, y],
    centreOf: (unit) => (unit >= x[0] && unit <= x[x.length - 1] ? x[nearestIndex(x, unit)] : undefined),
  } satisfies Partial<Track>);
  // A stage's ends lie at no value of its own, so ticks would mislead.
  if (isAlone) axes.y.scale = { ...scale, hasZero: false, ticks: () => [], nice: (range) => range };
  barMark.settle!(track, context);
}

/** A faint slope from each stage to the next, unless other series lie between them. */
function drawSlopes(track: Track, frame: Frame): Shape[] {
  if (track.axes.x.tracks.length > 1 || isDense(track, frame, 1 / 4)) return [];
  const { y, base, series } = track;
  const [from, to] = bandsInView(track, frame);
  const path = new Path();
  const pen = frame.projection.pen(path);
  for (let at = Math.max(1, from); at <= Math.min(to, y.length - 1); at++) {
    if (isNaN(y[at - 1] + y[at])) continue;
    const ahead = +(frame.x.scale > 0);
    const [start, end] = [sidesAt(track, frame, at - 1)[ahead], sidesAt(track, frame, at)[1 - ahead]];
    const [top, floor] = [y, base!].map((edge) => [
      start,
      place(frame.y, edge[at - 1]),
      end,
      place(frame.y, edge[at]),
    ]);
    drawCurve(pen, 'linear', true, top, floor);
  }
  const fill = series.coloring ? frame.context.theme.muted : series.color;
  return [{ kind: 'path', path, fill, opacity: 0.2 }];
}

export const funnelMark: Mark = {
  ...barMark,
  grounded: false,
  settle,
  draw: (track, frame) => [...drawSlopes(track, frame), ...barMark.draw(track, frame)],
  describe(lane, { values: [values], y }, { context }) {
    const first = y.findIndex((end) => !isNaN(end));
    const tokens: Lane['tokens'] = (position) => {
      const plain = lane.tokens(position);
      return (name, field) => {
        if (name !== '%' && name !== 'STPERCENT') return plain(name, field);
        const whole = values[name === '%' ? first : Math.max(first, position - 1)];
        return { value: whole > 0 ? values[position] / whole : NaN };
      };
    };
    return {
      fields: {
        X: lane.columns!.x?.name ?? 'x',
        Y: lane.columns!.y!.name,
        '%': say('shareColumn', context.locale),
      },
      tokens,
      caption(position, between) {
        const caption = lane.caption(position, between);
        if (position <= first || !(values[first] > 0) || !caption.value || lane.columns!.tooltip)
          return caption;
        const words = {
          value: caption.value,
          share: compileExpression('#%{P1}', context, 'Y')(tokens(position)),
          first: tokenText(tokens(first)('X'), context),
        };
        return { ...caption, value: say('funnelShare', context.locale, words) };
      },
    };
  },
};
