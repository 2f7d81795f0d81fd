import { build, transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { namesInOrder, SINGLE_SCRIPT_ORDER } from './module-order.mjs';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Terser's options. Comparisons that stay as they were written repeat more, which suits gzip. */
export const COMPRESS = { passes: 2, comparisons: false, lhs_constants: false };

/** Minifies a module's css`…` templates, which are only strings to a JavaScript minifier. */
export async function minifyStyles(code) {
  for (const [template, styles] of code.matchAll(/\bcss ?`([^`]+)`/g)) {
    const holes = [];
    const plain = styles.replace(/\$\{[^}]*\}/g, (hole) => `var(--hole-${holes.push(hole) - 1})`);
    const small = (await transform(plain, { loader: 'css', minify: true })).code
      .trim()
      .replace(/var\(--hole-(\d+)\)/g, (_, at) => holes[at]);
    // As many lines as before, so that source maps stay true.
    code = code.replace(template, () => `css\`${small}\`${template.replace(/[^\n]/g, '')}`);
  }
  return code;
}

/** Turns each `import()` into a plain import, for which a bundle needs no wrappers. Lines keep their places. */
function importAtOnce(code) {
  const paths = [];
  const body = code.replace(
    /(?<=(?:=>|await)\s+)import\(('[^']+')\)/g,
    (_, path) => `Promise.resolve(onDemand$${paths.push(path) - 1})`,
  );
  return body + paths.map((path, at) => `import * as onDemand$${at} from ${path};`).join('');
}

const trim = {
  name: 'trim',
  setup({ onLoad }) {
    onLoad({ filter: /src[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: await minifyStyles(importAtOnce(await readFile(path, 'utf8'))),
      loader: 'ts',
    }));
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
    ...options,
  });

const scriptAfter = (names, options) =>
  bundle({
    stdin: {
      // `load` has nothing to do here, and lets a page swap the loader for this script.
      contents: `${names.join('')}import * as kit from './src/index.ts';
        window.Tagchart = { load: async () => {}, ...window.Tagchart, ...kit };`,
      resolveDir: root,
    },
    format: 'iife',
    // Delaunator uses this one predicate. The other three would stay in, since they allocate as they load.
    alias: { 'robust-predicates': './node_modules/robust-predicates/esm/orient2d.js' },
    plugins: options.minify ? [trim] : [],
    // A page that is not UTF-8 must read the script alike.
    charset: 'ascii',
    legalComments: 'none',
    outfile: 'dist/tagchart.min.js',
    banner: { js: `if (typeof document !== 'undefined' && !window.Tagchart?.ChartCartesian) {` },
    footer: { js: '}' },
    ...options,
  });

/**
 * The classic script. It does nothing outside a page or where a copy has run, and finds that out before
 * Lit starts: Lit's Trusted Types policy can be created only once.
 */
export async function classicScript(options) {
  const script = await scriptAfter([], options);
  if (!options.minify) return script;
  const paths = Object.values(script.metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  return scriptAfter(namesInOrder(paths, SINGLE_SCRIPT_ORDER, 'src/'), options);
}
