// Bundles the source into the loader's chunks. Each is a classic script that hands one function to its own tag:
// see src/loader/chunks.ts.
import { readFile } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { minifyStyles, root } from '../bundle.mjs';
import { HOST_MODULE, moduleOfTag, TRANSLATE_MODULE } from './graph.mjs';

/** The name under which a chunk has the loader's `Tools`. */
const TOOLS = 'loaderTools';
const LIT_POLICY = /\w+\.createPolicy\("lit-html",\{createHTML:\w+=>\w+\}\)/;
const RENAMED = /([\w$]+) as ([\w$]+)/g;
const TSLIB = join(dirname(fileURLToPath(import.meta.resolve('tslib/package.json'))), 'tslib.es6.mjs');

const pathOf = (id) => join(root, id);
const idOf = (path) => relative(root, path).replaceAll('\\', '/');

const { compilerOptions } = JSON.parse(await readFile(pathOf('tsconfig.json'), 'utf8'));

/** Quick, but gives each module its own copy of the helper for decorators. */
const compileQuickly = async (code) =>
  (await transform(code, { loader: 'ts', target: 'es2022', tsconfigRaw: { compilerOptions } })).code;

async function compileSmall(code, path) {
  const { default: ts } = await import('typescript');
  const { outputText, sourceMapText } = ts.transpileModule(await minifyStyles(code), {
    fileName: path,
    compilerOptions: { ...compilerOptions, module: 'ESNext', inlineSources: true },
  });
  return { code: outputText, map: { ...JSON.parse(sourceMapText), sources: [basename(path)] } };
}

/** Gives Rollup the modules of the graph. */
function sourcePlugin(modules, compile) {
  return {
    name: 'source',
    resolveId(specifier, importer) {
      if (specifier === 'tslib') return { id: TSLIB, moduleSideEffects: false };
      const id = importer ? modules.get(idOf(importer)).resolved.get(specifier) : specifier;
      if (!id) return { id: specifier, external: true, moduleSideEffects: false };
      return { id: pathOf(id), moduleSideEffects: id === TRANSLATE_MODULE || modules.get(id).size > 0 };
    },
    async load(path) {
      const id = idOf(path);
      let code = await readFile(path, 'utf8');
      if (id.endsWith('/lit-html/lit-html.js')) {
        if (!LIT_POLICY.test(code)) this.error('Lit no longer makes its policy as LIT_POLICY expects.');
        return code.replace(LIT_POLICY, `${TOOLS}.policy`);
      }
      if (!id.endsWith('.ts')) return code;
      if (/^export let /m.test(code)) this.error(`${id}: other chunks would not see an exported let change.`);
      if (id === TRANSLATE_MODULE) code += `${TOOLS}.takeTranslate(translate);`;
      return compile(code, path);
    },
    renderDynamicImport: () => ({ left: `${TOOLS}.importChunk(`, right: ')' }),
  };
}

/** Turns a module that Rollup wrote into a chunk. Every line keeps its place, so the source map stays true. */
function asClassic(code, files) {
  const imports = [];
  const passedOn = [];
  const body = code
    .replace(/^import (?:(\{.*\}) from )?'\.\/(.+)';$/gm, (_, names = '{}', file) => {
      const chunk = files.indexOf(file);
      imports.push(chunk);
      return `const ${names.replace(RENAMED, '$1: $2')} = chunk$${chunk};`;
    })
    .replace(/^export \{ (.*) \} from '\.\/(.+)';$/gm, (_, names, file) => {
      const chunk = files.indexOf(file);
      imports.push(chunk);
      for (const [name, as = name] of names.split(', ').map((each) => each.split(' as ')))
        passedOn.push(`${as}: chunk$${chunk}.${name}`);
      return '';
    })
    .replace(
      /^export \{(.*)\};$/m,
      (_, names) => `return {${[...passedOn, names.replace(RENAMED, '$2: $1')]}};`,
    )
    .replace(/(?<=\.importChunk\()'\.\/([^']+)'/g, (_, file) => files.indexOf(file));
  const needed = [...new Set(imports)];
  // After the chunk's own `return`, if it has one, this is never reached.
  const end = passedOn.length ? `return {${passedOn}};` : '';
  const parameters = [TOOLS, ...needed.map((chunk) => `chunk$${chunk}`)];
  // The brackets round the function tell a browser to compile it while it downloads.
  return {
    imports: needed,
    code: `document.currentScript.provide((function (${parameters}) {'use strict';${body}\n${end}}));`,
  };
}

/** `groups` are the ids of each chunk's modules. Gives `{ code, map, imports }` for each. */
export async function bundleChunks({ modules, tags }, groups, quick) {
  const placeOf = new Map(groups.flatMap((ids, at) => ids.map((id) => [id, at])));
  placeOf.set(idOf(TSLIB), placeOf.get(HOST_MODULE));
  const build = await rollup({
    input: [...tags.map(moduleOfTag), TRANSLATE_MODULE],
    plugins: [sourcePlugin(modules, quick ? compileQuickly : compileSmall)],
    preserveEntrySignatures: false,
    onwarn(warning) {
      if (warning.code === 'CIRCULAR_CHUNK') throw new Error(warning.message);
    },
  });
  const { output } = await build.generate({
    dir: pathOf('dist/auto'),
    manualChunks: (path) => placeOf.get(idOf(path))?.toString(),
    onlyExplicitManualChunks: true,
    chunkFileNames: '[name].js',
    hoistTransitiveImports: false,
    generatedCode: 'es2015',
    freeze: false,
    sourcemap: !quick && 'hidden',
  });
  const chunks = groups.map((ids) => output.find(({ moduleIds }) => moduleIds?.includes(pathOf(ids[0]))));
  const files = chunks.map(({ fileName }) => fileName);
  return chunks.map(({ code, map }) => ({ ...asClassic(code, files), map }));
}
