// What every page of the site has round its own content.
import { escapeText } from './escape.mjs';
import { each, link } from './parts.mjs';

export const VEGA = link('https://github.com/vega/vega-datasets', 'vega-datasets');
const ICON = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#2a6f9e" d="M1 9h4v6H1zm5-4h4v10H6zm5-4h4v14h-4z"/></svg>')}`;

const AREAS = [
  { file: 'index.html', title: 'Gallery' },
  { file: 'manual-recipes.html', title: 'Recipes' },
  { file: 'manual.html', title: 'Manual' },
  { file: 'playground.html', title: 'Playground' },
];

const item = ({ file, title }, current) =>
  `<a href="${file}"${current ? ` aria-current="${current}"` : ''}>${escapeText(title)}</a>`;

/** It follows the content, which is where a phone shows it. The open page also lists its sections. */
function sideMenu({ file, menu, sections = [] }) {
  const inner = sections.filter(({ level }) => level === 2);
  const outline = inner.length
    ? `<ul>${each(inner, ({ id, title }) => `<li>${link(`#${id}`, title)}</li>`)}</ul>`
    : '';
  const entry = (page) => `<li>${page.file === file ? item(page, 'page') + outline : item(page)}</li>`;
  return `<nav class="contents" id="site-contents" aria-label="Contents">
${each(menu, ({ title, items }) => `<p>${escapeText(title)}</p>\n<ul>\n${each(items, entry)}\n</ul>`)}
</nav>`;
}

function nextLink({ file, menu }) {
  const items = menu.flatMap((group) => group.items);
  const next = items[items.findIndex((page) => page.file === file) + 1];
  return next ? `<p class="next">Next: ${link(next.file, next.title)}</p>` : '';
}

export function frame(page) {
  const { file, title, scripts, body, menu, area } = page;
  const shownArea = AREAS.some((other) => other.file === file) ? file : area;
  const areaItem = (other) => item(other, other.file === file ? 'page' : other.file === shownArea && 'true');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)} · tagchart</title>
<link rel="icon" href="${ICON}">
<link rel="stylesheet" href="site.css">
<link rel="stylesheet" href="manual.css">
${each([...scripts, 'search.js'], (script) => `<script defer src="${script}"></script>`)}
</head>
<body>
<header class="masthead">
<a class="brand" href="index.html">&lt;tagchart&gt;</a>
<nav aria-label="Site">
${each(AREAS, areaItem)}
</nav>
<form class="search" role="search">
<input type="search" placeholder="Search" aria-label="Search the manual and the gallery" autocomplete="off">
<div class="found" hidden><p role="status"></p><ul></ul></div>
</form>
${menu ? '<a class="to-contents" href="#site-contents">Contents</a>' : ''}
</header>
<div class="${menu ? 'columns' : 'column'}">
<main>
${body}
${menu ? nextLink(page) : ''}
</main>
${menu ? sideMenu(page) : ''}
</div>
<footer>
<p>tagchart is free under the MIT license. Data files are from ${VEGA}: see ${link('credits.html', 'their sources and licenses')}.</p>
</footer>
</body>
</html>
`;
}
