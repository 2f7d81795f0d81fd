import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boxesOf, chartOf, labelsOf, messagesOf, tag, textsOf } from './support.js';

const near = (actual, wanted, slack = 1e-6) =>
  assert.ok(Math.abs(actual - wanted) <= slack, `${actual} is not ${wanted}`);

const line = (values, axis, host = 'cartesian') =>
  chartOf(host, {}, tag('line-series', { values }), tag('y-axis', axis));

const surface = (axis) =>
  chartOf('surface', {}, tag('surface-series', { data: '[[0,10],[40,90]]' }), tag('z-axis', axis));

const BENDS = { sqrt: Math.sqrt, symlog: (size) => Math.log(1 + size) };

for (const [type, bend] of Object.entries(BENDS)) {
  test(`a ${type} axis places values on both sides of zero, and reads them back`, () => {
    const chart = line('-400 0 3 10000', { type });
    const yOf = (y) => chart.toPixel({ x: 0, y }).y;
    for (const y of [-400, -1, 0.5, 3, 10_000]) {
      near((yOf(y) - yOf(0)) / (yOf(1) - yOf(0)), (Math.sign(y) * bend(Math.abs(y))) / bend(1));
      near(chart.toValue(chart.toPixel({ x: 0, y })).y, y);
    }
    assert.deepEqual(chart.problems, []);
    assert.equal(chart.valuesAt(2)[0].y, 3);
  });

  test(`stacked bars stand on zero and on each other on a ${type} axis`, () => {
    const bars = (values, color) => tag('bar-series', { values, color, combine: 'stack' });
    const chart = chartOf('cartesian', {}, bars('25', 'red'), bars('75', 'blue'), tag('y-axis', { type }));
    const [[red], [blue]] = ['red', 'blue'].map((fill) => boxesOf(chart.figure.scene(), fill));
    const yOf = (y) => chart.toPixel({ x: 0, y }).y;
    assert.equal(chart.view.y[0], 0);
    near(red.y + red.height, yOf(0), 1);
    near(blue.y + blue.height, yOf(25), 1);
    near(blue.y, yOf(100), 1);
  });

  test(`a ${type} axis holds its data, and each tick is where its text says`, () => {
    for (const low of [-3e5, -70, -0.2, 0, 0.03, 4, 900]) {
      for (const span of [0.004, 0.7, 12, 850, 4e7]) {
        const chart = line([low, low + span], { type, format: 'G' });
        const { fitted, axis } = chart.figure.axis('y');
        const where = `${low} + ${span}: ${fitted.ticks.map(({ text }) => text)}`;
        assert.ok(chart.view.y[0] <= low && chart.view.y[1] >= low + span - 1e-9, where);
        assert.ok(fitted.ticks.length >= 2 && fitted.ticks.length === fitted.labels.length, where);
        for (const { unit, text } of fitted.ticks) near(axis.scale.toUnit(text), unit);
      }
    }
  });

  test(`polar and surface charts take ${type}`, () => {
    const chart = line('0 25 100', { type }, 'polar');
    const radiusOf = (y) => chart.toPixel({ x: 0, y: 0 }).y - chart.toPixel({ x: 0, y }).y;
    near(radiusOf(25) / radiusOf(100), bend(25) / bend(100));
    assert.deepEqual(surface({ type }).problems, []);
    assert.ok(textsOf(surface({ type }), 'z-tick-label').includes('100'));
  });
}

test('ticks lie at the given values, which a value axis grows to', () => {
  const chart = line('40 87', { ticks: '100 0 50' });
  assert.deepEqual(textsOf(chart, 'y-tick-label'), ['0', '50', '100']);
  assert.deepEqual(chart.view.y, [0, 100]);
  assert.deepEqual(textsOf(line('40 87', { ticks: [50, 75], format: 'C0' }), 'y-tick-label'), ['$50', '$75']);
  assert.deepEqual(textsOf(line('40 87', { ticks: '0,50,100', max: 90 }), 'y-tick-label'), ['0', '50']);
  assert.deepEqual(textsOf(line('4 8 6', { ticks: '5 10' }, 'polar'), 'y-tick-label'), ['10', '5']);
  assert.deepEqual(textsOf(surface({ ticks: '15 75' }), 'z-tick-label'), ['15', '75']);
});

