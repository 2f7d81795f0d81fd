import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { renderedAt } from '../../support/rsvg.js';

const chartOf = (children, host, options) =>
  createChart({ tag: 'chart-cartesian', ...host, children }, options);
const bars = (color) => chartOf([{ tag: 'chart-bar-series', values: '4', categories: 'a', color }]);
const barColor = (chart) => renderedAt(chart.toSVG(), chart.toPixel({ x: 'a', y: 1.3 }));

test('librsvg draws colours of any syntax', () => {
  const cases = [
    ['oklch(0.628 0.2577 29.23)', [255, 0, 0]],
    ['color(srgb 0 0.2 1)', [0, 51, 255]],
    ['hwb(120 0% 0%)', [0, 255, 0]],
    ['rgb(0 0 0 / 20%)', [204, 204, 204]],
    ['teal', [0, 128, 128]],
  ];
  for (const [color, rgb] of cases) assert.deepEqual(barColor(bars(color)), rgb, color);
});

test('text that is more than a colour reaches neither a hit nor the SVG', () => {
  for (const paint of [
    'url(/x.png) env(x,)',
    'rgb(1, 2, 3) url(/x.png)',
    'oklch(0.5 0.1 20) url(/x.png)',
    'var(--x, url(/x.png))',
    'red;background:url(/x.png)',
  ]) {
    const chart = chartOf([{ tag: 'chart-bar-series', x: 'x', y: 'y', colorBy: 'paint' }], {
      data: [{ x: 'a', y: 4, paint }],
    });
    assert.match(chart.hitTest(chart.toPixel({ x: 'a', y: 1 })).color, /^#\w{6}$/, paint);
    assert.doesNotMatch(chart.toSVG(), /="[^"]*x\.png/);
  }
});

test('a path marker’s outline is as wide as was asked, whatever the path’s own size', () => {
  for (const side of [1, 1000]) {
    const marker = {
      pointShape: `M0 0H${side}V${side}H0Z`,
      pointSize: 40,
      fill: 'red',
      stroke: 'blue',
      strokeWidth: 4,
      opacity: 1,
    };
    const chart = chartOf([{ tag: 'chart-scatter-series', x: 'x', y: 'y', ...marker }], {
      data: 'x,y\n0,0\n5,5\n10,10',
    });
    const svg = chart.toSVG();
    const { x, y } = chart.toPixel({ x: 5, y: 5 });
    assert.doesNotMatch(svg, /vector-effect/);
    assert.deepEqual(
      [16, 20, 24].map((out) => renderedAt(svg, { x: x + out, y: y + 7 })),
      [
        [255, 0, 0],
        [0, 0, 255],
        [255, 255, 255],
      ],
    );
  }
});

test('two SVGs in one document are both whole, and one chart always gives the same text', () => {
  const map = (width, icon) =>
    createChart(
      {
        tag: 'map-view',
        center: '0 0',
        zoom: 3,
        data: 'lat,lon\n0,30',
        children: [{ tag: 'map-icon-layer', icon, anchor: 'center' }],
      },
      { width },
    );
  const block = (color) =>
    `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="${color}"/></svg>`)}`;
  const [small, large] = [map(100, block('red')), map(600, block('blue'))];
  const page = `${small.toSVG()}<g transform="translate(0 400)">${large.toSVG()}</g>`;
  const { x, y } = large.toPixel({ lat: 0, lon: 30 });
  assert.deepEqual(renderedAt(page, { x, y: y + 400 }), [0, 0, 255]);
  const ids = page.match(/ id="[^"]*"/g);
  assert.equal(new Set(ids).size, ids.length);
  assert.equal(map(600, block('blue')).toSVG(), large.toSVG());
});

test('all of 40 series are in the legend, inside the picture', () => {
  const names = Array.from({ length: 40 }, (_, at) => `Series number ${at + 1}`);
  for (const legend of ['top', 'bottom', 'left', 'right']) {
    const svg = chartOf(
      names.map((name) => ({ tag: 'chart-line-series', name, values: '1 2' })),
      { legend },
    ).toSVG();
    const height = +/ height="(.*?)"/.exec(svg)[1];
    const inside = [...svg.matchAll(/<text x=".*?" y="(.*?)".*?>(.*?)</g)].filter(
      ([, y]) => y > 0 && y < height,
    );
    assert.deepEqual(
      inside.map((match) => match[2]).filter((text) => text.startsWith('Series')),
      names,
    );
  }
});

test('color-mix() gives what Chromium paints on white', () => {
  const cases = [
    ['color-mix(in srgb, blue 40%, black)', [0, 0, 102]],
    ['color-mix(in oklab, teal, gold)', [150, 173, 106]],
    ['color-mix(in oklch, 30% tomato, steelblue)', [134, 119, 206]],
    ['color-mix(in hsl longer hue, red, orange)', [0, 173, 255]],
    ['color-mix(in lch, white, teal)', [147, 190, 189]],
    ['color-mix(in srgb, red 20%, blue 20%)', [204, 153, 204]],
    ['color-mix(in srgb, teal 60%, transparent)', [102, 179, 179]],
    ['color-mix(in srgb-linear, color-mix(in srgb, rgb(255, 0, 0), blue), white 80%)', [237, 231, 237]],
  ];
  for (const [color, rgb] of cases) {
    const drawn = barColor(bars(color));
    assert.ok(
      drawn.every((channel, at) => Math.abs(channel - rgb[at]) <= 2),
      `${color} is ${drawn}`,
    );
  }
  for (const color of [
    'color-mix(in srgb, red)',
    'color-mix(in paint, red, blue)',
    'color-mix(in srgb, red 0%, blue 0%)',
  ])
    assert.match(bars(color).problems[0].message, /is not a color/);
});
