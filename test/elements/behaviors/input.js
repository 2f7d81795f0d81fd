import { browser, devtools, mount, nextFrame, onScreen, parts, texts } from '../../support/page.js';

/** x 0…100, with y a tenth of it. */
export const RAMP = Array.from({ length: 101 }, (_, x) => ({ x, y: x / 10 }));

/** A line over `RAMP` with these other tags. */
export const ramp = (tags, attributes = '') =>
  mount(
    `<chart-cartesian ${attributes}><chart-line-series x="x" y="y"></chart-line-series>${tags}</chart-cartesian>`,
    {
      data: RAMP,
    },
  );

/** The whole pixel at shares of the plot, so that every browser reports it exactly. */
export function inPlot(host, across, down = 0.5) {
  const { x, y, width, height } = host.plotRect;
  return { x: Math.round(x + across * width), y: Math.round(y + down * height) };
}

export function centerOf(host, element) {
  const outer = host.getBoundingClientRect();
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2 - outer.x, y: y + height / 2 - outer.y };
}

export async function hover(host, pixel, steps = 1) {
  const { x, y } = onScreen(host, pixel);
  await browser('mouse.move', x, y, { steps });
  await nextFrame();
}

export async function click(host, pixel, options = {}) {
  const { x, y } = onScreen(host, pixel);
  await browser('mouse.click', x, y, options);
  await nextFrame();
}

async function holding(keys, work) {
  for (const key of keys) await browser('keyboard.down', key);
  await work();
  for (const key of keys) await browser('keyboard.up', key);
  await nextFrame();
}

/** `during` runs before the button is released. */
export const drag = (host, from, to, { keys = [], button = 'left', during } = {}) =>
  holding(keys, async () => {
    await hover(host, from);
    await browser('mouse.down', { button });
    await hover(host, to, 3);
    try {
      await during?.();
    } finally {
      await browser('mouse.up', { button });
    }
  });

/** Turns the wheel, and tells whether the chart kept the event from the page. */
export async function wheel(host, pixel, delta, keys = []) {
  await hover(host, pixel);
  const heard = new Promise((resolve) => addEventListener('wheel', resolve, { once: true }));
  await holding(keys, async () => {
    await browser('mouse.wheel', typeof delta === 'number' ? { deltaY: delta } : delta);
    await heard;
  });
  return (await heard).defaultPrevented;
}

/** Presses keys in turn; `Shift+ArrowLeft` holds the first down. */
export async function press(...keys) {
  for (const key of keys) {
    const names = key.split(/(?<=\w)\+/);
    await holding(names.slice(0, -1), () => browser('keyboard.press', names.at(-1)));
  }
}

/** One step of a touch: the fingers that are down, as pixels of the host. */
export async function touch(host, type, ...fingers) {
  const touchPoints = fingers.map((pixel, id) => ({ id, ...onScreen(host, pixel) }));
  await devtools('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
  await nextFrame();
}

/** Sends steps without a pause, so that a slow machine does not turn a tap or a swipe into a hold. */
async function atOnce(host, ...steps) {
  // The first call opens the connection, which steps sent together would each do for themselves.
  await devtools('Page.getLayoutMetrics');
  await Promise.all(steps.map((step) => touch(host, ...step)));
}

/** Moves each finger in a straight line, given as `[from, to]`. */
export async function swipe(host, ...paths) {
  const at = (share) =>
    paths.map(([from, to]) => ({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }));
  await atOnce(host, ['Start', ...at(0)], ['Move', ...at(0.25)]);
  for (const share of [0.5, 0.75, 1]) await touch(host, 'Move', ...at(share));
  await touch(host, 'End');
}

export const tap = (host, pixel) => atOnce(host, ['Start', pixel], ['End']);

export async function pen(host, type, pixel, buttons = 0) {
  const button = buttons || type === 'Released' ? 'left' : 'none';
  const event = { type: `mouse${type}`, pointerType: 'pen', button, buttons, clickCount: 1 };
  await devtools('Input.dispatchMouseEvent', { ...event, ...onScreen(host, pixel) });
  await nextFrame();
}

/** The events of one type that reach a target from now on. */
export function record(target, type) {
  const events = [];
  target.addEventListener(type, (event) => events.push(event));
  return events;
}

/** The box's text, or undefined when there is no box. */
export const tooltip = (host) => texts(host, 'tooltip')[0];

export const focusPlot = (host) => parts(host, 'plot')[0].focus({ preventScroll: true });

export const announced = (host) => host.shadowRoot.querySelector('.chart-layer [aria-live]').textContent;

export const rounded = (pair, digits = 0) => pair.map((value) => +value.toFixed(digits) + 0);

/** Leaves the mouse off every chart, and the page at its top, after each test. */
export function tidyUp() {
  afterEach(async () => {
    await browser('mouse.move', 790, 590);
    scrollTo(0, 0);
  });
}
