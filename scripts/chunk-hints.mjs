// Keeps a line chart in one piece for bundlers that split code as esbuild does, Angular's among them.
//
// esbuild makes a chunk for each set of entries that reach a module, and every `import()` is an entry. Each feature
// on demand would thus cut another small file out of the chart. So the published modules `import()` a stand-in,
// which names the whole chart as well as the feature. That adds no code to a page: a bundler drops what is unused.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { LINE_CHART } from './loader/graph.mjs';

const ON_DEMAND = /(?<=\bimport\(')\.[^']+(?=\.js'\))/g;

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
}
