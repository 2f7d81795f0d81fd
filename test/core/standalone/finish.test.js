import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createChart } from '../../../src/core/index.ts';
import { namesIn } from '../../../src/core/tags/finish/names.ts';
import { closestPair, VISIONS } from '../../support/vision.js';

const FRUIT =
  'year,fruit,sold\n2020,Apples,1\n2021,Apples,5\n2020,Pears,2\n2021,Pears,3\n2020,Figs,4\n2021,Figs,1';
const chart = (host, series, options) =>
  createChart({ tag: 'chart-cartesian', data: FRUIT, children: [series].flat(), ...host }, options);
const LINES = { tag: 'chart-line-series', x: 'year', y: 'sold', by: 'fruit' };
const BARS = { tag: 'chart-bar-series', x: 'fruit', y: 'sold' };
const textsOf = (made) => Array.from(made.toSVG().matchAll(/<text [^>]*>([^<]*)/g), ([, text]) => text);
const labelsOf = (made, part) => made.figure.scene().labels.filter((label) => label.part.includes(part));
const wordsOf = (made, part) => labelsOf(made, part).map(({ text }) => text);
const colorsOf = ({ figure }) =>
  figure.lanes.flatMap((lane) => Array.from({ length: lane.length }, (_, at) => lane.hitAt(at).color));
const messagesOf = (made) => made.problems.map(({ message }) => message).join('\n');
const GREY = 'rgb(194, 194, 194)';
const crowd = (count, name = 'Series number') =>
  Array.from({ length: count }, (_, at) =>
    [1, 2].map((x) => ({ x, y: 1 + (at % 3), k: `${name} ${at}` })),
  ).flat();
const CROWD = { tag: 'chart-line-series', x: 'x', y: 'y', by: 'k' };

describe('note and credit', () => {
  it('lie under the plot, as text', () => {
    const made = chart({ note: 'a <b>', credit: 'Source: us' }, LINES);
    assert.deepEqual(textsOf(made).slice(-2), ['a &#60;b&#62;', 'Source: us']);
    assert.ok(made.plotRect.height < chart({}, LINES).plotRect.height - 28);
  });

  it('refuse a link that is not http or https', () => {
    assert.match(messagesOf(chart({ creditHref: 'javascript:alert(1)' }, LINES)), /http or https/);
  });
});

describe('legend="direct"', () => {
  it('names each line at its end, in place of a legend', () => {
    const made = chart({ legend: 'direct' }, LINES);
    const ends = { Apples: 5, Pears: 3, Figs: 1 };
    for (const { text, x, y } of labelsOf(made, 'series-label')) {
      const end = made.toPixel({ x: 2021, y: ends[text] });
      assert.ok(x > end.x && x < end.x + 30 && Math.abs(y - end.y) < 3, text);
    }
    assert.deepEqual(
      textsOf(made)
        .filter((text) => text in ends)
        .sort(),
      ['Apples', 'Figs', 'Pears'],
    );
  });

  it('follows a zoom', () => {
    const made = chart({ legend: 'direct' }, LINES);
    made.zoomTo({ x: [2020, 2020.25] });
    const figs = labelsOf(made, 'series-label').find(({ text }) => text === 'Figs');
    assert.ok(Math.abs(figs.y - made.toPixel({ x: 2020.25, y: 3.25 }).y) < 1);
  });

  it('keeps all names apart and inside the chart', () => {
    const property = (count, width, combine) => {
      const made = chart({ legend: 'direct', data: crowd(count) }, { ...CROWD, combine }, { width });
      const spans = labelsOf(made, 'series-label')
        .map(({ text, y }) => [-7.5, 7.5].map((half) => y + half * text.split('\n').length))
        .sort((a, b) => a[0] - b[0]);
      assert.equal(spans.length, count);
      spans.forEach(([top, bottom], at) =>
        assert.ok(top > (spans[at - 1]?.[1] ?? 0) - 0.01 && bottom < 360.01),
      );
    };
    const inputs = [
      fc.integer({ min: 1, max: 24 }),
      fc.integer({ min: 280, max: 1000 }),
      fc.constantFrom('none', 'stack'),
    ];
    fc.assert(fc.property(...inputs, property), { seed: 1, numRuns: 25 });
  });

  it('warns of names with no room, which height="auto" makes', () => {
    assert.match(messagesOf(chart({ legend: 'direct', data: crowd(40) }, CROWD)), /Only 24 of 40 series/);
    const grown = chart({ legend: 'direct', data: crowd(40), height: 'auto' }, CROWD);
    assert.deepEqual([wordsOf(grown, 'series-label').length, grown.problems], [40, []]);
  });

  it('leaves a legend for bars side by side', () => {
    const made = chart({ legend: 'direct' }, { ...LINES, tag: 'chart-bar-series' });
    assert.deepEqual(wordsOf(made, 'series-label'), []);
    assert.ok(textsOf(made).includes('Pears'));
  });
});

