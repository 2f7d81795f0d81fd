// npm run reference [-- --check]: writes docs/reference.md, or fails if it is out of date.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { root } from './bundle.mjs';
import { reference } from './describe/reference.mjs';
import { readSource } from './describe/source.mjs';

const path = join(root, 'docs/reference.md');
const text = reference(readSource());
if (!process.argv.includes('--check')) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
} else if (text !== (await readFile(path, 'utf8')).replaceAll('\r\n', '\n')) {
  console.error('docs/reference.md does not match the doc comments in src. Run `npm run reference`.');
  process.exitCode = 1;
}
