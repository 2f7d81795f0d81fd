/** The ms after which code that has not arrived is taken to be coming over the network. */
export const WARM_UP_DELAY = 20;

/**
 * A page's first date format and first text each make the browser read its own files, for a tenth of a second
 * on a phone. That is better done while the code is on its way.
 */
export function warmUp(host: Element): void {
  new Intl.DateTimeFormat('en', { timeZone: 'UTC', calendar: 'gregory', month: 'short' }).format();
  (1e3).toLocaleString();
  const canvas = document.createElement('canvas').getContext('2d')!;
  canvas.font = getComputedStyle(host).font;
  canvas.fillText('0', 0, 9);
}
