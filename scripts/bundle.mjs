import { build, transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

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

const ON_DEMAND = /\(\)\s*=>\s*import\('(\.[^']+)\.js'\)/g;

const sourcePath = (importer, target) => join(dirname(importer), `${target}.ts`);

/** The modules that src/entries/supplied.ts hands over, itself or through a supply.ts that it imports. */
async function suppliedModules(path = join(root, 'src/entries/supplied.ts')) {
  const targets = (await readFile(path, 'utf8')).match(/(?<= from ')\.[^']+(?=\.js')/g) ?? [];
  const paths = targets.map((target) => sourcePath(path, target));
  return (
    await Promise.all(paths.map((each) => (each.endsWith('supply.ts') ? suppliedModules(each) : each)))
  ).flat();
}

/** Minifies styles, and takes out each `import()` of code that is supplied, which would only add wrappers. */
const trim = {
  name: 'trim',
  async setup({ onLoad }) {
    const supplied = await suppliedModules();
    onLoad({ filter: /src[\\/].*\.ts$/ }, async ({ path }) => {
      const code = (await readFile(path, 'utf8')).replace(ON_DEMAND, (fetching, target) =>
        supplied.includes(sourcePath(path, target)) ? `undefined${fetching.replace(/[^\n]/g, '')}` : fetching,
      );
      return { contents: await minifyStyles(code), loader: 'ts' };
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
    ...options,
  });

/**
 * The classic script. It does nothing outside a page or where a copy has run, and finds that out before
 * Lit starts: Lit's Trusted Types policy can be created only once.
 */
export const classicScript = (options) =>
  bundle({
    stdin: {
      // `load` has nothing to do here, and lets a page swap the loader for this script.
      contents: `import * as kit from './src/index.ts';
        window.Tagchart = { load: async () => {}, ...window.Tagchart, ...kit };`,
      resolveDir: root,
    },
    format: 'iife',
    plugins: options.minify ? [trim] : [],
    // A page that is not UTF-8 must read the script alike.
    charset: 'ascii',
    legalComments: 'none',
    outfile: 'dist/tagchart.min.js',
    banner: { js: `if (typeof document !== 'undefined' && !window.Tagchart?.ChartCartesian) {` },
    footer: { js: '}' },
    ...options,
  });
