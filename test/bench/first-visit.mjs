// A first visit on a slow phone: stocks.csv as five lines with values under the pointer, from an empty cache.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/bundle.mjs';
import { serve } from '../package/support.js';
import { median } from './session.mjs';

const NETWORK = { download: 1.6e6 / 8, upload: 750e3 / 8, latency: 150 };
const CPU_SLOWDOWN = 4;
/** The most that our time may be, over the peer's. */
const TARGET = 0.9;

/** Each page calls `drawn()`, which notes when that frame is on screen. */
const HEAD = `<!doctype html><html lang="en"><link rel="icon" href="data:,"><body style="margin: 0; font-family: sans-serif">
<script>
  const drawn = () => requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now())));
  window.shown = new Promise((resolve) => (window.done = resolve));
</script>`;

const PAGES = {
  tagchart: `<script src="auto/tagchart.js"></script>
    <chart-cartesian src="stocks.csv" height="600">
      <chart-line-series x="date" y="price" by="symbol"></chart-line-series>
      <chart-trackball></chart-trackball>
    </chart-cartesian>
    <script>Tagchart.load().then(() => document.querySelector('chart-cartesian').updateComplete).then(drawn);</script>`,
  'Chart.js': `<script src="chart.js"></script><script src="adapter.js"></script><script src="papa.js"></script>
    <div style="height: 600px"><canvas></canvas></div>
    <script>
      Papa.parse('stocks.csv', { download: true, header: true, skipEmptyLines: true, complete({ data }) {
        const datasets = [...Map.groupBy(data, (row) => row.symbol)].map(([label, rows]) => ({
          label, pointRadius: 0, data: rows.map((row) => ({ x: Date.parse(row.date), y: +row.price })),
        }));
        const interaction = { mode: 'nearest', axis: 'x', intersect: false };
        const options = { animation: false, maintainAspectRatio: false, interaction, scales: { x: { type: 'time' } } };
        new Chart(document.querySelector('canvas'), { type: 'line', data: { datasets }, options });
        drawn();
      } });
    </script>`,
};

const PEERS = 'test/bench/node_modules';
const FILES = {
  '/stocks.csv': 'node_modules/vega-datasets/data/stocks.csv',
  '/chart.js': `${PEERS}/chart.js/dist/chart.umd.min.js`,
  '/adapter.js': `${PEERS}/chartjs-adapter-date-fns/dist/chartjs-adapter-date-fns.bundle.min.js`,
  '/papa.js': `${PEERS}/papaparse/papaparse.min.js`,
};

function gzipped(body) {
  const packed = gzipSync(body, { level: 9 });
  return (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(packed);
}

function routes() {
  const scripts = readdirSync(join(root, 'dist/auto')).filter((name) => name.endsWith('.js'));
  const files = [...Object.entries(FILES), ...scripts.map((name) => [`/auto/${name}`, `dist/auto/${name}`])];
  return Object.fromEntries([
    ...files.map(([url, path]) => [url, gzipped(readFileSync(join(root, path)))]),
    ...Object.entries(PAGES).map(([who, markup]) => [`/${who}.html`, gzipped(HEAD + markup)]),
  ]);
}

async function visit(browser, url, screenshot) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  page.on('pageerror', (error) => console.error(url, error));
  await page.setViewport({ width: 1200, height: 600 });
  await page.emulateNetworkConditions(NETWORK);
  await page.emulateCPUThrottling(CPU_SLOWDOWN);
  await page.goto(url, { timeout: 0 });
  const result = await page.evaluate(async () => {
    const ms = await window.shown;
    const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
    return { ms, kB: scripts.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0) / 1000 };
  });
  if (screenshot) await page.screenshot({ path: screenshot });
  await context.close();
  return result;
}

export async function measureFirstVisit(runs, shots) {
  const server = await serve(join(root, 'dist'), routes());
  const browser = await launchChromium();
  const visits = Object.keys(PAGES).map((who) => ({ who, results: [] }));
  try {
    for (let run = 0; run < runs; run++) {
      for (const { who, results } of visits) {
        const screenshot = !run && join(shots, `first-visit-${who}.png`);
        results.push(await visit(browser, `${server.url}/${who}.html`, screenshot));
      }
    }
  } finally {
    await browser.close().finally(server.close);
  }
  const [ours, theirs] = visits.map(({ results }) => ({
    ...results[0],
    ms: median(results.map(({ ms }) => ms)),
  }));
  const ratio = ours.ms / theirs.ms;
  const time = `${ours.ms.toFixed(0)} / ${theirs.ms.toFixed(0)} = ${ratio.toFixed(2)}`;
  console.log(
    '\n| Work | Peer | First picture, ms: ours / peer | Scripts, gzipped kB |\n| --- | --- | --- | --- |',
  );
  console.log(
    `| First visit | Chart.js | ${time} (${ratio <= TARGET ? '≤' : '**over**'} ${TARGET}) | ${ours.kB.toFixed(1)} / ${theirs.kB.toFixed(1)} |`,
  );
}
