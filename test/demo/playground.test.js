import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { autop } from '@wordpress/autop';
import { CHARTS } from '../../src/suggest/charts.ts';
import { TAGS } from '../../demo/playground/described.ts';
import { writeLink } from '../../demo/playground/link.ts';
import { SAMPLES } from '../../demo/playground/samples.ts';
import { bundle } from '../../scripts/bundle.mjs';
import { READERS_FILE, readersScript } from '../../scripts/readers.mjs';
import { writePages } from '../../scripts/site.mjs';
import { tempFolder } from '../package/support.js';
import {
  assertAccessible,
  assertCharts,
  assertFits,
  clipboardOf,
  kit,
  openPage,
  serveSite,
} from './support.js';

const STORED = JSON.parse(readFileSync(new URL('links.json', import.meta.url), 'utf8'));
const FRUIT = 'fruit,sold,kept\nApple,3,2\nPear,5,4\nPlum,8,1';
// The loader takes seconds to build, so the single script stands at its address.
const site = await serveSite(writePages);
site.routes['/some/where/auto/tagchart.js'] = kit;
site.routes[`/some/where/${READERS_FILE}`] = (await readersScript()).outputFiles[0].text;
const folder = tempFolder();

const BINARY = new URL('../core/table/fixtures/binary/', import.meta.url);
const SHEETS = readFileSync(new URL('sheets.xlsx', BINARY));

/** Every id is the page's or the editor's, and never both. */
const find = (page, selector) => page.waitForSelector(`pierce/${selector}`);
const valueOf = async (page, id) => (await find(page, id)).evaluate((field) => field.value);
const textOf = async (page, id) => (await find(page, id)).evaluate((element) => element.textContent.trim());
const click = async (page, id) => (await find(page, id)).click();
const pick = async (page, id, value) => (await find(page, id)).select(value);
const until = async (page, id, test, ...given) =>
  page.waitForFunction(test, { polling: 20 }, await find(page, id), ...given);
const settled = (page) => until(page, '#problems', (list) => list.ariaBusy === 'false');
const holds = async (page, id, text) => {
  await until(page, id, (element, text) => (element.value ?? element.textContent).includes(text), text);
  await settled(page);
};
const frameOf = async (page) => (await find(page, '#preview')).contentFrame();

/** With no work, which is quicker to open than a sample. */
const BLANK = await writeLink({ data: '', tags: '' });

async function open(test, fragment = BLANK, options) {
  const page = await openPage(test, `${site.url}playground.html${fragment}`, options);
  await settled(page);
  return page;
}

/** The texts of the preview, which must be drawn and have no problem. */
async function previewOf(page) {
  await settled(page);
  assert.equal(await textOf(page, '#problems'), '');
  return assertCharts(await frameOf(page));
}

function assertShows(texts, wanted) {
  for (const text of wanted) assert.ok(texts.includes(text), `"${text}" is not among ${texts.join(' | ')}`);
}

async function paste(page, id, text) {
  if (id === '#data') await click(page, '#tab-data');
  await (await find(page, id)).focus();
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
  await click(page, '#tab-data');
  const [chooser] = await Promise.all([page.waitForFileChooser(), click(page, '#choose')]);
  await chooser.accept([saved(name, bytes)]);
}

const pickKind = (page, kind) => click(page, `[name="kind"][value="${kind}"]`);

async function downloaded(page, id, name) {
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  const file = join(folder, name);
  rmSync(file, { force: true });
  await click(page, id);
  for (let tries = 0; !existsSync(file) && tries < 1200; tries++) await pause(50);
  return file;
}

