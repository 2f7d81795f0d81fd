// Names that look the same are one name, wherever they are read or asked for.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bars, cartesian, csvOf, draw } from '../shaping/support.js';

const NAME = 'São Paulo';
const TWINS = [
  'São\xa0Paulo',
  'São\u202fPaulo',
  'São\u2009Paulo',
  'São Pau\xadlo',
  'São \u200bPaulo',
  'Sa\u0303o Paulo',
];
const rowsOf = (twin) => [
  { city: twin, n: 1 },
  { city: 'Lima', n: 2 },
  { city: NAME, n: 4 },
];
const BARS = { x: 'city', y: 'n', aggregate: 'sum' };

test('twins are one category, from any kind of data', () => {
  for (const twin of TWINS) {
    const rows = rowsOf(twin);
    const lists = { categories: rows.map(({ city }) => city), values: [1, 2, 4], aggregate: 'sum' };
    const points = rows.map(({ city, n }) => ({ tag: 'chart-point', x: city, y: n }));
    for (const tree of [
      ...[rows, JSON.stringify(rows), `city,n\n${rows.map(Object.values).join('\n')}`].map((data) =>
        cartesian(data, bars(BARS)),
      ),
      cartesian(undefined, bars(lists)),
      cartesian(undefined, bars({ aggregate: 'sum' }, ...points)),
    ])
      assert.deepEqual(csvOf(tree).slice(1), [`${NAME},5`, 'Lima,2']);
  }
});

test('a file’s name and an address keep their spelling', () => {
  for (const city of ['icons/Sa\u0303o.png', 'https://example.com/Sa\u0303o\xa0Paulo'])
    assert.equal(csvOf(cartesian(rowsOf(city), bars(BARS)))[1], `${city},1`);
});

test('a filter finds both by either spelling', () => {
  for (const name of [NAME, ...TWINS])
    for (const filter of [
      `city = '${name}'`,
      `city in ('${name}', 'a', 'b', 'c', 'd')`,
      `contains(city, '${name}')`,
    ])
      assert.deepEqual(csvOf(cartesian(rowsOf(TWINS[0]), bars({ ...BARS, filter }))).slice(1), [`${NAME},5`]);
});

test('a join and the attributes that name a category take either spelling', () => {
  for (const twin of TWINS) {
    const data = rowsOf(twin);
    const join = {
      tag: 'chart-join',
      match: 'city',
      data: [
        { city: twin, m: 10 },
        { city: 'Lima', m: 1 },
      ],
    };
    assert.equal(csvOf(cartesian(data, bars({ ...BARS, y: 'm' }, join)))[1], `${NAME},20`);
    const picture = (name) =>
      [
        {
          ...cartesian(data, bars(BARS), { tag: 'chart-annotation', x: name }),
          emphasis: name,
          palette: `${name}: red`,
        },
        { ...cartesian(data, bars(BARS)), emphasis: [name] },
        cartesian(data, { tag: 'chart-waterfall-series', ...BARS, totals: name }),
        { tag: 'chart-pie', data, children: [{ tag: 'chart-pie-series', ...BARS, explode: name }] },
      ].map((tree) => draw(tree).toSVG());
    assert.deepEqual(picture(twin), picture(NAME));
  }
});
