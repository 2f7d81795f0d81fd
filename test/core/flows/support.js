import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { overlaps } from '../../../src/core/base/geometry.ts';
import { createChart } from '../../../src/core/index.ts';
import { labelBox } from '../../../src/core/visual/scene/text.ts';

export const dataFile = (name) =>
  readFileSync(new URL(`../../../node_modules/vega-datasets/data/${name}`, import.meta.url), 'utf8');

/** Makes charts of one host. Several series are given as a list. */
export const maker =
  (tag) =>
  (data, series = {}, options = {}, host = {}) => {
    const children = [series].flat().map((own) => ({ tag: `${tag}-series`, ...own }));
    return createChart({ tag, data, legend: 'none', children, ...host }, options);
  };

export const hitsOf = (lane) => Array.from({ length: lane.length }, (_, at) => lane.hitAt(at));

export const messages = (chart) =>
  chart.problems.map(({ severity, message }) => `${severity}: ${message}`).join('\n');

export const labelTexts = (chart) => chart.figure.scene().labels.map(({ text }) => text);

/** The share of the sampled pixels that each key of a hit takes. */
export function sharesOnScreen(chart, keyOf, step = 2) {
  const { x, y, width, height } = chart.plotRect;
  const counts = new Map();
  let total = 0;
  for (let down = y + 0.3; down < y + height; down += step) {
    for (let across = x + 0.3; across < x + width; across += step) {
      const hit = chart.hitTest({ x: across, y: down });
      const key = hit && keyOf(hit);
      if (key) [total] = [total + 1, counts.set(key, (counts.get(key) ?? 0) + 1)];
    }
  }
  return Object.fromEntries([...counts].map(([key, count]) => [key, count / total]));
}

/** No level label touches another or leaves the plot. */
export function assertTidy(chart) {
  const labels = chart.figure.scene().labels.filter(({ rotate }) => !rotate);
  const boxes = labels.map((label) => labelBox(label, chart.pipeline.context));
  const plot = chart.plotRect;
  boxes.forEach((box, at) => {
    const shrunk = { x: box.x + 0.1, y: box.y + 0.1, width: box.width - 0.2, height: box.height - 0.2 };
    assert.ok(!boxes.slice(0, at).some((other) => overlaps(shrunk, other)), `${labels[at].text} overlaps`);
    assert.ok(box.x > plot.x - 1 && box.x + box.width < plot.x + plot.width + 1, `${labels[at].text} is cut`);
    assert.ok(
      box.y > plot.y - 1 && box.y + box.height < plot.y + plot.height + 1,
      `${labels[at].text} is cut`,
    );
  });
}

export const assertNear = (actual, expected, within) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);
