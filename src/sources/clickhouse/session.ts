import { cached } from '../../core/base/cache.js';
import type { Context } from '../../core/base/context.js';
import type { Cells, Relation } from '../../core/table/sql/relation.js';
import type { Rollup } from '../../core/table/sql/rollup.js';
import type { Scope } from '../../core/tags/scope.js';
import type { Asker, Requests } from '../requests.js';

/** What is known of a source's table once it has been described. */
export interface Session {
  table: Relation;
  /** The coarsest comes first. */
  rollups: Rollup[];
  isCurrent: boolean;
  requests(scope: Scope): Requests;
  /** The rows of a query. Throws `WAITING` while they are on their way, or else why there are none. */
  ask(scope: Scope, query: string, asker?: Asker): Cells;
}

/** The message of what is thrown to end a plan that needs an answer. It is never shown. */
export const WAITING = 'Waiting for ClickHouse.';

/** How the message of a failed request starts. */
export const FAILED = '<chart-source>: ';

/** What has kept one pass over a chart's data from being whole. */
interface Setbacks {
  waits?: boolean;
  failed?: boolean;
}

const passes = new WeakMap<Context, Setbacks>();

/** From now on the pass notes its setbacks, and does not report waiting as an error. */
export const setbacksOf = (context: Context): Setbacks =>
  cached(passes, context, () => {
    const { error } = context;
    const setbacks: Setbacks = {};
    context.error = (message) => {
      setbacks.failed ||= message.startsWith(FAILED);
      if (message === WAITING) setbacks.waits = true;
      else error(message);
    };
    return setbacks;
  });
