// The pieces of HTML that the gallery and the manual share.
import { escapeAttribute, escapeText } from './escape.mjs';
import { dataFilesIn } from './examples.mjs';
import { highlight } from './highlight.mjs';

export const each = (items, write) => items.map(write).join('\n');
export const link = (url, text) => `<a href="${escapeAttribute(url)}">${escapeText(text)}</a>`;

export const intro = (title, text) =>
  `<div class="intro">\n<h1>${escapeText(title)}</h1>\n${text && `<p>${text}</p>`}\n</div>`;

/** The editor runs no script, so an example that needs one cannot open there. */
const isEditable = (markup) => !/<script(?![^>]*(csv|json))/.test(markup);

/** Code with its buttons. Only markup is coloured, and only a live example can be edited. */
export function codePane(code, { title, language = 'HTML', isLive = false }) {
  const label = (text) => `aria-label="${text}: ${escapeAttribute(title)}">${text}`;
  const copy = `<button type="button" class="copy" ${label('Copy')}</button>`;
  // gallery.ts adds the markup to this address.
  const edit =
    isLive && isEditable(code)
      ? `<a class="edit" href="playground.html" ${label('Open in the editor')}</a>`
      : '';
  return `<div class="markup">
<div class="bar"><span class="language">${escapeText(language)}</span><span role="status"></span>${edit}${copy}</div>
<pre tabindex="0"><code>${language === 'HTML' ? highlight(code) : escapeText(code)}</code></pre>
</div>`;
}

/** Markup that gallery.ts puts on the page when it scrolls near. */
const deferred = (markup, attributes) => `<div ${attributes}><template>${markup}</template></div>`;

/** A chart beside its markup. One that is deferred keeps about its room meanwhile. */
export function liveExample({ title, markup }, { isDeferred = false } = {}) {
  const files = dataFilesIn(markup).map((file) => link(`credits.html#${file}`, file));
  const [, height = / sparkline/.test(markup) ? 24 : 360] = / height="(\d+)"/.exec(markup) ?? [];
  return `<div class="live">
${isDeferred ? deferred(markup, `class="deferred" style="--room: ${height}px"`) : markup}
${files.length ? `<p class="source">Data: ${files.join(', ')}</p>` : ''}
</div>
${codePane(markup, { title, isLive: true })}`;
}

/** Links that each show a small picture of an example. */
export const pictures = (cards) => `<ul class="pictures">
${each(
  cards,
  ({ url, title, markup, note }) =>
    `<li>${deferred(markup, 'class="deferred thumbnail" inert')}${link(url, title)}${note ? `<span>${escapeText(note)}</span>` : ''}</li>`,
)}
</ul>`;
