import type { SourceTag } from '../core/tags/data/source-tag.js';
import type { Connection } from '../core/tags/scope.js';

export type { Connection };

/** What an engine is given of its `<chart-source>`. A change of any attribute but `refresh` makes a new one. */
export interface Source {
  readonly tag: SourceTag;
  /** The tag's `url`, made absolute. */
  readonly url: URL;
  /** It is on a page. A server draws once, and so cannot follow a stream. */
  readonly isLive: boolean;
  /** The tag's `fetch`, else the page's or the server's. */
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** Has its charts read it again. With `isAppended`, their views follow the new rows. */
  changed(isAppended?: boolean): void;
}

/** A module that speaks to one kind of server. */
export interface Engine {
  /** Throws for attributes that it cannot work with. It makes no request until it is read. */
  connect(source: Source): Connection;
}
