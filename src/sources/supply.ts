import * as clickhouse from './clickhouse/index.js';
import { ENGINES } from './engines.js';
import * as prometheus from './prometheus/engine.js';
import * as stream from './stream/engine.js';

/** Hands over the engines that a page would fetch on demand, for an entry that holds everything. */
export function supplyEngines(): void {
  ENGINES.clickhouse.code = clickhouse;
  ENGINES.prometheus.code = prometheus;
  ENGINES.stream.code = stream;
}
