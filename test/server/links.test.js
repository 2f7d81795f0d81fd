import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { prerender, renderToSVG } from '../../src/server/index.ts';
import { textsIn, valuesIn } from './support.js';

const base = 'node_modules/vega-datasets/data';
const cars = JSON.parse(readFileSync(`${base}/cars.json`, 'utf8'));
const countsOf = (keep) =>
  ['USA', 'Europe', 'Japan'].map((name) => cars.filter((car) => car.Origin === name && keep(car)).length);
const countsIn = (svg) => valuesIn(svg).map(Number);

const origins = (inside = '', link = 'cars') => `<chart-cartesian id="origins" src="cars.json" link="${link}">
  <chart-bar-series x="Origin" aggregate="count" label-format="F1"></chart-bar-series>${inside}</chart-cartesian>`;
const WEIGHTS = `<chart-cartesian src="cars.json" link="cars">
  <chart-bar-series x="Weight_in_lbs" x-bin></chart-bar-series>
  <chart-brush range="2000 3000"></chart-brush></chart-cartesian>`;
const input = (attributes, inside = '') => `<chart-input link="cars" ${attributes}>${inside}</chart-input>`;
const isLight = (car) => car.Weight_in_lbs >= 2000 && car.Weight_in_lbs <= 3000;
const drawn = async (markup, options) =>
  countsIn(await renderToSVG(markup, { base, id: 'origins', ...options }));

describe('the choices in markup filter its other charts', () => {
  it('by a brush, before or after the chart', async () => {
    assert.deepEqual(await drawn(WEIGHTS + origins()), countsOf(isLight));
    assert.deepEqual(await drawn(origins() + WEIGHTS), countsOf(isLight));
  });

  it('by an input, however it is given data', async () => {
    const expected = countsOf((car) => car.Cylinders === 4);
    for (const markup of [
      input('src="cars.json" field="Cylinders" value="4"'),
      input('field="Cylinders" value="4"', '<chart-data>Cylinders\n4\n6</chart-data>'),
      `<chart-data id="all" src="cars.json"></chart-data>${input('src="#all" field="Cylinders" value="4"')}`,
    ])
      assert.deepEqual(await drawn(markup + origins()), expected, markup);
    const given = input('id="n" src="cars.json" field="Cylinders" value="6"');
    assert.deepEqual(await drawn(given + origins(), { inputs: { n: 4 } }), expected);
  });

  it('by all of them at once in a prerendered page, but by no chart its own', async () => {
    const since = input('src="cars.json" field="Year" type="range" compare=">=" value="1976-01-01"');
    const own = '<chart-brush range="USA Europe"></chart-brush>';
    const page = await prerender(since + origins(own) + WEIGHTS, { base });
    const [, first] = page.split('<template');
    assert.deepEqual(
      countsIn(first),
      countsOf((car) => isLight(car) && car.Year >= '1976'),
    );
  });

  it('and the picture names them', async () => {
    const markup = input('src="cars.json" field="Cylinders" value="4"') + WEIGHTS + origins();
    const svg = await renderToSVG(markup, { base, id: 'origins' });
    assert.ok(textsIn(svg).includes('Cylinders: 4; Weight_in_lbs: 2,000 – 3,000'));
  });

  it('but not those of another link, nor by an empty input', async () => {
    const all = countsOf(() => true);
    assert.deepEqual(await drawn(WEIGHTS + origins('', 'other')), all);
    assert.deepEqual(await drawn(input('src="none.json" field="Cylinders"') + origins()), all);
  });

  it('and a choice that cannot be made rejects', async () => {
    await assert.rejects(drawn(WEIGHTS.replace('cars.json', 'none.json') + origins()), /line 1: "none.json"/);
    const wrong = input('src="cars.json" field="Cylinders" value="four"');
    await assert.rejects(drawn(wrong + origins()), /<chart-input> on line 1: .*holds numbers/);
  });
});
