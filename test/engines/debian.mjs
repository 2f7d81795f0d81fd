// Debian's servers, unpacked into a cache rather than installed. That needs no root, and leaves no service behind.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../scripts/bundle.mjs';

/** Unpacks a package and whatever it needs that the system lacks. Gives their folder, and what to run them with. */
export function unpack(name) {
  const folder = join(root, '.cache/debian', name);
  if (!existsSync(folder)) {
    const cwd = `${folder}.part`;
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd, { recursive: true });
    const run = (...command) => execFileSync(command[0], command.slice(1), { cwd, encoding: 'utf8' });
    if (process.getuid() === 0) run('apt-get', 'update', '-qq');
    const plan = run('apt-get', 'install', '--simulate', '--no-install-recommends', name);
    run('apt-get', 'download', ...new Set([name, ...(plan.match(/(?<=^Inst )\S+/gm) ?? [])]));
    for (const file of readdirSync(cwd)) {
      run('dpkg-deb', '--extract', file, '.');
      rmSync(join(cwd, file));
    }
    renameSync(cwd, folder);
  }
  const libraries = ['usr/lib', 'lib']
    .map((path) => join(folder, path))
    .filter(existsSync)
    .flatMap((path) => [path, ...readdirSync(path).map((inner) => join(path, inner))]);
  return { folder, env: { ...process.env, LD_LIBRARY_PATH: libraries.join(':') } };
}

/** Ports on 127.0.0.1 that nothing listens on. */
export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Starts a server, and resolves once `url` answers. Gives what stops it; it also ends with this process. */
export async function launch(command, args, env, url) {
  const child = spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  child.stderr.on('data', (chunk) => (log = (log + chunk).slice(-2000)));
  const ended = once(child, 'exit');
  const kill = () => child.kill('SIGKILL');
  process.on('exit', kill);
  const stop = () => (process.off('exit', kill), kill(), ended);
  for (let tries = 0; !(await fetch(url).catch(() => {}))?.ok; tries++) {
    if (child.exitCode !== null || child.signalCode || tries > 600) {
      await stop();
      throw new Error(`${command} did not start.\n${log}`);
    }
    await sleep(100);
  }
  return stop;
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
