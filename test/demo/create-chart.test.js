import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { readTopics } from '../../demo/site/examples.mjs';
import { launchChromium } from '../../scripts/browser.mjs';
import { bundle, classicScript } from '../../scripts/bundle.mjs';
import { startServer } from '../../scripts/server.mjs';

const textOf = async (build) => (await build).outputFiles[0].text;
const files = {
  '/kit.js': await textOf(classicScript({})),
  '/compare.js': await textOf(bundle({ entryPoints: ['test/demo/create-chart-page.js'], format: 'iife' })),
};
const server = await startServer(0, (path) => files[path]);
const browser = await launchChromium();
after(() => (server.close(), browser.close()));
const page = await browser.newPage();
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);

describe('createChart gives the values and pixels of the tags', () => {
  for (const { path, markup } of readTopics().flatMap((topic) => topic.examples)) {
    it(path, async () => {
      // Charts in sync line their plots up, which one chart alone cannot.
      const alone = markup.replace(/ sync="\w+"/g, '');
      files['/page.html'] = `<!doctype html><html lang="en-US"><meta charset="utf-8">
        <script src="kit.js"></script><script src="compare.js"></script>
        <body style="width: 640px; font-family: Arial, 'Liberation Sans', Helvetica, sans-serif">${alone}`;
      await page.goto(`${server.url}/page.html`, { timeout: 120_000 });
      const charts = await page.evaluate('compareCharts()');
      assert.ok(charts.length);
      for (const { tag, tree, estimatedPlot, unlike } of charts) {
        assert.deepEqual(tree, tag);
        // createChart loads no image, so it takes an icon for a square. The server's test has the real one.
        const most = /icon="assets/.test(markup) ? 0.01 : 0.002;
        assert.ok(unlike < most, `${(100 * unlike).toFixed(2)}% of the pixels differ`);
        for (const [side, px] of Object.entries(estimatedPlot))
          assert.ok(Math.abs(px - tag.plotRect[side]) <= 3, `With no measure, the plot's ${side} is ${px}`);
      }
    });
  }
});
