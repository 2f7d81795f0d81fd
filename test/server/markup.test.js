import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createChart } from '../../src/core/index.ts';
import { prerender, renderToSVG } from '../../src/server/index.ts';
import { BARS, chart, CSV, folderWith, textsIn, valuesIn } from './support.js';

const TABLE = '<tr><th>name<th>n<tr><td>One<td>11<tr><td>Two<td>22</table>';
const JSON_ROWS = '[{"name":"One","n":11},{"name":"Two","n":22}]';
const base = folderWith({ 'a.csv': CSV, 'a b.json': JSON_ROWS, 'semi.csv': 'name;n\nOne;11,0\nTwo;22,0' });
const series = { tag: 'chart-bar-series', x: 'name', y: 'n', color: 'red', labelFormat: 'F1' };

async function warningsOf(markup, options) {
  const warnings = [];
  await renderToSVG(markup, { ...options, onWarning: (message) => warnings.push(message) });
  return warnings.join('\n');
}

describe('every way of giving data draws what createChart does', () => {
  const expected = createChart({ tag: 'chart-cartesian', data: CSV, children: [series] }).toSVG();
  const ways = {
    'a file': chart('src="a.csv"'),
    'a file by an escaped name and a query': chart('src="/a%20b.json?v=2"'),
    'a file on the series': chart().replace('x=', 'src="a.csv" x='),
    'a file with options': chart('', '<chart-data src="semi.csv" decimal=","></chart-data>'),
    'a data URL': chart(`src="data:text/csv,${encodeURIComponent(CSV)}"`),
    'an attribute': chart(`data='${JSON_ROWS}'`),
    'indented text': chart('', '<chart-data>\n    name,n\n    One,11\n    Two,22\n  </chart-data>'),
    'text that an editor has marked up': chart(
      '',
      '<chart-data><p>name,n<br>\nOne,11<br>\nTwo,22</p></chart-data>',
    ),
    'a template': chart('', `<chart-data><template>${CSV}</template></chart-data>`),
    'a table': chart('', `<div><table>${TABLE}</div>`),
    'a table in chart-data': chart('', `<chart-data><table>${TABLE}</chart-data>`),
    'a table by id': `${chart('src="#t"')}<table id="t">${TABLE}`,
    'a script by id': `<script id="s" type="application/json">${JSON_ROWS}</script>${chart('src="#s"')}`,
    'a table with spans, footnotes, values and a foot': chart(
      '',
      `<table><tfoot><tr><td>All<td>33</tfoot><tbody><tr><td colspan="2">Part
        <tr><th>One<td>11<sup><a href="#f">1</a></sup><b hidden>9</b><tr><th>Two<td data-value="22">Many</tbody>
        <thead><tr><th rowspan="2">name<th>Counts<tr><th>n</thead></table>`,
    ),
    'a tree': { tag: 'chart-cartesian', src: 'a.csv', children: [{ tag: 'chart-data' }, series] },
  };
  for (const [name, markup] of Object.entries(ways)) {
    it(name, async () => assert.equal(await renderToSVG(markup, { base, onWarning: assert.fail }), expected));
  }

  it('Excel, Arrow and Parquet files', async () => {
    const folder = new URL('../core/table/fixtures/binary/', import.meta.url);
    for (const src of ['sheets.xlsx', 'clickhouse-types.arrow', 'duckdb-types.parquet']) {
      const tree = {
        tag: 'chart-cartesian',
        children: [{ tag: 'chart-bar-series', x: '$A', aggregate: 'count' }],
      };
      const svg = await renderToSVG({ ...tree, src }, { base: folder, onWarning() {} });
      assert.equal(svg, createChart({ ...tree, data: readFileSync(new URL(src, folder)) }).toSVG());
      assert.ok(textsIn(svg).length > 1, src);
    }
  });

  it('points, self-closed or not', async () => {
    const markup = `<chart-cartesian><chart-bar-series label-format="F1">
      <chart-point x="One" y="11"/><chart-point x="Two" y="22"></chart-point></chart-bar-series></chart-cartesian>`;
    assert.deepEqual(valuesIn(await renderToSVG(markup)), ['11.0', '22.0']);
  });
});

describe('shaping', () => {
  const files = { base: folderWith({ 'a.csv': CSV, 'k.csv': 'name,k\nOne,2\nTwo,3' }) };
  const values = async (markup, options) => valuesIn(await renderToSVG(markup, { ...files, ...options }));

  it('takes a shared chart-data from outside the chart, with a step that reads a file', async () => {
    const shared = `<chart-data id="d" src="a.csv"><chart-join src="k.csv" match="name"></chart-join>
      <chart-derive name="n" value="n * k"></chart-derive></chart-data>`;
    assert.deepEqual(await values(chart('src="#d"') + shared), ['22.0', '66.0']);
    const inline = `<chart-data id="d" filter="n > 11">${CSV}</chart-data>`;
    assert.deepEqual(await values(inline + chart('src="#d"')), ['22.0']);
    await assert.rejects(values(`${chart('src="#d"')}<chart-data id="d" src="#d">`), /leads back/);
  });

  it('reads the value that a control starts with', async () => {
    const markup = chart('src="a.csv" filter="n = @c"');
    for (const control of [
      '<input id="c" value="22">',
      '<input id="c" type="range" max="44">',
      '<input id="c" type="range" min="0" step="11" value="20">',
      '<select id="c"><option disabled>11<optgroup><option> 22 <option>11</select>',
      '<select id="c"><option>11<option value="22" selected>Two</select>',
      '<fieldset id="c"><input type="radio" value="11"><input type="radio" value="22" checked></fieldset>',
    ]) {
      assert.deepEqual(await values(control + markup), ['22.0'], control);
      assert.deepEqual(await values(control + markup, { inputs: { c: 11 } }), ['11.0']);
    }
    await assert.rejects(values(markup), /@c/);
  });
});

