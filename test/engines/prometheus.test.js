import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { renderToSVG } from '../../src/server/index.ts';
import { countColors } from '../package/support.js';
import { listen, livePage, until } from '../support/live-page.js';
import { startPrometheus } from './prometheus.mjs';

const HOUR = 3600;
const NOW = Math.floor(Date.now() / 60_000) * 60;
const GAP = [NOW - 3 * HOUR, NOW - 2 * HOUR];
const SPIKE = NOW - HOUR + 10;

/** Seven hours of samples, ten seconds apart. The job "web" is down for an hour, and "api" has one spike. */
const JOBS = {
  api: (time) => (time === SPIKE ? 900 : 100 + ((time / 10) % 17)),
  web: (time) => (time > GAP[0] && time < GAP[1] ? undefined : 50 + ((time / 10) % 5)),
};
const samples = Object.entries(JOBS).flatMap(([job, valueAt]) =>
  Array.from({ length: 7 * 360 + 60 }, (_, at) => NOW - 7 * HOUR + at * 10)
    .filter((time) => valueAt(time))
    .map((time) => `load{job="${job}",code="200"} ${valueAt(time)} ${time}`),
);
for (let id = 0; id < 1001; id++) samples.push(`many{id="${id}"} 1 ${NOW - 600}`);

/** Prometheus gives the latest sample of the last five minutes. */
function expectedAt(job, time) {
  for (let at = Math.floor(time / 10) * 10; at >= time - 300; at -= 10)
    if (JOBS[job](at)) return JOBS[job](at);
  return undefined;
}

const prometheus = await startPrometheus(samples.join('\n'));
after(prometheus.stop);
const show = livePage();

/** A proxy that notes each query. `meddle` may delay a reply, or send another and return true. */
async function proxy(t) {
  const front = { asked: [] };
  const { url, close } = await listen(async (request, response) => {
    const { searchParams, pathname, search } = new URL(request.url, prometheus.url);
    const asked = Object.fromEntries([...searchParams].map(([name, value]) => [name, +value || value]));
    front.asked.push(asked);
    response.on('close', () => (asked.isCancelled = !response.writableEnded));
    response.setHeader('access-control-allow-origin', '*');
    const reply = await fetch(prometheus.url + pathname.replace('/behind', '') + search);
    const text = await reply.text();
    if (!(await front.meddle?.(response, text))) response.writeHead(reply.status).end(text);
  });
  t.after(close);
  return Object.assign(front, { url, close });
}

const LINES = '<chart-line-series x="time" y="value" by="job"></chart-line-series>';
const chart = ({ url }, settings, inside = LINES, host = '') =>
  `<chart-cartesian ${host}><chart-source engine="prometheus" url="${url}" ${settings}></chart-source>${inside}</chart-cartesian>`;
const LOAD = 'query="load" range="6 hours"';

const zoom = (page, from, to) =>
  page.$eval('chart-cartesian', (host, x) => (host.zoomTo({ x }), host.updateComplete), [
    from * 1000,
    to * 1000,
  ]);

/** The chart's value for each series at each of these seconds, where it has a point exactly there. */
const valuesAt = (page, times) =>
  page.$eval(
    'chart-cartesian',
    (host, times) =>
      times.map((time) => host.valuesAt(time * 1000).flatMap(({ x, y }) => (+x === time * 1000 ? y : []))),
    times,
  );

async function assertValues(page, from, to, step) {
  const times = [];
  for (let time = Math.ceil(from / step) * step; time <= to; time += step) times.push(time);
  const expected = times.map((time) => Object.keys(JOBS).flatMap((job) => expectedAt(job, time) ?? []));
  assert.deepEqual(await valuesAt(page, times), expected);
}

test('several series have the stored values, and a time with none is a gap on screen', async (t) => {
  const page = await show(t, chart(prometheus, LOAD, LINES, 'palette="blue red"'));
  const { problems, legend, view } = await page.look();
  assert.deepEqual([problems, legend], [[], ['api', 'web']]);
  assert.ok(Math.abs((view[1] - view[0]) / 1000 - 6 * HOUR) <= 60);
  await assertValues(page, view[0] / 1000, view[1] / 1000, 30);
  const redAt = async (time) => {
    const clip = await page.$eval(
      'chart-cartesian',
      (host, x) => {
        const [box, point] = [host.getBoundingClientRect(), host.toPixel({ x, y: 52 })];
        return { x: box.x + point.x - 20, y: box.y + point.y - 20, width: 40, height: 40 };
      },
      time * 1000,
    );
    return (await page.evaluate(countColors, await page.screenshot({ clip, encoding: 'base64' }))).red;
  };
  assert.equal(await redAt(GAP[0] + HOUR / 2), 0);
  assert.ok((await redAt(GAP[0] - HOUR / 2)) > 20);
});

