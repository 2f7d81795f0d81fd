import { clamp } from '../../core/base/geometry.js';
import { messageOf, quote } from '../../core/base/problem.js';
import type { Connection, Source } from '../engine.js';
import { Messages } from './messages.js';
import { Rows } from './rows.js';
import { listenToEvents, listenToSocket, type Listener } from './transports.js';

/** The ms that back-off stops at. */
const LONGEST_WAIT = 30_000;

/** Appends the rows of a WebSocket or of server-sent events, and connects again whenever that ends. */
export function connect(source: Source): Connection {
  if (!source.isLive) throw new Error('A stream can be followed only on a page.');
  const listen = source.url.protocol.startsWith('ws') ? listenToSocket : listenToEvents;
  const rows = new Rows(source.tag);
  /** The tries since the last row. A server that accepts and hangs up must not be hurried. */
  let failures = 0;
  const messages = new Messages((row) => {
    rows.add(row);
    failures = 0;
  });
  let controller: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let outage: string | undefined;
  let endWait: () => void;
  /** Until the first try has opened or failed. Rows may never come, so nothing waits for them. */
  let firstTry: Promise<void> | undefined = new Promise((end) => (endWait = end));

  const report = (message?: string): void => {
    outage = message;
    firstTry = undefined;
    endWait();
    source.changed();
  };
  const listener: Listener = {
    retry: 1000,
    opened: report,
    heard(message) {
      messages.read(message);
      source.changed(true);
    },
  };

  async function open(): Promise<void> {
    const own = (controller = new AbortController());
    const end = await listen(source, listener, own.signal).catch(messageOf);
    if (own.signal.aborted) return;
    own.abort();
    if (end === true) return report('The stream has ended.');
    report(`The stream is not connected (${end || 'closed by the server'}). Trying again.`);
    const wait = clamp(
      listener.retry * 2 ** failures++,
      100,
      Math.max(LONGEST_WAIT, Math.min(listener.retry, 1e9)),
    );
    // Spread out, so that the readers of a server that restarts do not all return at once.
    timer = setTimeout(open, wait * (1 + Math.random() / 4));
  }

  return {
    read({ context, wait }) {
      if (!controller) void open();
      if (firstTry) wait(firstTry);
      const dataset = rows.read(context.locale);
      const hint =
        !dataset &&
        listener.unread &&
        `To read the events named ${quote(listener.unread)}, set query to that.`;
      for (const warning of [outage, hint, messages.warning, rows.warning])
        if (warning) context.warn(warning);
      return dataset;
    },
    stop() {
      clearTimeout(timer);
      controller?.abort();
      endWait();
    },
  };
}
