// Apps that draw their charts on the server. Each is installed outside the checkout, built and driven.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, launchChromium } from '../../scripts/browser.mjs';
import { assertTakesOver } from '../package/prerendered.js';
import { assertDrawn, countColors, npm, pack, run, serve, tempFolder } from '../package/support.js';

const skipUnless = (app) => ({ skip: process.env.APP?.split(',').includes(app) === false });

let browser;
let tarball;
before(async () => {
  tarball = await pack('--ignore-scripts');
  browser = await launchChromium();
});
after(() => browser?.close());

async function install(app) {
  const project = tempFolder(`test/apps/${app}`);
  await npm(project, 'install', '--no-save', '--ignore-scripts', tarball);
  return project;
}

async function drive(test, url) {
  const page = await assertTakesOver(browser, test, url);
  await page.waitForSelector('[data-ready]');
  const { x, y } = await page.$eval('chart-cartesian', (chart) => {
    const [{ x, y }, { left, top }] = [chart.toPixel({ x: 'Feb', y: 2 }), chart.getBoundingClientRect()];
    return { x: left + x, y: top + y };
  });
  await page.mouse.click(x, y);
  await page.waitForFunction(() => document.querySelector('output').textContent === '5');
  assert.deepEqual(page.complaints, []);
  return page;
}

async function startNext(test, project, next) {
  const port = await freePort();
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  const args = [next, 'start', '--hostname', '127.0.0.1', '--port', port];
  const server = spawn(process.execPath, args, { cwd: project, env, stdio: ['ignore', 'ignore', 'inherit'] });
  test.after(() => server.kill());
  const url = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 600 && server.exitCode === null; tries++) {
    if (await fetch(`${url}/sales.csv`).catch(() => sleep(200))) return url;
  }
  assert.fail('Next.js did not start');
}

it('next', skipUnless('next'), async (test) => {
  const project = await install('next');
  const next = join(project, 'node_modules/next/dist/bin/next');
  for (const mode of ['production', 'development']) {
    await test.test(`hydrates with no warning or shift, with React for ${mode}`, async (test) => {
      const printed = await run(project, 'env', `NODE_ENV=${mode}`, process.execPath, next, 'build');
      assert.doesNotMatch(printed, /warning/i);
      const url = await startNext(test, project, next);
      const page = await drive(test, url);

      await page.click('a');
      await assertDrawn(page, ['blue'], '#other chart-cartesian');

      const png = Buffer.from(await (await fetch(`${url}/sales.png`)).arrayBuffer());
      assert.ok((await page.evaluate(countColors, png.toString('base64'))).red > 10_000);
    });
  }
});

it('astro: takes over with no warning or shift', skipUnless('astro'), async (test) => {
  const project = await install('astro');
  await npm(project, 'run', 'build');
  const server = await serve(join(project, 'dist'));
  test.after(server.close);
  await drive(test, server.url);
});
