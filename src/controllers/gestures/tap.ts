import type { Point } from '../../core/base/geometry.js';
import { PlotLayer } from '../support/plot-layer.js';
import type { Teardown } from '../support/teardown.js';

const HOLD_TIME = 300;
/** A finger that strays this many px is swiping. */
const STRAY = 8;

/** Hears clicks and taps on the plot, except those that the host has used, as a map does to open a cluster. */
export function watchTap(teardown: Teardown, tap: (at: Point, isMouse: boolean) => void): void {
  const plot = teardown.share(PlotLayer);
  let release: PointerEvent | undefined;
  teardown.listen(teardown.host, 'pointerup', (event) => (release = event));
  teardown.listen(teardown.host, 'click', (event) => {
    const at = !event.defaultPrevented && !release?.defaultPrevented && plot.locate(event);
    if (at) tap(at, ((release ?? event).pointerType || 'mouse') === 'mouse');
    release = undefined;
  });
}

/** Follows a finger that has rested on the plot, and keeps the page from scrolling under it. */
export function watchHold(teardown: Teardown, follow: (at: Point) => void): void {
  const { host } = teardown;
  const plot = teardown.share(PlotLayer);
  let start: Point | undefined;
  let timer = 0;
  // A tooltip and a trackball follow the same finger.
  const isHeld = (): boolean => plot.owner === watchHold;
  const stop = (): void => {
    clearTimeout(timer);
    start = undefined;
    if (isHeld()) plot.owner = undefined;
  };
  teardown.listen(host, 'pointerdown', (event) => {
    stop();
    start = event.pointerType === 'touch' && event.isPrimary ? plot.locate(event) : undefined;
    if (start)
      timer = setTimeout(() => (plot.owner ??= watchHold) === watchHold && follow(start!), HOLD_TIME);
  });
  teardown.listen(host, 'pointermove', (event) => {
    if (!start) return;
    const at = plot.pixelOf(event);
    if (isHeld()) follow(at);
    else if (Math.hypot(at.x - start.x, at.y - start.y) > STRAY) stop();
  });
  for (const type of ['pointerup', 'pointercancel'] as const) teardown.listen(host, type, stop);
  for (const type of ['touchmove', 'contextmenu'] as const) {
    teardown.listen(host, type, (event) => isHeld() && event.cancelable && event.preventDefault(), {
      passive: false,
    });
  }
  teardown.defer(stop);
}
