// Each example of the gallery, drawn by the server and librsvg, against its screenshot.
// EXAMPLE=<pattern> runs some, and PICTURES=<folder> keeps each pair, to look at.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { readTopics } from '../../demo/site/examples.mjs';
import { prerender, renderToSVG } from '../../dist/server/index.js';
import { findProgram, launchChromium } from '../../scripts/browser.mjs';
import { startServer } from '../../scripts/server.mjs';
import { newPage, root } from '../package/support.js';

const rsvg = findProgram({ variable: 'RSVG_PATH', names: ['rsvg-convert'], packages: 'librsvg2-bin' });
const rasterize = (input) =>
  execFileSync(rsvg, ['--unlimited'], { input, maxBuffer: 2 ** 28 }).toString('base64');
const MARGIN = 40;

// With no browser there is no script to bring data.
const examples = readTopics()
  .flatMap((topic) => topic.examples)
  .filter(({ markup }) => !markup.includes('<script type="module">'));

let browser;
let server;
before(async () => {
  browser = await launchChromium();
  server = await startServer(0, (path) => {
    if (path === '/tagchart.min.js') return readFileSync(join(root, 'dist', path));
    const example = examples[/^\/(\d+)\.html$/.exec(path)?.[1]];
    const start =
      '<!doctype html><html lang="en-US"><body style="width: 600px; margin: 0; font-family: Arial">';
    return example && `${start}<script defer src="tagchart.min.js"></script>${example.markup}`;
  });
});
after(() => browser.close().finally(server.close));

/** The text alone, half transparent, with room round it. Where two texts meet, the ink is darker. */
function textOf(svg) {
  const [width, height] = /width="(\S+)" height="(\S+)"/
    .exec(svg)
    .slice(1)
    .map((side) => +side + 2 * MARGIN);
  const texts = svg.match(/<text .*?<\/text>/gs) ?? [];
  const plain = texts.join('').replace(/ (fill|stroke)="[^"]*"/g, '');
  const box = `width="${width}" height="${height}" viewBox="${-MARGIN} ${-MARGIN} ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${box} fill-opacity="0.5">${plain}</svg>`;
}

/** Runs in a page. `unlike` is the share of 12 px squares whose mean colour differs clearly. */
async function compare(pngs, margin) {
  const [shot, drawn, text] = await Promise.all(
    pngs.map(async (png) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]),
      );
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      return canvas.getImageData(0, 0, image.width, image.height);
    }),
  );
  const squares = new Map();
  for (let at = 0; at < shot.data.length; at++) {
    const [x, y] = [(at >> 2) % shot.width, Math.floor((at >> 2) / shot.width)];
    const key = Math.floor(y / 12) * 1000 + Math.floor(x / 12);
    if (!squares.has(key)) squares.set(key, [0, 0, 0, 0]);
    squares.get(key)[at % 4] += (shot.data[at] - drawn.data[at]) / 144;
  }
  const unlike = [...squares.values()].filter((gaps) => gaps.some((gap) => Math.abs(gap) > 32)).length;
  let [clipped, overlapping] = [0, 0];
  for (let at = 0; at < text.width * text.height; at++) {
    const [x, y, ink] = [
      (at % text.width) - margin,
      Math.floor(at / text.width) - margin,
      text.data[4 * at + 3],
    ];
    if (ink > 40 && (x < 0 || y < 0 || x >= drawn.width || y >= drawn.height)) clipped++;
    if (ink > 165) overlapping++;
  }
  return { unlike: unlike / squares.size, clipped, overlapping, heights: [shot.height, drawn.height] };
}

/** Only a page's picture has a sparkline's size. */
async function pictureOf(markup, width) {
  const options = { fetch, onWarning() {} };
  return markup.includes(' sparkline')
    ? /<svg .*?<\/svg>/s.exec(await prerender(markup, options))[0]
    : renderToSVG(markup, { ...options, width });
}

examples.forEach(({ path, markup }, at) => {
  it(path, { skip: !path.match(process.env.EXAMPLE ?? '') }, async (test) => {
    const page = await newPage(browser, test);
    await page.goto(`${server.url}/${at}.html`);
    const host = await page.evaluateHandle(async () => {
      const chart = [...document.querySelectorAll('*')].find((element) => element.toSVG);
      await chart.updateComplete;
      // Buttons and scroll bars are no part of a picture.
      for (const button of chart.shadowRoot.querySelectorAll(
        'button:not([part~=legend-item]), [part*=scroll]',
      ))
        button.style.visibility = 'hidden';
      return chart;
    });
    const width = await host.evaluate((chart) => chart.offsetWidth);
    const svg = await pictureOf(`<base href="${server.url}/">${markup}`, width);
    const pngs = [await host.screenshot({ encoding: 'base64' }), rasterize(svg), rasterize(textOf(svg))];
    for (const side of process.env.PICTURES ? [0, 1] : [])
      writeFileSync(
        join(process.env.PICTURES, `${path.replace(/\W+/g, '-')}-${side}.png`),
        pngs[side],
        'base64',
      );
    const { unlike, clipped, overlapping, heights } = await page.evaluate(compare, pngs, MARGIN);
    assert.deepEqual(
      { clipped, overlapping, height: heights[1] },
      { clipped: 0, overlapping: 0, height: heights[0] },
    );
    assert.ok(unlike < 0.02, `${(100 * unlike).toFixed(1)}% of the picture differs`);
  });
});
