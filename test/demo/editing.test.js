// The editor's changes to the tags, which need no browser.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { withCondition } from '../../demo/playground/arrange-panel.ts';
import { cellsOfText, csvOf } from '../../demo/playground/cells.ts';
import { isLocal } from '../../demo/playground/embed.ts';
import { Session } from '../../demo/playground/session.ts';
import { Source } from '../../demo/playground/source.ts';
import { surveyor } from '../../demo/playground/survey.ts';
import { readChoice } from '../../demo/playground/tags.ts';
import { createChart, parseTable, shapeTable } from '../../src/core/index.ts';
import { CHARTS } from '../../src/suggest/charts.ts';

const FRUIT = 'fruit,shop,sold,kept\nApple,A,3,2\nPear,A,5,4\nApple,B,8,1\nPear,B,1,1';
const TYPED = `<!-- Mine -->
<CHART-CARTESIAN heading='Fruit &amp; more'   class=wide filter="sold < 9">
  <chart-data></chart-data>
  <chart-bar-series
      x=fruit y='sold' corner-radius="4" data-own></chart-bar-series>
  <chart-annotation y="2"></chart-annotation>
</CHART-CARTESIAN>
<p>After</p>`;

function sessionOf(data, tags = '') {
  const session = new Session(surveyor({ get() {} }, 'en'));
  if (tags) session.open({ data, tags });
  else session.replaceData(data);
  return session;
}

function chartOf({ source, data }) {
  const treeOf = ({ name, attributes, children }) => ({
    ...Object.fromEntries(
      Object.entries(attributes).map(([key, value]) => [
        key.replace(/-./g, (two) => two[1].toUpperCase()),
        value,
      ]),
    ),
    ...(name === 'chart-data' && { data }),
    tag: name,
    children: children.filter((child) => !/tooltip|trackball|zoom|camera/.test(child.name)).map(treeOf),
  });
  return createChart(treeOf(source.tags[0]), { width: 400, height: 300 });
}

describe('an edit of the tags', () => {
  const tags = `<a-b-c y="0"><!-- <a-b y="2"> --><a-b name=' y="1" >' Y=old\n  dash />`;
  const edited = (text, name, value) => {
    const source = new Source(text);
    source.set(source.tags.at(-1), name, value);
    return source.text;
  };
  it('changes only its own attribute', () =>
    assert.equal(
      edited(tags, 'y', '$& "q"'),
      tags.replace('Y=old', () => 'y="$&amp; &quot;q&quot;"'),
    ));
  it('removes it', () => assert.equal(edited(tags, 'y', ''), tags.replace(' Y=old', '')));
  it('adds it', () => assert.equal(edited('<a-b></a-b>', 'x', true), '<a-b x></a-b>'));
  it('reads back as any text that was set', () =>
    fc.assert(
      fc.property(
        fc.string({ minLength: 1 }),
        (text) => new Source(edited(tags, 'y', text)).tags[1].attributes.y === text,
      ),
      { seed: 1 },
    ));

  it('keeps what was typed by hand through a change of column', () => {
    const session = sessionOf(FRUIT, TYPED);
    session.pickColumn('y', 'kept');
    assert.equal(session.source.text, TYPED.replace("y='sold'", 'y="kept"'));
  });

  it('keeps what the next kind of chart can hold, and names the rest', () => {
    const session = sessionOf(FRUIT, TYPED);
    session.pickChart('pie');
    assert.match(
      session.source.text,
      /^<!-- Mine -->\n<chart-pie heading='Fruit &amp; more' {3}class=wide filter="sold < 9">/,
    );
    assert.match(
      session.source.text,
      /<chart-pie-series data-own label="fruit" value="sold">[^]*<\/chart-pie>\n<p>After<\/p>$/,
    );
    assert.deepEqual(session.lost, ['<chart-annotation>', 'corner-radius']);
    session.pickChart('bar');
    assert.equal(session.source.text, TYPED);
  });

  it('steps back over the typing in one field at once, and forward again', () => {
    const session = sessionOf(FRUIT, TYPED);
    for (const text of ['K', 'Kg']) session.set('chart-y-axis', 'label', text);
    const titled = session.source.text;
    assert.match(titled, /\n {2}<chart-y-axis label="Kg"><\/chart-y-axis>\n<\/CHART/);
    session.step(true);
    assert.equal(session.source.text, TYPED);
    session.step(false);
    assert.equal(session.source.text, titled);
    session.set('chart-y-axis', 'label', '');
    assert.equal(session.source.text, TYPED);
  });

  it('retitles an axis for another column, unless the title is the user’s', () => {
    const session = sessionOf(FRUIT);
    session.pickChart('scatter');
    session.set('chart-x-axis', 'min', '0');
    session.set('chart-y-axis', 'label', 'Mine');
    session.pickColumn('x', 'kept');
    session.pickColumn('y', 'sold');
    assert.match(session.source.text, /<chart-x-axis label="kept" min="0">[^]*<chart-y-axis label="Mine">/);
  });

  it('carries a formula to another kind of chart', () => {
    const session = sessionOf(FRUIT, TYPED.replace("'sold'", '"=sold * 2"'));
    session.pickChart('pie');
    assert.match(session.source.text, /value="=sold \* 2"/);
  });

  it('stops counting rows when a column of values is picked', () => {
    for (const [kind, field] of [
      ['bar', 'y'],
      ['pie', 'value'],
    ]) {
      const session = sessionOf(FRUIT);
      session.pickChart(kind);
      session.pickColumn('by', '');
      session.pickColumn(field, '');
      assert.match(chartOf(session).toCSV(), /Apple,2\s+Pear,2/);
      session.pickColumn(field, 'sold');
      assert.match(chartOf(session).toCSV(), /Apple,11\s+Pear,6/);
    }
  });

  it('drops the filter of one table when another takes its place', () => {
    const session = sessionOf(FRUIT, TYPED);
    session.typeData(`${FRUIT}\nFig,B,1,1`);
    session.fit();
    assert.equal(session.source.text, TYPED);
    session.replaceData('day,rain\n2024-01-01,1\n2024-01-02,3\n2024-01-03,2');
    assert.deepEqual(readChoice(session.source), {
      kind: 'line',
      picks: { x: 'day', y: 'rain', by: undefined },
    });
    assert.ok(session.lost.includes('filter'));
    assert.deepEqual(chartOf(session).problems, []);
  });

  it('offers the columns that steps make', () => {
    const session = sessionOf(
      FRUIT,
      TYPED.replace('</chart-data>', '$&<chart-derive name="all" value="sold + kept"></chart-derive>'),
    );
    assert.equal(session.survey.columns.numbers.at(-1).name, 'all');
  });

  it('goes from every kind to every other, and leaves nothing of the first', () => {
    const data = FRUIT;
    const shape = ({ source }) =>
      source.tags
        .map(({ name }) => name)
        .filter((name) => !/axis/.test(name))
        .sort();
    for (const from of Object.keys(CHARTS)) {
      const direct = sessionOf(data);
      direct.pickChart(from);
      assert.equal(readChoice(direct.source).kind, from);
      for (const first of Object.keys(CHARTS)) {
        const session = sessionOf(data);
        session.pickChart(first);
        session.begin();
        session.pickChart(from);
        assert.deepEqual(
          [first, readChoice(session.source).kind, session.lost, shape(session)],
          [first, from, [], shape(direct)],
        );
      }
    }
  });
});

