// A real browser against Debian's server, across origins and as a read-only user.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../../scripts/browser.mjs';
import { startServer } from '../../scripts/server.mjs';
import { sourceOf } from './charts.mjs';
import { startCluster } from './clickhouse.mjs';
import { freePorts } from './debian.mjs';
import { createReadings, START } from './readings.mjs';

/* global chart, source, sent */
let engine, site, browser, page;

before(async () => {
  const html =
    '<!doctype html><html lang="en"><script src="/tagchart.min.js"></script><body style="width: 700px">';
  [engine, site, browser] = await Promise.all([
    startCluster(),
    startServer(0, (path) => (path === '/blank.html' ? html : undefined)),
    launchChromium(),
  ]);
  await createReadings(engine, 400_000);
  page = await browser.newPage();
  await page.goto(`${site.url}/blank.html`, { timeout: 0 });
});
after(() => Promise.all([browser?.close(), site?.close(), engine?.stop()]));

const LINE = '<chart-line-series x="time" y="value"></chart-line-series><chart-pan-zoom></chart-pan-zoom>';
const BARS = '<chart-bar-series x="sensor" y="=count()"></chart-bar-series>';
const pageOf = (series, source = sourceOf(engine, 'readings')) =>
  `${source.replace(' ', ' id="source" ')}<chart-cartesian id="chart" src="#source">${series}</chart-cartesian>`;
const ofQuery = (query) => sourceOf(engine, '').replace('table=""', `query="${query}"`);

/** Shows markup whose requests go through a `fetch` property, which notes them. */
const show = (markup) =>
  page.evaluate((markup) => {
    document.body.innerHTML = markup;
    window.sent = [];
    source.fetch = (url, init) => (sent.push(init.body), fetch(url, init));
    return chart.updateComplete;
  }, markup);

const state = () =>
  page.evaluate(async () => {
    await chart.updateComplete;
    const [lane] = chart.figure.lanes;
    const points = Array.from({ length: lane?.length }, (_, at) => lane.hitAt(at)).map(({ x, y }) => [x, y]);
    return {
      points,
      view: chart.view.x,
      problems: chart.problems.map(({ message }) => message).join(),
      sent,
    };
  });
const filterBy = (filter) => page.evaluate((filter) => void (chart.filter = filter), filter);

test('a wheel zooms on what is held, and updateComplete waits for the rows in view', async () => {
  await show(pageOf(LINE).replace('src=', `filter="sensor = 'A7'" src=`));
  const whole = await state();
  await page.mouse.click(350, 180);
  await page.keyboard.down('Control');
  for (let turn = 0; turn < 200; turn++) {
    await page.mouse.wheel({ deltaY: -200 });
    if (await page.evaluate(() => chart.view.x[1] - chart.view.x[0] < 2e6)) break;
    assert.ok(await page.evaluate(() => chart.figure.lanes[0].length > 1000));
  }
  await page.keyboard.up('Control');
  const { points, view, problems } = await state();
  const inView = points.filter(([x]) => x >= view[0] && x <= view[1]);
  assert.equal(inView.length, Math.floor(view[1] / 1000) - Math.ceil(view[0] / 1000) + 1);
  assert.deepEqual([problems, points[0], points.at(-1)], ['', whole.points[0], whole.points.at(-1)]);

  // A small pan needs no request.
  const requests = await page.evaluate(async () => {
    const count = sent.length;
    chart.panBy({ x: 30, y: 0 });
    await chart.updateComplete;
    return sent.length - count;
  });
  assert.equal(requests, 0);
});

