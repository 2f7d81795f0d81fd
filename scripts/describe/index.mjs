import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { manifest, vscodeCss, vscodeHtml, webTypes } from './editors.mjs';
import { typings } from './typings.mjs';

const WINDOW = `import type * as kit from './index.js';

declare global {
  var Tagchart: typeof kit;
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
  await writeFile(join(dist, 'tagchart.min.d.ts'), WINDOW);
}
