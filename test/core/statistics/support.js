import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createChart } from '../../../src/core/index.ts';

export const readJson = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));

/** What R gives. figures.R makes it. */
export const R = readJson('figures.json');

export const chartOf = (data, children, host = {}) =>
  createChart({ tag: 'chart-cartesian', data, ...host, children: [children].flat() });

export const hitAt = (chart, x, y) => chart.hitTest(chart.toPixel({ x, y }));
export const lines = (chart) => chart.toCSV().trim().split(/\r?\n/);
export const messages = (chart) => chart.problems.map(({ message }) => message).join('\n');

export const labelsOf = (chart) =>
  chart.figure
    .scene()
    .labels.filter(({ part }) => part.includes('point-label'))
    .map(({ text }) => text);

export function near(actual, expected, share = 1e-7, what = '') {
  const [given, wanted] = [[actual].flat(), [expected].flat()];
  const isNear = wanted.every(
    (value, at) => Math.abs(given[at] - value) <= share * Math.max(1, Math.abs(value)),
  );
  assert.ok(isNear && given.length === wanted.length, `${what} ${given} is not ${wanted}`);
}
