import assert from 'node:assert/strict';
import { startChart } from '../../../src/core/standalone/create-chart.ts';
import { createChart } from '../../../src/core/index.ts';

export const bars = (attributes, ...children) => ({ tag: 'chart-bar-series', ...attributes, children });
export const line = (attributes, ...children) => ({ tag: 'chart-line-series', ...attributes, children });
export const cartesian = (data, ...children) => ({ tag: 'chart-cartesian', data, children });

export const messagesOf = (chart) => chart.problems.map(({ message }) => message).join('\n');

/** A chart that must have no problem. */
export function draw(tree, options) {
  const chart = createChart(tree, options);
  assert.equal(messagesOf(chart), '');
  return chart;
}

export const csvOf = (tree, options) => draw(tree, options).toCSV().trim().split(/\r?\n/);

/** Every point of every series. */
export const hitsOf = ({ figure }) =>
  figure.lanes.flatMap((lane) => Array.from({ length: lane.length }, (_, at) => lane.hitAt(at) ?? []).flat());

/** A chart with its tags, which a test may change. */
export function live(tree, options = {}) {
  const { host, pipeline } = startChart('createChart', tree, options);
  return { chart: host, tags: pipeline.branches.map(({ part }) => part) };
}
