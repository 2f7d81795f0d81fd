import { escapeText } from './escape.mjs';

// A tag, or a script's text, in which a "<" is not markup.
const PIECES =
  /(?<=<script[^>]*>)(?!<\/script>)[^]*?(?=<\/script>)|(<\/?)([a-z][\w-]*)((?:"[^"]*"|'[^']*'|[^>"'])*)>/g;
const ATTRIBUTE = /([^\s=]+)(?:(=)("[^"]*"|'[^']*'|\S+))?/g;

const span = (kind, html) => `<span class="${kind}">${html}</span>`;
/** No span crosses a line's end, since lines become elements too. */
const paint = (kind, text) => text.replace(/.+/g, (line) => span(kind, line));

function paintTag(open, name, attributes) {
  if (!attributes) return span('tag whole', escapeText(`${open}${name}>`));
  const close = span('tag', '&gt;');
  const text = escapeText(attributes).trimEnd();
  const painted = text.replace(ATTRIBUTE, (whole, key, equals = '', value = '', at) => {
    const html =
      key +
      equals +
      paint('value', value) +
      (at + whole.length === text.length ? attributes.slice(attributes.trimEnd().length) + close : '');
    return html.includes('\n') ? html : span('whole', html);
  });
  return span('tag', escapeText(open + name)) + (text ? painted : attributes + close);
}

/** Markup as coloured text. Lines hang when they wrap, and they wrap between attributes where they can. */
export function highlight(markup) {
  let html = '';
  let end = 0;
  for (const { 0: whole, 1: open, 2: name, 3: attributes, index } of markup.matchAll(PIECES)) {
    if (!name) continue;
    html += escapeText(markup.slice(end, index)) + paintTag(open, name, attributes);
    end = index + whole.length;
  }
  return (html + escapeText(markup.slice(end))).replace(/.*\n|.+/g, (line) => span('line', line));
}
