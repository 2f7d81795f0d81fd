import assert from 'node:assert/strict';
import { assertDrawn, countColors, inks, newPage } from './support.js';

/** Runs in a page: where each chart, and the element after them, lie. */
const boxes = () =>
  Array.from(document.querySelectorAll('chart-cartesian, chart-pie, chart-surface, #after'), (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height];
  });

/** Runs in a page from its start. It adds up layout shifts, and counts the frames that say "Loading…". */
function watchFrames() {
  const seen = (window.seen = { shift: 0, loading: 0 });
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (seen.shift += value))).observe({
    type: 'layout-shift',
    buffered: true,
  });
  (function frame() {
    const status = document.querySelector('chart-cartesian')?.shadowRoot?.querySelector('[part~=status]');
    if (status?.checkVisibility({ visibilityProperty: true })) seen.loading++;
    requestAnimationFrame(frame);
  })();
}

/**
 * Fails unless the first cartesian chart of a page shows red marks with scripts off, and with scripts on
 * draws them itself while nothing moves. Gives the page with scripts on.
 */
export async function assertTakesOver(browser, test, url) {
  const still = await newPage(browser, test);
  await still.setJavaScriptEnabled(false);
  await still.goto(url);
  const before = await still.evaluate(boxes);
  const [x, y, width, height] = await still.evaluate(() => {
    const { x, y, width, height } = document.querySelector('chart-cartesian').getBoundingClientRect();
    return [x, y, width, height];
  });
  const png = await still.screenshot({ encoding: 'base64', clip: { x, y, width, height } });

  const page = await newPage(browser, test);
  await page.evaluateOnNewDocument(watchFrames);
  await page.goto(url);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('*')].every(({ shadowRoot }) => !shadowRoot?.querySelector('#prerendered')),
  );
  await assertDrawn(page, ['red']);
  assert.deepEqual(await page.evaluate(() => window.seen), { shift: 0, loading: 0 });
  assert.deepEqual(await page.evaluate(boxes), before);
  assert.deepEqual(inks({ colors: await page.evaluate(countColors, png) }), ['red']);
  return page;
}
