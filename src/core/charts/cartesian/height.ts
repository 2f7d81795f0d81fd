import type { Context } from '../../base/context.js';
import { layOut, type Layout, type LayoutRequest, type PlacedAxis } from './layout.js';
import { MAX_NAMED } from './tick-labels.js';
import { listsOf } from './unnamed.js';
import { WHOLE } from './view.js';

/** The px that a bar should be thick. */
const BAR = 9;

export function heightToNameAll(
  request: LayoutRequest,
  layout: Layout,
  context: Context,
): number | undefined {
  const plotHeight = (lists: PlacedAxis[], pitchOf: (list: PlacedAxis) => number): number =>
    Math.max(
      ...lists.map((list) => {
        const [from, to] = list.axis.spec.span ?? WHOLE;
        return (Math.min(list.domain[1] - list.domain[0], MAX_NAMED) * pitchOf(list)) / (to - from);
      }),
    );
  const roomy = plotHeight(listsOf(layout), () => 3 * context.theme.lineHeight);
  if (roomy < 0) return undefined;
  // A layout with height to spare shows which names take two lines, and what the other axes need.
  const area = { ...request.area, height: roomy + 300 };
  const trial = layOut({ ...request, area, windows: {}, margins: undefined }, context);
  const height = plotHeight(listsOf(trial), ({ axis, fitted }) =>
    Math.max(
      context.theme.lineHeight + 7,
      ...fitted.labels.map(({ size }) => size + 4),
      ...axis.tracks.map(({ band }) =>
        band[1] > band[0] ? Math.min(BAR / (band[1] - band[0]), 20 * BAR) : 0,
      ),
    ),
  );
  const margins = area.height - trial.plot.height;
  // With less, the labels would give way.
  return Math.ceil(margins + Math.max(height, margins + 1));
}
