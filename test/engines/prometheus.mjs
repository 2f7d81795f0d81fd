// A real Prometheus on 127.0.0.1, with its data in a temporary folder.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram, freePort } from '../../scripts/browser.mjs';
import { tempFolder } from '../package/support.js';
import { until } from '../support/live-page.js';

function findPrometheus() {
  const DEBIAN = '/usr/bin/prometheus';
  const wasInstalled = existsSync(DEBIAN);
  const program = findProgram({ variable: 'PROMETHEUS_PATH', names: ['prometheus'], packages: 'prometheus' });
  // Installing the package starts it as a service, which nobody asked for.
  if (!wasInstalled && program === DEBIAN && existsSync('/run/systemd/system'))
    execFileSync('systemctl', ['disable', '--now', 'prometheus']);
  return program;
}

/** Starts one that holds these samples, in OpenMetrics text, and scrapes nothing. */
export async function startPrometheus(samples) {
  const program = findPrometheus();
  const cwd = tempFolder();
  writeFileSync(join(cwd, 'prometheus.yml'), 'global: {}\n');
  writeFileSync(join(cwd, 'samples.txt'), `${samples}\n# EOF\n`);
  const load = [
    'tsdb',
    'create-blocks-from',
    'openmetrics',
    '--max-block-duration=24h',
    'samples.txt',
    'data',
  ];
  execFileSync(join(dirname(program), 'promtool'), load, { cwd });
  const address = `127.0.0.1:${await freePort()}`;
  const flags = [
    '--config.file=prometheus.yml',
    '--storage.tsdb.path=data',
    `--web.listen-address=${address}`,
  ];
  const child = spawn(program, [...flags, '--log.level=error'], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const ended = once(child, 'exit');
  const stop = () => (child.kill('SIGKILL'), ended);
  process.on('exit', stop);
  const url = `http://${address}`;
  await until(async () => {
    if (child.exitCode !== null) throw new Error('Prometheus did not start.');
    return (await fetch(`${url}/-/ready`).catch(() => {}))?.ok;
  });
  return { url, stop };
}