test('labels are columns for filters and formulas, and none hides time or value', async (t) => {
  const query = `query='label_replace(load, "value", "x", "", "")'`;
  const lines = (by) => LINES.replace('"job"', `"${by}"`);
  let page = await show(t, chart(prometheus, `query="load" filter="code = 200"`, lines('series')));
  assert.deepEqual((await page.look()).legend, [
    'load{code="200", job="api"}',
    'load{code="200", job="web"}',
  ]);
  page = await show(t, chart(prometheus, query, lines('=job || label_value || __name__')));
  assert.deepEqual((await page.look()).legend, ['apixload', 'webxload']);
});

test('the step follows the view, down to each sample; a small move and a zoom out ask for nothing', async (t) => {
  const front = await proxy(t);
  const page = await show(
    t,
    chart({ url: `${front.url}/behind/?tenant=a` }, LOAD, `${LINES}<chart-pan-zoom></chart-pan-zoom>`),
  );
  const whole = await page.look();
  assert.deepEqual(
    front.asked.map(({ step, tenant }) => [step, tenant]),
    [[30, 'a']],
  );
  assert.deepEqual(await valuesAt(page, [SPIKE]), [[]]);

  await zoom(page, SPIKE - 1800, SPIKE + 1800);
  assert.equal(front.asked[1].step, 10);
  await assertValues(page, SPIKE - 1800, SPIKE + 1800, 10);
  await zoom(page, SPIKE - 1500, SPIKE + 2100);
  assert.deepEqual((await page.look()).view, [(SPIKE - 1500) * 1000, (SPIKE + 2100) * 1000]);
  await page.$eval('chart-cartesian', (host) => host.resetZoom());
  assert.deepEqual(await page.look(), whole);
  assert.equal(front.asked.length, 2);

  await page.click('chart-cartesian');
  for (let press = 0; press < 8; press++) await page.keyboard.press('+');
  const [from, to] = (await page.look()).view.map((ms) => ms / 1000);
  const { step } = front.asked.at(-1);
  assert.ok(step < 30);
  await assertValues(page, from, to, step);
});

test('a zoom leaves a summary of the whole range as it was', async (t) => {
  const note = '<chart-annotation y="=mean(value)" label="=text(mean(value), \'F3\')"></chart-annotation>';
  const page = await show(
    t,
    chart(prometheus, LOAD, `${LINES}${note}<chart-y-axis min="0" max="200"></chart-y-axis>`),
  );
  const meanOf = async () => /\d\d\.\d{3}/.exec((await page.look()).text)[0];
  const mean = await meanOf();
  await zoom(page, GAP[0] + 900, GAP[0] + 1500);
  await assertValues(page, GAP[0] + 900, GAP[0] + 1500, 2);
  assert.equal(await meanOf(), mean);
});

test('a zoom changes no sum, window or fit over time', async (t) => {
  const line = (more, steps = '') =>
    `<chart-line-series x="time" filter="job = 'api'" ${more}>${steps}</chart-line-series>`;
  for (const inside of [
    line('y="=running_sum(value)"'),
    line('y="=moving_mean(value, 10)"'),
    line('y="=value / sum(value)"'),
    line('y="=sum(value) / sum(sum(value))"'),
    line('y="value" x-bin="10 minutes" aggregate="sum"'),
    line('y="w"', '<chart-derive name="w" value="value - lag(value)"></chart-derive>'),
    line('y="value"', '<chart-sort by="value desc" limit="50"></chart-sort>'),
    line('y="n"', `<chart-group by="start_of(time, 'minute') as time" compute="count() as n"></chart-group>`),
    '<chart-trend-series x="time" y="value"></chart-trend-series>',
  ]) {
    const front = await proxy(t);
    const page = await show(t, chart(front, LOAD, inside));
    const { csv, problems } = await page.look();
    assert.deepEqual(problems, []);
    await zoom(page, SPIKE - 900, SPIKE + 900);
    assert.deepEqual((await page.look()).csv, csv, inside);
  }
});

