// npm run bench:clickhouse [-- --rows 1e9 --raw-rows 1e8 --runs 5 --engine current|cluster]
// Times are to the presented frame. The data goes in the temporary folder, and is deleted at the end.
import { parseArgs } from 'node:util';
import { launchChromium } from '../../scripts/browser.mjs';
import { classicScript } from '../../scripts/bundle.mjs';
import { startServer } from '../../scripts/server.mjs';
import { median } from '../bench/session.mjs';
import { startCluster, startCurrent } from './clickhouse.mjs';
import { addRollups, createReadings } from './readings.mjs';

const option = (value) => ({ type: 'string', default: value });
const { values } = parseArgs({
  options: { rows: option('1e9'), 'raw-rows': option('1e8'), runs: option('5'), engine: option('current') },
});
const [rows, rawRows, runs] = [values.rows, values['raw-rows'], values.runs].map(Number);

/** Runs in the page. Gives the first picture and each zoom, with the queries and the bytes that each took. */
async function measure(source) {
  const frame = () => new Promise(requestAnimationFrame);
  document.body.innerHTML = '';
  const length = 1e6;
  const data = !source && {
    time: new Float64Array(length).map((_, at) => at),
    value: new Float64Array(length).map((_, at) => 30 * Math.sin(at / 5e4) + 40 * Math.random()),
  };
  let step;
  const counted = async (url, init) => {
    const own = step;
    const reply = await fetch(url, init);
    own.queries.push(init.body);
    own.bytes += +reply.headers.get('content-length');
    return reply;
  };
  const timed = async (change, isDone) => {
    await frame().then(frame);
    const own = (step = { queries: [], bytes: 0 });
    const start = performance.now();
    change();
    await isDone();
    await frame().then(frame);
    return { ...own, queries: [...own.queries], ms: performance.now() - start };
  };
  let chart;
  const show = () => {
    document.body.innerHTML = `<chart-cartesian height="600" style="width: 1200px">${source}
      <chart-line-series x="time" y="value"></chart-line-series></chart-cartesian>`;
    chart = document.body.firstChild;
    if (data) chart.data = data;
    else chart.firstChild.fetch = counted;
  };
  const painted = () =>
    new Promise((resolve, reject) => {
      const hostUpdated = () => {
        if (chart.problems.length) reject(new Error(chart.problems[0].message));
        else if (chart.core.pipeline.painted?.empty === false) resolve();
      };
      chart.addController({ hostUpdated });
    });
  const steps = [await timed(show, data ? () => chart.updateComplete : painted)];
  await chart.updateComplete;
  const [from, to] = chart.view.x;
  for (let share = 0.1; source && (to - from) * share > 6e4; share /= 10) {
    const x = [0.4, 0.4 + share].map((at) => from + (to - from) * at);
    steps.push(
      await timed(
        () => chart.zoomTo({ x }),
        () => chart.updateComplete,
      ),
    );
  }
  if (chart.problems.length) throw new Error(chart.problems[0].message);
  return steps;
}

const engine = await (values.engine === 'cluster' ? startCluster : startCurrent)();
const began = performance.now();
await createReadings(engine, rows, 'readings', (made) => console.error(`${made.toLocaleString('en')} rows`));
const rollups = await addRollups(engine, '1 minute, 30 minutes, 1 day');
await createReadings(engine, rawRows, 'raw');
const disk = await engine.run('SELECT formatReadableSize(sum(bytes_on_disk)) FROM system.parts WHERE active');
console.log(`Made in ${((performance.now() - began) / 1000).toFixed(0)} s; ${disk.trim()} on a shard\n`);

const script = (await classicScript({ minify: true })).outputFiles[0].text;
const files = { '/kit.js': script, '/blank.html': '<!doctype html><script src="/kit.js"></script><body>' };
const site = await startServer(0, (path) => files[path]);
const browser = await launchChromium(['--disable-frame-rate-limit', '--disable-gpu-vsync']);
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1240, height: 640 });
  await page.goto(`${site.url}/blank.html`);
  /** The first run warms up. */
  async function medians(source) {
    const all = [];
    for (let run = 0; run <= runs; run++) all.push(await page.evaluate(measure, source));
    return all[1].map((step, at) => ({ ...step, ms: median(all.slice(1).map((steps) => steps[at].ms)) }));
  }
  /** The time of the same queries, with no page at work beside it. */
  async function engineTime(queries) {
    const times = [];
    for (let run = 0; run < runs; run++) {
      const start = performance.now();
      for (const query of queries) await engine.run(query);
      times.push(performance.now() - start);
    }
    return median(times);
  }
  const [{ ms: typedArray }] = await medians('');
  console.log(
    '| Rows | Step | ms | Against | Ratio | Queries | kB |\n| --- | --- | --- | --- | --- | --- | --- |',
  );
  for (const [count, table, target] of [
    [rows, `table="readings" rollups="${rollups}"`, 3],
    [rawRows, 'table="raw"', 1.2],
  ]) {
    const source = `<chart-source engine="clickhouse" url="${engine.url}" user="reader" ${table}></chart-source>`;
    for (const [at, { ms, queries, bytes }] of (await medians(source)).entries()) {
      const hasRollups = target === 3;
      // The page holds these rows already.
      if (!queries.length) continue;
      const base = hasRollups ? typedArray : await engineTime(queries);
      const cells = [
        `${count.toLocaleString('en')}${hasRollups ? ', rollups' : ''}`,
        at ? `Zoom × ${10 ** at}` : 'First picture',
        ms.toFixed(0),
        `${base.toFixed(0)} (${hasRollups ? '1M typed array' : 'the queries alone'})`,
        `${(ms / base).toFixed(2)} (${ms / base <= target ? '≤' : '**over**'} ${target})`,
        queries.length,
        bytes ? (bytes / 1000).toFixed(0) : '',
      ];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
} finally {
  await Promise.all([browser.close(), site.close(), engine.stop()]);
}
