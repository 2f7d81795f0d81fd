import { execFileSync } from 'node:child_process';
import { inflateSync } from 'node:zlib';
import { findProgram } from '../../scripts/browser.mjs';

const program = findProgram({ variable: 'RSVG_PATH', names: ['rsvg-convert'], packages: 'librsvg2-bin' });

/** The red, green and blue that librsvg draws at one pixel of an SVG. */
export function renderedAt(svg, { x, y }) {
  const view = `width="1" height="1" viewBox="${Math.floor(x)} ${Math.floor(y)} 1 1"`;
  const png = execFileSync(program, {
    input: `<svg xmlns="http://www.w3.org/2000/svg" ${view}>${svg}</svg>`,
  });
  const start = png.indexOf('IDAT');
  // No filter changes the first pixel of a PNG.
  return [...inflateSync(png.subarray(start + 4, start + 4 + png.readUInt32BE(start - 4))).subarray(1, 4)];
}
