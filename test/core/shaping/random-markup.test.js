import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { hitsOf, live } from './support.js';

function dice(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    below: (count) => Math.floor(next() * count),
    pick: (list) => list[Math.floor(next() * list.length)],
  };
}

const sum = (values) => values.reduce((a, b) => a + b, 0);
const SUMMARIES = {
  sum,
  mean: (values) => sum(values) / values.length,
  max: (values) => Math.max(...values),
  count: (values) => values.length,
};
const summary = (how, values) => {
  const known = values.filter((value) => value !== null);
  return known.length || how === 'count' ? SUMMARIES[how](known) : null;
};
function groups(rows, keyOf) {
  const found = new Map();
  for (const row of rows) found.set(keyOf(row), [...(found.get(keyOf(row)) ?? []), row]);
  return [...found];
}

const FILTERS = [
  [undefined, () => true],
  ['a > 10', ({ a }) => a !== null && a > 10],
  ["kind != 'q' and t < 8.5", ({ kind, t }) => kind !== 'q' && t < 8.5],
  ['b between 2 and 6 or a is null', ({ a, b }) => (b >= 2 && b <= 6) || a === null],
];
const VALUES = [
  ['a', ({ a }) => a],
  ['=a * b as b', ({ a, b }) => (a === null ? null : a * b)],
  ['=coalesce(a, 1) - b', ({ a, b }) => (a ?? 1) - b],
];

/** Random markup, and the points that plain loops make of it. */
function trial(seed) {
  const { below, pick } = dice(seed);
  const rows = Array.from({ length: 30 + below(60) }, () => ({
    name: `n${below(9)}`,
    kind: pick(['p', 'q', 'r', 's']),
    t: below(100) / 10,
    a: below(8) ? below(1000) / 8 - 20 : null,
    b: 1 + below(8),
  }));
  const [[hostFilter, first], [filter, second], [y, valueOf]] = [pick(FILTERS), pick(FILTERS), pick(VALUES)];
  const [aggregate, by, tenths] = [
    pick([undefined, 'mean', 'max', 'count']),
    pick([undefined, 'kind']),
    pick([0, 0, 7, 20]),
  ];
  const isRatio = !below(4);
  const series = { tag: 'chart-bar-series', filter, by, y: isRatio ? '=sum(a) / sum(b)' : y, aggregate };
  const merge = (own) => {
    if (!isRatio) return summary(aggregate ?? 'sum', own.map(valueOf));
    const top = summary(
      'sum',
      own.map(({ a }) => a),
    );
    return top === null ? null : top / sum(own.map(({ b }) => b));
  };
  let kept = rows
    .filter(first)
    .filter(second)
    .map((row) => ({
      ...row,
      series: by ? row.kind : '',
      x: tenths ? (Math.floor(Math.round(row.t * 10) / tenths) * tenths) / 10 : row.name,
    }));
  const points = () =>
    groups(kept, (row) => `${row.series}|${row.x}`)
      .map(([, own]) => ({ series: own[0].series, x: own[0].x, y: merge(own) }))
      .filter((point) => point.y !== null);
  const ranked = (key, sign) => {
    const totals = new Map(
      groups(points(), (point) => point[key]).map(([name, own]) => [name, sum(own.map((point) => point.y))]),
    );
    const names = [...new Set(kept.map((row) => row[key]))];
    return [
      ...names.filter((name) => totals.has(name)).sort((a, b) => sign * (totals.get(a) - totals.get(b))),
      ...names.filter((name) => !totals.has(name)),
    ];
  };
  const other = pick([undefined, 'Rest']);
  const cut = (key, names) => {
    series.other = other;
    kept = kept.flatMap((row) => (names.includes(row[key]) ? row : other ? { ...row, [key]: other } : []));
  };
  if (by && below(2)) cut('series', ranked('series', -1).slice(0, (series.byLimit = 2)));
  let order;
  if (tenths) Object.assign(series, { x: 't', xBin: tenths / 10 });
  else {
    Object.assign(series, { x: 'name', sort: pick(['desc', 'asc', 'x desc']) });
    order =
      series.sort === 'x desc'
        ? [...new Set(kept.map(({ x }) => x))].sort().reverse()
        : ranked('x', series.sort === 'asc' ? 1 : -1);
    if (below(2)) cut('x', (order = order.slice(0, (series.limit = 1 + below(6)))));
    order = [...order, 'Rest'];
  }
  return {
    rows,
    tree: { tag: 'chart-cartesian', filter: hostFilter, children: [series] },
    points: points(),
    order,
    by,
  };
}

function check(chart, { points, order, by, tree }) {
  const note = JSON.stringify(tree);
  const text = (series, x, y) => `${by ? series : ''}|${x}|${+y.toFixed(7)}`;
  const hits = hitsOf(chart);
  assert.deepEqual(chart.problems, [], note);
  assert.deepEqual(
    hits.map(({ series, x, y }) => text(series, x, y)).sort(),
    points.map(({ series, x, y }) => text(series, x, y)).sort(),
    note,
  );
  const shown = order?.filter((x) => hits.some((hit) => hit.x === x)) ?? [];
  const places = shown.map((x) => chart.toPixel({ x, y: 0 }).x);
  assert.deepEqual(
    places,
    places.toSorted((a, b) => a - b),
    note,
  );
}

it('plots what plain loops make of random markup', () => {
  for (let seed = 1; seed <= 200; seed++) {
    const expected = trial(seed * 7919);
    check(createChart({ ...expected.tree, data: expected.rows }), expected);
  }
});

it('plots the same when the rows come by appendData', () => {
  for (let seed = 1; seed <= 80; seed++) {
    const expected = trial(seed * 104729);
    const { rows, tree } = expected;
    const { chart, tags } = live({ ...tree, data: rows.slice(0, 10) });
    for (let from = 10; from < rows.length; from += 25) {
      void chart.figure;
      tags[0].appendData(rows.slice(from, from + 25));
    }
    check(chart, expected);
  }
});
