import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root, run } from '../package/support.js';
import { findPhp, findSniffer } from './site.js';

const folder = join(root, 'wordpress');

it('the PHP parses', async () => {
  const files = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.php'));
  assert.ok(files.length);
  for (const file of files) assert.match(await run(folder, findPhp(), '-l', file), /^No syntax errors/);
});

it('PHP_CodeSniffer has no error or warning', async () => {
  const { totals, files } = JSON.parse(await run(folder, findSniffer(), '-q', '--report=json'));
  assert.ok(Object.keys(files).length);
  assert.deepEqual([totals.errors, totals.warnings], [0, 0]);
});
