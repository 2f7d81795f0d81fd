import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fixture } from '../core/table/binary-support.js';
import { assertDrawn, look, root } from '../package/support.js';
import { HEAD, LOADER, SCRIPT, site, visit } from './support.js';

const READERS = '<script src="tagchart.readers.min.js"></script>';

// No name tells what a file is.
const FILES = {
  '/excel': fixture('sheets.xlsx'),
  '/arrow': fixture('clickhouse-types.arrows'),
  '/parquet': fixture('duckdb-types.parquet'),
  '/cut': fixture('duckdb-types.parquet').subarray(0, 900),
};
const BARS = '<chart-bar-series x="n" y="price" color="red"></chart-bar-series>';
const chartOf = (src) => `<chart-cartesian src="${src}">${BARS}</chart-cartesian>`;
const WORKBOOK = `<chart-cartesian><chart-data src="excel" sheet="Groups"></chart-data>
  <chart-bar-series x="City" y="2024 H1" color="red"></chart-bar-series></chart-cartesian>`;

const valueAt = (page, x) =>
  page.$eval(
    'chart-cartesian',
    async (chart, at) => (await chart.updateComplete, chart.valuesAt(at)[0]?.y),
    x,
  );
const manifest = JSON.parse(readFileSync(join(root, 'dist/auto/manifest.json')));
async function readersFetched(page) {
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  return urls.flatMap((url) =>
    Object.entries(manifest.readers).flatMap(([format, chunk]) =>
      url.endsWith(`/${manifest.chunks[chunk][0]}`) ? format.toLowerCase() : [],
    ),
  );
}

describe('the readers beside the single script', () => {
  it('work before it', async (test) => {
    const page = await visit(test, READERS + SCRIPT + WORKBOOK, { routes: FILES });
    await assertDrawn(page, ['red']);
    assert.equal(await valueAt(page, 'Bergen'), 7);
    await page.$eval('chart-data', (data) => data.setAttribute('sheet', 'Nope'));
    assert.match((await look(page)).message, /"excel": sheet="Nope"/);
  });

  it('are named while they are missing, and mend the chart when they come', async (test) => {
    const page = await visit(test, SCRIPT + chartOf('parquet'), { routes: FILES });
    assert.match((await look(page)).message, /"parquet": To read Parquet.*tagchart\.readers\.min\.js/);
    await page.addScriptTag({ url: 'tagchart.readers.min.js' });
    assert.equal(await valueAt(page, 1), 19.99);
    assert.deepEqual((await look(page)).problems, []);
  });

  it('are not in it', () =>
    assert.doesNotMatch(
      readFileSync(join(root, 'dist/tagchart.min.js'), 'utf8'),
      /sharedStrings|SNAPPY|LZ4/,
    ));
});

describe('the readers and the loader', () => {
  for (const [format, markup, x, y] of [
    ['excel', WORKBOOK, 'Bergen', 7],
    ['arrow', chartOf('arrow'), 1, 19.99],
    ['parquet', chartOf('parquet'), 1, 19.99],
  ]) {
    it(`fetch only the reader for ${format}, and updateComplete waits for it`, async (test) => {
      const page = await visit(test, LOADER + markup, { routes: FILES });
      await page.evaluate(() => window.Tagchart.load());
      assert.equal(await valueAt(page, x), y);
      await assertDrawn(page, ['red']);
      assert.deepEqual(await readersFetched(page), [format]);
    });
  }

  it('fetch none until bytes are given as data', async (test) => {
    const page = await visit(test, LOADER + chartOf('a.csv'), {
      routes: { ...FILES, '/a.csv': 'n,price\n1,5' },
    });
    await page.evaluate(() => window.Tagchart.load());
    assert.equal(await valueAt(page, 1), 5);
    assert.deepEqual(await readersFetched(page), []);
    await page.$eval(
      'chart-cartesian',
      async (chart) => (chart.data = await (await fetch('arrow')).arrayBuffer()),
    );
    assert.equal(await valueAt(page, 1), 19.99);
  });

  it('report a file that is cut short, and a reader that cannot be fetched', async (test) => {
    const { chunks, readers } = JSON.parse(readFileSync(join(root, 'dist/auto/manifest.json'), 'utf8'));
    const routes = {
      ...FILES,
      [`/auto/${chunks[readers.Arrow][0]}`]: (response) => response.writeHead(404).end(),
    };
    const page = await visit(test, LOADER + chartOf('cut'), { routes });
    await page.evaluate(() => window.Tagchart.load());
    assert.match((await look(page)).message, /"cut": The Parquet file is damaged or cut short/);
    await page.$eval('chart-cartesian', (chart) => (chart.src = 'arrow'));
    assert.match((await look(page)).message, /could not be loaded/);
  });
});

