import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  assertNear,
  assertTidy,
  dataFile,
  hitsOf,
  labelTexts,
  maker,
  messages,
  sharesOnScreen,
} from './support.js';

const WORLD =
  'region,country,pop,age\nAsia,India,30,10\nEurope,Spain,15,40\nAsia,Japan,10,50\nAsia,India,20,20\nEurope,Italy,25,\n';
const PATH = { path: 'region, country', value: 'pop' };
const valuesOf = (lane) => Object.fromEntries(hitsOf(lane).map(({ path, y }) => [path.join('/'), y]));
const leavesOf = (chart) => chart.figure.lanes.at(-1);

for (const tag of ['chart-treemap', 'chart-pie']) {
  const chartOf = maker(tag);

  describe(`a path in ${tag}`, () => {
    it('adds rows up as a plain loop does, at every level', () => {
      const row = fc.record({
        a: fc.constantFrom('p', 'q', 'r'),
        b: fc.constantFrom('p', 's'),
        c: fc.constantFrom('t', 'u', 'v'),
        n: fc.integer({ min: 1, max: 99 }),
      });
      const check = (rows) => {
        const expected = {};
        for (const { a, b, c, n } of rows)
          for (const key of [a, `${a}/${b}`, `${a}/${b}/${c}`]) expected[key] = (expected[key] ?? 0) + n;
        const chart = chartOf(rows, { path: 'a, b, c', value: 'n' });
        assert.deepEqual(Object.assign({}, ...chart.figure.lanes.map(valuesOf)), expected);
        assertTidy(chart);
      };
      fc.assert(fc.property(fc.array(row, { minLength: 1, maxLength: 30 }), check), { seed: 1, numRuns: 30 });
    });

    it('gives each leaf its share of the picture', () => {
      const chart = chartOf(WORLD, { ...PATH, labelFormat: 'none' });
      const shares = sharesOnScreen(chart, (hit) => hit.series === 'pop' && hit.x, 3);
      for (const [name, share] of Object.entries({ India: 0.5, Italy: 0.25, Spain: 0.15, Japan: 0.1 }))
        assertNear(shares[name], share, 0.012);
    });

    it('finds each group and leaf where it says they are', () => {
      const chart = chartOf(WORLD, PATH);
      for (const lane of chart.figure.lanes)
        hitsOf(lane).forEach((hit, at) => assert.deepEqual(chart.hitTest(lane.locate(at)), hit));
      assert.deepEqual(leavesOf(chart).caption(0), { title: 'Asia / India', value: '50 (50.0%)' });
    });

    it('counts rows when no value is named, and aggregates leaves when asked', () => {
      assert.deepEqual(valuesOf(leavesOf(chartOf(WORLD, { path: 'region' }))), { Asia: 3, Europe: 2 });
      assert.deepEqual(valuesOf(chartOf(WORLD, { ...PATH, aggregate: 'mean' }).figure.lanes[0]), {
        Europe: 40,
        Asia: 35,
      });
      assert.equal(leavesOf(chartOf(WORLD, { ...PATH, aggregate: 'none' })).length, 5);
    });

    it('ends a path early at blanks, unless others go on', () => {
      const chart = chartOf('a,b,n\nP,,4\nQ,,2\nQ,R,1\n,S,8', { path: 'a, b', value: 'n' });
      assert.deepEqual(valuesOf(leavesOf(chart)), { '(blank)/S': 8, P: 4, 'Q/(blank)': 2, 'Q/R': 1 });
    });

    it('colours by the weighted mean of a leaf’s rows, and grey where there is none', () => {
      const children = [{ tag: 'chart-colorizer', stops: '#000 0, #ff0000 255', absolute: true }];
      const chart = chartOf(WORLD, { ...PATH, colorBy: 'age', children });
      const colors = Object.fromEntries(hitsOf(leavesOf(chart)).map(({ x, color }) => [x, color]));
      assert.equal(colors.India, `rgb(${(30 * 10 + 20 * 20) / 50}, 0, 0)`);
      assert.match(colors.Italy, /^rgb\((\d+), \1, \1\)$/);
      assert.equal(chart.pipeline.legend.bars.length, 1);
    });

    it('makes each of several series a group', () => {
      const chart = chartOf(WORLD, { path: 'country', by: 'region', value: 'pop' });
      const all = Object.assign({}, ...chart.figure.lanes.map(valuesOf));
      assert.deepEqual(all, {
        Asia: 60,
        'Asia/India': 50,
        'Asia/Japan': 10,
        Europe: 40,
        'Europe/Italy': 25,
        'Europe/Spain': 15,
      });
    });

    it('opens a group, and still exports everything', () => {
      const chart = chartOf(WORLD, PATH);
      const csv = chart.toCSV();
      chart.drillTo(['Europe', 'Atlantis']);
      assert.deepEqual([chart.view, chart.zoomed], [{ path: ['Europe'] }, true]);
      const shares = sharesOnScreen(chart, (hit) => hit.series === 'pop' && hit.x, 3);
      assert.deepEqual(Object.keys(shares).sort(), ['Italy', 'Spain']);
      assertNear(shares.Italy, 25 / 40, 0.012);
      assert.match(chart.toSVG(), /Europe/);
      assert.equal(chart.toCSV(), csv);
      assert.match(csv, /India,+50/);
      chart.resetZoom();
      assert.equal(chart.zoomed, false);
    });

    it('writes labels by a format', () => {
      assert.ok(labelTexts(chartOf(WORLD, { ...PATH, labelFormat: '#LABEL #%' })).includes('India 50%'));
      assert.deepEqual(labelTexts(chartOf(WORLD, { ...PATH, labelFormat: 'none' })), []);
    });

    it('copes with one value, equal values, none, and sizes that cannot be drawn', () => {
      const of = (...values) =>
        chartOf(
          values.map((n, at) => ({ a: 'P', b: `b${at}`, n })),
          { path: 'a, b', value: 'n' },
        );
      assert.deepEqual(valuesOf(leavesOf(of(7))), { 'P/b0': 7 });
      assertNear(sharesOnScreen(of(2, 2, 2, 2), (hit) => hit.path[1], 3).b2, 0.25, 0.012);
      for (const chart of [of(NaN, NaN), of(0, 0)]) assert.match(chart.toSVG(), /No data/);
      assert.deepEqual(valuesOf(of(5, -3, 1).figure.lanes[0]), { P: 6 });
      assert.match(messages(of(5, -3)), /^warning: .*negative; left out: "P \/ b1"/);
      assert.match(messages(of(1e308, 1e308)), /^error: .*too large/);
      assert.doesNotMatch(of(1e-320, 1e300).toSVG(), /NaN/);
      assert.match(messages(chartOf(WORLD, { path: 'region, land' })), /path="land".*no such column/);
      assert.match(messages(chartOf(WORLD, { path: 'region', value: 'country' })), /holds text/);
    });

    it('draws 10,000 leaves, with labels that keep apart', () => {
      const rows = Array.from({ length: 10_000 }, (_, at) => ({
        a: `G${at % 7}`,
        b: `Leaf ${at}`,
        n: 1e4 / (at + 1),
      }));
      for (const path of ['a, b', 'b']) {
        const chart = chartOf(rows, { path, value: 'n' }, { width: 360 });
        assert.deepEqual([leavesOf(chart).length, chart.problems], [10_000, []]);
        assert.ok(labelTexts(chart).length > 2);
        assertTidy(chart);
      }
    });

    it('keeps real names apart at any size', () => {
      for (const width of [20, 200, 360, 900]) {
        const chart = chartOf(
          dataFile('movies.json'),
          { path: 'Major Genre, Distributor', value: 'US Gross' },
          { width },
        );
        assertTidy(chart);
        assert.doesNotMatch(chart.toSVG(), /NaN/);
      }
    });
  });
}
