import type { Dataset } from '../../core/table/dataset.js';
import { sqlTable } from '../../core/table/sql/quote.js';
import { readRollup } from '../../core/table/sql/rollup.js';
import { relationOf, type Schema } from '../../core/table/sql/schema.js';
import type { Scope } from '../../core/tags/scope.js';
import type { Connection, Source } from '../engine.js';
import { RequestsByChart } from '../requests.js';
import { query } from './client.js';
import { tableOf } from './series.js';
import { FAILED, setbacksOf, WAITING, type Session } from './session.js';

const FIRST_CURRENT_VERSION = 23;

export function connect(source: Source): Connection {
  const { table, rollups = '' } = source.tag;
  // A comment at its end must not swallow the bracket.
  const own = source.tag.query?.trim().replace(/;$/, '');
  const from = own ? `(${own}\n)` : table && sqlTable(table);
  if (!from || (own && (table || rollups)))
    throw new Error(
      '<chart-source engine="clickhouse"> needs either table, which may have rollups, or query.',
    );
  if (!/^https?:$/.test(source.url.protocol)) throw new Error('ClickHouse needs an http or https url.');
  const charts = new RequestsByChart();
  const stopper = new AbortController();
  let describing: Promise<Dataset> | undefined;
  let described: Dataset | undefined;

  function answer<T>(scope: Scope, key: string, load: (signal: AbortSignal) => Promise<T>): T | undefined {
    const { value, failure } = charts.of(scope).ask(scope, key, load);
    if (failure) throw new Error(FAILED + failure);
    return value;
  }

  async function describe(): Promise<Dataset> {
    const send = (sql: string): Promise<Schema> => query(source, sql, stopper.signal) as Promise<Schema>;
    const [[[version]], schema, ...read] = await Promise.all([
      send('SELECT version()'),
      send(`DESCRIBE TABLE ${from}`),
      ...(rollups.match(/[^\s,]+/g) ?? []).map(async (name) =>
        readRollup(name, await send(`DESCRIBE TABLE ${sqlTable(name)}`)),
      ),
    ]);
    const session: Session = {
      table: relationOf(from!, schema),
      rollups: read.sort((a, b) => b.width - a.width),
      isCurrent: parseInt(version) >= FIRST_CURRENT_VERSION,
      requests: (scope) => charts.of(scope),
      ask(scope, sql) {
        setbacksOf(scope.context);
        const cells = answer(scope, sql, (signal) => query(source, sql, signal));
        if (!cells) throw new Error(WAITING);
        return cells;
      },
    };
    return tableOf(session);
  }

  // The charts that share a source share its description.
  const load = (): Promise<Dataset> => (describing ??= describe().finally(() => (describing = undefined)));
  return {
    read: (scope) => (described ??= answer(scope, '', load)),
    refresh() {
      charts.forget();
      source.changed();
    },
    stop() {
      stopper.abort();
      charts.stop();
    },
  };
}
