// npm run bench [-- <part of a case's name>…] [--runs 5] [--pixel-ratio 2] [--gpu]
//
// Each file in cases/ exports a list of:
//   name, size, warmUpSize, frames?
//   repeats?      multiplies --runs, for a quick case whose result is close
//   data(size)    the same seeded data for every contender
//   targets       { peer: { first?, frame? } }: the most that our time may be, over the peer's
//   contenders    { tagchart, …peers }, each with
//     load                URLs of a peer's scripts and styles
//     input(data)?        the data in the contender's own shape; not timed
//     draw(box, input)    draws the first picture; may return step(progress 0–1, frame), which makes one frame
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../../scripts/bundle.mjs';
import { median, openBench } from './session.mjs';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    'no-build': { type: 'boolean' },
    'pixel-ratio': { type: 'string', default: '1' },
    gpu: { type: 'boolean' },
  },
});
if (!options['no-build'])
  execFileSync(process.execPath, [join(root, 'scripts/build.mjs')], { stdio: 'inherit' });

const here = join(root, 'test/bench');
const shots = join(here, 'screenshots');
mkdirSync(shots, { recursive: true });
const { browser, url, close } = await openBench(options.gpu);

async function runOnce(file, name, who, screenshot) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(`${name}, ${who}:`, error));
  await page.setViewport({ width: 1200, height: 600, deviceScaleFactor: Number(options['pixel-ratio']) });
  await page.goto(`${url}/blank.html`);
  const times = await page.evaluate(
    async (...args) => (await import('/bench/page.js')).measure(...args),
    file,
    name,
    who,
  );
  if (screenshot)
    await page.screenshot({ path: join(shots, `${name} ${who}`.replace(/\W+/g, '-') + '.png') });
  await page.close();
  return times;
}

const shown = (ms) => ms.toFixed(ms < 100 ? 1 : 0);

function cell(runs, peer, measure, target) {
  if (runs[peer][0][measure] === undefined) return '';
  const [ours, theirs] = ['tagchart', peer].map((who) => median(runs[who].map((times) => times[measure])));
  const verdict = target ? ` (${ours / theirs <= target ? '≤' : '**over**'} ${target})` : '';
  return `${shown(ours)} / ${shown(theirs)} = ${(ours / theirs).toFixed(2)}${verdict}`;
}

try {
  console.log(
    `${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, median of ${options.runs} or more\n`,
  );
  console.log('| Work | Peer | First picture, ms: ours / peer | Each frame, ms |\n| --- | --- | --- | --- |');
  for (const file of readdirSync(join(here, 'cases'))) {
    for (const { name, contenders, targets, repeats = 1 } of (await import(`./cases/${file}`)).default) {
      if (filters.length && !filters.some((part) => name.toLowerCase().includes(part.toLowerCase())))
        continue;
      const runs = {};
      // Contenders take turns, so that a slow spell of the machine falls on all of them.
      for (let run = 0; run < options.runs * repeats; run++) {
        for (const who of Object.keys(contenders))
          (runs[who] ??= []).push(await runOnce(file, name, who, !run));
      }
      for (const [peer, { first, frame }] of Object.entries(targets)) {
        console.log(
          `| ${name} | ${peer} | ${cell(runs, peer, 'first', first)} | ${cell(runs, peer, 'frame', frame)} |`,
        );
      }
    }
  }
} finally {
  await close();
}
if (!filters.length || filters.some((part) => 'first visit'.includes(part.toLowerCase())))
  await (await import('./first-visit.mjs')).measureFirstVisit(Number(options.runs), shots);
if (!filters.length || filters.some((part) => 'server'.includes(part.toLowerCase())))
  await (await import('./server.mjs')).measureServer(Number(options.runs));
if (!filters.length) await import('./scaling.mjs');
if (!filters.length || filters.some((part) => 'load a csv'.includes(part.toLowerCase())))
  await (await import('./large-file.mjs')).measureLargeFile(1_000_000, Number(options.runs));
