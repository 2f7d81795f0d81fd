// How time and memory grow with the data. Part of `npm run bench`; alone: node test/bench/scaling.mjs
import { openBench } from './session.mjs';
import { CASES } from './scaling-page.js';

const { browser, url, close } = await openBench();
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function openPage() {
  const page = await browser.newPage();
  await page.setViewport({ width: 1200, height: 600 });
  await page.goto(`${url}/blank.html`);
  await page.addScriptTag({ url: '/dist/tagchart.min.js' });
  const devtools = await page.createCDPSession();
  return {
    close: () => page.close(),
    call: (name, ...args) =>
      page.evaluate(
        async (name, args) => (await import('/bench/scaling-page.js'))[name](...args),
        name,
        args,
      ),
    /** The heap and array buffers in use, in MB. */
    async memory() {
      for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    },
  };
}

async function measure(page, name, size) {
  await page.call('makeData', name, 0);
  const empty = await page.memory();
  await page.call('makeData', name, size);
  const withData = await page.memory();
  const time = await page.call('draw', name);
  return { time, data: withData - empty, extra: (await page.memory()) - withData };
}

try {
  console.log(
    '\n| Work | ms: 100,000 → 1M rows | MB beside the data | At 1M, of the data’s size |\n| --- | --- | --- | --- |',
  );
  for (const name of Object.keys(CASES)) {
    const page = await openPage();
    const results = [];
    for (const size of [1e5, 1e6]) {
      const runs = [];
      for (let run = 0; run < 3; run++) runs.push(await measure(page, name, size));
      results.push((key) => median(runs.map((run) => run[key])));
    }
    const growth = (key, digits) => results.map((result) => result(key).toFixed(digits)).join(' → ');
    const share = Math.round((100 * results[1]('extra')) / results[1]('data'));
    console.log(`| ${name} | ${growth('time', 0)} | ${growth('extra', 1)} | ${share}% |`);
    await page.close();
  }
  for (const [work, minutes] of [
    ['stream', 60],
    ['brush', 20],
  ]) {
    const page = await openPage();
    const readings = [];
    for (let round = 0; round < 4; round++) {
      await page.call(work, minutes);
      readings.push((await page.memory()).toFixed(1));
    }
    console.log(`\nMB in use after each ${minutes} minutes' worth of ${work}ing: ${readings.join(', ')}`);
    await page.close();
  }
} finally {
  await close();
}
