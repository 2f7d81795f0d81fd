// The manual on the site, with every ```html block drawn. A block that cannot run alone is marked ```htm.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { readLink } from '../../demo/playground/link.ts';
import { readTopics } from '../../demo/site/examples.mjs';
import { readDocs, readManual } from '../../demo/site/manual.mjs';
import { readPage } from '../../demo/site/markdown.mjs';
import { sitePages } from '../../demo/site/pages.mjs';
import { root } from '../../scripts/bundle.mjs';
import { quoteExamples } from '../../scripts/recipes.mjs';
import { startServer } from '../../scripts/server.mjs';
import { assertAccessible, assertCharts, assertFits, kit, openPage } from './support.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const [topics, docs] = [readTopics(), readDocs()];
const manual = readManual(docs);
const files = sitePages(topics, manual).set('tagchart.min.js', kit);
const server = await startServer(0, (path) => files.get(path.slice(1)));
after(server.close);
const open = (test, file, options) => openPage(test, `${server.url}/${file}`, options);

/** Runs in a page. Shows another page's content with every example drawn, which is quicker than loading it. */
function showWhole(html) {
  const main = new DOMParser().parseFromString(html, 'text/html').querySelector('main');
  document.querySelector('main').replaceWith(main);
  main.querySelectorAll('.deferred').forEach((box, at) => {
    const markup = box.firstChild.innerHTML;
    box.className = '';
    box.dataset.at = at;
    box.replaceChildren(document.createRange().createContextualFragment(markup));
  });
}

describe('the manual’s text', () => {
  it('quotes the gallery’s examples as they are', () => {
    for (const [name, text] of docs)
      assert.ok(quoteExamples(text) === text, `docs/${name}.md is out of date. Run npm run recipes.`);
    assert.match(quoteExamples('```html pie/1-day\nold\n```'), /^```html pie\/1-day\n<chart-pie [^]*>\n```$/);
    assert.throws(() => quoteExamples('```html pie/none\n```'), /pie\/none.html, which is not there/);
  });

  it('gives a new page a place in the menu and the search, and keeps its text as text', () => {
    const text = '# New <b>\n\nSee [data](data.md#options), <script>.\n\n```js\n1 <b> 2\n```';
    const grown = sitePages(topics, readManual(new Map([...docs, ['new', text]])));
    assert.match(grown.get('manual-data.html'), /<a href="manual-new.html">New &lt;b&gt;</);
    assert.match(grown.get('manual-new.html'), /"manual-data.html#options">data<\/a>, &lt;script[^]*1 &lt;b/);
    assert.ok(JSON.parse(grown.get('search.json')).some(({ url }) => url === 'manual-new.html'));
  });
});

describe('the manual’s examples draw', () => {
  it('there are some', () => assert.ok(manual.pages.flatMap((page) => page.examples).length > 50));

  it('on a phone, in the dark', async (test) => {
    const page = await open(test, 'manual.html', { width: 360, theme: 'dark' });
    // The recipes are examples of the gallery, whose test draws them.
    for (const { name, file, examples } of manual.pages) {
      if (name === 'recipes' || !examples.length) continue;
      await test.test(`docs/${name}.md`, async (inner) => {
        page.complaints.length = 0;
        await page.evaluate(showWhole, files.get(file));
        for (const [at, { title }] of examples.entries())
          await inner.test(title, () => assertCharts(page, `[data-at="${at}"]`));
        await assertFits(page);
        await assertAccessible(page, { contrast: name === 'first-chart' });
        assert.deepEqual(page.complaints, []);
      });
    }
  });

  const [, firstPage] = /```htm\n([^]*?)```/.exec(docs.get('first-chart'));
  const alone = [{ markup: firstPage }, ...readPage('README', read('README.md')).examples];
  alone.forEach(({ markup }, at) =>
    it(at ? `README.md, example ${at}` : 'the first page that a newcomer saves', async (test) => {
      const script = markup.includes('<script src') ? '' : '<script src="tagchart.min.js"></script>';
      files.set('alone.html', `${markup}${script}`);
      const page = await open(test, 'alone.html');
      await assertCharts(page);
      assert.deepEqual(page.complaints, []);
    }),
  );
});

describe('a newcomer', () => {
  it('goes from a picture to its recipe, and on to the editor with its data', async (test) => {
    const page = await open(test, 'manual-recipes.html');
    await page.waitForSelector('.thumbnail > chart-cartesian');
    await assertCharts(page, '.pictures:first-of-type');
    assert.equal(await page.$('#histogram + .example chart-cartesian'), null);
    await page.click('.pictures a[href="#histogram"]');
    await page.waitForSelector('#histogram + .example chart-cartesian');
    assert.ok((await assertCharts(page, '#histogram + .example')).includes('How heavy is a penguin?'));

    const markup = await page.$eval('#histogram + .example code', (code) => code.textContent);
    await Promise.all([page.waitForNavigation(), page.click('#histogram + .example .edit')]);
    assert.equal((await readLink(new URL(page.url()).hash)).tags, markup);
    const preview = await (await page.waitForSelector('>>> iframe')).contentFrame();
    await preview.waitForSelector('chart-cartesian:defined');
    assert.ok((await assertCharts(preview)).includes('Gentoo'));
  });

  it('searches by keyboard, through a slip of spelling', async (test) => {
    const page = await open(test, 'manual.html');
    const says = (text) =>
      page.waitForSelector(`.found [role="status"]::-p-text(${text})`, { visible: true });
    await page.type('.search input', '<b>zqzq');
    await says('No results for “<b>zqzq”');
    await page.keyboard.press('Escape');
    await page.waitForSelector('.found', { hidden: true });

    await page.keyboard.type('time zonnes');
    await says('for “time zonnes”');
    await assertAccessible(page);
    await page.keyboard.press('ArrowDown');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.equal(page.url(), `${server.url}/manual-data.html#time-zones`);
  });
});
