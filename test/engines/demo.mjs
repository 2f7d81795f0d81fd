// npm run demo:clickhouse [-- --rows 20e6]: two shards with made-up readings, and a dashboard over them.
import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { startServer } from '../../scripts/server.mjs';
import { startCluster } from './clickhouse.mjs';
import { addRollups, createReadings } from './readings.mjs';

const rows = Number(parseArgs({ options: { rows: { type: 'string', default: '10e6' } } }).values.rows);
if (!(Number.isInteger(rows) && rows > 0)) throw new Error('--rows must be a whole number, such as 20e6.');

console.log(`Starting two shards, and making ${rows.toLocaleString('en')} rows`);
const engine = await startCluster();
await createReadings(engine, rows);
await addRollups(engine, '1 minute, 10 minutes');
const dashboard = async () =>
  (await readFile(new URL('dashboard.html', import.meta.url), 'utf8')).replace('SERVER', engine.url);
const { url } = await startServer(0, (path) => (path === '/dashboard.html' ? dashboard() : undefined));
console.log(`The dashboard is at ${url}/dashboard.html\nCtrl+C stops the servers and deletes their data.`);
