import { bundle } from '../../scripts/bundle.mjs';

/** The site's own scripts, and where each starts. */
export const SCRIPTS = new Map([
  ['gallery.js', 'demo/gallery.ts'],
  ['search.js', 'demo/search.ts'],
  ['playground.js', 'demo/playground/main.ts'],
  ['preview.js', 'demo/playground/preview.ts'],
]);

/** As a classic script, which a sandboxed frame can load from a host that sends no CORS headers. */
export const siteScript = async (name, options) =>
  (await bundle({ entryPoints: [SCRIPTS.get(name)], format: 'iife', charset: 'ascii', ...options }))
    .outputFiles[0].text;
