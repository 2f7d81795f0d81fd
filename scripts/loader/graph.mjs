// What the loader's build knows of the source: its modules, its tags, and the pages that are likely.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, root } from '../bundle.mjs';
import { reach } from './partition.mjs';

/** A tag is a host when the module of its class imports this one. */
export const HOST_MODULE = 'src/elements/hosts/chart-host.ts';
export const TRANSLATE_MODULE = 'src/elements/update/translate.ts';

/** The pages that have a size budget. */
export const LINE_CHART = ['chart-cartesian', 'chart-line-series'];
export const FIRST_VISIT = [...LINE_CHART, 'chart-trackball'];

/** Pages as common as those, which must not be burdened with their code. */
const OTHER_PAGES = [
  ['chart-cartesian', 'chart-bar-series', 'chart-y-axis', 'chart-tooltip'],
  ['chart-pie', 'chart-pie-series', 'chart-tooltip'],
  ['map-view', 'map-shape-layer', 'chart-tooltip'],
];

/** About what gzip leaves of minified code. */
const GZIPPED = 0.38;

export const moduleOfTag = (tag) => `src/tags/${tag}.ts`;

/** Each module by its path from the root, with its gzipped size, its imports, and what each specifier names. */
async function readModules(entries) {
  const contents = entries.map((id) => `import './${id}';`).join('');
  const { metafile } = await bundle({
    stdin: { contents: `${contents}export * from './${TRANSLATE_MODULE}';`, resolveDir: root },
    minify: true,
  });
  const [{ inputs: kept }] = Object.values(metafile.outputs);
  const modules = new Map();
  for (const [id, { imports: all }] of Object.entries(metafile.inputs)) {
    const imports = all.filter(({ external }) => !external);
    const ofKind = (wanted) => imports.filter(({ kind }) => kind === wanted).map(({ path }) => path);
    modules.set(id, {
      size: (kept[id]?.bytesInOutput ?? 0) * GZIPPED,
      imports: ofKind('import-statement'),
      onDemand: ofKind('dynamic-import'),
      resolved: new Map(imports.map(({ original, path }) => [original, path])),
    });
  }
  modules.get(HOST_MODULE).imports.push(TRANSLATE_MODULE);
  return modules;
}

export async function readGraph() {
  const tags = readdirSync(join(root, 'src/tags')).map((file) => file.replace(/\.ts$/, ''));
  const modules = await readModules(tags.map(moduleOfTag));
  const importsOf = (id) => modules.get(id).imports;
  const needsOf = (id) => reach([id], importsOf);
  const hosts = tags.filter((tag) => {
    const own = importsOf(moduleOfTag(tag));
    return [...own, ...own.flatMap(importsOf)].includes(HOST_MODULE);
  });
  const onDemand = [...new Set([...modules.values()].flatMap((module) => module.onDemand))];

  /** A tag or a feature is likeliest in the host that leaves it the least to fetch. */
  function pageWith(id) {
    const own = [...needsOf(id)];
    const [[host]] = hosts
      .map(moduleOfTag)
      .map((each) => [each, needsOf(each)])
      .map(([each, has]) => [
        each,
        own.reduce((sum, at) => sum + (has.has(at) ? 0 : modules.get(at).size), 0),
      ])
      .sort((a, b) => a[1] - b[1]);
    return { entries: [host, id], weight: 1 };
  }

  const pages = [
    ...[...tags.map(moduleOfTag), ...onDemand].map(pageWith),
    { entries: LINE_CHART.map(moduleOfTag), weight: tags.length * 4 },
    { entries: FIRST_VISIT.map(moduleOfTag), weight: tags.length * 8 },
    ...OTHER_PAGES.map((used) => ({ entries: used.map(moduleOfTag), weight: tags.length })),
  ];
  return { modules, tags, hosts, pages };
}