test('a zoom draws once with what is held, and once more when all its replies are in', async () => {
  await show(
    pageOf(LINE)
      .replace('src=', `filter="sensor = 'A7'" src=`)
      .replace('<chart-pan', '<chart-y-axis min="0" max="50"></chart-y-axis>$&'),
  );
  const counts = await page.evaluate(async (start) => {
    const figures = new Set();
    chart.addController({ hostUpdated: () => figures.add(chart.pipeline.painted) });
    await chart.updateComplete;
    figures.clear();
    const before = sent.length;
    chart.zoomTo({ x: [start + 5e7, start + 5.1e7] });
    await chart.updateComplete;
    return [sent.length - before, figures.size];
  }, START);
  assert.deepEqual(counts, [2, 2]);
});

test("a trackball's format gets the fields that it names, and no share of some of the rows", async () => {
  const trackball = '<chart-trackball format="#DATAITEM.sensor has [#%]"></chart-trackball>';
  const hovered = async () => {
    await page.mouse.move(350, 180, { steps: 2 });
    const text = await page.waitForFunction(
      () => /.*has.*/.exec(chart.shadowRoot.querySelector('.frame').innerText)?.[0],
    );
    await page.mouse.move(0, 0);
    return (await text.jsonValue()).replace(/[\u2068\u2069]/g, '').trim();
  };
  await show(pageOf(LINE + trackball).replace('src=', `filter="sensor = 'B2'" src=`));
  assert.match((await state()).problems, /"#%" needs all its rows/);
  assert.match(await hovered(), /B2 has \[\]$/);

  // A format that comes later is not wrong either.
  await show(pageOf(`${LINE}<chart-trackball></chart-trackball>`));
  await page.$eval('chart-trackball', (tag) => void (tag.format = 'It has [#%]'));
  assert.match(await hovered(), /It has \[\]$/);
});

test('a late reply replaces nothing, even when the transport ignores its signal', async () => {
  await show(pageOf(BARS));
  await page.evaluate(async () => {
    let release;
    const sentLate = new Promise((told) => {
      source.fetch = async (url, { method, body }) => {
        const reply = await fetch(url, { method, body });
        if (body.includes('B2')) await new Promise((go) => ((release = go), told()));
        return reply;
      };
    });
    chart.filter = "sensor = 'B2'";
    await sentLate;
    chart.filter = "sensor = 'C9'";
    await chart.updateComplete;
    release();
    await new Promise((go) => setTimeout(go, 100));
  });
  assert.deepEqual((await state()).points, [['C9', 100_000]]);
});

test('a query that is no longer wanted is stopped on the server, and the last picture stays meanwhile', async () => {
  const running = async () =>
    +(await engine.run(`SELECT count() FROM system.processes WHERE user = 'reader'`));
  await show(
    pageOf(BARS, ofQuery("SELECT 'all' AS sensor, number FROM system.numbers LIMIT 100000000000000")).replace(
      '</chart-source>',
      '<chart-sort limit="5"></chart-sort></chart-source>',
    ),
  );
  await page.evaluate(() => (source.firstChild.limit = 1e14));
  while (!(await running())) await sleep(20);
  assert.equal(await page.evaluate(() => chart.valuesAt('all')[0].y), 5);
  await page.evaluate(() => (source.firstChild.limit = 7));
  assert.deepEqual((await state()).points, [['all', 7]]);
  for (let tries = 0; await running(); tries++) assert.ok(tries < 100, await sleep(50));
});

