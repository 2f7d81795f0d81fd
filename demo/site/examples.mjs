import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';

/** The order and wording of topics. A folder that is not named here comes last, under its own name. */
const WORDING = {
  cartesian: ['Lines and bars', 'Bars, curves, bubbles and prices, on linear, log and time axes.'],
  ranges: ['Ranges and steps', 'Gantt charts, bands, streams, waterfalls, funnels and strip plots.'],
  statistics: ['Statistics', 'Heat maps, boxes, error bars, trend lines and densities.'],
  behaviors: ['Interaction', 'Zoom, trackball, tooltips, selection, synced charts and live data.'],
  data: ['Data', 'Files as people save them, tables on the page, and data written in the tags.'],
  shaping: ['Shaping data', 'Top tens, histograms, formulas and wide files, with no script.'],
  formats: ['Labels', 'Number and date formats, and labels that keep out of each other’s way.'],
  finish: ['Finish', 'Names on lines, emphasis, credits and sparklines: charts ready to publish.'],
  pie: ['Pies', 'Pies, doughnuts and rings.'],
  polar: ['Polar', 'Radars, roses and angles.'],
  flows: ['Parts and flows', 'Treemaps, sunbursts and Sankey diagrams.'],
  surface: ['Surfaces', 'Terrain, functions and scattered points in three dimensions.'],
  map: ['Maps', 'Icons that stay on their coordinates, clusters and shapes.'],
};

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
      const [title = asWords(name), summary = ''] = WORDING[name] ?? [];
      const files = readdirSync(join(folder, name)).filter((file) => file.endsWith('.html'));
      return { name, title, summary, examples: files.sort(byNumber).map((file) => readExample(name, file)) };
    })
    .filter((topic) => topic.examples.length);
}
