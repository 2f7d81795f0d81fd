// The charts that show how a whole divides, or flows from step to step.
import { field, tag, type Chart } from './chart.js';
import { listOf, type Columns, type Profile } from './columns.js';

/** The two columns whose names say that they are the ends of a flow. */
export function flowEnds({ texts }: Columns): Profile[] | undefined {
  const ends = [/^(from|source)$/i, /^(to|target)$/i].map((pattern) =>
    texts.find(({ name }) => pattern.test(name)),
  );
  return ends.every((end) => !!end) ? ends : undefined;
}

const extras = (): string[] => [tag('chart-tooltip')];

const steps = (title: string, series: string, along: string, values: string): Chart => ({
  title,
  host: 'chart-cartesian',
  series,
  fields: [field('x', along), field('y', values, 'number')],
  suggest({ texts, time, measures }) {
    const x = texts[0] ?? time;
    return { x: x?.name, y: measures.find((column) => column !== x)?.name };
  },
  extras,
});

export const FLOWS: Record<string, Chart> = {
  treemap: {
    title: 'Treemap',
    host: 'chart-treemap',
    series: 'chart-treemap-series',
    fields: [field('path', 'Tiles, outermost first', 'several'), field('value', 'Values', 'number')],
    suggest({ texts, measures, group, all }) {
      const outer = group();
      const inner = texts.find((text) => text.distinct > (outer?.distinct ?? 0));
      const path = [outer, inner].filter((column) => !!column);
      return { path: listOf(path) ?? all[0]?.name, value: measures[0]?.name };
    },
    extras,
  },
  sankey: {
    title: 'Sankey',
    host: 'chart-sankey',
    series: 'chart-sankey-series',
    fields: [field('from', 'From'), field('to', 'To'), field('value', 'Values', 'number')],
    suggest(columns) {
      const fewestFirst = [...columns.texts].sort((a, b) => a.distinct - b.distinct);
      const others = columns.all.filter((column) => column.type !== 'text');
      const [from, to] = flowEnds(columns) ?? [...fewestFirst, ...(columns.time ? [columns.time] : others)];
      const value = columns.measures.find((column) => column !== from && column !== to);
      return { from: from?.name, to: to?.name, value: value?.name };
    },
    extras,
  },
  waterfall: steps('Waterfall', 'chart-waterfall-series', 'Steps', 'Changes'),
  funnel: steps('Funnel', 'chart-funnel-series', 'Stages', 'Values'),
};
