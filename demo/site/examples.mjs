import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';

/**
 * The order and wording of topics, by group. A folder that is not named here comes last, under its own name.
 * A topic links to the page of docs/ that has its name, or to the one named third.
 */
const GROUPS = {
  'Kinds of chart': {
    cartesian: ['Lines and bars', 'Bars, curves, bubbles and prices, on linear, log and time axes.'],
    ranges: ['Ranges and steps', 'Gantt charts, bands, streams, waterfalls, funnels and strip plots.'],
    statistics: ['Statistics', 'Heat maps, boxes, error bars, trend lines and densities.'],
    pie: ['Pies', 'Pies, doughnuts and rings.'],
    flows: ['Parts and flows', 'Treemaps, sunbursts and Sankey diagrams.', 'treemap'],
    polar: ['Polar', 'Radars, roses and angles.'],
    map: ['Maps', 'Colored regions, symbols, routes, clusters and globes.'],
    surface: ['3D', 'Terrain, functions, bars and lines in three dimensions.'],
  },
  'Your data': {
    data: ['Reading data', 'Files as people save them, tables on the page, and data written in the tags.'],
    shaping: ['Shaping data', 'Top tens, histograms, formulas and wide files, with no script.'],
  },
  'For your readers': {
    finish: ['Ready to publish', 'Names on lines, emphasis, credits and sparklines.'],
    facets: ['Small multiples', 'One panel for each value of a field, on shared axes.'],
    guides: ['Axes and notes', 'Chosen ticks, annotations from data, and marks that move.', 'axes'],
    formats: ['Labels', 'Number and date formats, and labels that keep out of each other’s way.'],
    behaviors: ['Interaction', 'Zoom, trackball, tooltips, selection, synced charts and live data.'],
    links: ['Linked charts', 'Brushes, selections and controls that filter other charts.'],
  },
};
const WORDING = Object.fromEntries(
  Object.entries(GROUPS).flatMap(([group, topics]) =>
    Object.entries(topics).map(([name, [title, summary, guide]]) => [name, { group, title, summary, guide }]),
  ),
);

const folder = join(root, 'demo/examples');
const byNumber = new Intl.Collator('en', { numeric: true }).compare;
const asWords = (name) => name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');

/** The vega-datasets files that some text names. */
export const dataFilesIn = (text) => [...new Set(text.match(/(?<=["'`]data\/)[\w.-]+\.\w+/g))];

function readExample(topic, file) {
  const text = readFileSync(join(folder, topic, file), 'utf8').replaceAll('\r\n', '\n');
  const name = file.replace(/^\d+-|\.html$/g, '');
  const [comment = '', title = asWords(name)] = /^<!--\s*(.*?)\s*-->/.exec(text) ?? [];
  const markup = text.slice(comment.length).trim();
  return { path: `demo/examples/${topic}/${file}`, id: `example-${name}`, title, markup };
}

/** Each folder of demo/examples, with its files in the order of their numbers. */
export function readTopics() {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);
  const worded = Object.keys(WORDING).filter((name) => names.includes(name));
  return [...new Set([...worded, ...names.sort()])]
    .map((name) => {
      const files = readdirSync(join(folder, name)).filter((file) => file.endsWith('.html'));
      const examples = files.sort(byNumber).map((file) => readExample(name, file));
      return { name, title: asWords(name), summary: '', ...WORDING[name], examples };
    })
    .filter((topic) => topic.examples.length);
}
