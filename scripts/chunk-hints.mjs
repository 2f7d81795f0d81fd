// Keeps a line chart in one piece for bundlers that split code as esbuild does, Angular's among them.
//
// esbuild makes a chunk for each set of entries that reach a module, and every `import()` is an entry. Each feature
// on demand would thus cut another small file out of the chart. So the published modules `import()` a stand-in,
// which names the whole chart as well as the feature. That adds no code to a page: a bundler drops what is unused.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { bundle } from './bundle.mjs';
import { LINE_CHART } from './loader/graph.mjs';

const ON_DEMAND = /(?<=\bimport\(')\.[^']+(?=\.js'\))/g;

/** gzip looks back only 32 kB, so a bundle is 1% smaller with like modules side by side, in this order. */
const NEIGHBOURS = [
  'core/table/read',
  'core/table',
  'core/base/numbers',
  'core/charts/plane',
  'core/charts',
  'core/visual',
  'core/base',
  'core/tags',
  'elements/data',
  'paint',
  'elements',
];

/** Makes a tag's file name all the modules that it imports anyway, as a bundler keeps the order that it meets them in. */
async function orderModules(dist, tag) {
  const file = join(dist, 'tags', `${tag}.js`);
  const onDemand = {
    name: 'leave out code on demand',
    setup: ({ onResolve }) =>
      onResolve({ filter: /on-demand/ }, ({ kind }) =>
        kind === 'dynamic-import' ? { external: true } : undefined,
      ),
  };
  const { metafile } = await bundle({ entryPoints: [file], absWorkingDir: dist, plugins: [onDemand] });
  const paths = Object.keys(Object.values(metafile.outputs)[0].inputs).sort();
  const ordered = new Set(
    NEIGHBOURS.flatMap((folder) => paths.filter((path) => path.startsWith(`${folder}/`))),
  );
  // On the first line, so that the source map stays true.
  await writeFile(
    file,
    [...ordered].map((path) => `export {} from '../${path}';`).join('') + (await readFile(file, 'utf8')),
  );
}

export async function writeChunkHints(dist) {
  const chart = [];
  for (const tag of LINE_CHART) {
    const code = await readFile(join(dist, 'tags', `${tag}.js`), 'utf8');
    for (const [, path] of code.matchAll(/^import .* from '(\.[^']+)'/gm))
      chart.push(join(dist, 'tags', path));
  }
  for (const file of await readdir(dist, { recursive: true })) {
    if (!/^(core|paint|elements)\b.*\.js$/.test(file)) continue;
    const code = await readFile(join(dist, file), 'utf8');
    for (const [path] of code.matchAll(ON_DEMAND)) {
      const target = join(dist, dirname(file), path);
      const from = (other) => `from './${relative(dirname(target), other).replaceAll('\\', '/')}';\n`;
      const hints = [...new Set(chart)].map((other) => `export {} ${from(other)}`);
      await writeFile(`${target}.on-demand.js`, `${hints.join('')}export * ${from(`${target}.js`)}`);
    }
    await writeFile(join(dist, file), code.replace(ON_DEMAND, '$&.on-demand'));
  }
  await orderModules(dist, LINE_CHART[0]);
}
