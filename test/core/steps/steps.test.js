import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { parseTable, shapeTable } from '../../../src/core/index.ts';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { parseDataset } from '../../../src/core/table/read/parse-dataset.ts';
import { inputsOf, parseStep } from '../../../src/core/table/steps/plan.ts';
import { fieldSteps } from '../../../src/core/table/steps/field-steps.ts';
import { sequence } from '../../../src/core/table/steps/sequence.ts';
import { shape } from '../../../src/core/table/steps/shape.ts';
import { shaped } from './support.js';

const WIDE = 'Country Name,Code,1960,1961,1962\nAruba,ABW,1,2,\nChad,TCD,3,4,';
const LONG = 'age,sex,people\n0,f,5\n0,m,6\n5,f,7';

describe('steps', () => {
  it('take names as they are spelt in lists', () => {
    const csv = 'Price (USD),a-b,Sold as seen,1960\n1,x,p,7\n2,x,p,7\n3,y,q,8';
    const steps = [
      { tag: 'chart-sort', by: 'Price (USD) desc' },
      {
        tag: 'chart-group',
        by: 'a-b, 1960, Sold as seen',
        compute: 'sum([Price (USD)]) as s, s / sum(sum($A)) as share, count(*)',
      },
    ];
    assert.deepEqual(shaped(csv, steps), {
      'a-b': ['y', 'x'],
      1960: [8, 7],
      'Sold as seen': ['q', 'p'],
      s: [3, 3],
      share: [0.5, 0.5],
      'count(*)': [1, 2],
    });
  });

  it('sort text as people do, with missing values last', () =>
    assert.deepEqual(shaped('k,n\nb10,1\n,1\nZ,1\nb2,1\nÅ,1', [{ tag: 'chart-sort', by: 'k' }]).k, [
      'Å',
      'b2',
      'b10',
      'Z',
      '',
    ]));

  it('fold a range, and read its names like cells', () => {
    assert.deepEqual(shaped(WIDE, [{ tag: 'chart-fold', columns: '1960 .. 1962', as: 'year, value' }]), {
      'Country Name': ['Aruba', 'Aruba', 'Aruba', 'Chad', 'Chad', 'Chad'],
      Code: ['ABW', 'ABW', 'ABW', 'TCD', 'TCD', 'TCD'],
      year: [1960, 1961, 1962, 1960, 1961, 1962],
      value: [1, 2, NaN, 3, 4, NaN],
    });
    const names = (csv) => shaped(csv, [{ tag: 'chart-fold', columns: '$B ..' }]).name;
    assert.deepEqual(names('k,1/22/20,1/23/20\na,1,2'), ['2020-01-22', '2020-01-23']);
    assert.deepEqual(names('k,2020,2021,Total\na,1,2,3'), ['2020', '2021', 'Total']);
    const mixed = shaped(WIDE, [{ tag: 'chart-fold', columns: 'Code, 1960' }], { warns: [/gives text/] });
    assert.deepEqual(mixed.value, ['ABW', '1', 'TCD', '3']);
  });

  it('pivot, and say when rows had to merge', () => {
    const step = { tag: 'chart-pivot', names: 'sex', values: 'people' };
    assert.deepEqual(shaped(LONG, [step]), { age: [0, 5], f: [5, 7], m: [6, NaN] });
    assert.deepEqual(shaped(`${LONG}\n5,f,1\n5,,1`, [step], { warns: [/their sum/, /no "sex"/] }).f, [5, 8]);
  });

  it('join as maps do, and warn of no match or several', () => {
    const data = 'id,name,lat\n007,Bond,1\nab,First,2\nAB,Second,3';
    const warns = [/no match for "zz"/, /several matches for "Ab"/, /leaves out "name"/];
    const csv = 'code,name\n7,a\nAb,b\nzz,c';
    assert.deepEqual(shaped(csv, [{ tag: 'chart-join', data, match: 'code = id' }], { warns }), {
      code: ['7', 'Ab', 'zz'],
      name: ['a', 'b', 'c'],
      lat: [1, 2, NaN],
    });
    const step = { tag: 'chart-join', data: [{ code: '07', lat: 5 }], match: 'code', columns: 'lat as lat2' };
    assert.deepEqual(shaped('code\n7', [step]), { code: [7], lat2: [5] });
  });

  it('name what is wrong with them', () => {
    for (const [step, pattern] of [
      [{ tag: 'chart-filtr' }, /Did you mean "chart-filter"/],
      [null, /not the tag of a step/],
      [{ tag: 'chart-filter' }, /needs where/],
      [{ tag: 'chart-group', by: 'sex', compute: 'people' }, /such as sum\(people\)/],
      [{ tag: 'chart-group', by: 'sex', compute: 'sum(people' }, /expected "\)"/],
      [{ tag: 'chart-group', by: 'sex', compute: 'count() as sex' }, /Two columns would be named "sex"/],
      [{ tag: 'chart-sort', by: 'peple desc' }, /Did you mean "people"/],
      [{ tag: 'chart-sort', by: 'age', limit: -1 }, /whole number/],
      [{ tag: 'chart-fold', columns: 'age .. peeple' }, /Did you mean "people"/],
      [{ tag: 'chart-fold', columns: 'age', as: 'sex, v' }, /would replace the column "sex"/],
      [{ tag: 'chart-join', match: 'age' }, /needs a table/],
    ])
      assert.throws(() => shaped(LONG, [step]), pattern);
    assert.throws(() => shapeTable(LONG, []), /table from parseTable/);
  });

  it('are refused at the limits', () => {
    const counted = (length, ...names) => ({
      length,
      columns: names.map((name) => ({
        name,
        type: 'number',
        values: new Float64Array(length).map((_, i) => i),
      })),
    });
    const pass = { tag: 'chart-filter', where: 'true' };
    assert.equal(shapeTable(counted(2, 'a'), Array(100).fill(pass)).length, 2);
    assert.throws(() => shapeTable(counted(2, 'a'), Array(101).fill(pass)), /steps: the limit is 100/);
    const pivot = [{ tag: 'chart-pivot', names: 'b', values: 'c' }];
    assert.throws(() => shapeTable(counted(10_001, 'a', 'b', 'c'), pivot), /columns: the limit is 10,000/);
    assert.throws(() => shapeTable(counted(9000, 'a', 'b', 'c'), pivot), /cells .* 50,000,000/);
    const wide = counted(10_000, 'a');
    wide.columns = Array.from({ length: 5001 }, (_, i) => ({ ...wide.columns[0], name: `c${i}` }));
    assert.throws(() => shapeTable(wide, [{ tag: 'chart-fold', columns: 'c0 ..' }]), /rows .* 50,000,000/);
    assert.throws(() => sequence('0 1 1e-9'), /50,000,000/);
  });

  it('make an exact sequence', () => {
    const values = (text) => [...sequence(text).column('x').values];
    assert.deepEqual(values('0 0.7 0.1'), [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]);
    assert.deepEqual(values('2 -1'), [2, 1, 0, -1]);
    assert.deepEqual(values('0 1 0.4'), [0, 0.4, 0.8]);
    for (const text of ['', '1', '0 1 0', '0 1 -1', 'a b', '0 Infinity'])
      assert.throws(() => sequence(text), /such as/);
  });

  it('see cells that were changed between calls of shapeTable', () => {
    const table = parseTable(LONG);
    const steps = [{ tag: 'chart-filter', where: "sex = 'm'" }];
    assert.equal(shapeTable(table, steps).length, 1);
    table.columns[1].values[0] = 'm';
    assert.equal(shapeTable(table, steps).length, 2);
  });

  it('are not bundled with parseTable', async () => {
    const bundle = async (name) => {
      const stdin = {
        contents: `export { ${name} } from './src/core/index.ts';`,
        resolveDir: new URL('../../..', import.meta.url).pathname,
      };
      return (await build({ stdin, bundle: true, write: false, format: 'esm' })).outputFiles[0].text;
    };
    assert.match(await bundle('shapeTable'), /table\/formula\//);
    assert.doesNotMatch(await bundle('parseTable'), /table\/(formula|steps)\//);
  });
});

describe('plans', () => {
  const rows = [
    { k: 'b', x: 2, v: 30 },
    { k: 'a', x: 2, v: 4 },
    { k: 'a', x: 1, v: 2 },
    { k: 'b', x: 1, v: 10 },
    { k: 'b', x: 1, v: 20 },
  ].map(Object.freeze);
  const source = datasetOfValues(rows);

  it("give users' own rows back", () => {
    const plan = [
      { tag: 'chart-filter', where: 'v > 2' },
      { tag: 'chart-sort', by: 'v' },
    ].map(parseStep);
    const sorted = shape(source, [...plan, ...fieldSteps({}, ['=v * 2'], source.names)]);
    assert.deepEqual(
      [0, 1, 2, 3].map((index) => rows.indexOf(sorted.row(index))),
      [1, 3, 4, 0],
    );
    const derived = shape(source, [parseStep({ tag: 'chart-derive', name: 'v', value: 'v + 1' })]);
    assert.deepEqual(derived.row(0), { k: 'b', x: 2, v: 31 });
    assert.equal(derived.column('V').values[0], 31);
  });

  it('read only the columns asked for, and pass on their warnings', () => {
    const dataset = shape(parseDataset('a,b\n1,1\n2,2\n3,oops'), [
      parseStep({ tag: 'chart-filter', where: 'a > 1' }),
    ]);
    assert.deepEqual(dataset.warnings, []);
    dataset.column('b');
    assert.match(dataset.warnings[0], /"oops" is not a number/);
  });

  it('are redone only for what they read', () => {
    const plan = [parseStep({ tag: 'chart-filter', where: 'v > @least and k != @[not-this]' })];
    assert.deepEqual(inputsOf(plan), ['least', 'not-this']);
    const run = (least, now) => shape(source, plan, { now, input: (id) => (id === 'least' ? least : '') });
    const first = run('4', 1);
    assert.equal(run('4', 2), first);
    assert.deepEqual([first.length, run('10', 2).length], [3, 2]);
  });

  it("work out a series' fields within by, in order of x", () => {
    const fields = ['=v / first(v) as index', '=running_sum(sum(v))', 'v'];
    const placing = { by: '=upper(k)', x: 'x' };
    const dataset = shape(source, fieldSteps(placing, fields, source.names));
    assert.deepEqual(dataset.column(fields[0]), {
      field: '=v / first(v) as index',
      name: 'index',
      type: 'number',
      values: Float64Array.of(3, 2, 1, 1, 2),
    });
    assert.deepEqual(dataset.names, source.names);
    assert.equal(dataset.column(fields[1]), undefined);
    assert.deepEqual(fieldSteps({}, ['=odd'], ['=odd']), []);
  });
});
