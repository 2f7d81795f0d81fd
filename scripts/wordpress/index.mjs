// Writes dist/tagchart-wordpress.zip from wordpress/ and the kit that is already in dist.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';
import { bundle, root } from '../bundle.mjs';
import { describeKit } from './rules.mjs';

export const PLUGIN_ZIP = join(root, 'dist/tagchart-wordpress.zip');

/** The editor's preview loads these. */
const EDITOR_FILES = ['tagchart.min.js', 'tagchart.readers.min.js', 'THIRD-PARTY-LICENSES.txt'];

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((path) => statSync(join(root, folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort();

/** Without source maps, which would take the zip past the 2 MB that PHP accepts by default. */
function kitFiles() {
  return [...EDITOR_FILES, ...filesIn('dist/auto').map((path) => `auto/${path}`)]
    .filter((path) => !/\.(map|d\.ts|json)$/.test(path))
    .map((path) => [`kit/${path}`, read('dist', path).replace(/\/\/# sourceMappingURL=\S+\s*$/, '')]);
}

async function blockScript() {
  const options = { format: 'iife', charset: 'ascii', minify: true };
  return (await bundle({ entryPoints: ['wordpress/block/index.ts'], ...options })).outputFiles[0].text;
}

export async function buildPlugin() {
  if (!existsSync(join(root, 'dist/auto/tagchart.js')))
    throw new Error('The kit is not built. Run npm run build.');
  const { version } = JSON.parse(read('package.json'));
  const own = (path) => [path, read('wordpress/plugin', path).replace('{{version}}', version)];
  const files = [
    ...filesIn('wordpress/plugin').map(own),
    ...kitFiles(),
    ['block.js', await blockScript()],
    ['LICENSE', read('LICENSE')],
  ];
  const digest = createHash('sha256').update(files.join()).digest('hex').slice(0, 12);
  const kit = describeKit(JSON.parse(read('dist/custom-elements.json')));
  files.push(['kit.json', JSON.stringify({ digest, ...kit })]);
  const entries = files.map(([path, text]) => [`tagchart/${path}`, Buffer.from(text)]);
  writeFileSync(PLUGIN_ZIP, zipSync(Object.fromEntries(entries), { level: 9 }));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildPlugin();
