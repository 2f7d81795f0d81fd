// Checks the size budgets of a finished build. With --files, lists what the bundle's bytes come from.
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { bundle, classicScript, root } from './bundle.mjs';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

const lineChart = await bundle({
  stdin: {
    contents: `import 'tagchart/chart-cartesian.js'; import 'tagchart/chart-line-series.js';`,
    resolveDir: root,
  },
  minify: true,
});

const budgets = [
  ['dist/tagchart.min.js', kilobytes(await readFile(`${root}dist/tagchart.min.js`)), 95],
  ['chart-cartesian + chart-line-series', kilobytes(lineChart.outputFiles[0].text), 50],
];
for (const [name, size, limit] of budgets) {
  console.log(`${name}: ${size.toFixed(1)} kB gzipped, of at most ${limit}`);
  if (size > limit) process.exitCode = 1;
}

const filesOf = ({ metafile }) =>
  Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput);

for (const [path] of filesOf(lineChart)) {
  if (!/\b(geo|maps?|surface|webgl|pie|polar|delaunator)\b/.test(path)) continue;
  console.log(`A line chart must not hold ${path}`);
  process.exitCode = 1;
}

if (process.argv.includes('--files')) {
  const files = filesOf(await classicScript({ minify: true })).sort(([a], [b]) => a.localeCompare(b));
  for (const [path, { bytesInOutput }] of files) console.log(String(bytesInOutput).padStart(7), path);
}
