// node test/bench/large-file.mjs [rows] [runs], after a build: the longest pause while a CSV file loads from `src`.
import { fileURLToPath } from 'node:url';
import csvCases from './cases/csv.js';
import { median, openBench } from './session.mjs';

/** Runs in the page. Messages follow each other as fast as they can, so a gap between two is a pause. */
async function load(isBlob) {
  const { default: cases } = await import('/bench/cases/csv.js');
  const url = isBlob ? URL.createObjectURL(await (await fetch('/large.csv')).blob()) : '/large.csv';
  document.body.innerHTML =
    '<chart-cartesian><chart-line-series x="time" y="price"></chart-line-series></chart-cartesian>';
  const chart = document.body.firstChild;
  chart.data = cases[0].data(1000);
  await chart.updateComplete;
  window.gc();

  const { port1, port2 } = new MessageChannel();
  const start = performance.now();
  let last = start;
  let pause = 0;
  port1.onmessage = () => {
    pause = Math.max(pause, -last + (last = performance.now()));
    port2.postMessage(0);
  };
  port2.postMessage(0);
  Object.assign(chart, { data: undefined, src: url });
  await chart.updateComplete;
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  port1.close();
  if (chart.problems.length) throw new Error(chart.problems[0].message);
  return { pause, total: performance.now() - start };
}

export async function measureLargeFile(size = 1_000_000, runs = 5) {
  const { browser, url, close } = await openBench(false, {
    '/large.csv': Buffer.from(csvCases[0].data(size)),
  });
  console.log('\n| Work | Longest pause / whole load, ms |\n| --- | --- |');
  try {
    for (const isBlob of [false, true]) {
      const results = [];
      while (results.length < runs) {
        const page = await browser.newPage();
        await page.goto(`${url}/blank.html`);
        await page.addScriptTag({ url: '/dist/tagchart.min.js' });
        results.push(await page.evaluate(load, isBlob));
        await page.close();
      }
      const [pause, total] = ['pause', 'total'].map((key) => median(results.map((result) => result[key])));
      const share = median(results.map((result) => result.pause / result.total));
      const work = `Load a CSV of ${size.toLocaleString('en')} rows ${isBlob ? 'from a blob' : 'over HTTP'}`;
      const verdict = `${share.toFixed(2)} (${share <= 0.1 ? '≤' : '**over**'} 0.1)`;
      console.log(`| ${work} | ${pause.toFixed(0)} / ${total.toFixed(0)} = ${verdict} |`);
    }
  } finally {
    await close();
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  await measureLargeFile(...process.argv.slice(2).map(Number));