test("a zoom changes no point's share of the total, and no class by count", async (t) => {
  const line = (more, inside = '') =>
    `<chart-line-series x="time" y="value" filter="job = 'api'" ${more}>${inside}</chart-line-series>`;
  const time = NOW - HOUR;
  const hovered = async (page) => {
    const { x, y } = await page.$eval(
      'chart-cartesian',
      (host, point) => {
        const [box, pixel] = [host.getBoundingClientRect(), host.toPixel(point)];
        return { x: box.x + pixel.x, y: box.y + pixel.y };
      },
      { x: time * 1000, y: expectedAt('api', time) },
    );
    await page.mouse.move(x, y, { steps: 2 });
    const { text } = await page.lookUntil(({ text }) => text.includes('Share'));
    await page.mouse.move(0, 0);
    return /Share\W*([\d.]*)/.exec(text)[1];
  };
  const FORMAT = 'Share #%{P6} of all';
  for (const inside of [
    `${line(`tooltip-format="${FORMAT}"`)}<chart-tooltip></chart-tooltip>`,
    `${line('')}<chart-trackball format="${FORMAT}"></chart-trackball>`,
  ]) {
    const page = await show(t, chart(prometheus, LOAD, inside));
    const [from, to] = (await page.look()).view.map((ms) => ms / 1000);
    let total = 0;
    for (let at = from; at <= to; at += 30) total += expectedAt('api', at);
    await zoom(page, time - 900, time + 900);
    assert.equal(await hovered(page), ((100 * expectedAt('api', time)) / total).toFixed(6));
  }

  // A format that a script gives to finer steps has no share.
  let page = await show(t, chart(prometheus, LOAD, `${line('')}<chart-trackball></chart-trackball>`));
  await page.look();
  await zoom(page, time - 900, time + 900);
  await page.$eval('chart-trackball', (tag, format) => void (tag.controller.options = { format }), FORMAT);
  assert.equal(await hovered(page), '');

  const classes = '<chart-colorizer classes="4" method="quantile"></chart-colorizer>';
  page = await show(t, chart(prometheus, LOAD, line('color-by="value"', classes)));
  const { csv } = await page.look();
  await zoom(page, time - 900, time + 900);
  assert.deepEqual((await page.look()).csv, csv);
});

test('a sum by hours holds still though it is asked for after a zoom', async (t) => {
  const sums =
    '<chart-line-series x="time" y="value" aggregate="sum"></chart-line-series><chart-x-axis></chart-x-axis>';
  const page = await show(t, chart(prometheus, LOAD, sums));
  const byHours = async () => {
    await page.$eval('chart-x-axis', (axis) => axis.setAttribute('time-unit', 'hour'));
    const { csv } = await page.look();
    await page.$eval('chart-x-axis', (axis) => axis.removeAttribute('time-unit'));
    await page.look();
    return csv;
  };
  const before = await byHours();
  await zoom(page, SPIKE - 900, SPIKE + 900);
  assert.deepEqual(await byHours(), before);
});

test('formulas of one row and sums of one time get the finer steps', async (t) => {
  const total = 900 + expectedAt('web', SPIKE);
  for (const [more, expected] of [
    [`y="=value * 2" filter="job = 'api'"`, 1800],
    ['y="=sum(value)"', total],
    ['y="value" aggregate="sum"', total],
  ]) {
    const page = await show(
      t,
      chart(prometheus, LOAD, `<chart-line-series x="time" ${more}></chart-line-series>`),
    );
    await page.look();
    await zoom(page, SPIKE - 900, SPIKE + 900);
    assert.deepEqual(await valuesAt(page, [SPIKE]), [[expected]], more);
  }
});

test('$__interval is the step, so that no spike falls between two', async (t) => {
  const page = await show(t, chart(prometheus, 'query="max_over_time(load[$__interval])" range="6h"'));
  assert.match((await page.look()).csv.join('\n'), /\b900\b/);
});

test('no range or width passes its limit of 11,000 points', async (t) => {
  const refused = await fetch(`${prometheus.url}/api/v1/query_range?query=1&start=0&end=11001&step=1`);
  assert.match((await refused.json()).error, /11,000 points/);
  const front = await proxy(t);
  const line = '<chart-line-series x="time" y="value"></chart-line-series>';
  const page = await show(
    t,
    chart(front, 'query="time()" range="10 years"', line, 'style="width: 14000px; height: 100px"'),
  );
  assert.deepEqual((await page.look()).problems, []);
  for (const length of [3e8, 1e6, 13_000, 2700, 5400, 0.5]) {
    await zoom(page, NOW - 1e6 - length, NOW - 1e6);
    assert.deepEqual((await page.look()).problems, []);
  }
  assert.ok(front.asked.some(({ start, end, step }) => (end - start) / step > 5000));
});

test('the range slides with refresh, and a view of the newest points follows them', async (t) => {
  const line = '<chart-line-series x="time" y="value"></chart-line-series>';
  const page = await show(t, chart(prometheus, 'query="time()" range="1 minute" refresh="0.2"', line));
  const first = await page.look();
  const { view } = await page.lookUntil(({ view }) => view[0] > first.view[0]);
  assert.equal(view[1] - view[0], 59_000);
  await page.$eval('chart-source', (tag) => void (tag.range = '6 hours'));
  await page.look();
  await page.$eval('chart-cartesian', (host) =>
    host.zoomTo({ x: [host.view.x[1] - 10_000, host.view.x[1]] }),
  );
  const zoomed = Date.now();
  const later = await page.lookUntil(({ view }) => view[1] > zoomed + 1000);
  assert.equal(later.view[1] - later.view[0], 10_000);
  const time = later.view[1] / 1000 - 1;
  assert.deepEqual(await valuesAt(page, [time]), [[time]]);
});

