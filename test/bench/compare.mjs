// Runs the cases in cases/, and prints a table of them. Each file there exports a list of:
//   name, size, warmUpSize, frames?
//   repeats?      multiplies the runs, for a quick case whose result is close
//   data(size)    the same seeded data for every contender
//   check(charts, screen, data)   throws unless our last picture shows that data; see checks.js
//   targets       { peer: { first?, frame? } }: the most that our time may be, over the peer's
//   contenders    { tagchart, …peers }, each with
//     load                URLs of a peer's scripts and styles
//     input(data)?        the data in the contender's own shape; not timed
//     draw(box, input)    draws the first picture; may return step(progress 0–1, frame), which makes one frame
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';
import { median, openBench } from './session.mjs';

const inPage = async (method, ...args) => (await import('/bench/page.js'))[method](...args);

async function runOnce({ browser, url }, pixelRatio, [file, name, who], path) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(`${name}, ${who}:`, error));
  await page.setViewport({ width: 1200, height: 600, deviceScaleFactor: pixelRatio });
  await page.goto(`${url}/blank.html`);
  const times = await page.evaluate(inPage, 'measure', file, name, who);
  const png = path && Buffer.from(await page.screenshot({ path })).toString('base64');
  if (png && who === 'tagchart')
    await page.evaluate(inPage, 'verify', file, name, png).catch(({ message }) => {
      console.error(`${name}: ${message}`);
      process.exitCode = 1;
    });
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

/** `parts` are parts of the names of the cases to run. With none, all run. */
export async function compare(parts, { runs: count, shots, pixelRatio = 1, gpu }) {
  const bench = await openBench(gpu);
  const screen = `pixel ratio ${pixelRatio}${gpu ? ', emulated GPU' : ''}`;
  try {
    const machine = `${await bench.browser.version()}, ${cpus().length} × ${cpus()[0].model}`;
    console.log(`\n${machine}, ${screen}, median of ${count} or more\n`);
    console.log(
      '| Work | Peer | First picture, ms: ours / peer | Each frame, ms |\n| --- | --- | --- | --- |',
    );
    for (const file of readdirSync(join(root, 'test/bench/cases')))
      for (const { name, contenders, targets, repeats = 1 } of (await import(`./cases/${file}`)).default) {
        if (parts.length && !parts.some((part) => name.toLowerCase().includes(part.toLowerCase()))) continue;
        const runs = {};
        // Contenders take turns, so that a slow spell of the machine falls on all of them.
        for (let run = 0; run < count * repeats; run++)
          for (const who of Object.keys(contenders)) {
            const path = !run && join(shots, `${name} ${who} ${screen}`.replace(/\W+/g, '-') + '.png');
            (runs[who] ??= []).push(await runOnce(bench, pixelRatio, [file, name, who], path));
          }
        for (const [peer, { first, frame }] of Object.entries(targets))
          console.log(
            `| ${name} | ${peer} | ${cell(runs, peer, 'first', first)} | ${cell(runs, peer, 'frame', frame)} |`,
          );
      }
  } finally {
    await bench.close();
  }
}
