// Writes the gallery, manual and playground to site/, as files that any host can serve from any sub-path.
import { existsSync } from 'node:fs';
import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readTopics } from '../demo/site/examples.mjs';
import { readManual } from '../demo/site/manual.mjs';
import { dataFilesOf, sitePages } from '../demo/site/pages.mjs';
import { SCRIPTS, siteScript } from '../demo/site/scripts.mjs';
import { root } from './bundle.mjs';
import { buildLoader } from './loader/index.mjs';

const KIT_FILES = [
  'tagchart.min.js',
  'tagchart.min.js.map',
  'tagchart.readers.min.js',
  'tagchart.readers.min.js.map',
  'THIRD-PARTY-LICENSES.txt',
  'auto',
];

/** Writes the pages, their scripts and their data. */
export async function writePages(folder) {
  const [topics, manual] = [readTopics(), readManual()];
  await mkdir(folder, { recursive: true });
  for (const [name, page] of sitePages(topics, manual)) await writeFile(join(folder, name), page);
  for (const name of SCRIPTS.keys())
    await writeFile(join(folder, name), await siteScript(name, { minify: true }));
  for (const name of ['site.css', 'manual.css', 'assets'])
    await cp(join(root, 'demo', name), join(folder, name), { recursive: true });
  for (const name of dataFilesOf(topics, manual))
    await cp(join(root, 'node_modules/vega-datasets/data', name), join(folder, 'data', name));
}

/** Writes the site from source, with a loader for embed code to name, but not the single script. */
export async function writeSite(folder) {
  await writePages(folder);
  await mkdir(join(folder, 'auto'), { recursive: true });
  for (const [name, text] of (await buildLoader({ quick: true })).files)
    await writeFile(join(folder, 'auto', name), text);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!existsSync(join(root, 'dist', KIT_FILES[0])))
    throw new Error('The kit is not built. Run npm run build.');
  const site = join(root, 'site');
  await rm(site, { recursive: true, force: true });
  await writePages(site);
  for (const name of KIT_FILES) await cp(join(root, 'dist', name), join(site, name), { recursive: true });
}
