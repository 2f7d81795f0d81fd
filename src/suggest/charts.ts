// The charts on offer: the tags of each, and the columns that suit it.
import { attributesOf, BY, field, tag, type Attributes, type Chart, type Kept, type Picks } from './chart.js';
import { alike, listOf, type Columns, type Profile } from './columns.js';
import { LATITUDE, LONGITUDE, MAPS } from './maps.js';
import { FLOWS, flowEnds } from './flows.js';
import { STATISTICS } from './statistics.js';

const PRICES = ['open', 'high', 'low', 'close'];
const exactly = (name: string): RegExp => new RegExp(`^${name}$`, 'i');

const SERIES_FIELDS = [field('x', 'Along'), field('y', 'Values', 'numbers'), BY];

function valuesAgainst(x: Profile | undefined, { measures, group }: Columns): Picks {
  const free = measures.filter((column) => column !== x);
  const by = x?.repeats ? group(x) : undefined;
  return { x: x?.name, y: (!by && listOf(alike(free))) || free[0]?.name, by: by?.name };
}

/** Of a table of numbers alone, the first column is x unless it is the only one. */
const firstOfSeveral = ({ all }: Columns): Profile | undefined => (all.length > 1 ? all[0] : undefined);
const alongTime = (columns: Columns): Picks =>
  valuesAgainst(columns.time ?? firstOfSeveral(columns), columns);
const categoryOf = (columns: Columns): Profile | undefined =>
  columns.texts[0] ?? columns.time ?? firstOfSeveral(columns);
function alongCategories(columns: Columns): Picks {
  const { time, texts } = columns;
  if (!time || !texts[0]?.repeats) return valuesAgainst(categoryOf(columns), columns);
  // The shorter list makes the series.
  if (time.distinct < texts[0].distinct && time.distinct <= 4)
    return { ...valuesAgainst(texts[0], columns), by: time.name };
  return valuesAgainst(time.distinct <= 60 ? time : texts[0], columns);
}

const columnNamed = ({ all }: Columns, name?: string): Profile | undefined =>
  all.find((column) => column.name === name);

/** Bars at one number or time would hide each other. In a slot they add up. */
function barExtras({ x }: Picks, columns: Columns): string[] {
  const { type, repeats } = columnNamed(columns, x) ?? {};
  const slots = repeats && type !== 'text' && (type === 'time' ? 'time-category' : 'category');
  return [...(slots ? [tag('chart-x-axis', { type: slots })] : []), tag('chart-tooltip')];
}

/** Room for each category's name. */
function heightFor({ x }: Picks, columns: Columns): string | undefined {
  const count = columnNamed(columns, x)?.distinct ?? 0;
  return count > 14 ? 'auto' : undefined;
}

/** A short list may have an order of its own. A long one is easier to read ranked. */
function ranked({ x }: Picks, columns: Columns): Attributes {
  const column = columnNamed(columns, x);
  return column?.type === 'text' && column.distinct > 12 ? { sort: 'desc' } : {};
}

/** With no values to draw, rows are counted. */
const counted = (picks: Picks): Attributes => (picks.x && !picks.y ? { aggregate: 'count' } : {});

const plane = (
  title: string,
  series: string,
  suggest: Chart['suggest'],
  more: Partial<Chart> = {},
): Chart => ({
  title,
  host: 'chart-cartesian',
  series: `chart-${series}-series`,
  fields: SERIES_FIELDS,
  suggest,
  implied: counted,
  extras: series === 'bar' ? barExtras : () => [tag(more.host ? 'chart-tooltip' : 'chart-trackball')],
  ...more,
});

const pie = (title: string, options?: Attributes): Chart => ({
  title,
  host: 'chart-pie',
  series: 'chart-pie-series',
  options,
  fields: [field('label', 'Slices'), field('value', 'Values', 'number')],
  suggest(columns) {
    const [first] = columns.texts;
    const label = (first?.distinct > 12 && columns.group()) || categoryOf(columns);
    return { label: label?.name, value: columns.measures.find((column) => column !== label)?.name };
  },
  implied: ({ label, value }) => (label && !value ? { value: label, aggregate: 'count' } : {}),
  extras: () => [tag('chart-tooltip')],
});

const axisTitles = (picks: Picks, ...names: string[]): string[] =>
  names.filter((name) => picks[name]).map((name) => tag(`chart-${name}-axis`, { label: picks[name] }));

