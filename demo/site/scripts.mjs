import { bundle } from '../../scripts/bundle.mjs';

/** The site's own scripts, and where each starts. */
export const SCRIPTS = new Map([
  ['gallery.js', 'demo/gallery.ts'],
  ['search.js', 'demo/search.ts'],
  ['playground.js', 'demo/playground/main.ts'],
]);

/** As a classic script, which also runs in a page opened from disk. */
export const siteScript = async (name, options) =>
  (await bundle({ entryPoints: [SCRIPTS.get(name)], format: 'iife', charset: 'ascii', ...options }))
    .outputFiles[0].text;
