import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { tempFolder } from '../package/support.js';

export const CSV = 'name,n\nOne,11\nTwo,22\n';
export const BARS = '<chart-bar-series x="name" y="n" color="red" label-format="F1"></chart-bar-series>';
export const chart = (attributes = '', inside = '') =>
  `<chart-cartesian ${attributes}>${inside}${BARS}</chart-cartesian>`;

/** A temporary folder with these files. */
export function folderWith(files) {
  const folder = tempFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const textsIn = (svg) => Array.from(svg.matchAll(/<text [^>]*>([^<]*)/g), ([, text]) => text);
/** The labels of `BARS`. */
export const valuesIn = (svg) => textsIn(svg).filter((text) => /\d[.,]\d$/.test(text));
export const sizeOfPng = (png) => [png.readUInt32BE(16), png.readUInt32BE(20)];

export const square = (color, width = 16, height = width, inside = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${color}"/>${inside}</svg>`;
export const pngOf = (svg) => new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();

/** How many pixels of a PNG have just this colour. */
export function countIn(png, rgb) {
  const [width, height] = sizeOfPng(png);
  const image = `<image width="${width}" height="${height}" href="data:image/png;base64,${png.toString('base64')}"/>`;
  const { pixels } = new Resvg(square('gray', width, height, image), {
    font: { loadSystemFonts: false },
  }).render();
  let count = 0;
  for (let at = 0; at < pixels.length; at += 4) count += rgb.every((value, i) => pixels[at + i] === value);
  return count;
}
