import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { bars, hitsOf, line, newPage, seeded } from './support.js';

const KINDS = ['ant', 'bee', 'cat', 'dog', 'eel'];
const DAY = 864e5;
const START = Date.UTC(2020, 0);
const errorsOf = (chart) => chart.problems.filter(({ severity }) => severity === 'error');

function rowsOf(length, random) {
  const maybe = (value) => (random() < 0.03 ? null : value);
  return Array.from({ length }, (_, id) => ({
    id,
    a: maybe(Math.floor(100 * random() ** 2) - 20),
    b: maybe(50 * random()),
    day: new Date(START + Math.floor(400 * random()) * DAY).toJSON().slice(0, 10),
    kind: KINDS[Math.floor(5 * random() ** 2)],
    side: random() < 0.5 ? 'left' : 'right',
  }));
}

const within = (value, [from, to]) => value !== null && value >= from && value <= to;

/** Each chart, and a way to make a random choice in it that gives the same condition as a plain function. */
function chartsOf(random) {
  const ends = (from, to, round = (end) => end) =>
    [0, 1].map(() => round(from + (to - from) * random())).sort((a, b) => a - b);
  const brushing =
    (read, ...limits) =>
    (chart) => {
      const x = ends(...limits);
      chart.brush({ x });
      return (row) => within(read(row), x);
    };
  const selecting = (matches) => (chart) => {
    const hits = chart.select(() => random() < 0.5);
    return hits.length ? (row) => hits.some((hit) => matches(row, hit)) : undefined;
  };
  return [
    [{}, bars({ x: 'a', xBin: 10 }), brushing((row) => row.a, -30, 90, Math.round)],
    [{}, bars({ x: 'b', xBin: 5, by: 'side', combine: 'stack' }), brushing((row) => row.b, -5, 55)],
    [
      {},
      bars({ x: 'day', xBin: '1 month' }),
      brushing((row) => Date.parse(row.day), START, START + 400 * DAY),
    ],
    [
      { linkMode: 'fade' },
      bars({ x: '=a + b', xBin: 20, y: 'b', aggregate: 'count' }),
      brushing(({ a, b }) => (a === null || b === null ? null : a + b), -20, 130),
    ],
    [{}, line({ x: 'a', y: 'b', aggregate: 'mean' }), brushing((row) => row.a, -30, 90)],
    [
      {},
      bars({ x: 'kind', y: 'b', by: 'side' }),
      selecting((row, hit) => row.kind === hit.x && row.side === hit.series),
    ],
    [
      { tag: 'chart-pie' },
      { tag: 'chart-pie-series', x: 'kind', aggregate: 'count' },
      selecting((row, hit) => row.kind === hit.x),
    ],
    [
      {},
      { tag: 'chart-scatter-series', x: 'a', y: 'b' },
      (chart) => {
        const [x, y] = [ends(-60, 90), ends(-20, 70)];
        chart.brush({ x, y });
        return (row) => within(row.a, x) && within(row.b, y);
      },
    ],
  ];
}

/** Each point with the first of its rows, in an order that no axis decides. */
const pointsOf = (chart) =>
  hitsOf(chart)
    .map(({ series, x, y, datum }) => `${series} ${x} ${y} ${datum.id}`)
    .sort();

// The larger table takes the fast path.
for (const [seed, length, rounds] of [
  [1, 60, 30],
  [3, 2400, 30],
]) {
  it(`gives each linked chart what filtering its ${length} rows afresh gives`, () => {
    const random = seeded(seed);
    const data = rowsOf(length, random);
    const add = newPage();
    const members = chartsOf(random).map(([host, series, choose]) => {
      const chart = add({ ...host, data }, series);
      return { host, series, choose, chart, view: chart.view?.x };
    });
    let compared = 0;
    for (let round = 0; round < rounds; round++) {
      const member = members[Math.floor(random() * members.length)];
      const { chart } = member;
      const action = random();
      if (action < 0.1 || !chart.link) chart.link = chart.link ? undefined : 'a';
      else if (action < 0.6 && !(member.test && random() < 0.3)) member.test = member.choose(chart);
      else {
        if (!member.host.tag) chart.brush(null);
        member.test = void chart.select(() => false);
      }
      void chart.figure;
      for (const { host, series, chart, view } of members) {
        const others = members.filter(
          (other) => other.chart !== chart && other.test && other.chart.link && chart.link,
        );
        const rows = data.filter((row) => others.every(({ test }) => test(row)));
        const afresh = createChart({ tag: 'chart-cartesian', ...host, data: rows, children: [series] });
        assert.deepEqual(pointsOf(chart), pointsOf(afresh), `round ${round}, ${JSON.stringify(series)}`);
        assert.deepEqual(errorsOf(chart), []);
        if (!host.tag)
          chart.view.x.forEach((end, at) => assert.ok(Math.abs(end - view[at]) < (view[1] - view[0]) / 200));
        compared += others.length > 1 && rows.length > 0;
      }
    }
    assert.ok(compared > rounds, `Only ${compared} comparisons had several choices and any rows`);
  });
}

it('counts a large histogram under a brush with no filter over its rows', () => {
  const data = rowsOf(2400, seeded(4));
  const add = newPage();
  const [chooser, chart] = ['a', 'b'].map((x) => add({ data }, bars({ x, xBin: 10 })));
  chooser.brush({ x: [0, 30] });
  const lengths = new Set();
  for (let table = chart.figure.model.tracks[0].series.dataset; table; table = table.source)
    lengths.add(table.length);
  assert.deepEqual([...lengths], [5, 2400]);
});

it('counts as a plain loop does with thin slices, ends on repeated values, and infinities', () => {
  const random = seeded(5);
  const column = (valueOf) => new Float64Array(200_000).map(valueOf);
  const a = column((_, at) => [NaN, Infinity, -Infinity][at % 1000] ?? Math.floor(3000 * random() ** 2) / 4);
  const b = column(() => 50 * random());
  const add = newPage();
  const [chooser, chart] = ['a', 'b'].map((x) => add({ data: { a, b } }, bars({ x, xBin: 10 })));
  for (const x of [
    [0, 0],
    [0.25, 300],
    [12.3, 12.6],
    [-5, 2000],
    [700, 749.75],
  ]) {
    chooser.brush({ x });
    const counts = [0, 0, 0, 0, 0];
    a.forEach((value, at) => (counts[Math.floor(b[at] / 10)] += within(value, x)));
    assert.deepEqual(
      hitsOf(chart).map(({ y }) => y),
      counts,
    );
  }
});
