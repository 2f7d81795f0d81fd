// npm test [-- <part of a path>…]: test/elements runs in Chromium, every other quick test in Node.
// `--suite` picks a slower set instead: test/elements in Firefox, the site, or a folder that tests the built package.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './bundle.mjs';
import { compileTests } from './compile-tests.mjs';

const BUILT_SUITES = ['package', 'embeds', 'apps', 'webkit', 'wordpress', 'engines'];

/** The gallery, the manual and the editor, in a browser. */
const SITE_SUITE = 'demo';

/** Node 20 would spend a quarter of a test file's time optimizing code that is about to end. Others lack this flag. */
const SHORT_LIVED = process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : [];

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

/** Runs Node on some test files, and adds up their results. What it prints is held back until `turn` settles. */
async function run(args, paths, turn) {
  if (!paths.length) return;
  const child = spawn(process.execPath, [...args, ...paths], {
    cwd: root,
    env: { ...process.env, TEST_BROWSER: suite === 'firefox' ? 'firefox' : 'chromium' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  let printed = Promise.resolve(turn);
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    output += chunk;
    printed = printed.then(() => process.stdout.write(chunk));
  });
  const [code] = await once(child, 'close');
  await printed;
  const count = (name) => Number(new RegExp(`^[#ℹ] ${name} (\\d+)`, 'm').exec(output)?.[1] ?? 0);
  totals.pass += count('pass');
  totals.fail += count('fail') || (code ? 1 : 0);
}

async function runInNode(paths) {
  if (!paths.length) return;
  const args = (concurrency) => ['--test', '--test-reporter=spec', `--test-concurrency=${concurrency}`];
  // The engines' tests need servers, but no build.
  if (suite === 'engines') return run(['--import', 'tsx', ...args(1)], paths);
  if (suite === SITE_SUITE) return run(['--import', 'tsx', ...args(availableParallelism())], paths);
  if (BUILT_SUITES.includes(suite)) {
    buildIfStale();
    // Packing rewrites dist, so tests of the built package take turns.
    return run(args(1), paths);
  }
  // The folder lies in the project, from where the compiled tests find its packages.
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/tests-'));
  try {
    await run(
      ['--enable-source-maps', ...SHORT_LIVED, ...args(availableParallelism())],
      await compileTests(paths, folder),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// The browser waits for frames much of the time, so the two parts run side by side.
const browserFiles = files.filter(inBrowser);
const nodePart = runInNode(files.filter((path) => !inBrowser(path))).catch((error) => {
  console.error(error.message);
  totals.fail++;
});
await Promise.all([nodePart, run(['node_modules/@web/test-runner/dist/bin.js'], browserFiles, nodePart)]);
console.log(`${totals.pass} passed, ${totals.fail} failed`);
process.exitCode = totals.fail || !totals.pass ? 1 : 0;
