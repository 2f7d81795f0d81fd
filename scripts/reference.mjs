// npm run reference [-- --check]: writes docs/reference.md and the editor's descriptions, or fails if one is out of date.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { root } from './bundle.mjs';
import { controls, CONTROLS_FILE } from './describe/controls.mjs';
import { reference } from './describe/reference.mjs';
import { readSource } from './describe/source.mjs';

const source = readSource();
const files = { 'docs/reference.md': reference(source), [CONTROLS_FILE]: controls(source) };
for (const [name, text] of Object.entries(files)) {
  const path = join(root, name);
  if (!process.argv.includes('--check')) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  } else if (text !== (await readFile(path, 'utf8')).replaceAll('\r\n', '\n')) {
    console.error(`${name} does not match the doc comments in src. Run \`npm run reference\`.`);
    process.exitCode = 1;
  }
}
