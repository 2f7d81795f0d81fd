// npm run bench [-- <part of a case's name>…] [--runs 5] [--pixel-ratio 2] [--gpu]
// With no name it runs everything, on each kind of screen.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../../scripts/bundle.mjs';
import { compare } from './compare.mjs';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    'no-build': { type: 'boolean' },
    'pixel-ratio': { type: 'string', default: '1' },
    gpu: { type: 'boolean' },
  },
});
const node = (...args) => execFileSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
if (!options['no-build']) node('scripts/build.mjs');

const runs = Number(options.runs);
const shots = join(root, 'test/bench/screenshots');
mkdirSync(shots, { recursive: true });
const wants = (name) => !filters.length || filters.some((part) => name.includes(part.toLowerCase()));

await compare(filters, { runs, shots, pixelRatio: Number(options['pixel-ratio']), gpu: options.gpu });
if (wants('first visit')) await (await import('./first-visit.mjs')).measureFirstVisit(3 * runs, shots);
if (wants('server')) await (await import('./server.mjs')).measureServer(runs);
if (wants('load a csv')) await (await import('./large-file.mjs')).measureLargeFile(1_000_000, 3 * runs);
if (wants('dense screens'))
  await compare(['Heat map', 'icons', 'Noisy line', 'Scatter, 1M, pan'], { runs, shots, pixelRatio: 2 });
if (wants('emulated gpu')) await compare(['Noisy line, 1M'], { runs, shots, gpu: true });
if (wants('growth')) await import('./scaling.mjs');
if (wants('clickhouse')) node('--import', 'tsx', 'test/engines/bench.mjs', '--runs', `${3 * runs}`);
