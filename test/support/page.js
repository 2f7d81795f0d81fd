import { expect, fixtureSync } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../src/index.ts';

export { expect };

export const isChromium = /Chrome\//.test(navigator.userAgent);

/** Real input and emulation: `browser('mouse.move', 10, 20)`, `browser('keyboard.press', 'Tab')`. */
export const browser = (path, ...args) => executeServerCommand('page', { path, args });

/** A Chrome DevTools Protocol call, for what Puppeteer lacks, such as two fingers. */
export const devtools = (method, parameters) => executeServerCommand('devtools', { method, parameters });

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits for what should happen by itself, without `updateComplete` to force it. */
export async function until(check, what = String(check)) {
  for (const start = performance.now(); !check(); await nextFrame()) {
    if (performance.now() - start > 20_000) throw new Error(`Never came true: ${what}`);
  }
}

/**
 * Puts markup in a 600 px box and gives its first host, drawn. `data` goes to the host. A problem fails the
 * test unless `problems` is set.
 */
export async function mount(markup, { data, problems, width = 600 } = {}) {
  const box = fixtureSync(`<div>${markup}</div>`);
  box.style.width = `${width}px`;
  const host = [...box.querySelectorAll('*')].find((element) => 'plotRect' in element);
  if (data) host.data = data;
  await host.updateComplete;
  if (!problems) expect(host.problems.map((problem) => problem.message)).to.eql([]);
  return host;
}

export const parts = (host, part) => [...host.shadowRoot.querySelectorAll(`[part~="${part}"]`)];

/** The visible text of each such part, with all kinds of space as one. */
export const texts = (host, part) =>
  parts(host, part).map((element) => element.innerText.replace(/\s+/g, ' ').trim());

/** A host's pixel in the viewport, for real input. */
export function onScreen(host, { x, y }) {
  const box = host.getBoundingClientRect();
  const scale = box.width / host.offsetWidth;
  return { x: box.left + x * scale, y: box.top + y * scale };
}

/** What is on screen over an element, from a real screenshot. Coordinates are the element's CSS px. */
export async function pixels(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const image = new Image();
  const clip = { x: x + scrollX, y: y + scrollY, width, height };
  image.src = `data:image/png;base64,${await executeServerCommand('screenshot', clip)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d', {
    willReadFrequently: true,
  });
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, image.width, image.height);
  const ratio = image.width / width;
  const columns = image.width;
  const startOf = (x, y) => 4 * (Math.floor(y * ratio) * columns + Math.floor(x * ratio));
  const at = (point) => {
    const start = startOf(point.x, point.y);
    return start >= 0 && start < data.length ? [data[start], data[start + 1], data[start + 2]] : [];
  };
  const matches = (start, rgb, tolerance) =>
    Math.abs(data[start] - rgb[0]) <= tolerance &&
    Math.abs(data[start + 1] - rgb[1]) <= tolerance &&
    Math.abs(data[start + 2] - rgb[2]) <= tolerance;
  /** How many px of a box have about this colour. */
  const count = (rgb, box = { x: 0, y: 0, width, height }, tolerance = 60) => {
    let found = 0;
    for (let top = Math.max(0, box.y); top < Math.min(height, box.y + box.height); top++) {
      for (let left = Math.max(0, box.x); left < Math.min(width, box.x + box.width); left++) {
        found += matches(startOf(left, top), rgb, tolerance);
      }
    }
    return found;
  };
  /** Whether this colour shows within `radius` px of a point. */
  const near = (point, rgb, radius = 1.5, tolerance = 90) =>
    count(
      rgb,
      { x: point.x - radius, y: point.y - radius, width: 2 * radius + 1, height: 2 * radius + 1 },
      tolerance,
    ) > 0;
  return { at, count, near };
}

export const RED = [255, 0, 0];
export const BLUE = [0, 0, 255];
export const LIME = [0, 255, 0];
export const WHITE = [255, 255, 255];

/** Fails if any of these level labels leaves the host or overlaps another. */
export function expectTidy(host, labels) {
  const outer = host.getBoundingClientRect();
  const boxes = labels.map((label) => label.getBoundingClientRect());
  boxes.forEach((box, i) => {
    const excess = Math.max(
      outer.left - box.left,
      box.right - outer.right,
      outer.top - box.top,
      box.bottom - outer.bottom,
    );
    expect(excess, `"${labels[i].textContent}" is clipped`).to.be.below(0.6);
    boxes.slice(0, i).forEach((other, j) => {
      const overlap = Math.min(
        box.right - other.left,
        other.right - box.left,
        box.bottom - other.top,
        other.bottom - box.top,
      );
      expect(overlap, `"${labels[i].textContent}" overlaps "${labels[j].textContent}"`).to.be.below(0.6);
    });
  });
}