describe('emphasis', () => {
  it('greys the other series, and draws its own last', () => {
    const made = chart({ emphasis: 'Apples', legend: 'none' }, LINES);
    const strokes = Array.from(made.toSVG().matchAll(/<path [^>]*stroke="([^"]+)"/g), ([, color]) => color);
    assert.equal(strokes.length, 3);
    assert.equal(strokes[0], strokes[1]);
    assert.match(strokes[2], /#03579d|3, ?87, ?157/);
  });

  it('picks out bars and slices', () => {
    assert.deepEqual(colorsOf(chart({ emphasis: 'Pears' }, BARS)), [GREY, '#03579d', GREY]);
    const pie = chart({ tag: 'chart-pie', emphasis: 'Pears' }, { ...BARS, tag: 'chart-pie-series' });
    assert.deepEqual(colorsOf(pie), [GREY, '#d87608', GREY]);
  });

  it('warns of a name that is not there, and greys nothing', () => {
    const made = chart({ emphasis: 'Aples' }, LINES);
    assert.match(messagesOf(made), /"Aples".*Did you mean "Apples"/);
    assert.ok(!colorsOf(made).includes(GREY));
  });

  it('reads names with commas and apostrophes', () => {
    assert.deepEqual(namesIn("Côte d'Ivoire, 'Korea, Rep.', 'O''Hare, IL',x"), [
      "Côte d'Ivoire",
      'Korea, Rep.',
      "O'Hare, IL",
      'x',
    ]);
  });
});

describe('colours', () => {
  const palette = 'Figs: rgb(1, 2, 3), Apples: red, teal';

  it('go by name to series, bars, slices and color-by', () => {
    const expected = ['red', 'teal', 'rgb(1, 2, 3)'];
    assert.deepEqual([...new Set(colorsOf(chart({ palette }, LINES)))], expected);
    assert.deepEqual(colorsOf(chart({ palette }, BARS)), expected);
    assert.deepEqual(colorsOf(chart({ palette }, { ...BARS, colorBy: 'fruit' })), expected);
    assert.deepEqual(
      colorsOf(chart({ palette, tag: 'chart-pie' }, { ...BARS, tag: 'chart-pie-series' })),
      expected,
    );
    assert.match(messagesOf(chart({ palette: 'Figs: rde' }, BARS)), /"rde" is not a color/);
  });

  it('give no other series a named one’s colour', () => {
    assert.equal(new Set(colorsOf(chart({ palette: 'Figs: #03579d' }, LINES))).size, 3);
  });

  for (const theme of ['light', 'dark']) {
    it(`stay apart for thirty series in the ${theme}, and never repeat for sixty`, () => {
      const colors = [...new Set(colorsOf(chart({ data: crowd(60) }, CROWD, { theme })))];
      assert.equal(colors.length, 60);
      assert.ok(closestPair(colors.slice(0, 30), VISIONS.normal) > 15);
      for (const vision of Object.values(VISIONS)) assert.ok(closestPair(colors.slice(0, 14), vision) > 13);
    });
  }
});

it('a legend shows the dashes of lines, but not of bars', () => {
  const dashed = (series, legend) =>
    chart({ legend }, { ...series, dash: '5 3' })
      .toSVG()
      .split('stroke-dasharray="5 3"').length;
  assert.equal(dashed(LINES, 'top') - dashed(LINES, 'none'), 3);
  assert.equal(dashed(BARS, 'top'), dashed(BARS, 'none'));
});

describe('units', () => {
  const priced = (cells, series, ...more) =>
    chart({ data: `k\tv\n${cells.map((cell, at) => `${'ab'[at]}\t${cell}`).join('\n')}` }, [
      { tag: 'chart-bar-series', x: 'k', y: 'v', ...series },
      ...more,
    ]);
  const tipOf = (made) => made.figure.lanes[0].caption(0).value;

  it('show on the axis and in tooltips as they were written', () => {
    const dollars = priced(['-$1,200', '$2,000']);
    assert.equal(tipOf(dollars), '-$1,200');
    assert.ok(wordsOf(dollars, 'y-tick-label').includes('$2,000'));
    assert.equal(tipOf(priced(['12%', '0'])), '12%');
    assert.equal(tipOf(priced(['12,5 €', '3,25 €'])), '12.5 €');
    assert.equal(dollars.toCSV(), 'k,v\r\na,-1200\r\nb,2000\r\n');
  });

  it('are kept by the formulas and steps that plainly keep them', () => {
    const data =
      'k\tprice\tcost\teuros\tn\tshare\tgoal\na\t$12\t$4\t€3\t2\t30%\t10%\nb\t$20\t$5\t€4\t3\t50%\t20%';
    const tipFor = (y, more, ...children) => {
      const made = chart({ data }, { tag: 'chart-bar-series', x: 'k', y, ...more, children });
      assert.equal(messagesOf(made), '');
      return tipOf(made);
    };
    for (const [formula, expected] of Object.entries({
      'price - cost': '$8',
      '-price + 2': '-$10',
      'n * price': '$24',
      'round((price + cost) / n / 3)': '$3',
      'sum(price * n) / count()': '$24',
      'running_sum(price)': '$12',
      'if(n > 1, price, 0)': '$12',
      'greatest(price, cost)': '$12',
      'share - goal': '20%',
      '(share + goal) / 2': '20%',
      'price + euros': '15',
      'price + n': '14',
      'price / cost': '3',
      '100 * price / cost': '300',
      'price * cost': '48',
      '24 / price': '2',
      'price * share / 100': '3.6',
      'share / 100': '0.3',
      'share * n': '60',
      'cost ^ 2': '16',
      'sqrt(cost)': '2',
      'count(price)': '1',
      'rank(price) * 0 + n': '2',
      'if(price > cost, n, 0)': '2',
      'number(price) * 2': '24',
    }))
      assert.equal(tipFor(`=${formula}`).replace('−', '-'), expected, formula);
    assert.equal(tipFor('price', { sort: 'price' }), '$12');
    assert.equal(
      tipFor('=gain * 2', {}, { tag: 'chart-derive', name: 'gain', value: 'price - cost' }),
      '$16',
    );
    const group = {
      tag: 'chart-group',
      by: 'k',
      compute: 'sum(n) as price, max(cost) as top, price * 2 as twice',
    };
    assert.deepEqual([tipFor('top', {}, group), tipFor('twice', {}, group)], ['$4', '4']);
    const fold = (columns) => ({ tag: 'chart-fold', columns, as: 'name, v' });
    assert.deepEqual(
      [tipFor('v', {}, fold('price, cost')), tipFor('v', {}, fold('price, euros'))],
      ['$16', '15'],
    );
    assert.equal(tipFor('2', {}, { tag: 'chart-pivot', names: 'n', values: 'price', by: 'k' }), '$12');
  });

  it('are left out where they would be wrong', () => {
    assert.equal(tipOf(priced(['$5', '€6'])), '5');
    assert.equal(tipOf(priced(['US$5', 'C$6'])), '5');
    assert.equal(tipOf(priced(['$5', '$6'], { aggregate: 'count' })), '1');
    assert.ok(wordsOf(priced(['$5', '$6'], { combine: 'stack100' }), 'y-tick-label').includes('100%'));
  });

  it('give way to a format', () => {
    const labelOf = (labelFormat) => wordsOf(priced(['$5', '$6'], { labelFormat }), 'point-label')[0];
    assert.deepEqual(['#Y', '$#Y', '#Y dollars', 'N1'].map(labelOf), ['$5', '$5', '5 dollars', '5.0']);
    assert.ok(
      wordsOf(priced(['$5', '$6'], {}, { tag: 'chart-y-axis', format: '#VAL USD' }), 'y-tick-label').includes(
        '6 USD',
      ),
    );
  });
});

describe('labels', () => {
  const valued = (tag, series) =>
    chart({ data: undefined }, { tag, values: [null, 4, 9, 2, 5, 6, null], ...series });

  it('go to the points that label-points names, past gaps', () => {
    const pickedBy = (labelPoints) =>
      wordsOf(valued('chart-line-series', { labelPoints }), 'point-label').join(' ');
    assert.deepEqual(['first', 'last', 'min max', 'all'].map(pickedBy), ['4', '6', '9 2', '4 9 2 5 6']);
  });

  it('lie where label-position says', () => {
    const valueAt = (labelPosition) => {
      const made = valued('chart-bar-series', { labelPoints: 'max', labelPosition });
      return made.toValue(labelsOf(made, 'point-label')[0]).y;
    };
    assert.ok(valueAt('outside') > 9 && valueAt('inside') < 9 && valueAt('inside') > 8);
    assert.ok(Math.abs(valueAt('center') - 4.5) < 0.01);
  });
});

describe('small charts', () => {
  it('fill a sparkline with its data, and write nothing', () => {
    const made = chart({ sparkline: true, heading: 'Sales' }, LINES, { width: 100 });
    assert.deepEqual(
      [made.plotRect, made.view.y, textsOf(made)],
      [{ x: 1, y: 1, width: 98, height: 18 }, [1, 5], []],
    );
    assert.doesNotMatch(made.toSVG(), /rgba\(0, 0, 0, 0\.4|opacity="0\.4"/);
  });

  it('keep their plot beside a long legend', () => {
    const { plotRect } = chart({ data: crowd(14), legend: 'right' }, CROWD, { width: 360 });
    assert.ok(plotRect.width > 300 && plotRect.height > 240, JSON.stringify(plotRect));
  });
});
