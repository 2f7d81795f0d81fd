// The charts that show how values are spread.
import { BY, field, tag, type Chart } from './chart.js';
import type { Columns, Profile } from './columns.js';

/** A column of a few codes has no spread to show. */
const variedOf = ({ measures }: Columns): Profile | undefined =>
  measures.find(({ distinct }) => distinct > 10) ?? measures[0];

export const STATISTICS: Record<string, Chart> = {
  histogram: {
    title: 'Histogram',
    host: 'chart-cartesian',
    series: 'chart-bar-series',
    options: { 'x-bin': true, combine: 'stack' },
    fields: [field('x', 'Count the values of'), BY],
    suggest: (columns) => ({ x: (variedOf(columns) ?? columns.time)?.name }),
    extras: ({ x }) => [tag('chart-x-axis', { label: x }), tag('chart-tooltip')],
  },
  box: {
    title: 'Box plot',
    host: 'chart-cartesian',
    series: 'chart-box-series',
    fields: [field('x', 'A box for each'), field('y', 'Values', 'numbers'), BY],
    suggest: (columns) => ({ x: columns.group()?.name, y: variedOf(columns)?.name }),
    extras: ({ y }) => [tag('chart-y-axis', { label: y }), tag('chart-tooltip')],
  },
  heatmap: {
    title: 'Heat map',
    host: 'chart-cartesian',
    series: 'chart-heatmap-series',
    fields: [field('x', 'Across'), field('y', 'Up'), field('z', 'Color', 'number')],
    suggest({ time, texts, measures }) {
      const [x, y] = [
        ...(time ? [time] : []),
        ...texts.filter((text) => text.repeats),
        ...measures,
        ...texts,
      ];
      const areMeasures = measures.includes(x) && measures.includes(y);
      const z = areMeasures ? undefined : measures.find((column) => column !== x && column !== y);
      return { x: x?.name, y: y?.name, z: z?.name };
    },
    implied(picks, { measures }) {
      const needsBins = (axis: string): true | undefined =>
        measures.some(({ name, distinct }) => name === picks[axis] && distinct > 30) || undefined;
      return { 'x-bin': needsBins('x'), 'y-bin': needsBins('y') };
    },
    extras: () => [tag('chart-tooltip')],
  },
};
