import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';
import { escapeAttribute, escapeText } from './escape.mjs';
import { dataFilesIn, readTopics } from './examples.mjs';
import { highlight } from './highlight.mjs';

/** The first examples of the first topic open the front page; its own page has the rest. */
const FRONT_EXAMPLES = 5;

const read = (path) => readFileSync(join(root, path), 'utf8');
const each = (items, write) => items.map(write).join('\n');
const link = (url, text) => `<a href="${escapeAttribute(url)}">${escapeText(text)}</a>`;
const VEGA = link('https://github.com/vega/vega-datasets', 'vega-datasets');
const ICON = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#2a6f9e" d="M1 9h4v6H1zm5-4h4v10H6zm5-4h4v14h-4z"/></svg>')}`;

/** The vega-datasets files that the site loads. */
export const dataFilesOf = (topics) =>
  dataFilesIn(
    topics.flatMap((topic) => topic.examples.map((example) => example.markup)).join() +
      read('demo/playground/samples.ts'),
  ).sort();

function frame(menu, { file, title, scripts, body }) {
  const item = (page) =>
    `<a href="${page.file}"${page.file === file ? ' aria-current="page"' : ''}>${escapeText(page.title)}</a>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)} · tagchart</title>
<link rel="icon" href="${ICON}">
<link rel="stylesheet" href="site.css">
${each(scripts, (script) => `<script defer src="${script}"></script>`)}
</head>
<body>
<header class="masthead">
<a class="brand" href="index.html">&lt;tagchart&gt;</a>
<nav aria-label="Site">
${each(menu, item)}
</nav>
</header>
<main>
${body}
</main>
<footer>
<p>tagchart is free under the MIT licence. Data files are from ${VEGA}: see ${link('credits.html', 'their sources and licences')}.</p>
</footer>
</body>
</html>
`;
}

function exampleSection({ id, title, markup }) {
  const files = dataFilesIn(markup).map((file) => link(`credits.html#${file}`, file));
  return `<section class="example" id="${id}">
<h2>${link(`#${id}`, title)}</h2>
<div class="live">
${markup}
${files.length ? `<p class="source">Data: ${files.join(', ')}</p>` : ''}
</div>
<div class="markup">
<div class="bar"><span role="status"></span><button type="button" class="copy" aria-label="Copy the markup: ${escapeAttribute(title)}">Copy</button></div>
<pre tabindex="0"><code>${highlight(markup)}</code></pre>
</div>
</section>`;
}

const intro = (title, text) =>
  `<div class="intro">\n<h1>${escapeText(title)}</h1>\n${text && `<p>${text}</p>`}\n</div>`;

function frontPage(examples, topicPages) {
  const card = ({ file, title, summary, examples: { length } }) =>
    `<li><a href="${file}"><strong>${escapeText(title)}</strong> <span>${summary}</span> <small>${length} example${length > 1 ? 's' : ''}</small></a></li>`;
  return `${intro(
    'Charts you write as HTML tags',
    `Load one script, <code>${link('tagchart.min.js', 'tagchart.min.js')}</code>, and point a tag at your data. Each chart here is drawn by the markup beside it. To try a file of your own, open the ${link('playground.html', 'playground')}.`,
  )}
${each(examples, exampleSection)}
<section class="topics">
<h2>More to see</h2>
<ul>
${each(topicPages, card)}
</ul>
</section>`;
}

function creditsPage(files) {
  const { resources } = JSON.parse(read('node_modules/vega-datasets/datapackage.json'));
  const credit = ({ title, name, path = '' }) =>
    /^https?:/.test(path) ? link(path, title ?? name ?? path) : escapeText(title ?? name ?? path);
  const list = (items = []) => items.map(credit).join('; ') || 'not stated';
  const entry = (file) => {
    const { sources, licenses } = resources.find((resource) => resource.path === file) ?? {};
    return `<dt id="${file}">${link(`data/${file}`, file)}</dt>\n<dd>Source: ${list(sources)}</dd>\n<dd>Licence: ${list(licenses)}</dd>`;
  };
  return `${intro('Data credits', `These files come from ${VEGA}, which records the sources and licences below.`)}
<dl class="credits">
${each(files, entry)}
</dl>`;
}

/** Every page of the site by its file name. All lie in one folder and link relatively, so any sub-path serves. */
export function sitePages(topics = readTopics()) {
  const scripts = ['tagchart.min.js', 'gallery.js'];
  const front = topics[0].examples.slice(0, FRONT_EXAMPLES);
  const topicPages = topics
    .map((topic) => ({
      ...topic,
      file: `${topic.name}.html`,
      examples: topic.examples.filter((example) => !front.includes(example)),
    }))
    .filter(({ examples }) => examples.length);
  const playground = {
    file: 'playground.html',
    title: 'Playground',
    scripts: ['playground.js'],
    body: read('demo/playground/form.html'),
  };
  const menu = [...topicPages, playground];
  const pages = [
    {
      file: 'index.html',
      title: 'Charts you write as HTML tags',
      scripts,
      body: frontPage(front, topicPages),
    },
    ...topicPages.map((page, at) => ({
      ...page,
      scripts,
      body: `${intro(page.title, page.summary)}
${each(page.examples, exampleSection)}
<p class="next">Next: ${link(menu[at + 1].file, menu[at + 1].title)}</p>`,
    })),
    playground,
    { file: 'credits.html', title: 'Data credits', scripts: [], body: creditsPage(dataFilesOf(topics)) },
  ];
  return new Map([
    ...pages.map((page) => [page.file, frame(menu, page)]),
    ['preview.html', read('demo/playground/preview.html')],
  ]);
}
