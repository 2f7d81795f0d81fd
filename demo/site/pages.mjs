import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';
import { escapeText } from './escape.mjs';
import { dataFilesIn, readTopics } from './examples.mjs';
import { frame, VEGA } from './frame.mjs';
import { readManual } from './manual.mjs';
import { each, intro, link, liveExample, pictures } from './parts.mjs';

/** The first examples of the first topic open the front page; its own page has the rest. */
const FRONT_EXAMPLES = 5;
const SCRIPTS = ['tagchart.min.js', 'gallery.js'];

const read = (path) => readFileSync(join(root, path), 'utf8');

/** The vega-datasets files that the site loads. */
export const dataFilesOf = (topics, manual) =>
  dataFilesIn(
    [...topics, ...manual.pages].flatMap(({ examples }) => examples.map(({ markup }) => markup)).join() +
      read('demo/playground/samples.ts'),
  ).sort();

const exampleSection = (example) => `<section class="example" id="${example.id}">
<h2>${link(`#${example.id}`, example.title)}</h2>
${liveExample(example)}
</section>`;

function frontPage(examples, topicPages) {
  // A small picture should not run a script, or share an id with another.
  const coverOf = (all) => all.find(({ markup }) => !/<script| id=/.test(markup)) ?? all[0];
  const card = ({ file, title, summary, examples: all }) => ({
    url: file,
    title,
    note: summary,
    markup: coverOf(all).markup,
  });
  return `${intro(
    'Charts you write as HTML tags',
    `Load one script, <code>${link('tagchart.min.js', 'tagchart.min.js')}</code>, and point a tag at your data. Each chart here is drawn by the markup beside it.`,
  )}
<p class="ways-in">${link('manual-first-chart.html', 'Make your first chart')} ${link('pictures.html', 'Find a chart by its picture')} ${link('playground.html', 'Try a file of your own')}</p>
${each(examples, exampleSection)}
<section class="topics">
<h2>More to see</h2>
${pictures(topicPages.map(card))}
</section>`;
}

function topicPage({ title, summary, guide, examples }) {
  const more = guide ? ` ${link(guide.file, 'Read about them in the manual')}.` : '';
  return `${intro(title, summary + more)}\n${each(examples, exampleSection)}`;
}

function picturesPage(topics) {
  const section = ({ title, examples }) =>
    `<section class="topics">\n<h2>${escapeText(title)}</h2>\n${pictures(examples)}\n</section>`;
  const recipes = link('manual-recipes.html', 'recipes');
  return `${intro('Every example', `Pick a picture to see its markup. The ${recipes} are sorted by what you want to show.`)}
${each(topics, section)}`;
}

function creditsPage(files) {
  const { resources } = JSON.parse(read('node_modules/vega-datasets/datapackage.json'));
  const credit = ({ title, name, path = '' }) =>
    /^https?:/.test(path) ? link(path, title ?? name ?? path) : escapeText(title ?? name ?? path);
  const list = (items = []) => items.map(credit).join('; ') || 'not stated';
  const entry = (file) => {
    const { sources, licenses } = resources.find((resource) => resource.path === file) ?? {};
    return `<dt id="${file}">${link(`data/${file}`, file)}</dt>\n<dd>Source: ${list(sources)}</dd>\n<dd>License: ${list(licenses)}</dd>`;
  };
  return `${intro('Data credits', `These files come from ${VEGA}, which records the sources and licenses below.`)}
<dl class="credits">
${each(files, entry)}
</dl>`;
}

function galleryPages(topics, manual) {
  const front = topics[0].examples.slice(0, FRONT_EXAMPLES);
  const topicPages = topics
    .map((topic) => ({
      ...topic,
      file: `${topic.name}.html`,
      guide: manual.pages.find(({ name }) => name === (topic.guide ?? topic.name)),
      examples: topic.examples.filter((example) => !front.includes(example)),
    }))
    .filter(({ examples }) => examples.length);
  const urlOf = (example, topic) => `${front.includes(example) ? 'index' : topic.name}.html#${example.id}`;
  const linked = topics.map((topic) => ({
    ...topic,
    examples: topic.examples.map((example) => ({ ...example, url: urlOf(example, topic) })),
  }));
  const all = { file: 'pictures.html', title: 'Every example', body: picturesPage(linked) };
  const groups = [...new Set(topicPages.map((page) => page.group))];
  const menu = [
    { title: 'Gallery', items: [all] },
    ...groups.map((group) => ({
      title: group ?? 'More',
      items: topicPages.filter((page) => page.group === group),
    })),
  ];
  const pages = [
    { file: 'index.html', title: 'Charts you write as HTML tags', body: frontPage(front, topicPages) },
    { ...all, menu },
    ...topicPages.map((page) => ({ ...page, menu, body: topicPage(page) })),
  ];
  return { linked, pages: pages.map((page) => ({ ...page, scripts: SCRIPTS, area: 'index.html' })) };
}

function manualPages({ pages, groups }, gallery) {
  return pages.map((page) => {
    const topics = gallery.filter(({ guide }) => guide === page).map(({ file, title }) => link(file, title));
    const more = topics.length
      ? `<p class="more">More examples in the gallery: ${topics.join(', ')}</p>`
      : '';
    const body = `<article class="manual">\n${page.html}${more}\n</article>`;
    return { ...page, body, scripts: SCRIPTS, area: 'manual.html', menu: groups };
  });
}

/** What the search box looks through: each section of the manual, and each example. */
const searchEntries = (topics, { pages }) => [
  ...pages.flatMap(({ file, title: place, sections }) =>
    sections.map(({ id, title, level, text }) =>
      level === 1
        ? { url: file, title, place: 'Manual', text }
        : { url: `${file}#${id}`, title, place, text },
    ),
  ),
  ...topics.flatMap(({ title: topic, examples }) =>
    examples.map(({ url, title, markup }) => {
      const text = markup.match(/(?<= (heading|description)=")[^"&]+/g)?.join('. ') ?? '';
      return { url, title, place: `Gallery: ${topic}`, text };
    }),
  ),
];

/** Every page of the site by its file name. All lie in one folder and link relatively, so any sub-path serves. */
export function sitePages(topics = readTopics(), manual = readManual()) {
  const gallery = galleryPages(topics, manual);
  const credits = creditsPage(dataFilesOf(topics, manual));
  const playground = read('demo/playground/form.html');
  const pages = [
    ...gallery.pages,
    ...manualPages(manual, gallery.pages),
    { file: 'playground.html', title: 'Playground', scripts: ['playground.js'], body: playground },
    { file: 'credits.html', title: 'Data credits', scripts: [], body: credits },
  ];
  return new Map([
    ...pages.map((page) => [page.file, frame(page)]),
    ['search.json', JSON.stringify(searchEntries(gallery.linked, manual))],
  ]);
}
