import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { prerender } from '../../dist/server/index.js';
import { launchChromium } from '../../scripts/browser.mjs';
import { assertTakesOver } from '../package/prerendered.js';
import { newPage, root, serve, tempFolder } from '../package/support.js';

const CSV = ['name,n', ...Array.from({ length: 40 }, (_, at) => `Row ${at},${at + 1}`)].join('\n');
const BARS = '<chart-bar-series x="name" y="n" color="red"></chart-bar-series>';
const CHARTS = `
  <chart-cartesian src="rows.csv" height="200">${BARS}</chart-cartesian>
  <chart-cartesian src="rows.csv" horizontal height="auto" heading="Tall">${BARS}</chart-cartesian>
  <chart-cartesian class="low" height="500"><chart-data>${CSV}</chart-data>${BARS}</chart-cartesian>
  <div style="display: flex"><chart-pie style="padding: 8px; border: 1px solid">
    <table><tr><th>a<th>b<tr><td>One<td>1<tr><td>Two<td>2</table><chart-pie-series label="a" value="b"></chart-pie-series>
  </chart-pie><p>Beside</p></div>
  <chart-surface><chart-surface-series data="[[1,2],[3,4]]"></chart-surface-series></chart-surface>
  <p>In a line <chart-cartesian sparkline><chart-line-series values="1 3 2"></chart-line-series></chart-cartesian></p>
  <chart-cartesian id="later"><chart-line-series></chart-line-series></chart-cartesian>`;
const base = tempFolder();
writeFileSync(join(base, 'rows.csv'), CSV);

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

const late = (body) => (response) => setTimeout(() => response.end(body), 400);

async function servePage(test, script, { options, routes, policy } = {}) {
  const html = await prerender(
    `<!doctype html><html lang="en">${script}<link rel="stylesheet" href="page.css">${CHARTS}<p id="after">After`,
    { base, ...options },
  );
  const server = await serve(root, {
    '/index.html': (response) =>
      response.writeHead(200, policy && { 'content-security-policy': policy }).end(html),
    '/page.css': '.low { height: 150px }',
    '/rows.csv': late(CSV),
    ...routes,
  });
  test.after(server.close);
  return server.url;
}

for (const file of ['tagchart.min.js', 'auto/tagchart.js']) {
  // A script that blocks runs before the parser has met the pictures.
  for (const how of ['defer', '']) {
    it(`${file} ${how} takes over from the pictures, and nothing moves`, async (test) => {
      const url = await servePage(test, `<script ${how} src="dist/${file}"></script>`);
      const page = await assertTakesOver(browser, test, url);
      const tables = await page.$$eval('.low, chart-pie', (charts) =>
        Promise.all(charts.map((chart) => chart.toCSV())),
      );
      assert.deepEqual(
        tables.map((table) => table.trim().split(/\r?\n/).at(-1)),
        ['Row 39,40', 'Two,2'],
      );
    });
  }
}

it('shows under a strict policy, with a nonce', async (test) => {
  const url = await servePage(test, '<script defer src="dist/tagchart.min.js"></script>', {
    options: { nonce: 'abc' },
    policy:
      "default-src 'self'; img-src 'self' data:; style-src-attr 'unsafe-inline'; style-src-elem 'self' 'nonce-abc'",
  });
  await assertTakesOver(browser, test, url);
});

it('gives way to the error when the file has gone', async (test) => {
  const routes = { '/rows.csv': (response) => response.writeHead(404).end() };
  const page = await newPage(browser, test);
  await page.goto(await servePage(test, '<script defer src="dist/tagchart.min.js"></script>', { routes }));
  const message = await page.waitForSelector('chart-cartesian >>> [part~=error]', { visible: true });
  assert.match(await message.evaluate((element) => element.textContent), /HTTP 404/);
  assert.equal(await page.$eval('chart-cartesian', (chart) => chart.shadowRoot.querySelector('svg')), null);
});
