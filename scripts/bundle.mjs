import { build, transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Minifies the css`…` templates, which are only strings to a JavaScript minifier. */
const minifyCss = {
  name: 'minify-css',
  setup({ onLoad }) {
    onLoad({ filter: /src[\\/].*\.ts$/ }, async ({ path }) => {
      let contents = await readFile(path, 'utf8');
      for (const [template, styles] of contents.matchAll(/\bcss`([^`]+)`/g)) {
        const holes = [];
        const plain = styles.replace(/\$\{[^}]*\}/g, (hole) => `var(--hole-${holes.push(hole) - 1})`);
        const { code } = await transform(plain, { loader: 'css', minify: true });
        const small = code.trim().replace(/var\(--hole-(\d+)\)/g, (_, at) => holes[at]);
        // As many lines as before, so that source maps stay true.
        contents = contents.replace(template, () => `css\`${small}\`${template.replace(/[^\n]/g, '')}`);
      }
      return { contents, loader: 'ts' };
    });
  },
};

/** Bundles the source in memory. */
export const bundle = (options) =>
  build({
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    logLevel: 'error',
    plugins: options.minify ? [minifyCss] : [],
    ...options,
  });

/**
 * The classic script. It does nothing outside a page or where a copy has run, and finds that out before
 * Lit starts: Lit's Trusted Types policy can be created only once.
 */
export const classicScript = (options) =>
  bundle({
    stdin: {
      contents: `import * as kit from './src/index.ts'; window.Tagchart = { ...kit };`,
      resolveDir: root,
    },
    format: 'iife',
    // A page that is not UTF-8 must read the script alike.
    charset: 'ascii',
    legalComments: 'none',
    outfile: 'dist/tagchart.min.js',
    banner: { js: `if (typeof document !== 'undefined' && !window.Tagchart?.ChartCartesian) {` },
    footer: { js: '}' },
    ...options,
  });
