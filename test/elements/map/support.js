import { browser, expect, onScreen, pixels } from '../../support/page.js';

/** A plain block of colour, as an image's URL. */
export const block = (width, height, color = 'red') =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${color}"/></svg>`,
  )}`;

/** The box round all of a colour that shows on an element, or null. */
export async function boxOf(element, rgb) {
  const screen = await pixels(element);
  const step = 1 / devicePixelRatio;
  const { offsetWidth, offsetHeight } = element;
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let y = step / 2; y < offsetHeight; y += step) {
    for (let x = step / 2; x < offsetWidth; x += step) {
      if (screen.at({ x, y }).some((value, at) => Math.abs(value - rgb[at]) > 110)) continue;
      box.left = Math.min(box.left, x - step / 2);
      box.right = Math.max(box.right, x + step / 2);
      box.top = Math.min(box.top, y - step / 2);
      box.bottom = Math.max(box.bottom, y + step / 2);
    }
  }
  return box.left < Infinity ? box : null;
}

/** Fails unless each side of a box is within 1 px of where it should be about a point. */
export function expectBox(box, { x, y }, [left, top, right, bottom], note = '') {
  expect(box, `${note} is drawn`).not.to.equal(null);
  const wanted = { left: x + left, top: y + top, right: x + right, bottom: y + bottom };
  for (const side in wanted) expect(box[side], `${note} ${side}`).to.be.closeTo(wanted[side], 1);
}

export async function click(host, pixel) {
  const { x, y } = onScreen(host, pixel);
  await browser('mouse.click', x, y);
}

export const messages = (host) =>
  host.problems.map(({ severity, message }) => `${severity}: ${message}`).join('\n');

export async function withPixelRatio(deviceScaleFactor, work) {
  const size = { width: innerWidth, height: innerHeight };
  await browser('setViewport', { ...size, deviceScaleFactor });
  try {
    await work();
  } finally {
    await browser('setViewport', { ...size, deviceScaleFactor: 1 });
  }
}
