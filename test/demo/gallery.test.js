import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readTopics } from '../../demo/site/examples.mjs';
import { sitePages } from '../../demo/site/pages.mjs';
import { root } from '../../scripts/bundle.mjs';
import { startServer } from '../../scripts/server.mjs';
import { writePages } from '../../scripts/site.mjs';
import { assertAccessible, assertCharts, assertFits, clipboardOf, openPage, serveSite } from './support.js';

// The gallery does not use the loader, which takes seconds to build.
const site = await serveSite(writePages);
const topics = readTopics();
const examples = topics.flatMap((topic) => topic.examples);
const pages = sitePages();
const examplesOn = (file) =>
  examples.filter(({ markup }) => pages.get(file).includes(`<div class="live">\n${markup}\n`));

describe('the gallery', () => {
  it('has every example file on one page', () => {
    const files = readdirSync(join(root, 'demo/examples'), { recursive: true }).filter((file) =>
      file.endsWith('.html'),
    );
    const shown = [...pages.keys()].flatMap(examplesOn).map((example) => example.path);
    assert.deepEqual(shown.sort(), files.map((file) => `demo/examples/${file.replaceAll('\\', '/')}`).sort());
  });

  it('gives a new topic a page and a place in the menu', () => {
    const example = { id: 'example-a', title: 'A <b>', markup: '<chart-pie></chart-pie>' };
    const grown = sitePages([...topics, { name: 'new', title: 'New', summary: '', examples: [example] }]);
    assert.match(grown.get('new.html'), /A &lt;b&gt;[^]*<chart-pie><\/chart-pie>/);
    for (const file of ['index.html', 'pie.html']) assert.match(grown.get(file), /<a href="new.html">New</);
  });

  it('is served by npm start, with five charts as real tags on the front page', async (test) => {
    const server = await startServer();
    test.after(server.close);
    const html = await (await fetch(server.url)).text();
    assert.deepEqual(html.match(/(?<=\n<chart-cartesian )\S+/g).slice(0, 5), [
      'src="data/stocks.csv"',
      'src="data/sp500-2000.csv"',
      'src="data/iowa-electricity.csv"',
      'src="data/flights-200k.json"',
      'id="ten-million"',
    ]);
    for (const path of ['gallery.js', 'site.css', 'manual.html', 'search.json', 'data/stocks.csv'])
      assert.equal((await fetch(`${server.url}/${path}`, { method: 'HEAD' })).status, 200, path);
  });

  it('has no broken link, and ships only the data files that it credits', () => {
    const idsOn = new Map(
      Array.from(pages, ([file, html]) => [file, html.match(/(?<=<[^<>]* id=")[^"]+/g) ?? []]),
    );
    for (const [file, html] of pages) {
      const repeated = idsOn.get(file).filter((id, at, ids) => ids.indexOf(id) !== at);
      assert.deepEqual(repeated, [], `${file} repeats an id`);
      for (const [, target, id] of html.matchAll(/<a [^>]*href="(?!https?:)([^"#]*)#?([^"]*)"/g)) {
        assert.ok(
          target === 'tagchart.min.js' || existsSync(join(site.folder, target)),
          `${file}: ${target}`,
        );
        if (id) assert.ok(idsOn.get(target || file).includes(id), `${file}: ${target}#${id}`);
      }
    }
    const credited = readFileSync(join(site.folder, 'credits.html'), 'utf8').match(/(?<=<dt id=")[^"]+/g);
    assert.deepEqual(readdirSync(join(site.folder, 'data')).sort(), credited);
    assert.ok(!credited.includes('flights-3m.parquet'));
  });

  for (const file of pages.keys()) {
    if (!examplesOn(file).length && file !== 'credits.html') continue;
    it(`${file} works from a sub-path`, async (test) => {
      const theme = file === 'index.html' ? 'light' : 'dark';
      const page = await openPage(test, site.url + file, { width: 360, theme });
      for (const { path, id, markup } of examplesOn(file)) {
        await test.test(path, async () => {
          await assertCharts(page, `#${id}`);
          assert.equal(await page.$eval(`#${id} .markup code`, (code) => code.textContent), markup);
        });
      }
      await assertFits(page);
      await assertAccessible(page, { contrast: /^(index|finish|credits)/.test(file) });
      assert.deepEqual(page.complaints, []);
    });
  }

  it('shows a picture of every example, which leads to it', async (test) => {
    const page = await openPage(test, `${site.url}pictures.html`, { width: 360 });
    assert.equal(await page.$$eval('.pictures li', (cards) => cards.length), examples.length);
    await page.waitForSelector('.thumbnail > chart-cartesian');
    await assertCharts(page, '.topics:first-of-type li:first-child');
    await assertFits(page);
    const { x, y } = await (await page.$('.thumbnail')).boundingBox();
    await Promise.all([page.waitForNavigation(), page.mouse.click(x + 30, y + 30)]);
    assert.equal(page.url(), `${site.url}index.html#${examples[0].id}`);
  });

  it('copies an example’s markup, by pointer or key, with or without the clipboard API', async (test) => {
    const page = await openPage(test, `${site.url}pie.html`);
    const clipboard = await clipboardOf(page);
    const [first, second, third] = examplesOn('pie.html');
    const said = ({ id }) => page.waitForSelector(`#${id} [role="status"]::-p-text(Copied)`);

    await page.click(`#${first.id} .copy`);
    await said(first);
    assert.equal(await clipboard(), first.markup);

    await page.focus(`#${second.id} .copy`);
    await page.keyboard.press('Enter');
    await said(second);
    assert.equal(await clipboard(), second.markup);

    await page.evaluate(() => (navigator.clipboard.writeText = undefined));
    await page.click(`#${third.id} .copy`);
    await said(third);
    assert.equal(await clipboard(), third.markup);

    await assertAccessible(page);
  });
});
