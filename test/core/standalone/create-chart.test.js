import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import { Worker } from 'node:worker_threads';
import { inflateSync } from 'node:zlib';
import { bundle } from '../../../scripts/bundle.mjs';
import { createChart } from '../../../src/core/index.ts';

const CSV = 'date,price\n2008-01-01,10\n2008-02-01,30\n2008-03-01,20';
const line = (more = {}, series = {}) => ({
  tag: 'chart-cartesian',
  data: CSV,
  children: [{ tag: 'chart-line-series', x: 'date', y: 'price', ...series }],
  ...more,
});
const textsOf = (svg) => Array.from(svg.matchAll(/<text [^>]*>([^<]*)/g), ([, text]) => text);
const messagesOf = (chart) => chart.problems.map(({ message }) => message).join('\n');

describe('createChart', () => {
  it('answers at once, with the series’ node in each hit', () => {
    const tree = line();
    const chart = createChart(tree, { width: 600, height: 300 });
    const [hit] = chart.valuesAt('2008-02-01');
    assert.deepEqual([hit.y, hit.index, hit.element], [30, 1, tree.children[0]]);
    const pixel = chart.toPixel({ x: '2008-02-01', y: 30 });
    assert.equal(chart.hitTest(pixel).index, 1);
    assert.ok(Math.abs(chart.toValue(pixel).y - 30) < 1e-9);
    assert.equal(chart.toCSV(), `${CSV.replaceAll('\n', '\r\n')}\r\n`);
    assert.match(chart.toSVG(), /^<svg [^>]*width="600" height="300"/);
    assert.deepEqual(chart.problems, []);
  });

  it('zooms, by a call or by an attribute', () => {
    const chart = createChart(line());
    const february = [Date.UTC(2008, 1, 1), Date.UTC(2008, 2, 1)];
    chart.zoomTo({ x: ['2008-02-01', '2008-03-01'] });
    assert.deepEqual(chart.view.x, february);
    assert.ok(!textsOf(chart.toSVG()).includes('Jan'));
    const half = createChart(line({ zoom: 4, xRange: '0.5 1' }));
    assert.deepEqual(half.view.x, [Date.UTC(2008, 0, 31), february[1]]);
  });

  it('takes values and attribute text alike', () => {
    const svgOf = (horizontal, dash) => createChart(line({ horizontal }, { dash })).toSVG();
    assert.equal(svgOf('', '4 2'), svgOf(true, [4, 2]));
    assert.notEqual(svgOf('false', '4 2'), svgOf(true, [4, 2]));
  });

  it('follows theme, locale and measure', () => {
    const tree = { tag: 'chart-cartesian', children: [{ tag: 'chart-bar-series', values: [0.5, 1.5] }] };
    assert.match(createChart(tree, { theme: 'dark' }).toSVG(), /fill="rgb\(18, 18, 18\)"/);
    assert.ok(textsOf(createChart(tree, { locale: 'de', height: 200 }).toSVG()).includes('0,5'));
    const leftOf = (width) => createChart(tree, { measure: (text) => text.length * width }).plotRect.x;
    assert.equal(leftOf(17) - leftOf(7), 30);
  });

  it('lists what is wrong, writes errors into the picture, and requests nothing', () => {
    const chart = createChart(line({}, { y: 'prise', curve: 'wavy' }));
    assert.match(messagesOf(chart), /curve="wavy"[^]*y="prise"/);
    assert.match(textsOf(chart.toSVG()).join(' '), /y=&#34;prise&#34;/);
    assert.match(
      messagesOf(createChart(line({ data: undefined, src: 'a.csv' }))),
      /does not load src="a.csv"/,
    );
    assert.match(messagesOf(createChart(line({}, { tag: 'chart-lines' }))), /no tag "chart-lines"/);
    assert.deepEqual(textsOf(createChart({ tag: 'chart-pie' }).toSVG()), ['No data']);
  });

  it('throws for what leaves no chart to give', () => {
    assert.throws(() => createChart({ tag: 'constructor' }), /Use one of "chart-cartesian"/);
    assert.throws(() => createChart(undefined), /Use one of "chart-cartesian"/);
    assert.throws(() => createChart(line(), { width: -1 }), /width is "-1"/);
    assert.throws(() => createChart(line(), { locale: 'not a tag' }), /language tag/);
  });

  it('keeps text as text', () => {
    const svg = createChart(line({ heading: '<script>&' }, { name: '</text>' })).toSVG();
    assert.ok(textsOf(svg).includes('&#60;script&#62;&#38;'));
    assert.ok(!svg.includes('<script'));
  });

  it('grows for a legend that a tag would scroll, and for height="auto"', () => {
    const data = Array.from({ length: 40 }, (_, at) => ({ name: `A series named ${at}`, y: at, x: 1 }));
    for (const legend of ['top', 'bottom', 'left']) {
      const children = [{ tag: 'chart-bar-series', x: 'x', y: 'y', by: 'name' }];
      const svg = createChart({ tag: 'chart-cartesian', data, legend, children }).toSVG();
      const height = +/height="(\d+)"/.exec(svg)[1];
      const rows = Array.from(svg.matchAll(/<text [^>]*? y="([\d.]+)"[^>]*>A series/g), ([, y]) => +y);
      assert.equal(rows.filter((y) => y < height).length, 40, legend);
    }
    const children = [{ tag: 'chart-bar-series', x: 'name', y: 'y' }];
    const list = createChart({ tag: 'chart-cartesian', data, horizontal: true, height: 'auto', children });
    assert.equal(textsOf(list.toSVG()).filter((text) => text.startsWith('A series')).length, 40);
  });

  it('writes a crowd of points as a PNG whose pixels are where the points are', () => {
    const x = Float64Array.from({ length: 5000 }, (_, at) => at % 2);
    const children = [{ tag: 'chart-scatter-series', color: '#f00', data: { x, y: x } }];
    const svg = createChart({ tag: 'chart-cartesian', children }).toSVG();
    const png = Buffer.from(/base64,([^"]+)/.exec(svg)[1], 'base64');
    const [width, height] = [16, 20].map((at) => png.readUInt32BE(at));
    const lines = inflateSync(png.subarray(41, 41 + png.readUInt32BE(33)));
    assert.equal(lines.length, height * (4 * width + 1));
    assert.ok(lines.includes(Buffer.of(255, 0, 0, 255)));
  });

  it('runs in a worker, and holds no Lit', async () => {
    const contents = `import { createChart } from './src/core/index.ts';
      require('node:worker_threads').parentPort.postMessage(createChart(${JSON.stringify(line())}).toSVG());`;
    const stdin = { contents, resolveDir: process.cwd() };
    const { outputFiles, metafile } = await bundle({ stdin, format: 'cjs', external: ['node:*'] });
    assert.deepEqual(
      Object.keys(metafile.inputs).filter((path) => /\blit\b|src\/elements/.test(path)),
      [],
    );
    const worker = new Worker(outputFiles[0].text, { eval: true, execArgv: [] });
    assert.deepEqual(await once(worker, 'message'), [createChart(line()).toSVG()]);
  });

  it('stays out of a bundle that imports only parseTable', async () => {
    const stdin = {
      contents: `export { parseTable } from './src/core/index.ts';`,
      resolveDir: process.cwd(),
    };
    const [{ inputs }] = Object.values((await bundle({ stdin })).metafile.outputs);
    const held = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput);
    assert.deepEqual(
      held.filter((path) => /charts|tags|standalone|steps|node_modules/.test(path)),
      [],
    );
  });
});
