// A link's choices become SQL, and give what they give on a file.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { startServer } from '../../scripts/server.mjs';
import { sourceOf } from './charts.mjs';
import { startCluster } from './clickhouse.mjs';

/* global rows, sent, numbers, days, kinds, search, list */
const html =
  '<!doctype html><html lang="en"><script src="/tagchart.min.js"></script><body style="width: 700px">';
const [engine, site, browser] = await Promise.all([
  startCluster(),
  startServer(0, (path) => (path === '/blank.html' ? html : undefined)),
  launchChromium(),
]);
after(() => Promise.all([browser.close(), site.close(), engine.stop()]));

const KINDS = ['ant', 'bee', "o'possum", 'yak'];
const CSV = Array.from({ length: 500 }, (_, n) => {
  const day = new Date(Date.UTC(2024, 0, 1 + ((n * 7) % 200))).toJSON().slice(0, 10);
  return `${n},${day},"${KINDS[(n * n + (n >> 3)) % 4]}"`;
}).join('\n');

const chart = (id, series, more) =>
  `<chart-cartesian id="${id}" src="#rows" link="a" height="150"><chart-bar-series ${series}></chart-bar-series>${more}</chart-cartesian>`;
const DASHBOARD = `<chart-input id="list" src="#rows" link="a" field="kind"></chart-input>
  <chart-input id="search" src="#rows" link="a" field="kind" type="search"></chart-input>
  ${chart('numbers', 'x="n" x-bin="50"', '<chart-brush></chart-brush>')}
  ${chart('days', 'x="day" x-bin="1 month"', '<chart-brush></chart-brush>')}
  ${chart('kinds', 'x="kind" y="n" sort="desc" limit="2" other="Rest"', '<chart-selection></chart-selection>')}`;

/** In the page: every chart's points and problems after each of some choices, and the SQL that was sent. */
async function play(markup) {
  document.body.innerHTML = markup;
  window.sent = [];
  rows.fetch = (url, init) => (sent.push(init.body), fetch(url, init));
  const select = (x) => (kinds.lastChild.selection = kinds.valuesAt(x));
  const states = [];
  for (const choose of [
    () => {},
    () => (numbers.lastChild.range = { x: [120, 333.5] }),
    () => (days.lastChild.range = { x: ['2024-02-10', '2024-05-03'] }),
    () => select('Rest'),
    () => ((kinds.lastChild.selection = []), (list.value = "o'possum")),
    () => ((list.value = ''), (search.value = 'A')),
    () => (numbers.lastChild.range = { x: [900, 999] }),
  ]) {
    choose();
    const state = [];
    for (const tag of [list, search, kinds, numbers, days, kinds]) await tag.updateComplete;
    for (const tag of [numbers, days, kinds]) state.push([await tag.toCSV(), tag.view.x, tag.problems]);
    states.push([...state, list.problems, search.problems]);
  }
  return [states, sent];
}

test('brushes, selections and inputs filter on the server', async () => {
  await engine.create('linked', 'n Int32, day Date, kind String');
  await engine.run(`INSERT INTO linked FORMAT CSV\n${CSV}`);
  const page = await browser.newPage();
  await page.goto(`${site.url}/blank.html`, { timeout: 0 });
  const [expected] = await page.evaluate(
    play,
    `<chart-data id="rows">n,day,kind\n${CSV}</chart-data>${DASHBOARD}`,
  );
  const [actual, queries] = await page.evaluate(
    play,
    sourceOf(engine, 'linked').replace(' ', ' id="rows" ') + DASHBOARD,
  );
  assert.equal(new Set(expected.map((state) => JSON.stringify(state))).size, expected.length);
  assert.deepEqual(actual, expected);
  assert.ok(queries.some((query) => /333\.5.*GROUP BY/s.test(query)));
});
