// Each folder here is the same small app in another framework. It is installed outside the checkout,
// type-checked, built and driven. APP=vue runs one. Those that render on a server are in server.test.js.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { assertDrawn, newPage, npm, pack, root, serve, tempFolder } from '../package/support.js';

const apps = readdirSync(join(root, 'test/apps'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

let browser;
let tarball;
before(async () => {
  tarball = await pack('--ignore-scripts');
  browser = await launchChromium();
});
after(() => browser?.close());

async function drive(page) {
  /** Frameworks render a click's effect by the next frame. */
  async function press(button) {
    await page.click(button);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }
  const pixelOf = (point) =>
    page.$eval(
      'chart-cartesian.sales',
      async (chart, point) => {
        await chart.updateComplete;
        const [{ x, y }, { left, top }] = [chart.toPixel(point), chart.getBoundingClientRect()];
        return { x: left + x, y: top + y };
      },
      point,
    );

  let shown = await assertDrawn(page, ['red']);
  assert.deepEqual(
    [shown.ticks, shown.labels],
    [
      ['Jan', 'Feb'],
      ['3.0', '5.0'],
    ],
  );

  await press('#more');
  shown = await assertDrawn(page, ['red']);
  assert.deepEqual(
    [shown.ticks, shown.labels],
    [
      ['Jan', 'Feb', 'Mar'],
      ['3.0', '5.0', '8.0'],
    ],
  );

  await press('#costs');
  assert.deepEqual((await assertDrawn(page, ['red', 'blue'])).legend, ['sales', 'costs']);
  assert.equal(
    await page.$eval('[y=costs], chart-bar-series + chart-bar-series', (bars) => bars.strokeWidth),
    0,
  );
  await press('#costs');
  assert.deepEqual((await assertDrawn(page, ['red'])).legend, []);

  for (const isUpright of [true, false, true]) {
    const [low, high] = [await pixelOf({ x: 'Feb', y: 1 }), await pixelOf({ x: 'Feb', y: 4 })];
    assert.equal(low.x === high.x, isUpright);
    await press('#turn');
  }

  const { x, y } = await pixelOf({ x: 'Feb', y: 2 });
  await page.mouse.click(x, y);
  await page.waitForFunction(() => document.querySelector('output').textContent);
  assert.equal(await page.$eval('output', (output) => output.textContent), '5');
  assert.deepEqual(page.complaints, []);
}

const chosen = process.env.APP?.split(',') ?? apps;
for (const app of chosen.filter((name) => !['astro', 'next'].includes(name))) {
  it(`${app}: binds data and a flag, adds and removes a series, and hears a selection`, async (test) => {
    const project = tempFolder(`test/apps/${app}`);
    // One install for the lock file's versions and the kit, which a lock file cannot pin before it is packed.
    await npm(project, 'install', '--no-save', '--ignore-scripts', tarball);
    await npm(project, 'run', 'build');
    const server = await serve(join(project, 'dist'));
    test.after(server.close);
    const page = await newPage(browser, test);
    await page.goto(server.url);
    await drive(page);
  });
}

it('has lock files that work with any registry', () => {
  for (const folder of ['.', ...apps.map((app) => `test/apps/${app}`)]) {
    assert.doesNotMatch(readFileSync(join(root, folder, 'package-lock.json'), 'utf8'), /"resolved"/, folder);
  }
});