describe('a condition', () => {
  it('keeps the rows that it says, whatever the names and values hold', () => {
    const table = parseTable(`a] b,or,day\nO'Neil,1,2024-01-01\nx,2,2024-01-02\nO'Neil,3,2024-01-03`);
    const kept = (filter, at, test, value) => {
      const where = withCondition(filter, table.columns[at], test, value);
      return [...shapeTable(table, [{ tag: 'chart-filter', where }]).columns[1].values];
    };
    assert.deepEqual(kept('', 0, '=', "O'Neil"), [1, 3]);
    assert.deepEqual(kept('', 0, 'contains', 'x'), [2]);
    assert.deepEqual(kept('', 2, '>=', '2024-01-02'), [2, 3]);
    assert.deepEqual(kept('[or] = 1 or [or] = 2', 1, '>', '1'), [2]);
  });
});

describe('data as plain cells', () => {
  const CASES = [
    ['Ort;Preis;Tag\nKöln;1.234,5;03.02.2024\nBonn;1,234;13.02.2024', { locale: 'de' }],
    ['name\tcost\tshare\nA\t$1,200\t25%\n"B, ""b"""\t($3.50)\t\n', {}],
    ['at,zip,n\n2024-03-01T10:00:05+02:00,00501,1e-9\n2024-03-02T00:00:00Z,10001,1e21', {}],
    ['day,n\n01/02/2024,-99\n02/02/2024,4', { dateFormat: 'dd/MM/yyyy', missing: '-99' }],
  ];
  for (const [text, options] of CASES)
    it(`read the same in any language: ${text.split('\n')[0]}`, () => {
      for (const locale of ['en', 'de'])
        assert.deepEqual(
          parseTable(csvOf(cellsOfText(text, options)), { decimal: '.', locale }).columns,
          parseTable(text, options).columns,
        );
    });
  it('keep signs of money and per cent', () =>
    assert.deepEqual(cellsOfText(CASES[1][0], {})[1], ['A', '$1,200', '25%']));
  it('do not stand for nested JSON', () => assert.equal(cellsOfText('[{"a":{"b":1}}]', {}), undefined));
});

it('tells a local address from a public one', () => {
  const local = [
    'http://localhost:8000/a.js',
    '//127.0.0.1/a.js',
    'http://[::1]/',
    'http://192.168.0.2/',
    'file:///a.js',
  ];
  const others = ['', 'auto/tagchart.js', 'https://localhost.example.com/', 'https://172.32.0.1/'];
  assert.deepEqual([...local, ...others].filter(isLocal), local);
});
