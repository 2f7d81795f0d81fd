// A picture goes in a declarative shadow root. That hides the tag's raw data with no script and no CSS from
// the page, and leaves the tag's children as they were, for the kit and for frameworks. The chart later draws
// in the same root, and takes #prerendered out once it has something to show.
import { flag } from '../core/tags/parsers.js';
import { escapeAttribute } from '../suggest/escape.js';
import { draw, type Picture } from './draw.js';
import type { MarkupNode } from './markup.js';
import type { PageOptions } from './options.js';
import { Site } from './site.js';
import { sizeOf } from './style.js';

// A chart that is defined before the parser meets its tag sees the mark, and waits for its first child.
const MARK = 'data-prerendered';
const END = '<!---->';

/** Its size in text of 16 px. */
const SPARKLINE = { width: 96, height: 19 };

/** Sizes the host as elements/chrome/styles.ts will, with rules that the page's own CSS overrides alike. */
function rulesFor({ host, usualHeight }: Picture): string {
  const own = typeof host.height === 'number' ? `;height:${host.height}px` : '';
  const inline = `:host([sparkline]){display:inline-block;width:6em;height:1.2em;vertical-align:text-bottom${own}}`;
  return (
    `:host{display:block;position:relative;box-sizing:border-box;width:100%;min-width:0;min-height:0${own}}` +
    ':host([hidden]){display:none!important}' +
    `:host::before,:host::after{content:'';display:grid}` +
    ':host::before{grid-template-columns:minmax(0,300px)}' +
    (host.sparkline ? inline : '') +
    // Important, since the chart's own sheet arrives before the data that its height may follow from.
    `:host::after{height:${usualHeight}px!important;max-height:100%}` +
    '#prerendered{position:absolute;inset:0;padding:inherit}' +
    '#prerendered>svg{display:block;width:100%;height:100%}' +
    '#prerendered~*{visibility:hidden}'
  );
}

function templateFor(picture: Picture, nonce?: string): string {
  const style = `<style${nonce ? ` nonce="${escapeAttribute(nonce)}"` : ''}>${rulesFor(picture)}</style>`;
  // A chart whose data a script will bring only keeps its room. In ASCII, a picture suits a page of any encoding.
  const svg = picture.isEmpty
    ? ''
    : picture.svg.replace(/\P{ASCII}/gu, (sign) => `&#${sign.codePointAt(0)};`);
  return `<template shadowrootmode="open"><div id="prerendered">${style}${svg}</div></template>`;
}

const isPicture = (element: MarkupNode): boolean =>
  element.content?.firstElementChild?.getAttribute('id') === 'prerendered';

/** The page with each chart's picture inside its tag. All else stays as it was written. */
export async function prerender(html: string, options: PageOptions = {}): Promise<string> {
  if (typeof html !== 'string') throw new TypeError('The page must be a string of HTML.');
  const site = new Site(html, options);
  const changes: { from: number; to: number; text: string }[] = [];
  for (const element of site.hosts) {
    const own = sizeOf(element);
    const usual = flag(element.getAttribute('sparkline')) ? SPARKLINE : options;
    const width = own.width ?? usual.width;
    const height = own.height ?? (element.getAttribute('height') ? undefined : usual.height);
    const picture = await draw(site, site.treeOf(element), 'page', { ...options, width, height });
    const { startOffset, endOffset } = element.location!.startTag!;
    if (!element.hasAttribute(MARK)) {
      // A last attribute with no quotes would take in a slash, or what follows its equals sign.
      const isPlain = /[^=/\s]\s*>$/.test(html.slice(startOffset, endOffset));
      const at = isPlain ? endOffset - 1 : startOffset + 1 + element.localName.length;
      changes.push({ from: at, to: at, text: ` ${MARK}` });
    }
    const old = element.children.find(isPicture)?.location;
    const [from, to] = old ? [old.startOffset, old.endOffset] : [endOffset, endOffset];
    const text = templateFor(picture, options.nonce) + (html.startsWith(END, to) ? '' : END);
    changes.push({ from, to, text });
  }
  // The parser moves what is misplaced in a table, so the order of the text may not be that of the elements.
  changes.sort((a, b) => a.from - b.from);
  const pieces = changes.map(({ from, text }, at) => html.slice(changes[at - 1]?.to ?? 0, from) + text);
  return pieces.join('') + html.slice(changes.at(-1)?.to ?? 0);
}
