import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { autop } from '@wordpress/autop';
import { CHARTS } from '../../src/suggest/charts.ts';
import { writeLink } from '../../demo/playground/link.ts';
import { SAMPLES } from '../../demo/playground/samples.ts';
import { tempFolder } from '../package/support.js';
import { assertAccessible, assertCharts, assertFits, clipboardOf, openPage, serveSite } from './support.js';

const STORED = JSON.parse(readFileSync(new URL('links.json', import.meta.url), 'utf8'));
const FRUIT = 'fruit,sold,kept\nApple,3,2\nPear,5,4\nPlum,8,1';
const site = await serveSite();
const folder = tempFolder();

const valueOf = (page, id) => page.$eval(id, (field) => field.value);
const textOf = (page, id) => page.$eval(id, (element) => element.textContent);
const settled = (page) => page.waitForSelector('#problems[aria-busy="false"]');
const holds = async (page, id, text) => {
  const has = (id, text) =>
    (document.querySelector(id).value ?? document.querySelector(id).textContent).includes(text);
  await page.waitForFunction(has, { polling: 30 }, id, text);
  await settled(page);
};

async function open(test, fragment = '', options) {
  const page = await openPage(test, `${site.url}playground.html${fragment}`, options);
  await settled(page);
  return page;
}

/** The texts of the preview, which must be drawn and have no problem. */
async function previewOf(page) {
  await settled(page);
  assert.equal(await textOf(page, '#problems'), '');
  return assertCharts(await (await page.$('#preview')).contentFrame());
}

function assertShows(texts, wanted) {
  for (const text of wanted) assert.ok(texts.includes(text), `"${text}" is not among ${texts.join(' | ')}`);
}

async function paste(page, id, text) {
  await page.focus(id);
  await page.keyboard.down('Control');
  await page.keyboard.press('a', { commands: ['SelectAll'] });
  await page.keyboard.up('Control');
  await page.keyboard.sendCharacter(text);
  await settled(page);
}

function saved(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

async function choose(page, name, bytes) {
  const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('#choose')]);
  await chooser.accept([saved(name, bytes)]);
}

