import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertNear, assertTidy, dataFile, hitsOf, labelTexts, maker, messages } from './support.js';

const sankey = maker('chart-sankey');
const ENERGY =
  'from,to,value\nCoal,Power,30\nGas,Power,10\nGas,Homes,20\nPower,Homes,25\nPower,Losses,15\nCoal,Power,5';
const valuesOf = ({ figure }) => Object.fromEntries(figure.lanes.flatMap(hitsOf).map(({ x, y }) => [x, y]));

/** The px of a line down through a point that belong to the hit there. */
function heightAt(chart, { x, y }) {
  const name = chart.hitTest({ x, y }).x;
  let count = 0;
  for (let down = 0; down < 400; down += 0.25) count += chart.hitTest({ x, y: down })?.x === name;
  return count / 4;
}

describe('a Sankey diagram', () => {
  it('adds flows and nodes up as a plain loop does, and runs from left to right', () => {
    const row = fc.tuple(fc.nat(4), fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 99 }));
    const check = (triples) => {
      const rows = triples.map(([at, step, value]) => ({ from: `n${at}`, to: `n${at + step}`, value }));
      const [expected, sums] = [{}, {}];
      for (const { from, to, value } of rows) {
        expected[`${from} → ${to}`] = (expected[`${from} → ${to}`] ?? 0) + value;
        (sums[from] ??= [0, 0])[0] += value;
        (sums[to] ??= [0, 0])[1] += value;
      }
      for (const [name, both] of Object.entries(sums)) expected[name] = Math.max(...both);
      const chart = sankey(rows, {}, { width: 360 });
      assert.deepEqual(valuesOf(chart), expected);
      const places = {};
      for (const lane of chart.figure.lanes.slice(1)) {
        hitsOf(lane).forEach((hit, at) => {
          assert.deepEqual(chart.hitTest(lane.locate(at)), hit);
          assert.equal(lane.positionOf(hit.index), at);
          places[hit.x] = lane.locate(at).x;
        });
      }
      assert.ok(rows.every(({ from, to }) => places[from] < places[to]));
      assertTidy(chart);
    };
    fc.assert(fc.property(fc.array(row, { minLength: 1, maxLength: 20 }), check), { seed: 1, numRuns: 40 });
  });

  it('makes flows as wide as their values', () => {
    const chart = sankey('a,b,n\nP,X,30\nP,Y,10');
    const [flows] = chart.figure.lanes;
    assertNear(heightAt(chart, flows.locate(0)) / heightAt(chart, flows.locate(1)), 3, 0.03);
    assert.deepEqual(flows.caption(1), { title: 'P → Y', value: '10 (25.0%)' });
    assert.deepEqual([flows.hitAt(1).from, flows.hitAt(1).to], ['P', 'Y']);
  });

  it('names a cycle, wherever it lies', () => {
    const chart = sankey(`${ENERGY}\nHomes,Waste,2\nWaste,Power,1\nWaste,Dump,1`);
    assert.match(messages(chart), /^error: The flows form a cycle: ("\w+") → "\w+" → "\w+" → \1\./);
    for (const step of ['"Power" → "Homes"', '"Homes" → "Waste"', '"Waste" → "Power"'])
      assert.ok(messages(chart).includes(step));
    assert.equal(chart.figure.empty, true);
    assert.match(messages(sankey('from,to,value\nA,A,1')), /"A" → "A"/);
    assert.equal(messages(sankey('from,to,value\nA,B,1\nB,A,0')), '');
    const ring = Array.from({ length: 5000 }, (_, at) => ({
      from: `n${at}`,
      to: `n${(at + 1) % 5000}`,
      value: 1,
    }));
    assert.ok(messages(sankey(ring)).length < 300);
  });

  it('joins the stages of several series, counting rows', () => {
    const text = dataFile('penguins.json');
    const chart = sankey(text, [
      { from: 'Island', to: 'Species' },
      { from: 'Species', to: 'Sex' },
    ]);
    const values = valuesOf(chart);
    const rows = JSON.parse(text);
    assert.equal(values.Adelie, rows.filter(({ Species }) => Species === 'Adelie').length);
    assert.equal(
      values['Gentoo → MALE'],
      rows.filter(({ Species, Sex }) => Species === 'Gentoo' && Sex === 'MALE').length,
    );
    assert.match(
      messages(chart),
      RegExp(`^warning: .* left out: ${rows.filter(({ Sex }) => !Sex).length}\\.$`),
    );
  });

  it('keeps flows of different colours apart', () => {
    const chart = sankey('from,to,value,kind\nA,B,1,red\nA,B,2,blue\nA,B,4,red', { colorBy: 'kind' });
    assert.deepEqual(
      hitsOf(chart.figure.lanes[0]).map(({ y, color }) => [y, color]),
      [
        [5, 'red'],
        [2, 'blue'],
      ],
    );
  });

  it('lists the nodes that colour flows, and labels by a format', () => {
    const chart = sankey(ENERGY);
    assert.equal(messages(chart), '');
    assert.deepEqual(
      chart.pipeline.legend.items.map(({ name }) => name),
      ['Coal', 'Gas', 'Power'],
    );
    assert.deepEqual(labelTexts(sankey('from,to,value\nA,B,1', { labelFormat: '#LABEL: #Y{F1}' })), [
      'A: 1.0',
      'B: 1.0',
    ]);
  });

  it('copes with sizes that cannot be drawn, and with no room', () => {
    assert.match(sankey('from,to,value\nA,B,0\nA,C,').toSVG(), /No data/);
    const chart = sankey('from,to,value\nA,B,2\nA,C,-1');
    assert.deepEqual(valuesOf(chart), { 'A → B': 2, A: 2, B: 2 });
    assert.match(messages(chart), /negative; left out: "A → C"/);
    assert.match(messages(sankey('n\n1\n2')), /two columns of names/);
    assert.doesNotMatch(sankey(ENERGY, {}, { width: 2, height: 2 }).toSVG(), /NaN/);
  });

  it('draws 10,000 ends, and all the routes between real airports', () => {
    const star = Array.from({ length: 10_000 }, (_, at) => ({
      from: 'Hub',
      to: `End ${at}`,
      value: 1e4 / (at + 1),
    }));
    const routes = dataFile('flights-airport.csv').replace(/^(\w{3}),/gm, 'From $1,');
    for (const [data, count] of [
      [star, 10_000],
      [routes, routes.trim().split('\n').length - 1],
    ]) {
      const chart = sankey(data, {}, { width: 360 });
      assert.deepEqual([chart.figure.lanes[0].length, chart.problems], [count, []]);
      assert.ok(labelTexts(chart).length > 5);
      assertTidy(chart);
    }
  });

  it('grows with height="auto" until every node is named', () => {
    const rows = Array.from({ length: 40 }, (_, at) => ({
      from: 'Hub',
      to: `End ${at}`,
      value: at < 2 ? 500 : 1,
    }));
    assert.equal(labelTexts(sankey(rows, {}, {}, { height: 'auto' })).length, 41);
  });
});
