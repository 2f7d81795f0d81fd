import { quote } from '../../core/base/problem.js';
import type { Source } from '../engine.js';

/** The most characters in one message. */
export const MAX_MESSAGE = 2 ** 24;

/** What lasts from one connection to the next. */
export interface Listener {
  opened(): void;
  heard(message: string): void;
  /** The ms to wait before the first try at connecting again. */
  retry: number;
  lastId?: string;
  /** The name of an event that was not asked for. */
  unread?: string;
}

/** One connection. It resolves when that ends, with true if the server wants no other, or rejects with the cause. */
type Transport = (source: Source, listener: Listener, signal: AbortSignal) => Promise<boolean>;

export const listenToSocket: Transport = ({ url, tag }, listener, signal) =>
  new Promise((_, reject) => {
    const socket = new WebSocket(url);
    socket.binaryType = 'arraybuffer';
    socket.onopen = (): void => {
      if (tag.query) socket.send(tag.query);
      listener.opened();
    };
    socket.onmessage = ({ data }): void =>
      listener.heard(typeof data === 'string' ? data : new TextDecoder().decode(data));
    socket.onclose = ({ code, reason }): void => reject(`code ${code}${reason && `, ${quote(reason)}`}`);
    signal.onabort = (): void => socket.close();
  });

/** Server-sent events. `EventSource` could neither back off and resume, nor go through the tag's `fetch`. */
export const listenToEvents: Transport = async ({ url, tag, fetch }, listener, signal) => {
  const { lastId } = listener;
  const { ok, status, headers, body } = await fetch(url.href, {
    signal,
    cache: 'no-store',
    headers: { Accept: 'text/event-stream', ...(lastId && { 'Last-Event-ID': lastId }) },
  });
  if (status === 204) return true;
  if (!ok) throw new Error(`HTTP ${status}`);
  if (!/^text\/event-stream/i.test(`${headers.get('content-type')}`))
    throw new Error('not text/event-stream');
  // The signal is given again, since a `fetch` property may take no notice of it.
  const reader = body!.pipeThrough(new TextDecoderStream(), { signal }).getReader();
  listener.opened();
  let [rest, data, event, id] = ['', '', '', lastId];
  let endsInReturn = false;
  for (let chunk: string | undefined; (chunk = (await reader.read()).value) !== undefined;) {
    const lines = chunk.slice(+(endsInReturn && chunk[0] === '\n')).split(/\r\n?|\n/);
    endsInReturn = chunk.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    for (const line of lines) {
      const [, field, value] = /^([^:]*):? ?(.*)/s.exec(line)!;
      if (field === 'data') data += `${value}\n`;
      if (field === 'event') event = value;
      if (field === 'id') id = value;
      if (field === 'retry' && +value > 0) listener.retry = +value;
      if (line) continue;
      listener.lastId = id;
      event ||= 'message';
      const isWanted = event === (tag.query ?? 'message');
      if (data && !isWanted) listener.unread = event;
      if (data) listener.heard(isWanted ? data : '');
      data = event = '';
    }
    if (rest.length + data.length > MAX_MESSAGE) throw new Error('an event is too large');
  }
  return false;
};
