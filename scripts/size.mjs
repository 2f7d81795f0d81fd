// Checks the gzipped size of a finished build, and says what each family of tags adds.
// With --files, lists what the classic script's minified bytes come from.
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { bundle, classicScript, root } from './bundle.mjs';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;
const sizeOf = ({ outputFiles }) => kilobytes(outputFiles[0].text);
const importing = (...paths) =>
  bundle({
    stdin: { contents: paths.map((path) => `import '${path}';`).join(''), resolveDir: root },
    minify: true,
  });
const filesOf = ({ metafile }) =>
  Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput);

const lineChart = await importing('tagchart/chart-cartesian.js', 'tagchart/chart-line-series.js');

// Neither goal is met (see docs/performance.md), so CI holds the sizes under a ceiling. Lower it as they fall.
const budgets = [
  {
    name: 'dist/tagchart.min.js',
    size: kilobytes(await readFile(`${root}dist/tagchart.min.js`)),
    goal: 95,
    ceiling: 144,
  },
  { name: 'chart-cartesian + chart-line-series', size: sizeOf(lineChart), goal: 50, ceiling: 84 },
];
for (const { name, size, goal, ceiling } of budgets) {
  const verdict = size > ceiling ? 'OVER THE CEILING' : size > goal ? 'over the goal' : 'within the goal';
  console.log(`${name}: ${size.toFixed(1)} kB gzipped, ${verdict} (goal ${goal}, ceiling ${ceiling})`);
  if (size > ceiling) process.exitCode = 1;
}

for (const [path] of filesOf(lineChart)) {
  if (!/\b(geo|maps?|surface|webgl|pie|polar|delaunator|controllers)\b/.test(path)) continue;
  console.log(`A line chart must not hold ${path}`);
  process.exitCode = 1;
}

const entry = (name) => `./dist/entries/${name}.js`;
const cartesian = sizeOf(await importing(entry('cartesian')));
console.log(`All cartesian tags: ${cartesian.toFixed(1)} kB`);
for (const name of ['behaviors', 'round', 'surface', 'map']) {
  const added = sizeOf(await importing(entry('cartesian'), entry(name))) - cartesian;
  console.log(`  with entries/${name}: +${added.toFixed(1)} kB`);
}

if (process.argv.includes('--files')) {
  const files = filesOf(await classicScript({ minify: true })).sort(([a], [b]) => a.localeCompare(b));
  for (const [path, { bytesInOutput }] of files) console.log(String(bytesInOutput).padStart(7), path);
}
