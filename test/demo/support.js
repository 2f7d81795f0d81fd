import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { HOSTS } from '../../demo/playground/hosts.ts';
import { launchChromium } from '../../scripts/browser.mjs';
import { classicScript, root } from '../../scripts/bundle.mjs';
import { writeSite } from '../../scripts/site.mjs';
import { serve, tempFolder } from '../package/support.js';

/** The kit, bundled once. */
export const kit = (await classicScript({ minify: true })).outputFiles[0].text;

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

/** Serves the static site from a sub-path, with nothing at the root. `routes` may gain more paths later. */
export async function serveSite(write = writeSite) {
  const top = tempFolder();
  const folder = join(top, 'some/where');
  await write(folder);
  const routes = { '/some/where/tagchart.min.js': kit };
  const { url, close } = await serve(top, routes);
  after(close);
  return { origin: url, url: `${url}/some/where/`, folder, routes };
}

/** A page that keeps its errors, failed loads and requests to other origins in `complaints`. */
export async function openPage(test, url, { width = 1200, theme = 'light' } = {}) {
  const { origin } = new URL(url);
  const page = await browser.newPage();
  test.after(() => page.close());
  page.setDefaultTimeout(90_000);
  page.complaints = [];
  page.on('pageerror', (error) => page.complaints.push(error.message));
  page.on('response', (reply) => {
    // The browser asks for an icon by itself, at a time of its own choosing.
    if (reply.status() >= 400 && !reply.url().endsWith('/favicon.ico'))
      page.complaints.push(`${reply.status()} ${reply.url()}`);
  });
  page.on('request', (request) => {
    const asked = request.url();
    if (/^http/.test(asked) && !asked.startsWith(`${origin}/`)) page.complaints.push(`Requested ${asked}`);
  });
  await page.setViewport({ width, height: 900 });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: theme }]);
  await page.goto(url);
  return page;
}

export async function clipboardOf(page) {
  const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
  await page.browserContext().overridePermissions(new URL(page.url()).origin, permissions);
  return () => page.evaluate(() => navigator.clipboard.readText());
}

/** Runs in a page. Grid lines are faint, so `ink` counts the pixels of marks. */
async function describeCharts(selector) {
  const hosts = [...document.querySelectorAll(selector)];
  await Promise.all(hosts.map((host) => host.updateComplete));
  return hosts.map(({ shadowRoot, problems }) => {
    let ink = 0;
    for (const canvas of shadowRoot.querySelectorAll('canvas')) {
      const { width, height } = canvas;
      if (!width || !height) continue;
      const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, width, height);
      for (let at = 3; at < data.length; at += 4) ink += data[at] > 160;
    }
    for (const path of shadowRoot.querySelectorAll('.picture > svg path')) {
      const isFaint = ['fill', 'stroke'].every((paint) =>
        /^(none|rgba|$)/.test(path.getAttribute(paint) ?? ''),
      );
      if (!isFaint) ink += path.getTotalLength() * path.getCTM().a;
    }
    const texts = (parts) =>
      Array.from(shadowRoot.querySelectorAll(parts), (part) => part.textContent.trim());
    const faults = [...problems.map((problem) => problem.message), ...texts('[part~="message"]')];
    return { ink, faults: faults.filter(Boolean), texts: texts('[part]') };
  });
}

/** Fails unless there are charts, each with marks and no problem. Gives the texts that they show. */
export async function assertCharts(frame, within = 'body') {
  const charts = await frame.evaluate(describeCharts, `${within} :is(${HOSTS})`);
  assert.ok(charts.length, 'There is no chart.');
  assert.deepEqual(
    charts.flatMap((chart) => chart.faults),
    [],
  );
  for (const { ink } of charts) assert.ok(ink > 50, `A chart has only ${ink} pixels of marks.`);
  return charts.flatMap((chart) => chart.texts);
}

/** Measuring contrast takes most of the time, so a page that looks like one already checked may skip it. */
export async function assertAccessible(page, { contrast = true } = {}) {
  if (await page.evaluate(() => !window.axe))
    await page.evaluate(readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8'));
  const violations = await page.evaluate(async (enabled) => {
    const { violations } = await window.axe.run({
      iframes: false,
      preload: false,
      rules: { 'color-contrast': { enabled } },
      resultTypes: ['violations'],
    });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(' | ')}`);
  }, contrast);
  assert.deepEqual(violations, []);
}

export async function assertFits(page) {
  const overflow = await page.$eval('html', (html) => html.scrollWidth - html.clientWidth);
  assert.equal(overflow, 0, 'The page scrolls sideways.');
}
