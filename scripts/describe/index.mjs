import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { manifest, vscodeCss, vscodeHtml, webTypes } from './editors.mjs';
import { typings } from './typings.mjs';

// A project may have both scripts, so each adds to one interface.
const SCRIPT_GLOBAL = `import './auto/tagchart.js';
import type * as kit from './index.js';

type Kit = typeof kit;

declare global {
  interface TagchartGlobal extends Kit {}
}
`;

const LOADER_GLOBAL = `import type * as kit from '../index.js';

declare global {
  interface TagchartGlobal {
    /** Defines the tags in the page, a shadow root or an element, now and as they are added. */
    load(root?: Document | DocumentFragment | Element): Promise<void>;
    translate: typeof kit.translate;
  }
  var Tagchart: TagchartGlobal;
}
`;

/** Adds what editors and type checkers read to a compiled `dist`. */
export async function writeDescriptions(dist, source, packageJson) {
  const data = {
    'custom-elements.json': manifest,
    'vscode.html-custom-data.json': vscodeHtml,
    'vscode.css-custom-data.json': vscodeCss,
    'web-types.json': webTypes,
  };
  for (const [name, make] of Object.entries(data)) {
    await writeFile(join(dist, name), JSON.stringify(make(source, packageJson)));
  }
  await mkdir(join(dist, 'types'));
  for (const [name, make] of Object.entries(typings)) {
    await writeFile(join(dist, 'types', `${name}.d.ts`), make(source));
    await writeFile(join(dist, 'types', `${name}.js`), 'export {};\n');
  }
  // Importing a tag that events reach makes `addEventListener` know them.
  for (const { name } of source.tags.filter((tag) => tag.isHost || tag.events.length)) {
    const path = join(dist, 'tags', `${name}.d.ts`);
    const text = await readFile(path, 'utf8');
    await writeFile(path, text.replace('//# sourceMappingURL', `import '../types/events.js';\n$&`));
  }
  await writeFile(join(dist, 'tagchart.min.d.ts'), SCRIPT_GLOBAL);
  await mkdir(join(dist, 'auto'));
  await writeFile(join(dist, 'auto/tagchart.d.ts'), LOADER_GLOBAL);
}