describe('the playground', () => {
  it('draws each sample, and is accessible in light, dark and narrow', async (test) => {
    const page = await open(test, '');
    for (const { url, heading } of SAMPLES) {
      await pick(page, '#sample', url);
      await holds(page, '#tags', heading);
      assertShows(await previewOf(page), [heading]);
    }
    for (const tab of ['data', 'chart', 'arrange', 'text', 'colour', 'all']) {
      await click(page, `#tab-${tab}`);
      await assertAccessible(page);
    }
    const narrow = await open(test, '#v9.x', { width: 360, theme: 'dark' });
    await paste(
      narrow,
      '#tags',
      '<chart-pie><chart-pie-series values="1 -2"></chart-pie-series></chart-pie>',
    );
    await click(narrow, '#tab-chart');
    await assertFits(narrow);
    await assertAccessible(narrow);
    assert.deepEqual([...page.complaints, ...narrow.complaints], []);
  });

  it('draws pasted data as every chart on offer', async (test) => {
    const page = await open(test, '');
    const rows = [0, 1, 2, 3, 4, 5].map(
      (i) =>
        `2024-01-1${i},${3 + i},${9 + (i % 3)},${1 + (i % 2)},5,${50 + i},${i * i},${'ab'[i % 2]},${'xyz'[i % 3]}`,
    );
    await paste(page, '#data', `day,open,high,low,close,lat,lon,desk,coin\n${rows.join('\n')}`);
    assert.match(await textOf(page, '#summary'), /^6 rows, 9 columns\s+day date\s*open number/);
    assert.doesNotMatch(await valueOf(page, '#tags'), /Share prices/);
    await click(page, '#tab-chart');
    for (const [kind, { series }] of Object.entries(CHARTS).filter(([kind]) => kind !== 'regions')) {
      await pickKind(page, kind);
      await previewOf(page).catch((error) => assert.fail(`${kind}: ${error.message}`));
      assert.match(await valueOf(page, '#tags'), new RegExp(`<${series} `));
      assert.equal(await valueOf(page, '[name="kind"]:checked'), kind);
    }
    const square = (x) => ({
      type: 'Feature',
      properties: { rate: x },
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [x, 0],
            [x + 1, 0],
            [x + 1, 1],
            [x, 0],
          ],
        ],
      },
    });
    await paste(page, '#data', JSON.stringify({ type: 'FeatureCollection', features: [1, 2].map(square) }));
    assert.match(await valueOf(page, '#tags'), /<map-shape-layer color-by="rate">/);
    await previewOf(page);
    assert.deepEqual(page.complaints, []);
  });

  it('follows edits, lists problems, and loses no edit to a picker or a reload', async (test) => {
    const page = await open(test);
    await paste(page, '#data', FRUIT);
    assertShows(await previewOf(page), ['Apple', 'sold', 'kept']);
    const edited = (await valueOf(page, '#tags')).replace('y="sold, kept"', `y="nope"  label-format='F1'`);
    await paste(page, '#tags', edited);
    assert.match(await textOf(page, '#problems'), /^Error: .*"nope".*"sold"/);

    await click(page, '#tab-chart');
    assert.equal(await valueOf(page, '#pick-y'), 'nope');
    await pick(page, '#pick-y', 'sold');
    const picked = edited.replace('nope', 'sold');
    assert.equal(await valueOf(page, '#tags'), picked);
    await paste(page, '#data', FRUIT);
    await page.keyboard.type('\nFig,7,7');
    assertShows(await previewOf(page), ['Fig', '7.0']);

    await click(page, '#tab-chart');
    await pickKind(page, 'pie');
    await paste(page, '#data', `${FRUIT}\nFig,7,7`.replace('sold', 'eaten'));
    assert.match(
      await valueOf(page, '#tags'),
      /<chart-pie-series +label-format='F1' label="fruit" value="eaten"/,
    );
    await click(page, '#undo');
    await click(page, '#undo');
    assert.equal(await valueOf(page, '#tags'), picked);
    await page.reload();
    assertShows(await previewOf(page), ['Fig', '7.0']);
  });

  it('filters, ranks, words and colours a chart by keyboard, and downloads it', async (test) => {
    const page = await open(test);
    await paste(page, '#data', 'fruit,sold\nApple,3\nPear,5\nPlum,8\nFig,90');
    const press = async (...keys) => {
      for (const key of keys) await (/^[A-Z]/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
    };
    await (await find(page, '#tab-data')).focus();
    await press('ArrowRight', 'ArrowRight', 'Tab', 'ArrowDown', 'Tab', 'End', 'Tab', '50', 'Enter');
    assert.equal(await valueOf(page, '#host-filter'), 'sold < 50');
    await press('Tab', 'Tab', 'Tab', 'ArrowDown', 'Tab', '2');
    await click(page, '#tab-text');
    await press('Tab', 'fruit & <veg>');
    await paste(page, '#host-credit', 'The shop');
    await pick(page, '#series-label-format', 'N1');
    await click(page, '#tab-colour');
    await click(page, '.names [value="Plum"]');
    await paste(page, '#series-color', '#aa0011');
    const texts = await previewOf(page);
    assertShows(texts, ['fruit & <veg>', 'The shop', '8.0', '5.0']);
    assert.deepEqual(texts.filter((text) => /^(Apple|Pear|Plum|Fig)$/.test(text)).slice(0, 3), [
      'Plum',
      'Pear',
    ]);
    assert.match(await valueOf(page, '#tags'), / emphasis="Plum"/);

    const svg = readFileSync(await downloaded(page, '#svg', 'fruit-veg.svg'), 'utf8');
    assert.match(svg, /^<svg[^]*fruit &#38; &#60;veg/);
    assert.match(svg, /#aa0011|170, ?0, ?17/);
    const png = readFileSync(await downloaded(page, '#png', 'fruit-veg.png'));
    assert.equal(png.toString('latin1', 1, 4), 'PNG');
    assert.ok(png.readUInt32BE(16) > 500);

    await click(page, '#tab-all');
    await click(page, '#add');
    await paste(page, '#tag-y', '4');
    await paste(page, '#tag-label', 'Target');
    assertShows(await previewOf(page), ['Target']);
    assert.deepEqual(page.complaints, []);
  });

  it('makes a panel for each value, with colours by name', async (test) => {
    const page = await open(test);
    await paste(page, '#data', 'fruit,shop,sold,kept\nApple,North,3,2\nPear,North,5,4\nApple,South,8,1');
    await click(page, '#tab-chart');
    await pick(page, '#pick-by', '');
    await pick(page, '#pick-y-2', 'kept');
    const plain = await valueOf(page, '#tags');
    await click(page, '#tab-arrange');
    await pick(page, '#chart-facet-by', 'shop');
    assertShows(await previewOf(page), ['North', 'South', 'sold', 'kept']);
    await pick(page, '#chart-facet-by', '');
    assert.equal(await valueOf(page, '#tags'), plain);
    await click(page, '#tab-colour');
    await settled(page);
    const swatch = await (
      await frameOf(page)
    ).$eval('pierce/[part~="legend-item"] > *', (first) => getComputedStyle(first).backgroundColor);
    const hex = swatch.match(/\d+/g).map((part) => (+part).toString(16).padStart(2, '0'));
    assert.equal(await valueOf(page, '[aria-label="Color of sold"]'), `#${hex.join('')}`);
    // The browser's own colour dialog cannot be driven.
    await (
      await find(page, '[aria-label="Color of kept"]')
    ).evaluate((field) => {
      field.value = '#aa0011';
      field.dispatchEvent(new Event('input'));
    });
    assert.match(await valueOf(page, '#tags'), /palette="sold: #\w{6}, kept: #aa0011"/);
    await previewOf(page);
  });

  it('keeps every tag of the kit, and the controls that formulas name', async (test) => {
    const every = Object.keys(TAGS)
      .map((name) => `<${name}></${name}>`)
      .join('');
    const controls =
      '<label for="least">Least</label><input id="least" type="range" min="0" max="9" value="4"><select id="but"><option value="Pear" selected>Pear</option><option>Plum</option></select>';
    const chart =
      '<chart-cartesian filter="sold > @least and fruit != @but"><chart-bar-series x="fruit" y="sold"></chart-bar-series></chart-cartesian>';
    const page = await open(test, await writeLink({ data: FRUIT, tags: controls + chart }));
    const fruits = async () =>
      [...new Set(await previewOf(page))].filter((text) => /^(Apple|Pear|Plum)$/.test(text));
    assert.deepEqual(await fruits(), ['Plum']);
    await (await frameOf(page)).select('#but', 'Plum');
    assert.deepEqual(await fruits(), ['Pear']);
    assert.ok((await valueOf(page, '#embed')).includes(controls));
    await paste(page, '#data', ' ');
    await paste(page, '#tags', every);
    assert.ok((await valueOf(page, '#embed')).includes(every));
  });

  it('says when the embed code works only here, and draws the site’s own files', async (test) => {
    const tags =
      '<chart-cartesian src="data/stocks.csv"><chart-line-series x="date" y="price" by="symbol"></chart-line-series></chart-cartesian>';
    const page = await open(test, await writeLink({ data: '', tags }));
    assertShows(await previewOf(page), ['AAPL']);
    assert.equal(await textOf(page, '#pick-x option:last-of-type'), 'price');
    assert.match(
      await textOf(page, '#local'),
      /points at http:\/\/127\.0\.0\.1.*only this computer.*data\/stocks\.csv/,
    );
    await paste(page, '#script', 'https://example.com/tagchart.js');
    assert.doesNotMatch(await textOf(page, '#local'), /only this computer/);
    const file = await downloaded(page, '#download', 'chart.html');
    assertShows(await assertCharts(await openPage(test, pathToFileURL(file).href)), ['AAPL']);
  });

  it('reads chosen and dropped files in any encoding, and refuses what is not data', async (test) => {
    const page = await open(test);
    await choose(page, 'excel.csv', Buffer.from('Ort;Preis\r\nKöln;1,5\r\nZürich;2,5\r\n', 'latin1'));
    await holds(page, '#data', 'Köln');
    assertShows(await previewOf(page), ['Köln', 'Zürich']);

    await choose(page, 'japan.csv', Buffer.from('city,n\n\x93\x8c\x8b\x9e,3\n\x91\xe5\x8d\xe3,2', 'latin1'));
    await holds(page, '#file-problem', 'pick the file’s encoding');
    await pick(page, '#encoding', 'shift_jis');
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
    await holds(page, '#file-problem', 'damaged');
    await choose(page, 'big.csv', Buffer.alloc(5 * 2 ** 20 + 1, '1\n'));
    await holds(page, '#file-problem', 'up to 5 MiB');
    assertShows(await previewOf(page), ['Ωmega']);

    await choose(page, 'sheets.xlsx', SHEETS);
    await holds(page, '#file-problem', '#DIV/0!');
    assertShows(await previewOf(page), ['North', 'Costs']);
    await pick(page, '#sheet', 'Wide name');
    await holds(page, '#data', 'Ann,Lee,5');
    for (const name of ['clickhouse-types.arrow', 'clickhouse-types.parquet']) {
      await paste(page, '#data', FRUIT);
      await choose(page, name, readFileSync(new URL(name, BINARY)));
      await holds(page, '#data', ',19.99,');
    }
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
    await click(page, '#copy');
    await holds(page, '#taken', 'copied');
    const code = await clipboard();
    assert.doesNotMatch(code, /\[/);

    const file = await downloaded(page, '#download', 'chart.html');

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
    await click(page, '#copy');
    await holds(page, '#taken', 'copied');
    assert.ok((await clipboard()).includes(data));
    await click(page, '#embed');
    assert.equal(await valueOf(page, '#embed'), await clipboard());
  });

  it('shares a link that opens the same work', async (test) => {
    const page = await open(test);
    const clipboard = await clipboardOf(page);
    await paste(page, '#data', FRUIT);
    await click(page, '#share');
    await holds(page, '#taken', 'The link is copied.');
    const [link, tags] = [await clipboard(), await valueOf(page, '#tags')];
    const other = await openPage(test, link);
    assertShows(await previewOf(other), ['Plum']);
    await click(other, '#tab-data');
    assert.deepEqual([await valueOf(other, '#data'), await valueOf(other, '#tags')], [FRUIT, tags]);
    await paste(other, '#data', `${FRUIT}\nFig,1,1`);
    assert.equal(await other.evaluate(() => location.hash), '');
  });

  it('draws every stored link, and keeps the work when a bad one follows', async (test) => {
    const page = await open(test, STORED[0].link.slice(0, -9));
    await holds(page, '#link-problem', 'damaged');
    assert.equal(await valueOf(page, '#data'), '');
    for (const { link, data, tags, shows } of STORED) {
      await page.goto(`${site.url}playground.html${link}`);
      await holds(page, '#tags', tags);
      await click(page, '#tab-data');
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
    assert.equal(await (await frameOf(page)).evaluate(() => origin), 'null');
    assert.equal(requests, 0);
  });
});

describe('a mounted editor', () => {
  it('works twice in a frame of a German page, and gives markup that reads the same there', async (test) => {
    const options = {
      entryPoints: ['demo/playground/mount.ts'],
      format: 'iife',
      globalName: 'editors',
      minify: true,
    };
    site.routes['/mount.js'] = (await bundle({ ...options, charset: 'ascii' })).outputFiles[0].text;
    site.routes['/sheets.xlsx'] = SHEETS;
    site.routes['/holder.html'] =
      '<!doctype html><script src="mount.js"></script><iframe width="1100" height="2000" srcdoc="<html lang=de><div></div><div></div>"></iframe>';
    const page = await openPage(test, `${site.origin}/holder.html`);
    await page.evaluate(() => {
      window.saved = [];
      window.mounted = Array.from(frames[0].document.querySelectorAll('div'), (root, at) =>
        window.editors.mountEditor(root, {
          assets: '/some/where/',
          markup: at ? '<chart-pie><chart-pie-series values="1 2"></chart-pie-series></chart-pie>' : '',
          pickFile: async () => ({ url: '/sheets.xlsx', name: 'sheets.xlsx' }),
          onChange: (markup) => window.mounted[at].setMarkup((window.saved[at] = markup)),
        }),
      );
    });
    const frame = Object.assign(await (await page.$('iframe')).contentFrame(), { keyboard: page.keyboard });
    const saved = () => page.evaluate(() => window.saved);
    const data = 'name,size\nA & <b>,1.234\n"x, y",2.5';
    await paste(frame, '#data', data);
    assertShows(await previewOf(frame), ['A & <b>', 'x, y']);
    const [markup, ...others] = await saved();
    assert.deepEqual(others, []);
    assert.match(markup, /^<chart-cartesian>[^]*<table>[^]*<td>A &amp; &lt;b&gt;<\/td><td>1\.234<\/td>/);

    await click(frame, '#pick');
    await holds(frame, '#tags', '<chart-cartesian src="/sheets.xlsx">');
    await pick(frame, '#chart-data-sheet', 'Groups');
    assertShows(await previewOf(frame), ['2023 H1']);
    assert.doesNotMatch((await saved())[0], /<table/);

    await page.evaluate((markup) => window.mounted[0].setMarkup(markup), markup);
    assert.equal(await valueOf(frame, '#data'), data);
    await page.evaluate(() => window.mounted[0].destroy());
    assert.match(await valueOf(frame, '#tags'), /values="1 2"/);
    await previewOf(frame);
    assert.deepEqual(page.complaints, []);

    site.routes['/german.html'] =
      `<!doctype html><html lang="de"><script src="some/where/tagchart.min.js"></script>${markup}`;
    const post = await openPage(test, `${site.origin}/german.html`);
    await assertCharts(post);
    assert.match(await post.$eval('chart-cartesian', (chart) => chart.toCSV()), /A & <b>,1\.234\s/);
  });
});
