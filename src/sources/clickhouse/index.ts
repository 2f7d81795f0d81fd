import type { Dataset } from '../../core/table/dataset.js';
import { sqlName, sqlTable } from '../../core/table/sql/quote.js';
import { readRollup } from '../../core/table/sql/rollup.js';
import { columnsOfTables, relationOf, type Schema } from '../../core/table/sql/schema.js';
import type { HostTag } from '../../core/tags/hosts/host.js';
import type { Pipeline } from '../../core/tags/pipeline.js';
import type { Scope } from '../../core/tags/scope.js';
import type { Figure } from '../../core/visual/figure.js';
import type { Connection, Source } from '../engine.js';
import { RequestsByChart, type Asker } from '../requests.js';
import { query } from './client.js';
import { tableOf } from './series.js';
import { FAILED, setbacksOf, WAITING, type Session } from './session.js';

const FIRST_CURRENT_VERSION = 23;

/** A chart in sight need not wait for a frame to send its first query. Only a page's pipeline has these. */
function readAtOnce({ host }: Scope): void {
  const pipeline = (host as HostTag).pipeline as Pipeline<Figure> & {
    isOnScreen?(): boolean;
    prepare?(): void;
  };
  if (!pipeline.isOnScreen?.()) return;
  pipeline.invalidateData();
  pipeline.prepare!();
}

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

  function answer<T>(
    scope: Scope,
    key: string,
    load: (signal: AbortSignal) => Promise<T>,
    asker?: Asker,
  ): T | undefined {
    const { value, failure } = charts.of(scope).ask(scope, key, load, asker);
    if (failure) throw new Error(FAILED + failure);
    return value;
  }

  async function describe(): Promise<Dataset> {
    const send = (sql: string): Promise<Schema> => query(source, sql, stopper.signal) as Promise<Schema>;
    const names = rollups.match(/[^\s,]+/g) ?? [];
    // One request tells of all the tables. What it leaves out is asked for by name, which also says what is wrong.
    const listed: string[][] =
      table && !table.includes('.')
        ? await send(columnsOfTables([table, ...names])).catch((cause) => {
            if (!/says/.test(cause.message)) throw cause;
            return [];
          })
        : [];
    const schemaOf = (from: string): Schema | Promise<Schema> => {
      const found = listed.filter(([, , name]) => sqlName(name) === from) as Schema;
      return found.length ? found : send(`DESCRIBE TABLE ${from}`);
    };
    const [version, schema, ...read] = await Promise.all([
      listed[0]?.[3] ?? send('SELECT version()'),
      schemaOf(from!),
      ...names.map(async (name) => readRollup(name, await schemaOf(sqlTable(name)))),
    ]);
    const session: Session = {
      table: relationOf(from!, schema),
      rollups: read.sort((a, b) => b.width - a.width),
      isCurrent: parseInt(`${version}`) >= FIRST_CURRENT_VERSION,
      requests: (scope) => charts.of(scope),
      ask(scope, sql, asker) {
        setbacksOf(scope.context);
        const cells = answer(scope, sql, (signal) => query(source, sql, signal), asker);
        if (!cells) throw new Error(WAITING);
        return cells;
      },
    };
    return tableOf(session);
  }

  // The charts that share a source share its description.
  const load = (): Promise<Dataset> => (describing ??= describe().finally(() => (describing = undefined)));
  return {
    read: (scope) => (described ??= answer(scope, '', load, () => readAtOnce(scope))),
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
