// Real ClickHouse engines on 127.0.0.1, with their data in a temporary folder.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freePorts, launch, unpack } from './debian.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));

/** Runs SQL as the user who may write. */
const adminOf = (url) => async (body) => {
  const reply = await fetch(url, { method: 'POST', body });
  const text = await reply.text();
  if (!reply.ok) throw new Error(`${text}\n${body.slice(0, 500)}`);
  return text;
};

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'tagchart-clickhouse-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

const user = (name, profile, quota = 'default') =>
  `<${name}><password/><networks><ip>127.0.0.1</ip></networks><profile>${profile}</profile><quota>${quota}</quota></${name}>`;

// `rationed` may ask four times an hour.
const USERS = `<yandex>
  <profiles>
    <default><insert_distributed_sync>1</insert_distributed_sync></default>
    <reader><add_http_cors_header>1</add_http_cors_header><readonly>1</readonly></reader>
  </profiles>
  <users>${user('default', 'default')}${user('reader', 'reader')}${user('rationed', 'reader', 'small')}</users>
  <quotas><default/><small><interval><duration>3600</duration><queries>4</queries></interval></small></quotas>
</yandex>`;

const configOf = (folder, http, tcp, shards) => `<yandex>
  <logger><level>error</level><console>1</console></logger>
  <listen_host>127.0.0.1</listen_host><http_port>${http}</http_port><tcp_port>${tcp}</tcp_port>
  <path>${folder}/</path><tmp_path>${folder}/tmp/</tmp_path><users_config>users.xml</users_config>
  <default_profile>default</default_profile><mark_cache_size>268435456</mark_cache_size>
  <keep_alive_timeout>600</keep_alive_timeout><timezone>Asia/Tokyo</timezone>
  <remote_servers><both>
    ${shards.map((port) => `<shard><replica><host>127.0.0.1</host><port>${port}</port></replica></shard>`).join('')}
  </both></remote_servers>
</yandex>`;

/** Debian's server, as two shards. `create` makes a table on each, and a `Distributed` one over them. */
export async function startCluster() {
  const { folder: unpacked, env } = unpack('clickhouse-server');
  const home = scratch();
  const ports = await freePorts(4);
  const tcp = ports.splice(2);
  const urls = ports.map((port) => `http://127.0.0.1:${port}/`);
  const stops = await Promise.all(
    ports.map((port, at) => {
      const folder = join(home, `${at}`);
      mkdirSync(folder);
      writeFileSync(join(folder, 'users.xml'), USERS);
      writeFileSync(join(folder, 'config.xml'), configOf(folder, port, tcp[at], tcp));
      const server = join(unpacked, 'usr/sbin/clickhouse-server');
      return launch(server, [`--config-file=${folder}/config.xml`], env, urls[at]);
    }),
  );
  const shards = urls.map(adminOf);
  return {
    url: urls[0],
    run: shards[0],
    shards,
    async create(name, columns, order = 'tuple()') {
      for (const run of shards)
        await run(`CREATE TABLE ${name}_local (${columns}) ENGINE = MergeTree ORDER BY ${order}`);
      await shards[0](
        `CREATE TABLE ${name} AS ${name}_local ENGINE = Distributed(both, default, ${name}_local, rand())`,
      );
    },
    stop: () => Promise.all(stops.map((stop) => stop())),
  };
}

/** The current engine, through chdb. */
export async function startCurrent() {
  // Not `npm ci`, which wants the lock to list the engine's build for every system.
  if (!existsSync(join(here, 'node_modules/chdb')))
    execFileSync('npm', ['install', '--no-save', '--ignore-scripts'], { cwd: here, stdio: 'inherit' });
  const [port] = await freePorts(1);
  const url = `http://127.0.0.1:${port}/`;
  const stop = await launch(
    process.execPath,
    [join(here, 'chdb-http.mjs'), port, scratch()],
    process.env,
    url,
  );
  const run = adminOf(url);
  const create = (name, columns, order = 'tuple()') =>
    run(`CREATE TABLE ${name} (${columns}) ENGINE = MergeTree ORDER BY ${order}`);
  return { url, run, shards: [run], create, stop };
}
