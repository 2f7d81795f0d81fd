import type { Point } from '../../core/base/geometry.js';
import { PlotLayer } from '../support/plot-layer.js';
import type { Teardown } from '../support/teardown.js';

/** Pixels, lines and pages, in px. */
const UNITS = [1, 33, 400];
/** A trackpad's pinch comes as small turns of the wheel with Ctrl. */
const PINCH_GAIN = 4;
/** A mouse's notch is no shorter than this many px, and must gain nothing from Ctrl. */
const LEAST_NOTCH = 50;

/** The magnification for a wheel's distance. Distances add up as magnifications multiply. */
export function wheelFactor(distance: number, mayBePinch: boolean): number {
  const size = Math.abs(distance);
  const gained = mayBePinch ? Math.max(size, Math.min(size * PINCH_GAIN, LEAST_NOTCH)) : size;
  return 2 ** ((-Math.sign(distance) * gained) / 300);
}

/**
 * Hears the wheel over the plot, in px. `turn` tells whether the view moved, or gives nothing for a turn that
 * is not meant for the host. At a limit the page may scroll on, but must not zoom in the host's place.
 */
export function watchWheel(
  teardown: Teardown,
  turn: (by: Point, at: Point, event: WheelEvent) => boolean | undefined,
): void {
  const plot = teardown.share(PlotLayer);
  const listener = (event: WheelEvent): void => {
    // A turn that cannot be cancelled belongs to a scroll of the page that is already under way.
    const isTaken = event.defaultPrevented || (event.isTrusted && !event.cancelable);
    const at = !isTaken && plot.locate(event);
    const unit = UNITS[event.deltaMode];
    if (!at) return;
    const hasMoved = turn({ x: event.deltaX * unit, y: event.deltaY * unit }, at, event);
    if (hasMoved || (hasMoved === false && (event.ctrlKey || event.metaKey))) event.preventDefault();
  };
  teardown.listen(teardown.host, 'wheel', listener, { passive: false });
}
