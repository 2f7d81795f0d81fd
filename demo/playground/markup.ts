// The editor's two texts as one piece of markup that reads without the kit, and back.
import { cellsOfText, csvOf } from './cells.js';
import { parseTags, placesForData, writeSafely } from './embed.js';
import { HOSTS, isHost } from './hosts.js';
import type { Work } from './link.js';
import { READING, readingOptions } from './reading.js';
import { Source } from './source.js';

function tableOf([names, ...rows]: string[][], page: Document): Element {
  const element = (name: string, children: (Node | string)[]): Element => {
    const made = page.createElement(name);
    for (const child of children) made.append(child);
    return made;
  };
  const row = (name: string, cells: string[]): Element =>
    element(
      'tr',
      cells.map((cell) => element(name, [cell])),
    );
  const body = rows.flatMap((cells) => ['\n', row('td', cells)]);
  return element('table', [element('thead', [row('th', names)]), element('tbody', body)]);
}

/** Safe tags, with the data as a `<table>` in each chart that uses it. */
export function markupOf({ data, tags }: Work, language: string): string {
  const root = parseTags(tags);
  for (const place of data.trim() ? placesForData(root) : []) {
    const attributes = Object.fromEntries(Array.from(place.attributes, ({ name, value }) => [name, value]));
    const locale = place.closest('[locale]')?.getAttribute('locale') ?? language;
    const cells = cellsOfText(data, readingOptions(attributes, locale));
    // A table turns any white space into one space, after which the tags would name something else.
    const isAltered = (cell: string): boolean => /\s\s|[^\S ]/.test(cell) && tags.includes(cell);
    if (!cells || cells.some((row) => row.some(isAltered))) {
      place.setAttribute('data', `${data.trimEnd()}\n`);
      continue;
    }
    for (const name of READING) place.removeAttribute(name);
    // A table's numbers follow the page's language, and in German 1.234 is over a thousand.
    const isDoubtful = cells.some((row) => row.some((cell) => /\d[.,]\d{3}(?!\d)/.test(cell)));
    if (isDoubtful) place.setAttribute('decimal', '.');
    const table = tableOf(cells, root.ownerDocument);
    const isBare = !place.attributes.length && !place.children.length && place.parentElement!.matches(HOSTS);
    if (isBare) place.replaceWith(table);
    else place.prepend(table);
  }
  return writeSafely(root);
}

/** The cells of a table that has one row of names, and nothing that CSV would lose. */
function plainCells(html: string): string[][] | undefined {
  const table = parseTags(html).querySelector('table')!;
  if (table.attributes.length || table.querySelector(':not(thead, tbody, tr, th, td)')) return;
  const rows = Array.from(table.rows, (row) => [...row.cells]);
  const isPlain = (cell: Element, row: number): boolean =>
    !cell.attributes.length && cell.localName === (row ? 'td' : 'th');
  if (rows.length < 2 || !rows.every((cells, at) => cells.every((cell) => isPlain(cell, at)))) return;
  return rows.map((cells) => cells.map((cell) => cell.textContent.replace(/\s+/g, ' ').trim()));
}

/** Takes the data out of markup, if all its charts have the same. Anything else stays in the tags as it is. */
export function workOf(markup: string): Work {
  const source = new Source(markup);
  const texts = new Set<string | undefined>();
  // From the end, so that the places of the earlier tags hold.
  for (const tag of source.tags.toReversed()) {
    const { name, attributes, parent } = tag;
    if (name === 'chart-data' && attributes.data) {
      texts.add(attributes.data.replace(/\n$/, ''));
      source.set(tag, 'data', undefined);
    } else if (name === 'table' && parent && (isHost(parent.name) || parent.name === 'chart-data')) {
      const cells = plainCells(source.textOf(tag));
      const isOwn = parent.name === 'chart-data';
      const hasOptions = !isOwn && parent.children.some((child) => child.name === 'chart-data');
      // CSV would not read such numbers by the page’s language, as the table does.
      const isDoubtful =
        !parent.attributes.decimal && cells?.flat().some((cell) => /\d[.,]\d{3}(?!\d)/.test(cell));
      texts.add(cells && !hasOptions && !isDoubtful ? csvOf(cells) : undefined);
      source.replace(tag, isOwn ? '' : '<chart-data></chart-data>');
      // Between commas, a point is the decimal mark without being told.
      const isPlain = cells && cells[0].length > 1 && !cells.flat().some((cell) => /\d,\d/.test(cell));
      if (isOwn && isPlain && parent.attributes.decimal === '.') source.set(parent, 'decimal', undefined);
    }
  }
  const [data] = texts;
  return data && texts.size === 1 ? { data, tags: source.text } : { data: '', tags: markup };
}
