// The readers of Excel, Arrow and Parquet: one classic script of all three, and a chunk of each for the loader.
import { appendFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bundle, root } from './bundle.mjs';

export const READERS_FILE = 'tagchart.readers.min.js';

// A page that is not UTF-8 must read the script alike.
const CLASSIC = { format: 'iife', charset: 'ascii', legalComments: 'none', minify: true };

export const readersScript = (options) =>
  bundle({
    ...CLASSIC,
    entryPoints: ['src/entries/readers.ts'],
    outfile: `dist/${READERS_FILE}`,
    ...options,
  });

/** By format. A chunk imports no other, and gives its reader: see src/loader/readers.ts. */
export async function readerChunks() {
  const chunks = {};
  for (const format of ['Excel', 'Arrow', 'Parquet']) {
    const { outputFiles } = await bundle({
      ...CLASSIC,
      entryPoints: [`src/core/table/files/${format.toLowerCase()}.ts`],
      outfile: 'dist/auto/reader.js',
      sourcemap: 'external',
      globalName: 'own',
      banner: {
        js: '/*! See THIRD-PARTY-LICENSES.txt in this folder. */document.currentScript.provide(function(){',
      },
      footer: { js: `return own.read${format}});` },
    });
    const [map, code] = outputFiles.map((file) => file.text);
    chunks[format] = { code, map };
  }
  return chunks;
}

/** Run it last: it adds to the lists of licences. `licences` gives those of a bundle's packages. */
export async function buildReaders(dist, licences) {
  const { version } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
  const { outputFiles, metafile } = await readersScript({
    sourcemap: 'linked',
    banner: { js: `/*! tagchart ${version}, MIT. See THIRD-PARTY-LICENSES.txt in this folder. */` },
  });
  for (const { path, contents } of outputFiles) await writeFile(path, contents);
  await writeFile(join(dist, READERS_FILE.replace(/js$/, 'd.ts')), 'export {};\n');
  const texts = (await licences(metafile))
    .map(({ name, text }) => `\n\n${name}\n\n${text.trim()}\n`)
    .join('');
  for (const folder of ['.', 'auto']) await appendFile(join(dist, folder, 'THIRD-PARTY-LICENSES.txt'), texts);
}