export const CHARTS: Record<string, Chart> = {
  line: plane('Lines', 'line', alongTime),
  area: plane('Stacked areas', 'area', alongTime, { options: { combine: 'stack' } }),
  bar: plane('Bars', 'bar', alongCategories),
  horizontal: plane('Horizontal bars', 'bar', alongCategories, {
    hostOptions: { horizontal: true },
    starts: ranked,
    heightFor,
  }),
  stacked: plane('Stacked bars', 'bar', alongCategories, { options: { combine: 'stack' } }),
  scatter: {
    title: 'Scatter',
    host: 'chart-cartesian',
    series: 'chart-scatter-series',
    fields: [field('x', 'Across'), field('y', 'Up', 'number'), field('size', 'Bubble size', 'number'), BY],
    suggest(columns) {
      // A column of a few codes or counts would make stripes.
      const varied = columns.measures.filter(({ distinct }) => distinct > 10);
      const [first, second] = varied.length > 1 ? varied : columns.measures;
      return second ? { x: first.name, y: second.name, by: columns.group()?.name } : alongTime(columns);
    },
    extras: (picks) => [...axisTitles(picks, 'x', 'y'), tag('chart-tooltip')],
  },
  ...STATISTICS,
  candles: {
    title: 'Candlesticks',
    host: 'chart-cartesian',
    series: 'chart-candlestick-series',
    fields: [
      field('x', 'Date'),
      ...PRICES.map((price) => field(`y-${price}`, price[0].toUpperCase() + price.slice(1), 'number')),
    ],
    suggest: ({ time, all, named, measures }) => ({
      x: (time ?? all[0])?.name,
      ...Object.fromEntries(
        PRICES.map((price, at) => [`y-${price}`, (named(exactly(price)) ?? measures[at])?.name]),
      ),
    }),
    extras: ({ x }, columns) => [
      ...(columnNamed(columns, x)?.type === 'time' ? [tag('chart-x-axis', { type: 'time-category' })] : []),
      tag('chart-trackball'),
    ],
  },
  pie: pie('Pie'),
  doughnut: pie('Doughnut', { 'inner-radius': '0.6' }),
  ...FLOWS,
  radar: plane('Radar', 'area', (columns) => valuesAgainst(categoryOf(columns), columns), {
    host: 'chart-polar',
  }),
  surface: {
    title: 'Surface',
    host: 'chart-surface',
    series: 'chart-surface-series',
    fields: [field('x', 'Across'), field('y', 'Back'), field('z', 'Height', 'number')],
    suggest({ all, measures, named }) {
      const z = named(/^z$/i) ?? measures[2] ?? measures.at(-1);
      const others = (measures.length > 2 ? measures : all).filter((column) => column !== z);
      return { x: (named(/^x$/i) ?? others[0])?.name, y: (named(/^y$/i) ?? others[1])?.name, z: z?.name };
    },
    extras: (picks) => [...axisTitles(picks, 'x', 'y', 'z'), tag('chart-camera'), tag('chart-tooltip')],
  },
  ...MAPS,
};

/** The key in `CHARTS` of the chart that suits a table best. */
export function suggestChart(columns: Columns): string {
  const { named, time, texts, measures, rows, all } = columns;
  if (columns.hasShapes) return 'regions';
  if (named(LATITUDE) && named(LONGITUDE)) return 'map';
  if (PRICES.every((price) => named(exactly(price)))) return 'candles';
  if (['x', 'y', 'z'].every((name) => named(exactly(name)))) return 'surface';
  if (flowEnds(columns) && rows <= 100 && !time) return 'sankey';
  const groups = columns.group()?.distinct ?? 1;
  // Rows that crowd each time, or have names of their own, are cases and not a series.
  const areCases = time?.repeats && (rows > time.distinct * groups * 2 || texts[0]?.distinct > rows * 0.7);
  if (time && time.distinct > 2 && measures.length && !areCases) return 'line';
  if (measures.length > 1 && (rows > 40 || !texts.length)) return all[0].isRising ? 'line' : 'scatter';
  if (all.length === 1 && rows > 40 && measures[0]?.isJumbled) return 'histogram';
  if (!texts.length) return 'line';
  return texts[0].size > 12 || texts[0].distinct > 12 ? 'horizontal' : 'bar';
}

export function writeTags(chart: Chart, picks: Picks, columns: Columns, kept: Kept): string {
  const children = [
    tag('chart-data', kept.data),
    tag(chart.series, {
      ...picks,
      ...chart.implied?.(picks, columns),
      ...chart.options,
      ...chart.starts?.(picks, columns),
    }),
    ...chart.extras(picks, columns),
  ];
  const attributes = attributesOf({
    ...kept.host,
    ...chart.hostOptions,
    height: chart.heightFor?.(picks, columns),
  });
  return `<${chart.host}${attributes}>\n${children.map((child) => `  ${child}\n`).join('')}</${chart.host}>`;
}
