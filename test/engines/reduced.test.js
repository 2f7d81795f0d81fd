// Tables too large to fetch. The right answers come from a plain loop over all their rows.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { renderToSVG } from '../../src/server/index.ts';
import { chartOf, pointsOf, sourceOf } from './charts.mjs';
import { startCluster, startCurrent } from './clickhouse.mjs';
import { addReadings, createReadings, runRollups, START } from './readings.mjs';

const COUNT = 1_200_000;
const LINE = '<chart-line-series x="time" y="value"></chart-line-series>';

/** The lowest and highest y in each pixel column of a chart's plot. */
function extremesOf(points, { host }) {
  const [from, to] = host.view.x;
  const [left, right] = [from, to].map((x) => host.toPixel({ x, y: 0 }).x);
  const columns = new Map();
  for (const { x, y } of points.filter(({ x }) => x >= from && x <= to)) {
    const column = Math.floor(left + (x - from) * ((right - left) / (to - from)));
    const [low, high] = columns.get(column) ?? [y, y];
    if (column > left && column < right - 1) columns.set(column, [Math.min(low, y), Math.max(high, y)]);
  }
  return columns;
}

for (const start of [startCluster, startCurrent]) {
  describe(start === startCluster ? 'two shards' : 'the current engine', () => {
    let engine, rows, rollups;
    const draw = (attributes, series = LINE, more) =>
      chartOf(
        `<chart-cartesian ${attributes}>${sourceOf(engine, 'readings', more)}${series}</chart-cartesian>`,
      );
    const A7 = `filter="sensor = 'A7'"`;

    before(async () => {
      engine = await start();
      // The rollups are those that version 1 made. Half of the rows come before them, and half after.
      await createReadings(engine, COUNT / 2);
      const script = readFileSync(new URL('../release/rollups/v1.sql', import.meta.url), 'utf8');
      rollups = `rollups="${await runRollups(engine, script)}"`;
      await addReadings(engine, COUNT / 2, COUNT);
      const text = await engine.run(
        `SELECT toUInt32(time), toFloat64(value) FROM readings WHERE sensor = 'A7' ORDER BY time`,
      );
      rows = text
        .trim()
        .split('\n')
        .map((line) => ({ x: 1000 * line.split('\t')[0], y: +line.split('\t')[1] }));
    });
    after(() => engine.stop());

    for (const range of ['0 1', '0.313 0.587']) {
      test(`a line has the extremes of every pixel column in ${range}, in few bytes`, async () => {
        const chart = await draw(`${A7} x-range="${range}"`);
        assert.deepEqual(extremesOf(pointsOf(chart), chart), extremesOf(rows, chart));
        assert.ok(extremesOf(rows, chart).size > 500 && chart.bytes < 800_000, `${chart.bytes} bytes`);
        assert.deepEqual([pointsOf(chart)[0].x, pointsOf(chart).at(-1).x], [START, rows.at(-1).x]);
      });
    }

    test('so has each series of by, and candles keep their highs', async () => {
      const chart = await draw('', LINE.replace('x=', 'by="sensor" x='));
      assert.deepEqual(
        chart.host.figure.lanes.map(({ name }) => name),
        ['A7', 'B2', 'C9', 'D4'],
      );
      const own = pointsOf(chart).filter(({ series }) => series === 'A7');
      assert.deepEqual(extremesOf(own, chart), extremesOf(rows, chart));
      const candles = await draw(
        A7,
        '<chart-candlestick-series x="time" y-open="value" y-close="value" y-high="=value + 1" y-low="=value - 1"></chart-candlestick-series>',
      );
      assert.deepEqual(extremesOf(pointsOf(candles), candles), extremesOf(rows, candles));
    });

    test('zooming in ends at the rows themselves, with or without rollups', async () => {
      for (const more of ['', rollups]) {
        const chart = await draw(`${A7} x-range="0.5 0.51"`, LINE, more);
        const [from, to] = chart.host.view.x;
        const inView = (points) => points.filter(({ x }) => x >= from && x <= to).map(({ x, y }) => [x, y]);
        assert.deepEqual(inView(pointsOf(chart)), inView(rows));
        assert.ok(inView(rows).length > 2900);
      }
    });

    test('a line crosses a long gap to its true neighbours', async () => {
      const [from, to] = [100_050, 200_050].map((at) => rows[at]);
      const gap = `filter="sensor = 'A7' and (time <= '${new Date(from.x).toJSON()}' or time >= '${new Date(to.x).toJSON()}')"`;
      const points = pointsOf(await draw(`${gap} x-range="0.5 0.51"`));
      const next = points.findIndex(({ x }) => x > from.x);
      assert.deepEqual(
        points.slice(next - 1, next + 1).map(({ x, y }) => ({ x, y })),
        [from, to],
      );
    });

    test('a rollup that is fine enough gives true rows, with the extremes of each of its periods', async () => {
      const chart = await draw(A7, LINE, rollups);
      const asked = chart.sent.filter((sql) => sql.startsWith('SELECT') && sql.includes('FROM `'));
      assert.deepEqual(
        [...new Set(asked.map((sql) => /FROM `(\w+)`/.exec(sql)[1]))],
        ['readings_1_hour', 'readings_1_minute'],
      );
      const points = pointsOf(chart);
      for (const { x, y } of points) assert.equal(y, rows[(x - START) / 1000].y);
      const shown = extremesOf(points, chart);
      for (const [column, [low, high]] of extremesOf(rows, chart)) {
        const near = [-1, 0, 1].map((by) => shown.get(column + by) ?? [-Infinity, Infinity]).flat();
        assert.ok(Math.min(...near) <= low && Math.max(...near) >= high, `column ${column}`);
      }
    });

    test('a filter that a rollup cannot answer goes to the table', async () => {
      const chart = await draw(`filter="sensor = 'A7' and value < 27"`, LINE, rollups);
      assert.deepEqual(
        extremesOf(pointsOf(chart), chart),
        extremesOf(
          rows.filter(({ y }) => y < 27),
          chart,
        ),
      );
    });

    test('a dense scatter has a count for each cell, and a row of it', async () => {
      const chart = await draw(A7, LINE.replaceAll('line', 'scatter'));
      const [lane] = chart.host.figure.lanes;
      let total = 0;
      for (let at = 0; at < lane.length; at++) {
        const { x, y, datum } = lane.hitAt(at);
        assert.equal(y, rows[(x - START) / 1000].y);
        total += datum.Count || 0;
      }
      assert.equal(total, rows.length);
      assert.ok(lane.length < 20_000);
    });

    test('each panel of a facet has its own line', async () => {
      const chart = await draw('', `<chart-facet by="sensor" sort="x desc"></chart-facet>${LINE}`, rollups);
      const points = pointsOf(chart);
      assert.deepEqual([...new Set(points.map(({ facet }) => facet))], ['D4', 'C9', 'B2', 'A7']);
      const highest = (some) => some.reduce((most, { y }) => Math.max(most, y), 0);
      assert.equal(highest(points.filter(({ facet }) => facet === 'A7')), highest(rows));
    });

    test('an annotation sums up all the rows, not those that are drawn', async () => {
      const note = '<chart-annotation y="=mean(value)" label="=\'Rows: \' || count()"></chart-annotation>';
      assert.match((await draw(A7, LINE + note)).svg, /Rows: 300000/);
    });

    test('a share of the total is blank, and a class by count has a warning, while rows are left out', async () => {
      const line = (more, inside = '') => LINE.replace('><', ` ${more}>${inside}<`);
      const shares = line('label-format="[#%{P4}]" label-points="last"');
      for (const facet of ['', '<chart-facet by="sensor"></chart-facet>']) {
        const { svg, warnings } = await draw('', facet + shares);
        assert.match(`${warnings}`, /"#%" needs all its rows/);
        assert.match(svg, />\[\W*\]</);
        assert.doesNotMatch(svg, /\d%/);
      }
      const classes = line(
        'color-by="value"',
        '<chart-colorizer classes="3" method="quantile"></chart-colorizer>',
      );
      assert.match(`${(await draw(A7, classes)).warnings}`, /"quantile" needs all its rows/);
      assert.deepEqual(
        (await draw(A7, line('tooltip-format="0.#%"') + '<chart-tooltip></chart-tooltip>')).warnings,
        [],
      );

      const few = await draw(`filter="sensor = 'A7' and time < '${new Date(rows[50].x).toJSON()}'"`, shares);
      const share = rows[49].y / rows.slice(0, 50).reduce((sum, { y }) => sum + y, 0);
      assert.deepEqual([few.warnings, few.svg.includes(`${(100 * share).toFixed(4)}%`)], [[], true]);
    });

    test('one request describes a table and its rollups, unless they are named with their database', async () => {
      const named = (more) => `<chart-cartesian ${A7}>${more}${LINE}</chart-cartesian>`;
      const plain = await draw(A7, LINE, rollups);
      assert.equal(plain.sent.filter((sql) => !sql.includes('FROM `')).length, 1);
      const full = rollups.replaceAll('readings', 'default.readings');
      for (const table of ['readings', 'default.readings']) {
        const { sent } = await chartOf(named(sourceOf(engine, table, full)));
        assert.equal(sent.at(-1).replace('`default`.', ''), plain.sent.at(-1));
      }
      // A server may keep its list of columns to itself.
      const hiding = (url, init) =>
        fetch(url, { ...init, body: init.body.replace('system.columns', 'system.hidden') });
      const described = await chartOf(named(sourceOf(engine, 'readings', rollups)), { fetch: hiding });
      assert.deepEqual(described.host.view, plain.host.view);
      await assert.rejects(draw(A7, LINE, 'rollups="absent"'), /ClickHouse says:.*absent/);
    });

    test('what needs every row says so', async () => {
      await assert.rejects(
        draw('', LINE.replace('"value"', '"=ema(value, 9)"')),
        /cannot be asked for ema\(\).* more than 250,000/,
      );
    });

    test('a server needs fetch, and a failure names its cause', async () => {
      const markup = (source) => `<chart-cartesian>${source}${LINE}</chart-cartesian>`;
      const source = sourceOf(engine, 'readings', rollups);
      assert.match(await renderToSVG(markup(source), { fetch }), /<path/);
      await assert.rejects(renderToSVG(markup(source)), /without the fetch option/);
      await assert.rejects(
        chartOf(markup(sourceOf(engine, 'readings', 'rollups="readings"'))),
        /"readings" is no rollup/,
      );
    });

    if (start === startCurrent)
      test('the newer types keep their values', async () => {
        await engine.create(
          'kinds',
          `at DateTime64(6, 'Asia/Tokyo'), born Date32, on Bool, price Decimal(9, 2), tag LowCardinality(Nullable(String)), id UInt64`,
        );
        await engine.run(
          `INSERT INTO kinds VALUES ('1960-06-01 09:00:00.25', '1931-02-03', true, 1.25, 'x', 9007199254740999), ('2024-01-01 00:00:00', '2000-01-01', false, 2.5, NULL, 1)`,
        );
        const chart =
          await chartOf(`<chart-cartesian time-zone="UTC" filter="on and tag = 'x' and at < '1970-01-01'">${sourceOf(engine, 'kinds')}
          <chart-scatter-series x="at" y="=year(born) + price + month(at)" label="id"></chart-scatter-series></chart-cartesian>`);
        assert.deepEqual(
          pointsOf(chart).map(({ x, y }) => [x, y]),
          [[Date.UTC(1960, 5, 1, 0, 0, 0, 250), 1938.25]],
        );
        assert.match(`${chart.warnings}`, /"id" has integers too long/);
      });
  });
}
