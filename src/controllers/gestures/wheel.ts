import type { Point } from '../../core/base/geometry.js';
import { PlotLayer } from '../support/plot-layer.js';
import type { Teardown } from '../support/teardown.js';

/** Pixels, lines and pages, in px. */
const UNITS = [1, 33, 400];

/** The magnification for a wheel's distance. Distances add up as magnifications multiply. */
export const wheelFactor = (distance: number): number => 2 ** (-distance / 300);

/** Hears the wheel over the plot, in px. The page keeps the event unless `turn` returns true. */
export function watchWheel(
  teardown: Teardown,
  turn: (by: Point, at: Point, event: WheelEvent) => unknown,
): void {
  const plot = teardown.share(PlotLayer);
  const listener = (event: WheelEvent): void => {
    // A turn that cannot be cancelled belongs to a scroll of the page that is already under way.
    const isTaken = event.defaultPrevented || (event.isTrusted && !event.cancelable);
    const at = !isTaken && plot.locate(event);
    const unit = UNITS[event.deltaMode];
    if (at && turn({ x: event.deltaX * unit, y: event.deltaY * unit }, at, event)) event.preventDefault();
  };
  teardown.listen(teardown.host, 'wheel', listener, { passive: false });
}
