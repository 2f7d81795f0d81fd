// Turns one page of docs/ into HTML, with the examples and the searchable text that it holds.
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { escapeText } from './escape.mjs';
import { codePane, each, liveExample, pictures } from './parts.mjs';

const LANGUAGES = { html: 'HTML', htm: 'HTML', xml: 'HTML', js: 'JavaScript', ts: 'TypeScript', sh: 'Shell' };
/** A line that stands for small pictures of the page's examples. Plain Markdown shows nothing for it. */
const PICTURES = '<!-- pictures -->';

/** All pages lie in one folder, so that an example's `data/…` means the same on each. */
export const fileOfDoc = (name) => (name === 'index' ? 'manual.html' : `manual-${name}.html`);

const markdown = new MarkdownIt();
const { rules } = markdown.renderer;
rules.table_open = () => '<div class="table" tabindex="0"><table>';
rules.table_close = () => '</table></div>';
rules.heading_open = (tokens, at) => {
  const { tag, meta } = tokens[at];
  return `<${tag} id="${meta.id}"><a href="#${meta.id}">`;
};
rules.heading_close = (tokens, at) => `</a></${tokens[at].tag}>\n`;
rules.fence = (tokens, at) => {
  const { content, meta } = tokens[at];
  const [markup, { language, title }] = [content.trimEnd(), meta];
  if (language === 'html')
    return `<div class="example">${liveExample({ title, markup }, { isDeferred: true })}</div>\n`;
  return codePane(markup, { title, language: LANGUAGES[language] ?? (language.toUpperCase() || 'Text') });
};

const textOf = ({ children }) =>
  children.map(({ type, content }) => (type === 'softbreak' ? ' ' : content)).join('');

function relink(token) {
  const [, name, hash = ''] = /^([\w-]+)\.md(#.*)?$/.exec(token.attrGet('href')) ?? [];
  if (name) token.attrSet('href', fileOfDoc(name) + hash);
}

/** A row of pictures for each second-level heading. */
function picturesOf(examples) {
  const groups = [...new Set(examples.map((example) => example.group))];
  const row = (group) =>
    `<p>${escapeText(group)}</p>\n${pictures(examples.filter((example) => example.group === group))}`;
  return `<nav class="picture-index" aria-label="By picture">\n${each(groups, row)}\n</nav>`;
}

/** A block marked `html` is a live example. One that cannot run alone is marked `htm`. */
export function readPage(name, source) {
  const text = source.replace(/^<!--(?! pictures )[^\n]*-->$/gm, '');
  const tokens = markdown.parse(text, {});
  const slugger = new Slugger();
  const sections = [];
  const examples = [];
  let group;
  tokens.forEach((token, at) => {
    const section = sections.at(-1);
    if (token.type === 'heading_open') {
      const title = textOf(tokens[at + 1]);
      token.meta = { id: slugger.slug(title) };
      if (token.tag === 'h2') group = title;
      sections.push({ ...token.meta, title, level: Number(token.tag[1]), text: '' });
    } else if (token.type === 'fence') {
      const { id, title = name } = section ?? {};
      token.meta = { language: token.info.trim().split(' ')[0], title };
      if (token.meta.language === 'html')
        examples.push({ group, title, url: `#${id}`, markup: token.content.trimEnd() });
    } else if (token.type === 'inline') {
      token.children.forEach(relink);
      const before = tokens[at - 1];
      // An empty header would be read out as one with no name.
      if (before.type === 'th_open' && !token.content) before.tag = tokens[at + 1].tag = 'td';
      if (section && token.content && before.type !== 'heading_open' && token.content !== PICTURES)
        section.text += textOf(token) + (/^t[hd]_/.test(before.type) ? ' · ' : ' ');
    }
  });
  const html = markdown.renderer
    .render(tokens, markdown.options, {})
    .replace(`<p>${markdown.utils.escapeHtml(PICTURES)}</p>`, () => picturesOf(examples));
  return { name, file: fileOfDoc(name), title: sections[0]?.title ?? name, html, sections, examples };
}
