// Holds a finished build to its gzipped size budgets.
// With --files, lists what the single script's minified bytes come from.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle, classicScript, root } from './bundle.mjs';
import { FIRST_VISIT, LINE_CHART } from './loader/graph.mjs';
import { filesFor } from './loader/index.mjs';
import { reach } from './loader/partition.mjs';

/** The single script misses its budget: see docs/performance.md. This stops it from growing further. */
const SINGLE_SCRIPT_CEILING = 321;

const read = (...path) => readFileSync(join(root, 'dist', ...path), 'utf8');
const sourcesOf = ({ inputs }) => Object.entries(inputs).filter(([, input]) => input.bytesInOutput);

/** What a bundler with code splitting makes a page load before any `import()`: its texts, and their sources. */
async function bundled(contents) {
  const { metafile, outputFiles } = await bundle({
    stdin: { contents, resolveDir: root },
    minify: true,
    splitting: true,
    outdir: 'out',
  });
  const importsOf = (path) =>
    metafile.outputs[path].imports.flatMap((each) => (each.kind === 'import-statement' ? each.path : []));
  const paths = [...reach(['out/stdin.js'], importsOf)];
  return {
    texts: paths.map((path) => outputFiles.find((file) => file.path === join(root, path)).text),
    sources: paths.flatMap((path) => sourcesOf(metafile.outputs[path]).map(([source]) => source)),
  };
}

const manifest = JSON.parse(read('auto/manifest.json'));
const loaded = (tags) => filesFor(manifest, tags).map((name) => read('auto', name));
const lineChart = await bundled(LINE_CHART.map((tag) => `import 'tagchart/${tag}.js';`).join(''));

const budgets = [
  ['A line chart, bundled', lineChart.texts, 75],
  ['A line chart with a trackball, through the loader', loaded(FIRST_VISIT), 94],
  ['The single script', [read('tagchart.min.js')], 220, SINGLE_SCRIPT_CEILING],
];
for (const name of Object.keys(await import('tagchart/controllers')))
  budgets.push([name, (await bundled(`export { ${name} } from 'tagchart/controllers';`)).texts, 22]);

for (const [name, texts, most, ceiling = most] of budgets) {
  const size = texts.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0) / 1000;
  const files = texts.length > 1 ? ` in ${texts.length} files` : '';
  console.log(`${name}: ${size.toFixed(2)} kB gzipped${files}, ${size > most ? 'OVER' : 'within'} ${most}`);
  if (size > ceiling) process.exitCode = 1;
}

for (const path of lineChart.sources) {
  if (!/\b(geo|maps?|surface|webgl|pie|polar|delaunator|controllers)\b/.test(path)) continue;
  console.log(`A line chart must not hold ${path}`);
  process.exitCode = 1;
}

const { metafile } = await classicScript({ minify: true });
for (const { kind, path } of Object.values(metafile.inputs).flatMap(({ imports }) => imports)) {
  if (kind !== 'dynamic-import') continue;
  console.log(`The single script must not hold an import() of ${path}`);
  process.exitCode = 1;
}

if (process.argv.includes('--files')) {
  const [output] = Object.values(metafile.outputs);
  for (const [path, { bytesInOutput }] of sourcesOf(output).sort(([a], [b]) => a.localeCompare(b)))
    console.log(String(bytesInOutput).padStart(7), path);
}
