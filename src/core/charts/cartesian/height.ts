import type { Context } from '../../base/context.js';
import { layOut, type Layout, type LayoutRequest, type PlacedAxis } from './layout.js';
import { isNamed, MAX_NAMED } from './tick-labels.js';
import { isWhole, WHOLE } from './view.js';

/** The px that a bar should be thick. */
const BAR = 9;

/** The axes whose categories run down the side. Row numbers are no names, and chosen ticks ask for gaps. */
const listsOf = ({ axes }: Layout): PlacedAxis[] =>
  [...axes.x, ...axes.y].filter(
    ({ axis, upright }) =>
      upright &&
      isNamed(axis) &&
      !axis.scale.hasChosenTicks &&
      !axis.spec.hidden &&
      axis.tracks.some(({ series }) => series.columns.x),
  );

export function warnOfUnnamed(layout: Layout, context: Context): void {
  for (const { axis, domain, fitted } of listsOf(layout)) {
    const count = Math.min(Math.floor(domain[1]) + 1, axis.scale.slots!) - Math.ceil(domain[0]);
    const { length } = fitted.labels;
    if (length && length < count && isWhole(layout.shares[axis.spec.direction as 'x'])) {
      context.warn(
        `Only ${length} of ${count} categories have room for a name. Give the chart height="auto".`,
      );
    }
  }
}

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