test('a chart with no time axis asks once, and charts share a source', async (t) => {
  const front = await proxy(t);
  const page = await show(
    t,
    `<chart-source id="load" engine="prometheus" url="${front.url}" query="load" range="30m"></chart-source>
    <chart-pie src="#load"><chart-pie-series label="job" value="=max(value)"></chart-pie-series></chart-pie>
    <chart-cartesian src="#load"><chart-bar-series x="value" x-bin="10"></chart-bar-series></chart-cartesian>`,
  );
  assert.match((await page.look('chart-pie')).csv.join(), /api,116.*web,54/);
  await zoom(page, 0.05, 0.06);
  assert.deepEqual([(await page.look()).problems, front.asked.length], [[], 2]);
});

test('its errors, and those of the tag, name the cause', async (t) => {
  for (const [settings, message, path = ''] of [
    ['query="rate(load"', /^error: Prometheus: .*parse error: unclosed left parenthesis/],
    ['query="load[5m]"', /^error: Prometheus: invalid expression type "range vector"/],
    ['query="load / on(code) load"', /^error: Prometheus: found duplicate series/],
    ['query="many"', /^error: Prometheus: Too many series: the limit is 1,000\.$/],
    ['query="load / 0"', /^warning: Infinite values/],
    ['query="nothing" filter="job = \'a\'"', /^$/],
    ['query="load"', /^error: Prometheus: The server could not be reached/, '/wrong'],
    ['', /^error: .* needs a query\.$/],
    ...['6', '6 ages', '0h', '5ms', '1M'].map((range) => [
      `query="load" range="${range}"`,
      /use a length such as/,
    ]),
  ]) {
    const page = await show(t, chart({ url: prometheus.url + path }, settings));
    assert.match((await page.look()).problems.join(), message);
  }
});

test('a failure leaves the last picture and a warning, until a reply comes', async (t) => {
  const front = await proxy(t);
  const page = await show(t, chart(front, LOAD));
  const { csv } = await page.look();
  const again = () => page.$eval('chart-cartesian', (host) => host.invalidate()).then(() => page.look());
  for (const [meddle, message] of [
    [(response) => response.writeHead(502).end('<h1>Bad gateway</h1>'), /HTTP 502, "<h1>Bad gateway<\/h1>"/],
    [
      (response, text) => (response.write(text.slice(0, 999), () => response.socket.end()), true),
      /broke off/,
    ],
    [(response) => response.destroy(), /could not be reached/],
  ]) {
    front.meddle = meddle;
    const shown = await again();
    assert.match(shown.problems.join(), /^warning: .* The last good data is shown\.$/);
    assert.match(shown.problems.join(), message);
    assert.deepEqual(shown.csv, csv);
  }
  front.meddle = undefined;
  assert.deepEqual((await again()).problems, []);
});

test('a slow reply is cancelled by a newer view or by removal, but not by refresh', async (t) => {
  const front = await proxy(t);
  const slowly = (ms) => () => new Promise((end) => setTimeout(end, ms).unref());
  const page = await show(t, chart(front, LOAD));
  await page.look();
  const askSlowly = async (time) => {
    const { length } = front.asked;
    front.meddle = (response, text) => text.includes(`[${time},`) && slowly(60_000)();
    await page.$eval('chart-cartesian', (host, x) => host.zoomTo({ x }), [time * 1000, (time + 300) * 1000]);
    return until(() => front.asked[length]);
  };
  const stale = await askSlowly(NOW - 5 * HOUR);
  await zoom(page, SPIKE - 150, SPIKE + 150);
  await assertValues(page, SPIKE - 150, SPIKE + 150, 1);
  await until(() => stale.isCancelled);

  front.meddle = slowly(300);
  const { length } = front.asked;
  await page.$eval('chart-source', (tag) => void (tag.refresh = 0.1));
  await until(() => front.asked.length > length + 3);
  assert.ok(!front.asked.slice(length).some(({ isCancelled }) => isCancelled));
  await page.$eval('chart-source', (tag) => void (tag.refresh = 0));
  await page.look();

  const last = await askSlowly(NOW - 4 * HOUR);
  await page.$eval('chart-cartesian', (host) => host.remove());
  await until(() => last.isCancelled);
});

test('a server draws it through its fetch, at the step of its width', async () => {
  const steps = [];
  const noting = (url, init) => (steps.push(new URL(url).searchParams.get('step')), fetch(url, init));
  assert.match(await renderToSVG(chart(prometheus, LOAD), { fetch: noting, width: 2000 }), />api<[^]*>web</);
  assert.deepEqual(steps, ['30', '15']);
});
