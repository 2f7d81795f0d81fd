import { quote } from '../core/base/problem.js';
import type { ChartTree } from '../core/standalone/tree.js';
import { draw, warn, type Picture } from './draw.js';
import type { Output } from './images.js';
import type { PictureOptions, PngOptions } from './options.js';
import { openRasterizer } from './rasterizer.js';
import { Site } from './site.js';
import { sizeOf } from './style.js';

function drawOne(markup: string | ChartTree, output: Output, options: PictureOptions): Promise<Picture> {
  if (typeof markup !== 'string') {
    if (!markup?.tag)
      throw new TypeError('The markup must be a string of tags, or a tree as for createChart.');
    return draw(new Site('', options), markup, output, options);
  }
  const site = new Site(markup, options);
  const { id } = options;
  const hosts = site.hosts.filter((host) => !id || host.getAttribute('id') === id);
  if (!hosts.length) {
    throw new Error(
      `The markup has no chart${id ? ` with id=${quote(id)}` : ', such as <chart-cartesian>'}.`,
    );
  }
  if (hosts.length > 1)
    warn(options, `The markup has ${hosts.length} charts, and the first is drawn. Choose one by its id.`);
  const own = sizeOf(hosts[0]);
  const size = { width: options.width ?? own.width, height: options.height ?? own.height };
  return draw(site, site.treeOf(hosts[0]), output, { ...options, ...size });
}

/** A chart as a standalone SVG document. It takes tags, a whole page, or a tree as for `createChart`. */
export async function renderToSVG(markup: string | ChartTree, options: PictureOptions = {}): Promise<string> {
  return (await drawOne(markup, 'svg', options)).svg;
}

/** As `renderToSVG`, but gives a PNG file's bytes. It needs the package `@resvg/resvg-js`. */
export async function renderToPNG(
  markup: string | ChartTree,
  options: PngOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { measure, toPng } = await openRasterizer(options);
  return toPng(await drawOne(markup, 'png', { ...options, measure: options.measure ?? measure }));
}
