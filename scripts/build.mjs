import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { minify } from 'terser';
import ts from 'typescript';
import { classicScript, COMPRESS, minifyStyles, root } from './bundle.mjs';
import { writeChunkHints } from './chunk-hints.mjs';
import { dropImplements, pruneDeclarations } from './declarations.mjs';
import { writeDescriptions } from './describe/index.mjs';
import { createProgram, readSource } from './describe/source.mjs';
import { buildLoader } from './loader/index.mjs';
import { buildReaders } from './readers.mjs';

const read = (...path) => readFile(join(root, ...path), 'utf8');

/** The licence of each package that has code in the bundle. */
async function licences(metafile) {
  const used = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.entries(inputs));
  const folders = used.flatMap(([path, { bytesInOutput }]) =>
    bytesInOutput ? (/.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []) : [],
  );
  return Promise.all(
    [...new Set(folders)].sort().map(async (folder) => {
      const { name, license } = JSON.parse(await read(folder, 'package.json'));
      const file = (await readdir(join(root, folder))).find((entry) => /^licen[cs]e/i.test(entry));
      const text = await read(folder, file);
      return { name, license, text, holder: /\bCopyright (\(c\)|©|\d).*/.exec(text)?.[0].trim() };
    }),
  );
}

const dist = join(root, 'dist');
await rm(dist, { recursive: true, force: true });
const packageJson = JSON.parse(await read('package.json'));

const program = createProgram();
const emitted = program.emit(undefined, undefined, undefined, false, { afterDeclarations: [dropImplements] });
const errors = [...program.getSyntacticDiagnostics(), ...emitted.diagnostics];
if (errors.length) {
  console.error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
  process.exit(1);
}
for (const file of await readdir(dist, { recursive: true })) {
  if (file.endsWith('.js')) await writeFile(join(dist, file), await minifyStyles(await read('dist', file)));
}
await writeChunkHints(dist);
await writeDescriptions(dist, readSource(program), packageJson);
pruneDeclarations(dist);

const { outputFiles, metafile } = await classicScript({ minify: true, sourcemap: 'external' });
const [map, script] = outputFiles.map((file) => file.text);
const bundled = await licences(metafile);
const notices = bundled.map(
  ({ name, license, holder }) => `${name}: ${license}${holder ? `, ${holder}` : ''}`,
);
const preamble = `/*! tagchart ${packageJson.version}, MIT. Full texts in THIRD-PARTY-LICENSES.txt:\n${notices.join('\n')} */`;
// A second minifier takes off a few percent more.
const small = await minify(script, {
  ecma: 2022,
  compress: COMPRESS,
  format: { preamble, ascii_only: true },
  sourceMap: { content: map, includeSources: true, url: 'tagchart.min.js.map' },
});
await writeFile(join(dist, 'tagchart.min.js'), small.code);
await writeFile(join(dist, 'tagchart.min.js.map'), small.map);
const fullTexts = bundled.map(({ name, text }) => `${name}\n\n${text.trim()}\n`).join('\n\n');
await writeFile(join(dist, 'THIRD-PARTY-LICENSES.txt'), fullTexts);

// The loader's source is of use only as that script.
await rm(join(dist, 'loader'), { recursive: true });
const notice = `/*! tagchart ${packageJson.version}, MIT. See THIRD-PARTY-LICENSES.txt in this folder. */`;
const { files, manifest } = await buildLoader({ notice });
for (const [name, text] of files) await writeFile(join(dist, 'auto', name), text);
await writeFile(join(dist, 'auto/manifest.json'), JSON.stringify(manifest));
await writeFile(join(dist, 'auto/THIRD-PARTY-LICENSES.txt'), fullTexts);
await buildReaders(dist, licences);
