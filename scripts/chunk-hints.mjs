// Keeps a line chart in one piece for bundlers that split code as esbuild does, Angular's among them.
//
// esbuild makes a chunk for each set of entries that reach a module, and every `import()` is an entry. Each feature
// on demand would thus cut another small file out of the chart. So the published modules `import()` a stand-in,
// which names the whole chart as well as the feature. That adds no code to a page: a bundler drops what is unused.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { bundle } from './bundle.mjs';
import { LINE_CHART } from './loader/graph.mjs';
import { LINE_CHART_ORDER, namesInOrder } from './module-order.mjs';

const ON_DEMAND = /(?<=\bimport\(')\.[^']+(?=\.js'\))/g;
/** It is among package.json's `sideEffects`, or a bundler would not follow its imports. */
const HINTS = 'line-chart.hints.js';

const withoutCodeOnDemand = {
  name: 'without code on demand',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

/** A module that names those of a line chart, and takes nothing from them. */
async function hintsFor(dist) {
  const contents = LINE_CHART.map((tag) => `import './tags/${tag}.js';`).join('');
  const stdin = { contents, resolveDir: dist };
  const { metafile } = await bundle({ stdin, absWorkingDir: dist, plugins: [withoutCodeOnDemand] });
  const paths = Object.keys(Object.values(metafile.outputs)[0].inputs);
  return namesInOrder(paths, LINE_CHART_ORDER).join('\n') + '\n';
}

export async function writeChunkHints(dist) {
  await writeFile(join(dist, HINTS), await hintsFor(dist));
  for (const file of await readdir(dist, { recursive: true })) {
    // Controllers also serve pages that have no chart of ours.
    if (!/^(core|paint|elements|sources)\b.*\.js$/.test(file)) continue;
    const code = await readFile(join(dist, file), 'utf8');
    for (const [path] of code.matchAll(ON_DEMAND)) {
      const target = join(dist, dirname(file), path);
      const from = (other) => `from './${relative(dirname(target), other).replaceAll('\\', '/')}';\n`;
      const standIn = `export {} ${from(join(dist, HINTS))}export * ${from(`${target}.js`)}`;
      await writeFile(`${target}.on-demand.js`, standIn);
    }
    await writeFile(join(dist, file), code.replace(ON_DEMAND, '$&.on-demand'));
  }
  // A bundler keeps the order in which it meets modules. On the first line, so that the source map stays true.
  const host = join(dist, 'tags', `${LINE_CHART[0]}.js`);
  await writeFile(host, `import '../${HINTS}';${await readFile(host, 'utf8')}`);
}
