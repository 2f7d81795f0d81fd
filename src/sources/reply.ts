import { messageOf } from '../core/base/problem.js';
import type { Source } from './engine.js';

const MAX_MIB = 64;
/** The seconds that a server may stay silent for. */
const PATIENCE = 120;

export interface Reply {
  ok: boolean;
  status: number;
  text: string;
  /** The connection broke, so `text` is only the start. */
  isCut: boolean;
}

/** Makes a request and reads its reply. Rejects with the cause if there is none, or it is too slow or too large. */
export async function readReply(
  { fetch }: Source,
  url: URL,
  init: RequestInit & { signal: AbortSignal },
): Promise<Reply> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let giveUp: (cause: Error) => void;
  // A `fetch` property may take no notice of the signal.
  const givenUp = new Promise<never>((_, reject) => (giveUp = reject));
  init.signal.addEventListener('abort', () => giveUp(new Error('The request was canceled.')));
  const inTime = <T>(work: Promise<T>): Promise<T> => {
    clearTimeout(timer);
    timer = setTimeout(() => giveUp(new Error(`The server was silent for ${PATIENCE} s.`)), PATIENCE * 1000);
    return Promise.race([givenUp, work]);
  };
  const unreached = (cause: unknown): never => {
    throw new Error(
      `The server could not be reached (${messageOf(cause)}). Check that it is up, and allows this page by CORS.`,
    );
  };
  try {
    const sent = fetch(url.href, { ...init, signal: controller.signal });
    const { ok, status, body } = await inTime(sent.catch(unreached));
    const reader = body?.getReader();
    const decoder = new TextDecoder();
    let text = '';
    for (let size = 0; reader;) {
      const chunk = await inTime(reader.read().catch(() => undefined));
      if (!chunk?.value) return { ok, status, text, isCut: !chunk };
      size += chunk.value.length;
      if (size > MAX_MIB * 2 ** 20) throw new Error(`The reply is too large: the limit is ${MAX_MIB} MiB.`);
      text += decoder.decode(chunk.value, { stream: true });
    }
    return { ok, status, text, isCut: false };
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
