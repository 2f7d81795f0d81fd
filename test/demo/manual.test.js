// Every ```html block of the manual, as it stands. A block that cannot run alone is marked ```htm.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { root } from '../../scripts/bundle.mjs';
import { startServer } from '../../scripts/server.mjs';
import { assertCharts, kit, openPage } from './support.js';

const HEAD =
  '<!doctype html><html lang="en-US"><link rel="icon" href="data:,"><script src="tagchart.min.js"></script>';

const docs = readdirSync(join(root, 'docs')).map((name) => `docs/${name}`);
const blocks = ['README.md', ...docs]
  .filter((path) => path.endsWith('.md') && existsSync(join(root, path)))
  .flatMap((path) => {
    const text = readFileSync(join(root, path), 'utf8');
    return Array.from(text.matchAll(/^ *```html\s*\n([^]*?)^ *```/gm), ({ 1: markup, index }) => ({
      name: `${path}:${text.slice(0, index).split('\n').length}`,
      markup,
    }));
  });

const server = await startServer(0, (path) => {
  if (path.endsWith('/tagchart.min.js')) return kit;
  const block = blocks[/^\/block-(\d+)\.html$/.exec(path)?.[1]];
  return block && HEAD + block.markup;
});
after(server.close);

describe('the manual’s examples draw', () => {
  it('there are some', () => assert.ok(blocks.length > 20));

  blocks.forEach(({ name }, at) =>
    it(name, async (test) => {
      const page = await openPage(test, `${server.url}/block-${at}.html`, { width: 700 });
      await assertCharts(page);
      assert.deepEqual(page.complaints, []);
    }),
  );
});