describe('the playground', () => {
  it('draws each sample, and is accessible in light, dark and narrow', async (test) => {
    const page = await open(test);
    for (const { url, heading } of SAMPLES) {
      await page.select('#sample', url);
      await holds(page, '#tags', heading);
      assertShows(await previewOf(page), [heading]);
    }
    await assertAccessible(page);
    const narrow = await open(test, '#v9.x', { width: 360, theme: 'dark' });
    await paste(
      narrow,
      '#tags',
      '<chart-pie><chart-pie-series values="1 -2"></chart-pie-series></chart-pie>',
    );
    await assertFits(narrow);
    await assertAccessible(narrow);
    assert.deepEqual([...page.complaints, ...narrow.complaints], []);
  });

  it('draws pasted data as every chart on offer', async (test) => {
    const page = await open(test);
    const rows = [0, 1, 2, 3, 4, 5].map(
      (i) => `2024-01-1${i},${3 + i},${9 + (i % 3)},${1 + (i % 2)},5,${50 + i},${i * i}`,
    );
    await paste(page, '#data', `day,open,high,low,close,lat,lon\n${rows.join('\n')}`);
    assert.match(await textOf(page, '#summary'), /^6 rows, 7 columns: day \(time\), open \(number\)/);
    assert.doesNotMatch(await valueOf(page, '#tags'), /Share prices/);
    for (const [kind, { series }] of Object.entries(CHARTS)) {
      await page.select('#kind', kind);
      await previewOf(page);
      assert.match(await valueOf(page, '#tags'), new RegExp(`<${series} `));
      assert.equal(await valueOf(page, '#kind'), kind);
    }
    assert.deepEqual(page.complaints, []);
  });

  it('follows edits, lists problems, and loses no edit to a picker or a reload', async (test) => {
    const page = await open(test);
    await paste(page, '#data', FRUIT);
    assertShows(await previewOf(page), ['Apple', 'sold', 'kept']);
    const edited = (await valueOf(page, '#tags')).replace('y="sold, kept"', 'y="nope" label-format="F1"');
    await paste(page, '#tags', edited);
    assert.match(await textOf(page, '#problems'), /^Error: .*"nope".*"sold"/);

    await page.select('#fields [name="y"]', 'sold');
    const picked = edited.replace('nope', 'sold');
    assert.equal(await valueOf(page, '#tags'), picked);
    await page.focus('#data');
    await page.keyboard.type('\nFig,7,7');
    assertShows(await previewOf(page), ['Fig', '7.0']);

    await page.select('#kind', 'pie');
    await paste(page, '#data', (await valueOf(page, '#data')).replace('sold', 'eaten'));
    assert.match(await valueOf(page, '#tags'), /<chart-pie-series label="fruit" value="eaten"/);
    await paste(page, '#data', (await valueOf(page, '#data')).replace('eaten', 'sold'));
    await page.click('#restore');
    assert.equal(await valueOf(page, '#tags'), picked);
    await page.reload();
    assertShows(await previewOf(page), ['Fig', '7.0']);
  });

  it('reads chosen and dropped files in any encoding, and refuses what is not data', async (test) => {
    const page = await open(test);
    await choose(page, 'excel.csv', Buffer.from('Ort;Preis\r\nKöln;1,5\r\nZürich;2,5\r\n', 'latin1'));
    await holds(page, '#data', 'Köln');
    assertShows(await previewOf(page), ['Köln', 'Zürich']);

    await choose(page, 'japan.csv', Buffer.from('city,n\n\x93\x8c\x8b\x9e,3\n\x91\xe5\x8d\xe3,2', 'latin1'));
    await holds(page, '#file-problem', 'pick the file’s encoding');
    await page.select('#encoding', 'shift_jis');
    await holds(page, '#data', '東京');
    assertShows(await previewOf(page), ['東京', '大阪']);

    const files = [saved('wide.txt', Buffer.from('\ufeffname\tn\nΩmega\t1\nBeta\t2', 'utf16le'))];
    const session = await page.createCDPSession();
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', {
        type,
        x: 200,
        y: 130,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    await holds(page, '#data', 'Ωmega');

    await choose(page, 'book.xlsx', 'PK\x03\x04rest');
    await holds(page, '#file-problem', 'book.xlsx: This is not CSV or JSON but an Excel workbook');
    await choose(page, 'big.csv', Buffer.alloc(5 * 2 ** 20 + 1, '1\n'));
    await holds(page, '#file-problem', 'up to 5 MiB');
    assertShows(await previewOf(page), ['Ωmega']);
  });

  it('gives embed code that survives WordPress, and a page that works from disk', async (test) => {
    const names = ['</pre><b>x', 'R&amp;D', '[gallery]', "$& $$ $'", 'a, "b"'];
    const data = `name,"n <i>"\n\n${names.map((name, at) => `"${name.replaceAll('"', '""')}",${at + 1}`).join('\n')}`;
    const page = await open(test);
    const clipboard = await clipboardOf(page);
    await paste(page, '#data', data);
    const tags = (await valueOf(page, '#tags')).replace(
      '>\n',
      '\n  heading="[A] &amp; B">\n\n<!-- Note -->\n\n',
    );
    await paste(page, '#tags', `${tags}\n\n<chart-pie heading="Second"><chart-pie-series/></chart-pie>`);
    await page.click('#copy');
    await holds(page, '#status', 'copied');
    const code = await clipboard();
    assert.doesNotMatch(code, /\[/);

    await (
      await page.createCDPSession()
    ).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
    await page.click('#download');
    const file = join(folder, 'chart.html');
    for (let tries = 0; !existsSync(file) && tries < 1200; tries++) await pause(50);

    site.routes['/plain.html'] = `<!doctype html>${code}`;
    site.routes['/post.html'] = `<!doctype html>${autop(`Before.\n\n${code}\n\nAfter.`)}`;
    for (const url of [`${site.origin}/plain.html`, `${site.origin}/post.html`, pathToFileURL(file).href]) {
      const embedded = await openPage(test, url);
      assertShows(await assertCharts(embedded), [...names, '[A] & B', 'Second']);
      assert.equal(await embedded.$('chart-cartesian chart-pie'), null);
      assert.deepEqual(embedded.complaints, []);
    }
  });

  it('keeps the rows of a table in the tags', async (test) => {
    const rows = '<tr><td>Apple</td><td>3</td></tr><tr><td>Pear</td><td>5</td></tr>';
    const head = '<tr><th>fruit</th><th>sold</th></tr>';
    for (const table of [head + rows, `<col span="2"><thead>${head}</thead><tbody>${rows}</tbody>`]) {
      const tags = `<chart-cartesian><table>${table}</table><chart-bar-series></chart-bar-series></chart-cartesian>`;
      const page = await open(test, await writeLink({ data: '', tags }));
      assertShows(await previewOf(page), ['Apple', 'Pear']);
      assert.ok((await valueOf(page, '#embed')).includes(rows));
    }
  });

  it('copies long embed code whole, and shows it on request', async (test) => {
    const page = await open(test);
    const clipboard = await clipboardOf(page);
    const data = `x,y\n${Array.from({ length: 4000 }, (_, i) => `${i},${Math.sin(i).toFixed(22)}`).join('\n')}`;
    await choose(page, 'long.csv', data);
    await holds(page, '#summary', '4,000 rows');
    await page.click('#copy');
    await holds(page, '#status', 'copied');
    assert.ok((await clipboard()).includes(data));
    await page.click('#embed');
    assert.equal(await valueOf(page, '#embed'), await clipboard());
  });

  it('shares a link that opens the same work', async (test) => {
    const page = await open(test);
    const clipboard = await clipboardOf(page);
    await paste(page, '#data', FRUIT);
    await page.click('#share');
    await holds(page, '#status', 'The link is copied.');
    const [link, tags] = [await clipboard(), await valueOf(page, '#tags')];
    const other = await openPage(test, link);
    assertShows(await previewOf(other), ['Plum']);
    assert.deepEqual([await valueOf(other, '#data'), await valueOf(other, '#tags')], [FRUIT, tags]);
    await paste(other, '#data', `${FRUIT}\nFig,1,1`);
    assert.equal(await other.evaluate(() => location.hash), '');
  });

  it('draws every stored link, and keeps the work when a bad one follows', async (test) => {
    const page = await open(test, STORED[0].link.slice(0, -9));
    assert.match(await textOf(page, '#link-problem'), /damaged/);
    assert.equal(await valueOf(page, '#data'), '');
    for (const { link, data, tags, shows } of STORED) {
      await page.goto(`${site.url}playground.html${link}`);
      await holds(page, '#tags', tags);
      assert.equal(await valueOf(page, '#data'), data);
      assertShows(await previewOf(page), shows);
      assert.equal(await textOf(page, '#link-problem'), '');
    }
    await page.goto(`${site.url}playground.html#v2.AAAA`);
    await holds(page, '#link-problem', 'newer playground');
    assert.equal(await valueOf(page, '#tags'), STORED.at(-1).tags);
  });

  it('lets no markup from a link run or make a request', async (test) => {
    let requests = 0;
    site.routes['/asked'] = (response) => response.end(String(++requests));
    const url = `${site.origin}/asked`;
    const run = `fetch('${url}')`;
    const tags = `<script>${run}</script><img src="${url}" onerror="${run}"><iframe src="${url}"></iframe>
      <link rel="stylesheet" href="${url}"><meta http-equiv="refresh" content="0;${url}"><a href="${url}">a</a>
      <form action="${url}"><input name="matches"><chart-data></chart-data></form>
      <svg onload="${run}"></svg><table background="${url}"></table><p style="background: url(${url})">Text</p>
      <chart-cartesian onclick="${run}" src="${url}">
        <chart-scatter-series values="1 2" point-shape="${url}"></chart-scatter-series>
      </chart-cartesian>
      <map-view><map-tile-layer url="${url}?{z}/{x}/{y}"></map-tile-layer></map-view>`;
    const page = await open(test, await writeLink({ data: FRUIT, tags }));
    const problems = await textOf(page, '#problems');
    for (const said of ['<script> was left out', 'onclick was left out', 'The preview makes no requests'])
      assert.ok(problems.includes(said), problems);
    const embed = (await valueOf(page, '#embed')).replace(/<script defer.*/, '');
    assert.deepEqual(embed.match(/(?<=<)[\w-]+/g), [
      'div',
      'table',
      'p',
      'chart-cartesian',
      'chart-scatter-series',
      'map-view',
      'chart-data',
      'map-tile-layer',
    ]);
    assert.doesNotMatch(embed, /fetch|background/);
    assert.equal(await valueOf(page, '#tags'), tags);
    assert.equal(await (await (await page.$('#preview')).contentFrame()).evaluate(() => origin), 'null');
    assert.equal(requests, 0);
  });
});
