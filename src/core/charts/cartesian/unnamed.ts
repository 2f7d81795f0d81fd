import type { Context } from '../../base/context.js';
import type { Layout, PlacedAxis } from './layout.js';
import { isNamed } from './tick-labels.js';
import { isWhole } from './view.js';

/** The axes whose categories run down the side. Row numbers are no names, and chosen ticks ask for gaps. */
export const listsOf = ({ axes }: Layout): PlacedAxis[] =>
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