describe('the markup round a chart', () => {
  it('gives its language', async () => {
    const markup = chart('', '<table><tr><th>name<th>n<tr><td>One<td>12.300</table>');
    assert.deepEqual(valuesIn(await renderToSVG(`<html lang="de">${markup}`, { onWarning() {} })), [
      '12300,0',
    ]);
    assert.deepEqual(valuesIn(await renderToSVG(markup)), ['12.3']);
  });

  it('gives its size and colours, unless the options do', async () => {
    const markup = `<div style="--chart-color-1: #010203; background: navy; color: white">
      ${chart('src="a.csv" style="max-width: 9px; width: 320px; height: 200px"').replace('color="red"', '')}</div>`;
    const svg = await renderToSVG(markup, { base });
    assert.match(
      svg,
      /^<svg [^>]*width="320" height="200".*rgb\(0, 0, 128\).*rgb\(1, 2, 3\).*rgb\(255, 255, 255\)/s,
    );
    assert.match(await renderToSVG(markup, { base, width: 400 }), /^<svg [^>]*width="400" height="200"/);
  });

  it('fills a doughnut’s hole, and keeps text as text', async () => {
    const svg =
      await renderToSVG(`<chart-pie heading="&lt;b&gt; &amp; c"><div slot="center"><b>60</b><br>seats</div>
      <chart-pie-series values="1 2" inner-radius="0.6"></chart-pie-series></chart-pie>`);
    for (const text of ['60', 'seats', '&#60;b&#62; &#38; c']) assert.ok(textsIn(svg).includes(text), text);
  });

  it('may hold several charts', async () => {
    const markup = chart('src="a.csv"') + chart('id="b" heading="Second" src="a.csv"');
    assert.match(await warningsOf(markup, { base }), /has 2 charts/);
    assert.ok(textsIn(await renderToSVG(markup, { base, id: 'b' })).includes('Second'));
    await assert.rejects(renderToSVG(markup, { base, id: 'c' }), /no chart with id="c"/);
  });
});

describe('what is wrong', () => {
  it('rejects, naming the chart and the cause', async () => {
    const cases = [
      [
        `\n\n${chart('id="k" src="a.csv"').replace('y="n"', 'y="m"')}`,
        /<chart-cartesian id="k"> on line 3: .*"m"/,
      ],
      [chart('src="b.csv"'), /"b.csv": There is no such file/],
      [chart('src="#t"'), /no element with that id/],
      [chart('src="a.csv" legend="middle"'), /legend="middle"/],
      ['<p>Text</p>', /has no chart/],
      [undefined, /must be a string/],
    ];
    for (const [markup, message] of cases) await assert.rejects(renderToSVG(markup, { base }), message);
    await assert.rejects(renderToSVG(chart(), { width: -1 }), /renderToSVG's width is "-1"/);
    await assert.rejects(prerender(chart('src="b.csv"'), { base }), /no such file/);
  });

  it('warns of a misspelt tag and of an empty chart', async () => {
    const markup = '<chart-cartesian><chart-lin-series></chart-lin-series></chart-cartesian>';
    assert.match(await warningsOf(markup), /<chart-lin-series> is not one of.*No data/s);
  });
});

describe('prerender', () => {
  const PICTURE = /<template shadowrootmode="open">.*?<\/template><!---->/gs;
  const page = `\ufeff<!DOCTYPE html>\r\n<P CLASS=a>é 😀 &copy<!-- ${chart()} --><textarea>${chart()}</textarea>
    ${chart('heading="Größe >" src=a.csv', '\r\n')}<template>${chart()}</template>
    <chart-cartesian><chart-data>${CSV}</chart-data>${BARS}`;

  it('adds a picture to each chart, and changes nothing else', async () => {
    const html = await prerender(page, { base });
    assert.equal(html.replace(PICTURE, '').replaceAll(' data-prerendered', ''), page);
    assert.deepEqual(html.match(PICTURE).map(valuesIn), Array(2).fill(['11.0', '22.0']));
    assert.match(html.match(PICTURE)[0], /^\p{ASCII}*$/u);
  });

  it('replaces its own pictures, and does not read them as data', async () => {
    const html = await prerender(page, { base });
    assert.equal(await prerender(await prerender(page, { base, width: 300 }), { base }), html);
  });

  it('only keeps the room of a chart whose data is to come', async () => {
    const html = await prerender(chart('height="123"'), { onWarning: assert.fail });
    assert.match(html, /height:123px/);
    assert.doesNotMatch(html, /<svg/);
  });
});
