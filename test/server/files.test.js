import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { prerender, renderToPNG, renderToSVG } from '../../src/server/index.ts';
import { serve } from '../package/support.js';
import { chart, countIn, CSV, folderWith, pngOf, sizeOfPng, square, valuesIn } from './support.js';

const [RED, LIME, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const folder = folderWith({
  'site/a.csv': CSV,
  'site/..b.csv': CSV,
  'site/blog/a.csv': 'name,n\nOne,33',
  'site/icon.png': pngOf(square('lime', 40, 10)),
  'site/icon.svg': square('lime', 40, 10),
  'site-private/a.csv': CSV,
  'site-private/icon.png': pngOf(square('blue')),
});
const [base, outside] = [join(folder, 'site'), join(folder, 'site-private')];
symlinkSync(join(outside, 'a.csv'), join(base, 'out.csv'));
symlinkSync(outside, join(base, 'out'));
symlinkSync('a.csv', join(base, 'in.csv'));
symlinkSync(base, join(folder, 'link'));

const read = async (src, options) => valuesIn(await renderToSVG(chart(`src="${src}"`), { base, ...options }));
const map = (layer) => `<map-view center="0 0" zoom="0">${layer}</map-view>`;
const icons = (icon) =>
  map(`<map-icon-layer icon="${icon}"><map-icon lat="0" lon="0"></map-icon></map-icon-layer>`);

describe('base', () => {
  it('allows what lies inside', async () => {
    for (const src of ['./a.csv', '/a.csv', 'blog/../a.csv', '..b.csv', 'in.csv'])
      assert.deepEqual(await read(src), ['11.0', '22.0'], src);
    for (const other of [join(folder, 'link'), pathToFileURL(base)])
      assert.deepEqual(await read('a.csv', { base: other }), ['11.0', '22.0']);
  });

  it('starts a relative src from the page', async () => {
    const page = 'blog/post.html';
    assert.deepEqual(await read('a.csv', { page }), ['33.0']);
    for (const src of ['../a.csv', '/a.csv']) assert.deepEqual(await read(src, { page }), ['11.0', '22.0']);
    assert.deepEqual(valuesIn(await renderToSVG(`<base href="/blog/">${chart('src="a.csv"')}`, { base })), [
      '33.0',
    ]);
  });

  it('refuses what lies outside, by a path or a link', async () => {
    const up = '../site-private/a.csv';
    const paths = [up, `/${up}`, up.replace('..', '%2e%2e'), up.replaceAll('/', '\\'), '../none.csv'];
    for (const src of [...paths, 'out.csv', 'out/a.csv', pathToFileURL(join(outside, 'a.csv'))])
      await assert.rejects(read(src), /outside base/, src);
    await assert.rejects(read(join(outside, 'a.csv')), /no such file/);
    await assert.rejects(
      renderToSVG(`<base href="../site-private/">${chart('src="a.csv"')}`, { base }),
      /outside base/,
    );
    for (const render of [renderToSVG, renderToPNG])
      await assert.rejects(render(icons('out/icon.png'), { base }), /"out\/icon.png".*outside base/);
  });

  it('is needed, and must hold a file', async () => {
    await assert.rejects(read('package.json', { base: undefined }), /without the base option/);
    await assert.rejects(read('a.csv', { base: join(folder, 'none') }), /no such folder/);
    await assert.rejects(read('blog'), /not a file/);
  });

  it('holds for an image that an SVG image names', async () => {
    const nested = square(
      'lime',
      16,
      16,
      `<image width="16" height="16" href="${join(outside, 'icon.png')}"/>`,
    );
    const png = await renderToPNG(icons('nested.svg'), { base: folderWith({ 'nested.svg': nested }) });
    assert.equal(countIn(png, BLUE), 0);
    assert.ok(countIn(png, LIME) > 200);
  });
});

describe('fetch', async () => {
  let asked = 0;
  const counted = (body, type) => (response) => {
    asked++;
    response.setHeader('content-type', type).end(body);
  };
  const { url, close } = await serve(base, {
    '/rows': counted(Buffer.from('name,n\n\xcf\xf0\xe8,11', 'latin1'), 'text/csv; charset=windows-1251'),
    '/0/0/0': counted(pngOf(square('blue')), 'image/png'),
    '/cut': (response) => response.write('name,n\nOne,1', () => response.destroy()),
  });
  after(close);
  const tiles = map(`<map-tile-layer url="${url}/{z}/{x}/{y}"></map-tile-layer>`);

  it('is needed for any request', async () => {
    const warnings = [];
    await assert.rejects(read(`${url}/rows`), /without the fetch option/);
    await assert.rejects(renderToPNG(tiles), /without the fetch option/);
    assert.ok(
      (await renderToSVG(tiles, { onWarning: (text) => warnings.push(text) })).includes(`"${url}/0/0/0"`),
    );
    assert.match(warnings.join(), /The SVG links to it/);
    assert.ok((await prerender(tiles, { fetch })).includes(`"${url}/0/0/0"`));
    assert.equal(asked, 0);
  });

  it('is called once for a file, whose encoding the server names', async () => {
    const html = await prerender(chart(`src="${url}/rows"`).repeat(3), { fetch });
    assert.equal(html.split('>&#1055;&#1088;&#1080;</text>').length, 4);
    assert.equal(asked, 1);
  });

  it('brings tiles into the picture', async () => {
    assert.ok(countIn(await renderToPNG(tiles, { fetch }), BLUE) > 256 * 200);
  });

  it('has its failures named', async () => {
    await assert.rejects(read(`${url}/none`, { fetch }), /HTTP 404/);
    await assert.rejects(read(`${url}/cut`, { fetch }), /\/cut": It could not be loaded/);
    await assert.rejects(read(`${url}/rows`, { fetch: () => assert.fail('Not allowed') }), /Not allowed/);
    await assert.rejects(read(`${url}/rows`, { fetch: true }), /must be a function/);
  });
});

describe('a PNG', () => {
  it('has its size, marks and text', async () => {
    const png = await renderToPNG(chart('src="a.csv" heading="Heading"'), {
      base,
      width: 300,
      height: 200,
      scale: 2,
    });
    assert.deepEqual(sizeOfPng(png), [600, 400]);
    assert.ok(countIn(png, RED) > 20_000 && countIn(png, [0, 0, 0]) > 500);
  });

  it('shows an icon at its own size', async () => {
    for (const icon of ['icon.png', 'icon.svg'])
      assert.equal(countIn(await renderToPNG(icons(icon), { base }), LIME), 400, icon);
  });

  it('takes in no file that is not an image', async () => {
    const warnings = [];
    await renderToPNG(icons('a.csv'), { base, onWarning: (text) => warnings.push(text) });
    assert.match(warnings.join(), /"a.csv": It is not an image/);
  });

  it('rejects rather than leave out its text, or take all memory', async () => {
    await assert.rejects(renderToPNG(chart(), { fontFiles: [join(base, 'a.csv')] }), /no font/);
    await assert.rejects(renderToPNG(chart(), { fontFiles: ['none.ttf'] }), /"none.ttf" could not be read/);
    await assert.rejects(
      renderToPNG(chart('src="a.csv"'), { base, width: 9000, height: 9000, scale: 2 }),
      /18000 by/,
    );
  });
});