test('ticks take dates, years and categories, and name what has no place', () => {
  const along = (data, ticks) =>
    chartOf('cartesian', { data }, tag('bar-series', { x: 'x', y: 'y' }), tag('x-axis', { ticks }));
  const texts = (...given) => textsOf(along(...given), 'x-tick-label');
  const cities = 'x,y\nNew York,1\nParis,2\n"Korea, Rep.",3';
  assert.deepEqual(texts('x,y\n2020-01-01,1\n2021-01-01,1\n2022-01-01,2', '2020 2022'), ['2020', '2022']);
  assert.deepEqual(texts('x,y\n1990,1\n2000,1\n2010,2', '1990 2005'), ['1990', '2005']);
  assert.deepEqual(texts(cities, 'New York'), ['New York']);
  assert.deepEqual(texts(cities, "Paris, 'Korea, Rep.'"), ['Paris', 'Korea, Rep.']);
  assert.match(messagesOf(along(cities, 'Paris, Rome'))[0], /"Rome" cannot be placed on the category axis/);
  assert.match(
    messagesOf(line('1 9', { type: 'log', ticks: '0 1' }))[0],
    /"0" cannot be placed on the log axis/,
  );
});

test('tick-count gives about so many ticks, or none', () => {
  const count = (tickCount) => textsOf(line('0 100', { tickCount }), 'y-tick-label').length;
  assert.deepEqual([0, 2, 3, 11].map(count), [0, 2, 3, 11]);
  const polar = chartOf(
    'polar',
    {},
    tag('line-series', { data: '[[0,1],[90,2]]' }),
    tag('x-axis', { tickCount: 4 }),
  );
  assert.deepEqual(textsOf(polar, 'x-tick-label'), ['0°', '90°', '180°', '270°']);
});

test('minor ticks lie at round values between the ticks', () => {
  const minors = (values, axis) => {
    const chart = line(values, axis);
    const { spec, scale } = chart.figure.axis('y').axis;
    const { fitted, ruler } = chart.figure.axis('y');
    const units = spec.code.minorUnits(scale, spec.minorTicks, fitted.ticks, ruler.range, 400);
    const drawn = boxesOf(chart.figure.scene(), chart.figure.context.theme.grid).filter((box) => box.opacity);
    assert.equal(drawn.length, units.length);
    return units.map((unit) => +scale.toValue(unit).toPrecision(9)).sort((a, b) => a - b);
  };
  assert.deepEqual(minors('0 20', { step: 10, minorTicks: '' }), [2, 4, 6, 8, 12, 14, 16, 18]);
  assert.deepEqual(minors('0 20', { step: 10, minorTicks: '1' }), [5, 15]);
  assert.deepEqual(minors('1 10', { type: 'log', step: 1, minorTicks: true }), [2, 3, 4, 5, 6, 7, 8, 9]);
});

test('minor ticks of a time axis follow the calendar', () => {
  const data = 'x,y\n2020-01-01,1\n2021-01-01,2';
  const axis = tag('x-axis', { step: '3 months', minorTicks: true, color: 'red' });
  const chart = chartOf('cartesian', { data }, tag('line-series'), axis);
  const marks = boxesOf(chart.figure.scene(), 'red').filter(({ width, height }) => width === 1 && height < 4);
  assert.equal(marks.length, 8);
  near(marks[1].x, chart.toPixel({ x: '2020-03-01', y: 1 }).x, 1);
});

test('a hidden axis keeps its scale and gives up its room, and its grid unless that is asked for', () => {
  const [shown, hidden, ruled] = [{}, { visible: 'false' }, { visible: false, grid: 'lines' }].map((axis) =>
    line('0 1000', { label: 'Height', ...axis }),
  );
  const lines = ({ figure }) => boxesOf(figure.scene(), figure.context.theme.grid).length;
  assert.deepEqual(hidden.view, shown.view);
  assert.ok(hidden.plotRect.width > shown.plotRect.width + 25);
  assert.deepEqual([lines(hidden), lines(ruled)], [0, lines(shown)]);
  const axis = { visible: false, label: 'Height' };
  for (const chart of [hidden, ruled, line('1 2 3', axis, 'polar')])
    assert.deepEqual([...textsOf(chart, 'axis-label'), ...textsOf(chart, 'y-tick-label')], []);
  assert.deepEqual(textsOf(surface(axis), 'z-tick-label'), []);
});

test('color paints the labels and title on every host, and a wrong one is reported', () => {
  const axis = { color: 'red', label: 'Height' };
  for (const chart of [line('1 2 3', axis), line('1 2 3', axis, 'polar'), surface(axis)]) {
    const red = chart.figure.scene().labels.filter(({ color }) => color === 'red');
    assert.ok(red.length > 2 && red.some(({ text }) => text === 'Height'));
    assert.ok(labelsOf(chart, 'x-tick-label').every(({ color }) => !color));
  }
  assert.match(messagesOf(line('1 2', { color: 'reddish' }))[0], /reddish/);
});