describe('a large file', () => {
  const ROWS = 200_000;
  const rows = Array.from(
    { length: ROWS },
    (_, i) => `${i},${i === 7 ? 'oops' : (i % 997) / 4},"Zoë’s, ${i % 9}",`,
  );
  const CSV = Buffer.from(['n,price,name,', ...rows].join('\n'));
  const LINE =
    '<chart-cartesian src="large.csv"><chart-line-series x="n" y="price"></chart-line-series></chart-cartesian>';

  for (const [name, script] of [
    ['the single script', SCRIPT],
    ['the loader', LOADER],
  ]) {
    it(`shows its progress and lets the page run, with ${name}`, async (test) => {
      let sendRest;
      const half = (response) => {
        response.writeHead(200, { 'content-length': CSV.length }).write(CSV.subarray(0, CSV.length / 2));
        sendRest = () => response.end(CSV.subarray(CSV.length / 2));
      };
      const { page, url } = await site(test, { '/index.html': HEAD + script + LINE, '/large.csv': half });
      await page.goto(url, { waitUntil: 'domcontentloaded' });
      const bar = await page.waitForSelector('chart-cartesian >>> progress', { visible: true });
      await bar.evaluate((element) => {
        window.shares = [];
        new MutationObserver(() => window.shares.push(element.value)).observe(element, { attributes: true });
      });
      sendRest();
      assert.equal(await valueAt(page, ROWS - 1), ((ROWS - 1) % 997) / 4);
      const shares = await page.evaluate(() => window.shares);
      assert.deepEqual(
        shares,
        shares.toSorted((a, b) => a - b),
      );
      assert.ok(
        new Set(shares.filter((share) => share > 0.4 && share < 1)).size > 1,
        'it moves while the file is read',
      );
      assert.equal(await page.$('chart-cartesian >>> progress'), null);
      assert.match((await look(page)).problems.join(), /^Line 9, column "price": "oops"/);
    });
  }

  it('is read from a blob, as when a reader picks it', async (test) => {
    const page = await visit(test, SCRIPT + LINE.replace(' src="large.csv"', ''), {
      routes: { '/large.csv': CSV },
    });
    await page.$eval('chart-cartesian', async (chart) => {
      chart.src = URL.createObjectURL(await (await fetch('large.csv')).blob());
    });
    assert.equal(await valueAt(page, ROWS - 1), ((ROWS - 1) % 997) / 4);
  });

  it('is read on when its chart is moved, read again with other options, and reports a fault', async (test) => {
    const page = await visit(test, SCRIPT + LINE, { routes: { '/large.csv': CSV } });
    await valueAt(page, 0);
    await page.$eval('chart-cartesian', async (chart) => {
      chart.insertAdjacentHTML('beforeend', '<chart-data missing="0.25"></chart-data>');
      await new Promise(requestAnimationFrame);
      chart.remove();
      await new Promise((resolve) => setTimeout(resolve, 50));
      document.body.append(chart);
    });
    assert.equal(await valueAt(page, 2), 0.5);
    assert.notEqual(await valueAt(page, 1), 0.25);
    await page.$eval('chart-data', (data) => (data.table = 3));
    assert.match((await look(page)).message, /"large.csv": table="3"/);
  });
});
