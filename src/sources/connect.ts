import { quote, quoteAll } from '../core/base/problem.js';
import type { SourceTag } from '../core/tags/data/source-tag.js';
import type { PartHost, PartTag } from '../core/tags/part.js';
import type { Connection, Source } from './engine.js';
import { ENGINES } from './engines.js';

/** Where a tag is. */
export interface Place extends Pick<Source, 'fetch' | 'isLive'> {
  /** What a relative `url` starts from. */
  base?: string;
}

/** The longest wait that a timer takes, in ms. */
const LONGEST = 2 ** 31 - 1;

function sourceOf(tag: SourceTag, { fetch, isLive, base }: Place, hosts: Set<PartHost | undefined>): Source {
  if (!tag.url) throw new Error('<chart-source> needs url, the address of its server.');
  let url: URL;
  try {
    url = new URL(tag.url, base);
  } catch {
    throw new Error(`<chart-source url=${quote(tag.url)}> is not an address.`);
  }
  // A browser's fetch refuses to be called as a method of anything else.
  const request = (tag.fetch as Source['fetch'] | undefined) ?? fetch;
  return {
    tag,
    url,
    isLive,
    fetch: async (address, init) => request(address, init),
    changed(isAppended) {
      tag.attributeSet('');
      if (!isAppended) return;
      for (const host of hosts) host?.partChanged(tag, 'appendData');
      hosts.clear();
    },
  };
}

/** Loads a tag's engine when it is first read, and keeps its `refresh`. */
export function connect(tag: SourceTag, place: Place): Connection {
  const name = tag.engine?.toLowerCase() ?? '';
  if (!Object.hasOwn(ENGINES, name))
    throw new Error(`<chart-source engine=${quote(name)}>: use one of ${quoteAll(Object.keys(ENGINES))}.`);
  /** The charts that were laid out since rows were last appended. One that names the tag by its id is not its host. */
  const hosts = new Set<PartHost | undefined>();
  const source = sourceOf(tag, place, hosts);
  const generations = new WeakMap<object, number>();
  let connection: Connection | undefined;
  let timer: ReturnType<typeof setInterval> | undefined;
  let period: number | undefined;
  const tick = (): unknown => globalThis.document?.hidden || connection?.refresh?.();
  return {
    read(scope) {
      const { context, generation } = scope;
      connection ??= context.need(ENGINES[name])?.connect(source);
      if ((generations.get(context.memory) ?? generation) !== generation) connection?.refresh?.();
      generations.set(context.memory, generation);
      if (period !== tag.refresh && place.isLive) {
        clearInterval(timer);
        period = tag.refresh;
        if (period) timer = setInterval(tick, Math.min(Math.max(period * 1000, 100), LONGEST));
      }
      scope.watch?.(({ lanes }) => hosts.add((lanes[0]?.element as { core?: PartTag })?.core?.host));
      return connection?.read(scope);
    },
    stop() {
      clearInterval(timer);
      connection?.stop();
    },
  };
}
