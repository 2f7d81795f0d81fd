// npm test [-- <part of a path>…]: test/elements runs in a browser, every other test in Node.
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './bundle.mjs';

const filters = process.argv.slice(2);
const testsIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : testsIn(path);
    return path.endsWith('.test.js') && (!filters.length || filters.some((part) => path.includes(part)))
      ? path
      : [];
  });
const files = testsIn('test');
const inBrowser = (path) => path.startsWith('test/elements/');

const totals = { pass: 0, fail: 0 };

async function run(args, paths) {
  if (!paths.length) return;
  const child = spawn(process.execPath, [...args, ...paths], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  const code = await new Promise((resolve) => child.on('close', resolve));
  const count = (name) => Number(new RegExp(`^[#ℹ] ${name} (\\d+)`, 'm').exec(output)?.[1] ?? 0);
  totals.pass += count('pass');
  totals.fail += count('fail') || (code ? 1 : 0);
}

await run(
  ['--import', 'tsx', '--test', '--test-reporter=spec'],
  files.filter((path) => !inBrowser(path)),
);
await run(['node_modules/@web/test-runner/dist/bin.js'], files.filter(inBrowser));
console.log(`${totals.pass} passed, ${totals.fail} failed`);
process.exitCode = totals.fail || !totals.pass ? 1 : 0;
