import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';
import { readPage } from './markdown.mjs';

/** The text of each page of docs/, by its name. */
export const readDocs = () =>
  new Map(
    readdirSync(join(root, 'docs'))
      .filter((file) => file.endsWith('.md'))
      .map((file) => [
        file.slice(0, -3),
        readFileSync(join(root, 'docs', file), 'utf8').replaceAll('\r\n', '\n'),
      ]),
  );

/** The pages, and their menu. It follows docs/index.md, and a page that is not listed there comes last. */
export function readManual(docs = readDocs()) {
  const pages = Array.from(docs, ([name, text]) => readPage(name, text));
  const unlisted = new Map(pages.map((page) => [page.name, page]));
  unlisted.delete('index');
  const groups = docs
    .get('index')
    .split(/^## /m)
    .slice(1)
    .map((text) => ({
      title: text.split('\n')[0],
      items: Array.from(text.matchAll(/\[([^\]]+)\]\(([\w-]+)\.md\)/g)).flatMap(([, title, name]) => {
        const page = unlisted.get(name);
        return unlisted.delete(name) ? { ...page, title } : [];
      }),
    }));
  if (unlisted.size) groups.push({ title: 'More', items: [...unlisted.values()] });
  return { pages, groups };
}
