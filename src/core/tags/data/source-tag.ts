import { attempt } from '../../base/problem.js';
import type { Dataset } from '../../table/dataset.js';
import { callback, number, text, word } from '../parsers.js';
import { PartTag } from '../part.js';
import type { Connection, Scope } from '../scope.js';
import { attribute } from '../tag.js';
import { DataSource, stageOf } from './source.js';

/** Makes a request, as the global `fetch` does. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- core knows none of the DOM's types
export type Transport = (url: string, init: any) => Promise<unknown>;

/** Only a page and a server can connect. */
export type Connect = (tag: SourceTag) => Connection;

class ServerRows extends DataSource {
  readonly #tag: SourceTag;
  #connection?: Connection;
  #changes = 0;

  constructor(tag: SourceTag) {
    super(tag as never, () => {});
    this.#tag = tag;
  }

  override get version(): number {
    return this.#changes;
  }

  override attributeSet(name: string): void {
    if (['filter', 'refresh', 'maxPoints'].includes(name) || !SourceTag.attributes.includes(name)) return;
    this.#changes++;
    this.stop();
  }

  override stop(): void {
    this.#connection?.stop();
    this.#connection = undefined;
  }

  override readRaw(scope: Scope): Dataset | null {
    const tag = this.#tag;
    const connect = scope.connect ?? tag.connect;
    const rows = attempt(scope.context, () => {
      if (connect) return (this.#connection ??= connect(tag)).read(scope);
      throw new Error('createChart makes no request for <chart-source>. Use "tagchart/server".');
    });
    // A table that stays on its server is always shaped, since that is what fetches it.
    this.stages = rows?.remote ? [[tag, scope]] : stageOf(tag, scope);
    return rows ?? null;
  }
}

/** `<chart-source>` */
export class SourceTag extends PartTag {
  /** The kind of server: `clickhouse`, `prometheus` or `stream`. */
  @attribute(word) engine?: string;
  /** The server's address. */
  @attribute(word) url?: string;
  /** The ClickHouse database; by default the user's own. */
  @attribute(word) database?: string;
  /** The ClickHouse user. Every reader can act as it, so it must be read-only. */
  @attribute(word) user?: string;
  /** The ClickHouse table or view. */
  @attribute(word) table?: string;
  /** A query in the engine's own language. For ClickHouse it takes the place of `table`. A WebSocket is sent it, and it names the server-sent events to read. */
  @attribute(text) query?: string;
  /** ClickHouse tables that hold `table` reduced, separated by commas or spaces. `tagchart rollup` makes them. */
  @attribute(word) rollups?: string;
  /** How far back Prometheus is asked, such as `6 hours`; one hour by default. */
  @attribute(word) range?: string;
  /** Asks again every so many seconds. */
  @attribute(number(0)) refresh?: number;
  /** The most rows of a stream to keep; by default as many as its series' `max-points` need. */
  @attribute(number(1)) maxPoints?: number;
  /** A formula that rows must meet, such as `year = 2005`. */
  @attribute(text) filter?: string;
  /** Makes the requests in place of the global `fetch`, to add credentials or go through a proxy. */
  @attribute(callback) fetch?: Transport;

  /** @internal */
  readonly partRole = 'data';
  /** @internal */
  override readonly ownedRoles = ['step'];
  /** @internal */
  readonly source: DataSource = new ServerRows(this);
  /** Set by the element. @internal */
  connect?: Connect;

  /** @internal */
  override attributeSet(name: string): void {
    this.source.attributeSet(name);
    super.attributeSet(name);
  }

  /** @internal */
  override release(): void {
    this.source.stop();
  }
}
