// npm test [-- <part of a path>…]: test/elements runs in Chromium, every other quick test in Node.
// `--suite` picks a slower set instead: test/elements in Firefox, the site, or a folder that tests the built package.
import { execFileSync, spawn } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './bundle.mjs';

const BUILT_SUITES = ['package', 'embeds', 'apps', 'webkit', 'wordpress', 'engines'];

/** The gallery, the manual and the editor, in a browser. */
const SITE_SUITE = 'demo';

const {
  values: { suite },
  positionals: filters,
} = parseArgs({ allowPositionals: true, options: { suite: { type: 'string' } } });

const filesIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return !entry.isDirectory() ? path : entry.name === 'node_modules' ? [] : filesIn(path);
  });
const folderOf = (path) => path.split('/')[1];
const inBrowser = (path) => folderOf(path) === 'elements';
const inSuite = (path) =>
  suite === 'firefox'
    ? inBrowser(path)
    : suite
      ? folderOf(path) === suite
      : ![...BUILT_SUITES, SITE_SUITE].includes(folderOf(path));
const files = filesIn('test').filter(
  (path) =>
    path.endsWith('.test.js') &&
    inSuite(path) &&
    (!filters.length || filters.some((part) => path.includes(part))),
);

function buildIfStale() {
  const changed = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = ['package.json', 'tsconfig.json', ...filesIn('src'), ...filesIn('scripts')];
  if (inputs.every((path) => changed(path) < changed('dist/auto/manifest.json'))) return;
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: root, stdio: 'inherit' });
}

const totals = { pass: 0, fail: 0 };

async function run(args, paths) {
  if (!paths.length) return;
  const child = spawn(process.execPath, [...args, ...paths], {
    cwd: root,
    env: { ...process.env, TEST_BROWSER: suite === 'firefox' ? 'firefox' : 'chromium' },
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

// The engines' tests need servers, but no build.
const isBuilt = BUILT_SUITES.includes(suite) && suite !== 'engines';
if (isBuilt) buildIfStale();
await run(
  // Packing rewrites dist, so tests of the built package take turns.
  [
    ...(isBuilt
      ? ['--test-concurrency=1']
      : ['--import', 'tsx', `--test-concurrency=${suite === 'engines' ? 1 : availableParallelism()}`]),
    '--test',
    '--test-reporter=spec',
  ],
  files.filter((path) => !inBrowser(path)),
);
await run(['node_modules/@web/test-runner/dist/bin.js'], files.filter(inBrowser));
console.log(`${totals.pass} passed, ${totals.fail} failed`);
process.exitCode = totals.fail || !totals.pass ? 1 : 0;
