export type { PageOptions, PictureOptions, PngOptions, ServerOptions } from './options.js';
export { prerender } from './prerender.js';
export { renderToPNG, renderToSVG } from './render.js';
