import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseField, splitList } from '../../../src/core/table/formula/lists.ts';
import { parseFormula } from '../../../src/core/table/formula/parse.ts';
import { SIGNATURES } from '../../../src/core/table/formula/signatures.ts';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { parseDataset } from '../../../src/core/table/read/parse-dataset.ts';
import { parseStep } from '../../../src/core/table/steps/plan.ts';
import { shape } from '../../../src/core/table/steps/shape.ts';
import { assertClose, chooser, seeds, shaped, valuesOf } from '../steps/support.js';

const CARS = `Name,Horsepower,Unit price,Year,Code,1960,a]b
ford,130,2.5,2020-01-31,007,1,4
fiat,,4,2021-06-15,12,2,5
audi,90,0,,x,3,6`;

const fuzzed = parseDataset(CARS);

const expectAll = (cases, csv, options) => {
  for (const [formula, ...expected] of cases) assertClose(valuesOf(formula, csv, options), expected, formula);
};
const kept = (where, options) => shaped(CARS, [{ tag: 'chart-filter', where }], options).Name.join();

describe('formulas', () => {
  it('ranks and rounds', () =>
    expectAll([
      ['-2 ^ 2', -4],
      ['2 ^ 3 ^ 2', 512],
      ['2 ^ -1 * 4', 2],
      ["1 + 2 || 'a' = '3a'", 'true'],
      ['NOT 1 = 2 AND True', 'true'],
      ['1 / 0', NaN],
      ['null ^ 0', NaN],
      ['round(-2.5)', -3],
      ['round(1250, -2)', 1300],
      ["'it''s ' || (0.1 + 0.2)", "it's 0.3"],
      ["coalesce(null, '') || 'x'", 'x'],
      ["left('😀ab', 2) || right('abc', 0)", '😀a'],
      ["number('$1,200.50') + number('007')", 1207.5],
      ["text(1234.5, 'N2')", '1,234.50'],
      ["text(date(2024, 2, 29), 'MMM yyyy')", 'Feb 2024'],
      ["date('31|01|2024', 'dd|MM|yyyy')", '2024-01-31'],
      ["date(20240131, 'yyyyMMdd') + 14:05", '2024-01-31T14:05'],
    ]));

  it('names columns in every way', () =>
    expectAll(
      [
        ['[Unit price] * 2', 5, 8, 0],
        ['horsepower + $C', 132.5, NaN, 90],
        ['[1960] + [a]]b] + 1960', 1965, 1967, 1969],
        ['year(Year)', 2020, 2021, NaN],
        ["if(Horsepower > 100, Horsepower, 'few')", '130', 'few', 'few'],
        ["coalesce(Year, '2000-01-01')", '2020-01-31', '2021-06-15', '2000-01-01'],
        ["Year - '2020-01-01'", 30, 531, NaN],
      ],
      CARS,
    ));

  it('reads text as the number or date that it is compared with', () => {
    assert.equal(kept("Horsepower > '100'"), 'ford');
    assert.equal(kept("Year >= '2021'"), 'fiat');
    assert.equal(kept('Code = 12'), 'fiat');
    assert.equal(kept('Code != 12'), 'ford,audi');
    assert.equal(kept('Code > 7'), 'fiat');
    assert.equal(kept('Code = 7'), 'ford');
  });

  it('warns of a comparison that nothing can meet', () => {
    for (const where of ['Horsepower = null', "Name = ''", 'Name != null'])
      assert.equal(kept(where, { warns: [/"is null"/] }), '');
    assert.equal(kept("Name != ''"), 'ford,fiat,audi');
  });

  it('joins dates and times of day, and warns of what is neither', () => {
    const csv = 'Date,Time\n2024-03-01,14:05\n2024-03-01,2:30:15 PM\n2024-03-02,soon';
    assert.deepEqual(valuesOf('Date + Time', csv, { warns: [/"soon" is not a time/] }), [
      '2024-03-01T14:05',
      '2024-03-01T14:30:15.000',
      '',
    ]);
    assert.deepEqual(valuesOf('date(2023, 2, 29)', undefined, { warns: [/2023-2-29/] }), ['']);
  });

  it('keeps to the clocks of the time zone', () =>
    expectAll(
      [
        // New York's clocks went forward on 10 March 2024.
        ['day(t) * 100 + hour(t)', 922],
        ['t + 1', '2024-03-11T02:00'],
        ['(t + 1) - t', 1],
        ['((t + 0.25) - t) * 24', 6],
        ["start_of(t, 'day')", '2024-03-09T05:00'],
        ["t = '2024-03-09 22:00'", 'true'],
        ['hour(wall)', 3],
        ["text(t, 'HH:mm')", '22:00'],
        ['year(now()) >= 2024', 'true'],
      ],
      't,wall\n2024-03-10T03:00Z,2024-03-10 03:00',
      { timeZone: 'America/New_York' },
    ));

  it('reads form controls like cells, and lets all rows pass an empty one', () => {
    const inputs = {
      n: '100',
      on: true,
      'a-day': '2021-01-01',
      year: '2021',
      q: 'fi',
      code: '007',
      none: '',
    };
    const all = 'ford,fiat,audi';
    for (const [where, names] of [
      ['Horsepower > @n', 'ford'],
      ['@on and Year > @[a-day]', 'fiat'],
      ['Year >= @year', 'fiat'],
      ['starts_with(Name, @q)', 'fiat'],
      ['Code = @code', 'ford'],
      ['Horsepower = @q', ''],
      ['Horsepower > @none + 1', all],
      ['contains(lower(Name), lower(@none))', all],
      ['Name in (@none)', all],
      ['Name not in (@none, @q)', all],
      ['Horsepower between @none and @n', 'audi'],
      ['Horsepower > coalesce(@none, 100)', 'ford'],
    ])
      assert.equal(kept(where, { inputs }), names, where);
    assert.deepEqual(valuesOf('a > @none', undefined, { inputs }), ['']);
    assert.throws(() => kept('Name = @toString', { inputs }), /no form control has the id "toString"/);
  });

  it('gives the normal quantiles of printed tables', () =>
    expectAll([
      ['normal_quantile(0.975)', 1.959963984540054],
      ['normal_quantile(0.75)', 0.6744897501960817],
      ['normal_quantile(0.005)', -2.5758293035489],
      ['normal_quantile(1e-9)', -5.997807015007687],
      ['normal_quantile(0.5)', 0],
      ['normal_quantile(1)', NaN],
    ]));

  it('gives each row its own even random number, whichever rows are kept', () => {
    const csv = `a\n${Array.from({ length: 5000 }, (_, i) => i).join('\n')}`;
    const step = (name) => ({ tag: 'chart-derive', name, value: 'random()' });
    const { x, y } = shaped(csv, [step('x'), step('y')]);
    for (const others of [y, x.slice(1)]) {
      const cells = Array(25).fill(0);
      others.forEach((other, i) => cells[Math.floor(x[i] * 5) * 5 + Math.floor(other * 5)]++);
      // The 99.9th percentile of chi-squared with 24 degrees of freedom.
      assert.ok(cells.reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0) < 51.2);
    }
    assert.deepEqual(shaped(csv, [{ tag: 'chart-filter', where: 'a >= 10' }, step('x')]).x, x.slice(10));
  });

  it('splits lists outside brackets and quotes', () => {
    assert.deepEqual(splitList("Women's, =if(a, 'x,)', [b,]]c]) as d , Men's"), [
      "Women's",
      "=if(a, 'x,)', [b,]]c]) as d",
      "Men's",
    ]);
    const { name, formula } = parseField("=a || ' as b' AS [My name]");
    assert.deepEqual([name, formula.text], ['My name', "a || ' as b'"]);
    assert.deepEqual(JSON.parse(JSON.stringify(formula)), formula);
  });
});

