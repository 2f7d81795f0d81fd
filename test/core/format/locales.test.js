import assert from 'node:assert/strict';
import { test } from 'node:test';
import { timeText } from '../../../src/core/base/format/default-text.ts';
import { compileExpression } from '../../../src/core/base/format/expression.ts';
import { formatValue } from '../../../src/core/base/format/format.ts';
import { createGradient } from '../../../src/core/visual/color/gradient.ts';
import { summarize } from '../../../src/core/visual/export/summary.ts';
import { fakeContext } from '../../support/context.js';
import { figureOf, tickLabels } from '../../support/figure.js';

const write = (source, values, locale = 'en-US') =>
  compileExpression(source, fakeContext({ locale }), 'Y')((name) => ({ value: values[name] }));

test('a share is never rounded to none or all', () => {
  for (const [source, share, text] of [
    ['#%', 1497 / 1500, '>99%'],
    ['#%', 3 / 1500, '<1%'],
    ['#%{P1}', 1497 / 1500, '99.8%'],
    ['#STPERCENT{P1}', 0.99999, '>99.9%'],
    ['#%{0.##%}', 1e-9, '<0.01%'],
    ['#%', 1, '100%'],
    ['#%', 0, '0%'],
    ["#%{'some'}", 0.2, 'some'],
    ['#Y{P0}', 0.999, '100%'],
  ]) {
    assert.equal(write(source, { '%': share, STPERCENT: share, Y: share }), text);
  }
});

test('values are isolated only among right-to-left letters', () => {
  assert.equal(write('#X: #Y', { X: 'שלום', Y: -12 }), 'שלום: \u2068-12\u2069');
  assert.equal(write('#X $#Y #Y%', { X: 'مصر', Y: -12 }), 'مصر \u2068$-12\u2069 \u2068-12%\u2069');
  assert.equal(write("0 'מטר'", { Y: -12 }), '\u2068-12\u2069 מטר');
  assert.equal(write('#X: #Y', { X: 'Cairo', Y: -12 }), 'Cairo: -12');
  assert.equal(write('#X', { X: 'שלום' }), 'שלום');
});

test('a chart has one set of digits', () => {
  for (const [locale, foreign] of [
    ['ar-EG', /\d/],
    ['fa', /\d/],
    ['bn', /\d/],
    ['ar-EG-u-nu-latn', /[٠-٩]/],
  ]) {
    const data = [
      [2019, 1200.5],
      [2020, 3400],
      [2021, 900],
    ];
    const figure = figureOf(
      { data, name: 'Sales', labelFormat: '#X #Y{N1} #%' },
      { locale, y: { format: 'C0' } },
    );
    const { min, max } = createGradient(undefined, [1990, 2020], figure.context).bar('year');
    const texts = [
      ...figure.scene().labels.map(({ text }) => text),
      summarize(figure.lanes, locale),
      min,
      max,
    ];
    assert.doesNotMatch(texts.join(), foreign);
    const own = new Intl.NumberFormat(locale, { useGrouping: false });
    assert.equal(tickLabels(figure, 'x')[0], own.format(2019));
    assert.equal(write('N1', { Y: 1200.5 }, locale), (1200.5).toLocaleString(locale));
  }
});

test('a year before 1 AD has its era', () => {
  // ISO 8601 counts through a year 0, so its −43 is 44 BC.
  const ides = new Date('-000043-03-15T00:00Z');
  assert.equal(timeText(+ides, 'UTC', 'en-US'), 'Mar 15, 44 BC');
  for (const [format, text] of [
    ['yyyy', '0044 BC'],
    ['%y gg', '44 BC'],
    ['Y', 'March 44 BC'],
    ['d', '3/15/44 BC'],
    ['MMM', 'Mar'],
  ])
    assert.equal(formatValue(ides, format, { locale: 'en-US', timeZone: 'UTC' }), text);
  const figure = figureOf(
    {
      data: [
        [+ides, 1],
        [Date.UTC(100, 0), 2],
      ],
    },
    { x: { type: 'time' }, timeZone: 'UTC' },
  );
  assert.match(tickLabels(figure, 'x').join(), /^\d+ BC,.*,100$/);
});