test('a brush, a click and an input filter linked charts on the server', async () => {
  await show(`${pageOf(`${BARS}<chart-selection></chart-selection>`).replace('src=', 'link="all" src=')}
    <chart-cartesian id="spread" link="all" src="#source" height="150">
      <chart-bar-series x="value" x-bin="5"></chart-bar-series><chart-brush></chart-brush>
    </chart-cartesian>
    <chart-cartesian id="line" link="all" src="#source" height="150">${LINE}</chart-cartesian>
    <chart-input link="all" src="#source" field="sensor"></chart-input>`);
  const shown = () =>
    page.evaluate(async () => {
      const charts = [...document.querySelectorAll('chart-cartesian')];
      for (const each of [...charts, ...charts]) await each.updateComplete;
      const values = charts.map(
        ({
          figure: {
            lanes: [lane],
          },
        }) => Array.from({ length: lane.length }, (_, at) => lane.hitAt(at)?.y ?? 0),
      );
      const [bars, bins] = values.map((all) => all.reduce((sum, y) => sum + y, 0));
      return [bars, bins, Math.max(...values[2]), ...charts.flatMap(({ problems }) => problems)];
    });
  const count = async (where) => +(await engine.run(`SELECT count() FROM readings WHERE ${where}`));
  const top = async (where) =>
    +(await engine.run(`SELECT max(toFloat64(value)) FROM readings WHERE ${where}`));
  const range = 'value BETWEEN 25 AND 37.5';
  await page.evaluate(() => (document.querySelector('chart-brush').range = { x: [25, 37.5] }));
  assert.deepEqual(await shown(), [await count(range), 400_000, await top(range)]);

  const { x, y } = await page.evaluate(() => {
    const [pixel, box] = [
      chart.toPixel({ x: 'A7', y: chart.valuesAt('A7')[0].y / 2 }),
      chart.getBoundingClientRect(),
    ];
    return { x: box.x + pixel.x, y: box.y + pixel.y };
  });
  await page.mouse.click(x, y);
  assert.deepEqual(await shown(), [await count(range), 100_000, await top(`${range} AND sensor = 'A7'`)]);

  await page.evaluate(() => (document.querySelector('chart-input').value = 'A7'));
  assert.equal((await shown())[0], await count(`${range} AND sensor = 'A7'`));
  const rows = (await state()).sent.filter(
    (sql) => sql.includes('LIMIT 250001') && !sql.includes('GROUP BY'),
  );
  assert.deepEqual(rows, []);
});

test('refresh brings new rows', async () => {
  await engine.create('few', 'sensor String');
  await show(pageOf(BARS, sourceOf(engine, 'few', 'refresh="0.2"')));
  assert.deepEqual((await state()).points, []);
  await engine.run(`INSERT INTO few VALUES ('A7'), ('A7')`);
  await page.waitForFunction(() => chart.valuesAt('A7')[0]?.y === 2);
});

test('a server that refuses, fails in mid-reply, sends too much or is down says so', async () => {
  await show(pageOf(BARS, sourceOf(engine, 'readings').replace('reader', 'rationed')));
  const before = await state();
  for (let id = 0; id < 4; id++) await filterBy(`value > ${id}`).then(state);
  const refused = await state();
  assert.match(refused.problems, /ClickHouse says: Quota/);
  assert.deepEqual([refused.points, before.points.length], [before.points, 4]);

  const TEXTS = '<chart-scatter-series x="number" y="number" label="text"></chart-scatter-series>';
  const long = (size, more) =>
    ofQuery(
      `SELECT number, concat('${'x'.repeat(size)}', toString(${more})) AS text FROM system.numbers LIMIT 200000`,
    );
  await show(pageOf(TEXTS, long(50, 'throwIf(number = 150000)')));
  assert.match((await state()).problems, /ClickHouse says: .*throwIf/);
  await show(pageOf(TEXTS, long(400, 'number')));
  assert.match((await state()).problems, /too large: the limit is 64 MiB/);

  const [port] = await freePorts(1);
  await show(pageOf(LINE, sourceOf({ url: `http://127.0.0.1:${port}` }, 'readings')));
  assert.match((await state()).problems, /could not be reached/);

  await show(pageOf(LINE.replace('x=', 'label-format="[#%]" label-points="all" x=')));
  await engine.stop();
  await page.evaluate((start) => chart.zoomTo({ x: [start, start + 1e6] }), START);
  const down = await state();
  assert.match(down.problems, /could not be reached/);
  assert.ok(down.points.length > 1000);
  assert.match(down.problems, /"#%" needs all its rows/);
  assert.equal(await page.evaluate(() => chart.figure.lanes[0].tokens(0)('%')), undefined);
});
