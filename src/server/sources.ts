import type { SourceTag } from '../core/tags/data/source-tag.js';
import type { Connection } from '../core/tags/scope.js';
import { connect } from '../sources/connect.js';
import type { Source } from '../sources/engine.js';
import type { ServerOptions } from './options.js';

/** Connects a `<chart-source>`, which may reach a server only through the `fetch` option. */
export function connectWith({ fetch }: ServerOptions, tag: SourceTag): Connection {
  if (!fetch) throw new Error('<chart-source>: no URL is requested without the fetch option.');
  if (!/^https?:\/\//i.test(tag.url ?? ''))
    throw new Error('On a server, <chart-source> needs a whole http or https address in url.');
  return connect(tag, { fetch: fetch as Source['fetch'], isLive: false });
}
