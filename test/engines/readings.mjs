// A table of sensors' readings that the engine makes up itself, for tests, the demo and the benchmark.
import { rollupCommand } from '../../src/command/rollup.ts';

export const START = Date.UTC(2020, 0, 1);

/** Four sensors, each read once a second: a slow wave and a daily one under noise, with rare spikes. */
export async function createReadings(engine, rows, name = 'readings', onProgress = () => {}) {
  await engine.create(name, 'time DateTime, sensor String, value Float32', '(sensor, time)');
  await addReadings(engine, 0, rows, name, onProgress);
}

export async function addReadings(engine, from, to, name = 'readings', onProgress = () => {}) {
  for (const batch = 20_000_000; from < to; from += batch) {
    await engine.run(`INSERT INTO ${name} SELECT
      toDateTime(${START / 1000} + intDiv(number + ${from} AS n, 4)),
      ['A7', 'B2', 'C9', 'D4'][n % 4 + 1],
      round(20 + 6 * (n % 4) + 8 * sin(n / 9e5 + n % 4) + 3 * sin(n / 55004) + (intHash32(n) % 256 + intHash32(n + 1) % 256) / 128
        + (intHash32(n) % 50021 = 0) * 15, 2)
      FROM numbers(${Math.min(batch, to - from)})`);
    onProgress(Math.min(from + batch, to));
  }
}

/** Runs a script of `tagchart rollup` on each shard, and puts a `Distributed` table over each rollup. */
export async function runRollups(engine, script) {
  const names = /rollups="(.*)"/.exec(script)[1].split(', ');
  const isCluster = engine.shards.length > 1;
  const local = isCluster ? script.replace(/`(readings\w*?)(_feed)?`/g, '`$1_local$2`') : script;
  for (const run of engine.shards)
    for (const statement of local.split(';\n').slice(0, -1)) await run(statement);
  for (const name of isCluster ? names : [])
    await engine.run(
      `CREATE TABLE ${name} AS ${name}_local ENGINE = Distributed(both, default, ${name}_local)`,
    );
  return names.join(', ');
}

export const addRollups = (engine, every) =>
  runRollups(engine, rollupCommand([...'readings --x time --y value --by sensor --every'.split(' '), every]));