describe('faulty formulas', () => {
  it('give the place and the fix', () => {
    for (const [where, pattern] of [
      ['1 < Horsepowr', /character 5: there is no field "Horsepowr". Did you mean "Horsepower"\?/],
      ['unit_price > 1', /Did you mean "\[Unit price\]"/],
      ['zzz > 1', /Use "Name", "Horsepower"/],
      ['Unit price > 1', /character 6: .*\[brackets\]/],
      ['sqr(2) > 1', /Did you mean "sqrt"/],
      ['avg(Year) > 1', /Did you mean "mean"/],
      ['max(1, 2) > 1', /too many values. Write max\(v\); least and greatest/],
      ['Name = "ford"', /character 8: .*single quotes/],
      ["Name = 'ford", /character 8: this text has no closing/],
      ['true && true', /as words/],
      ['(1 + 2', /at the end: expected "\)"/],
      ['1 < Horsepower < 5', /character 18: .*between/],
      ['Name * 2 > 1', /not text such as "ford"/],
      ['Year > 2020', /a date is needed, not a number such as 2020/],
      ["Year > 'soon'", /"soon" is compared with a date/],
      ["Horsepower = 'many'", /"many" is compared with a number/],
      ['Name', /a condition is needed/],
      ['lag(Name, Horsepower) = 1', /character 11: .*same on every row/],
      ['ema(Horsepower, 0) > 1', /whole number from 1/],
      ['quantile(Horsepower, 95) > 1', /from 0 to 1/],
      ["start_of(Year, 'mnth') is null", /Did you mean "month"/],
      [`${'1 + '.repeat(100)}oops > 1`, /1 \+ oops > 1", character 401/],
    ])
      assert.throws(() => kept(where), pattern, where);
  });

  it('are refused at the limits, and not before', () => {
    assert.deepEqual(valuesOf('a+'.repeat(4999) + '1 '), [5000]);
    assert.deepEqual(valuesOf('abs('.repeat(64) + 'a' + ')'.repeat(64)), [1]);
    assert.throws(() => valuesOf('1'.repeat(10_001)), /characters in a formula: the limit is 10,000/);
    for (const start of ['(', '-', 'not ', 'abs(', '2^', '1 in ('])
      assert.throws(() => parseFormula(start.repeat(1500)), /levels in a formula: the limit is 64/);
    assert.throws(() => valuesOf('('.repeat(65) + 'a' + ')'.repeat(65)), /the limit is 64/);
    assert.throws(
      () => valuesOf('replace('.repeat(30) + "'a'" + ", 'a', 'aaaaaaaaaa')".repeat(30)),
      /characters in a text/,
    );
    const doubling = Array(60).fill({ tag: 'chart-derive', name: 'Name', value: 'Name || Name' });
    assert.throws(() => shaped(CARS, doubling), /characters in a text/);
  });

  it('reach nothing of JavaScript', () => {
    const rows = datasetOfValues([{ a: { b: 2 } }]);
    const run = (value, name = 'r') => shape(rows, [parseStep({ tag: 'chart-derive', name, value })]);
    assert.equal(run('a.b + 1').column('r').values[0], 3);
    for (const name of ['toString', 'constructor', '__proto__', 'valueOf', 'hasOwnProperty']) {
      for (const value of [name, `[${name}]`, `a.${name}`, `a.${name}.name`, `${name}(1)`, `@${name}`])
        assert.throws(() => run(value), /there is no (field|function)|no form control/, value);
      assert.throws(() => run(`start_of(now(), '${name}')`), /not a unit/);
      assert.equal(Object.getOwnPropertyDescriptor(run('5', name).row(0), name).value, 5);
    }
  });

  it('are told clearly, whatever the text', () => {
    const values = [
      'Name',
      'Horsepower',
      'Year',
      'Code',
      '0',
      '2',
      '-1.5',
      '1e300',
      "'a'",
      "''",
      "'N2'",
      "'day'",
      "'2020-01-01'",
      'null',
      'true',
      '@a',
      '@b',
      '14:05',
    ];
    const signs = ['+', '-', '*', '/', '%', '^', '||', '=', '<', ' and ', ' or '];
    const scraps = [
      ...values,
      ...signs,
      ...'()[]\',@$."\\ \n😀',
      ' in ',
      ' is ',
      ' not ',
      ' between ',
      ' as ',
      'sum(',
    ];
    const outcomes = { ran: 0, refused: 0 };
    for (const seed of seeds(2000)) {
      const { pick, below, one } = chooser(seed);
      const formed = (depth) =>
        depth
          ? one(
              () => pick(...values),
              () => `(${formed(depth - 1)}${pick(...signs)}${formed(depth - 1)})`,
              ...Array(3).fill(
                ([name, { parameters }] = pick(...SIGNATURES)) =>
                  `${name}(${parameters.map(() => formed(below(depth)))})`,
              ),
            )
          : pick(...values);
      const text =
        seed % 3 ? formed(3) : Array.from({ length: 1 + below(9) }, () => pick(...scraps)).join('');
      const step = pick(
        { tag: 'chart-derive', name: 'r', value: text, by: 'Code' },
        { tag: 'chart-filter', where: text },
        { tag: 'chart-group', by: 'Name', compute: text },
        { tag: 'chart-sort', by: text },
      );
      try {
        const result = shape(fuzzed, [parseStep(step)], {
          timeZone: 'Europe/Paris',
          input: (id) => (id === 'a' ? '' : '3'),
        });
        for (const name of result.names) assert.equal(result.column(name).values.length, result.length);
        outcomes.ran++;
      } catch (error) {
        assert.match(
          error.message,
          /(character \d+|at the end): ([a-z]|"|Too many)|^<chart-\w+> needs|^Two columns/,
          text,
        );
        assert.doesNotMatch(error.message, /undefined|is not a function|Cannot|Invalid/, text);
        outcomes.refused++;
      }
    }
    assert.ok(outcomes.ran > 200 && outcomes.refused > 200, JSON.stringify(outcomes));
  });
});
