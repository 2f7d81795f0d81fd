// Compiles the source once for all of a run's Node tests. A loader such as tsx would do so again in each test file.
import { readFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle, root } from './bundle.mjs';

/** Compiled tests still find their fixtures, and the project's scripts, beside the files they came from. */
const stayInPlace = {
  name: 'stay-in-place',
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^\..*\.mjs$/ }, ({ path, importer }) => ({
      path: pathToFileURL(join(dirname(importer), path)).href,
      external: true,
    }));
    onLoad({ filter: /\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll(
        'import.meta.url',
        JSON.stringify(pathToFileURL(path)),
      ),
    }));
  },
};

/** Writes test files and the chunks that they share into a folder, with source maps. Gives the files' paths. */
export async function compileTests(paths, folder) {
  await bundle({
    entryPoints: paths,
    outbase: root,
    outdir: folder,
    splitting: true,
    write: true,
    metafile: false,
    platform: 'node',
    packages: 'external',
    sourcemap: true,
    sourcesContent: false,
    // Every module that a test imports is run, whatever package.json says of side effects.
    ignoreAnnotations: true,
    plugins: [stayInPlace],
  });
  return paths.map((path) => relative(root, join(folder, path)));
}
