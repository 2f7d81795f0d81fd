// Makes dist/auto: the loader, and its chunks beside it.
import { createHash } from 'node:crypto';
import { transform } from 'esbuild';
import { minify } from 'terser';
import { bundle, COMPRESS } from '../bundle.mjs';
import { readerChunks } from '../readers.mjs';
import { bundleChunks } from './chunks.mjs';
import { HOST_MODULE, moduleOfTag, readGraph } from './graph.mjs';
import { partition, reach } from './partition.mjs';

export const LOADER_FILE = 'tagchart.js';

/** Has Chromium compile a chunk's functions on another core while it downloads, and not each at its first call. */
const EAGER = '//# allFunctionsCalledOnLoad';
/** The letters of source below which that is not worth its bytes. */
const EAGER_FROM = 10_000;

/** Not `quick`: as small as it can be made, with a source map. */
async function finish(code, map, { quick, preamble }) {
  if (quick) return transform(code, { charset: 'ascii' }).then(({ code }) => ({ code }));
  return minify(code, {
    ecma: 2022,
    compress: COMPRESS,
    // A page that is not UTF-8 must read the script alike.
    format: { ascii_only: true, comments: false, wrap_func_args: true, preamble },
    sourceMap: { content: map, includeSources: true },
  });
}

async function featurePaths() {
  const { outputFiles } = await bundle({ entryPoints: ['src/loader/features.ts'] });
  return Object.keys(
    (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).FEATURES,
  );
}

/**
 * Gives the folder’s `files` by name, and the `manifest` that the loader holds.
 * `notice` heads the chunk that every page loads.
 */
export async function buildLoader({ quick = false, notice } = {}) {
  const graph = await readGraph();
  const groups = partition(graph.modules, graph.pages);
  const files = new Map();
  function add(name, { code, map }) {
    files.set(name, map ? `${code}\n//# sourceMappingURL=${name}.map` : code);
    if (map) files.set(`${name}.map`, map);
  }
  function chunkOf(id) {
    const chunk = groups.findIndex((ids) => ids.includes(id));
    if (chunk < 0) throw new Error(`The loader needs ${id}, which no tag imports.`);
    return chunk;
  }

  const built = [];
  for (const [at, { code, map, imports }] of (await bundleChunks(graph, groups, quick)).entries()) {
    const preamble =
      [code.length > EAGER_FROM && EAGER, at === chunkOf(HOST_MODULE) && notice].filter(Boolean).join('\n') ||
      undefined;
    built.push({
      imports,
      ...(await finish(code, map, { quick, preamble })),
    });
  }
  const readers = {};
  for (const [format, reader] of Object.entries(await readerChunks()))
    readers[format] = built.push({ ...reader, imports: [] }) - 1;
  // Numbers and one hash for all, as a hundred names would be a quarter of the loader.
  const stamp = createHash('sha256')
    .update(built.map(({ code }) => code).join())
    .digest('hex')
    .slice(0, 8);
  const chunks = built.map((chunk, at) => {
    const file = `${at}-${stamp}.js`;
    add(file, chunk);
    return [file, ...chunk.imports];
  });
  const manifest = {
    chunks,
    readers,
    tags: Object.fromEntries(graph.tags.map((tag) => [tag, chunkOf(moduleOfTag(tag))])),
    features: Object.fromEntries((await featurePaths()).map((path) => [path, chunkOf(`src/${path}`)])),
    hosts: graph.hosts.join(),
  };
  const { outputFiles } = await bundle({
    entryPoints: ['src/loader/tagchart.ts'],
    format: 'iife',
    charset: 'ascii',
    define: {
      MANIFEST: JSON.stringify({
        ...manifest,
        stamp,
        features: Object.values(manifest.features),
        chunks: built.map(({ imports }) => imports),
      }),
    },
    outfile: `dist/auto/${LOADER_FILE}`,
    sourcemap: 'external',
    // It does nothing outside a page, or where the loader or the single script has run.
    banner: { js: `if (typeof document !== 'undefined' && !window.Tagchart?.load) {` },
    footer: { js: '}' },
  });
  const [map, code] = outputFiles.map((file) => file.text);
  add(LOADER_FILE, await finish(code, map, { quick }));
  return { files, manifest };
}

/** The names of the files that a page of these tags fetches. */
export function filesFor({ chunks, tags }, used) {
  const needed = reach(
    used.map((tag) => tags[tag]),
    (chunk) => chunks[chunk].slice(1),
  );
  return [LOADER_FILE, ...[...needed].map((chunk) => chunks[chunk][0])];
}
