import { startChart } from '../../../src/core/standalone/create-chart.ts';
import { hitsOf } from '../shaping/support.js';

export { bars, hitsOf, line, messagesOf } from '../shaping/support.js';

export const seeded = (seed) => () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;

/** Gives a function that makes charts which share links, as those of one page do. */
export function newPage() {
  const page = {};
  return (attributes, ...children) => {
    const isPlane = !attributes.tag;
    const tree = { link: 'a', ...attributes, tag: attributes.tag ?? 'chart-cartesian', children };
    if (isPlane) children.push({ tag: 'chart-brush' });
    const { host: chart, pipeline } = startChart('createChart', tree, {}, { page });
    void chart.figure;
    return Object.assign(chart, {
      brush(range) {
        pipeline.branches.at(-1).part.range = range;
        void chart.figure;
      },
      /** Selects the points that pass a test, or their whole series. */
      select(isChosen, kind = 'points') {
        const hits = hitsOf(chart).filter(isChosen);
        chart.linked.select(chart, { points: [], series: [], [kind]: hits, clear() {} });
        return hits;
      },
    });
  };
}

export const pairsOf = (chart) => hitsOf(chart).map(({ x, y }) => [x, y]);
