import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { bars, hitsOf, messagesOf, newPage } from './support.js';

const data = JSON.parse(readFileSync('node_modules/vega-datasets/data/cars.json', 'utf8'));
const series = (kind, more) => ({ tag: `chart-${kind}-series`, ...more });
const countOf = (keep) => data.filter(keep).length;

/** A chart, and a function that counts the rows which its choices leave in another. */
function pair(...children) {
  const add = newPage();
  const other = add({ data }, bars({ x: "='all'", aggregate: 'count' }));
  return [add({ data }, ...children), () => hitsOf(other)[0]?.y ?? 0];
}

describe('a selected point that is no row chooses the rows that it was made from', () => {
  const facet = { tag: 'chart-facet', by: 'Origin' };
  for (const [kind, fields] of [
    ['trend', { x: 'Weight_in_lbs', y: 'Horsepower' }],
    ['density', { x: 'Horsepower' }],
  ]) {
    it(`on a ${kind}`, () => {
      const [split, leftBySplit] = pair(series(kind, { ...fields, by: 'Origin' }));
      split.select((hit) => hit.series.startsWith('Japan') && hit.index === 1);
      assert.equal(
        leftBySplit(),
        countOf((car) => car.Origin === 'Japan'),
      );

      const [panels, leftByPanels] = pair(series(kind, fields), facet);
      panels.select((hit) => hit.facet === 'Europe' && hit.index === 1);
      assert.equal(
        leftByPanels(),
        countOf((car) => car.Origin === 'Europe'),
      );

      const [lone, left] = pair(series(kind, fields));
      assert.equal(lone.select((hit) => hit.index === 1).length, 1);
      assert.equal(left(), data.length);
    });
  }

  it("on a waterfall's added total", () => {
    const [chart, left] = pair(
      series('waterfall', { x: "='c' || Cylinders", y: 'Acceleration', totals: 'All' }),
      facet,
    );
    chart.select((hit) => hit.facet === 'Japan' && hit.x === 'All');
    assert.equal(
      left(),
      countOf((car) => car.Origin === 'Japan'),
    );
  });
});

it('a brush on a density chooses by its field', () => {
  const [chart, left] = pair(series('density', { x: 'Horsepower' }));
  chart.brush({ x: [100, 150] });
  assert.equal(messagesOf(chart), '');
  assert.equal(
    left(),
    countOf((car) => car.Horsepower >= 100 && car.Horsepower <= 150),
  );
});

describe('the legend and the plot hold still under a choice', () => {
  for (const [kind, fields] of [
    ['scatter', { x: 'Weight_in_lbs', y: 'Horsepower', shapeBy: 'Origin' }],
    ['heatmap', { x: 'Year', y: 'Origin', z: 'Horsepower' }],
    ['waterfall', { x: 'Origin', y: '=Acceleration - 16', totals: 'All' }],
  ]) {
    it(`of a ${kind}`, () => {
      const add = newPage();
      const chooser = add({ data }, bars({ x: 'Cylinders', aggregate: 'count' }));
      const chart = add({ data }, series(kind, fields));
      const legendOf = () => {
        void chart.figure;
        const { items, bars } = chart.pipeline.legend;
        return [items.map(({ name }) => name), bars.length];
      };
      const [legend, plot, corner] = [legendOf(), chart.plotRect, chart.toValue(chart.plotRect)];
      chooser.brush({ x: [8, 9] });
      assert.deepEqual(legendOf(), legend);
      chooser.brush({ x: [6.5, 7.5] });
      assert.deepEqual(hitsOf(chart), []);
      assert.deepEqual([legendOf(), chart.plotRect, chart.toValue(plot)], [legend, plot, corner]);
    });
  }
});
