import { sqlText } from '../../core/table/sql/quote.js';
import type { Cells } from '../../core/table/sql/relation.js';
import type { Source } from '../engine.js';
import { readReply, type Reply } from '../reply.js';

/** The ms that the next query waits for the last to be stopped. */
const KILL_PATIENCE = 1000;

/** The server's own words for what went wrong. In mid-reply they follow the rows that it had sent. */
function causeOf({ ok, status, text, isCut }: Reply): string {
  const [, own] =
    /.*Code: \d+[.,] (?:e\.displayText\(\) = )?DB::\w*Exception: ([^\r\n]*)/s.exec(text.slice(-20_000)) ?? [];
  const words =
    own?.replace(/(, e\.what\(\)| \(version ).*/, '') ?? (ok || /^\s*</.test(text) ? '' : text.trim());
  if (words) return `ClickHouse says: ${words.length > 300 ? `${words.slice(0, 299)}…` : words}`;
  if (!ok) return `The server answered with HTTP ${status}.`;
  return isCut || text[0] === '{'
    ? 'The reply broke off before its end.'
    : 'The reply is not from ClickHouse.';
}

/** The rows of a query. It sends no settings, since a read-only user may change none. */
export async function query(source: Source, sql: string, signal: AbortSignal): Promise<Cells> {
  const post = (body: string, signal: AbortSignal, id?: string): Promise<Reply> => {
    const url = new URL(source.url);
    const { database, user } = source.tag;
    for (const [name, value] of Object.entries({ database, user, query_id: id }))
      if (value) url.searchParams.set(name, value);
    return readReply(source, url, { method: 'POST', body, signal });
  };
  const id = `tagchart-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;
  const reply = await post(`${sql} FORMAT JSONCompact`, signal, id).catch(async (cause) => {
    // A server goes on with a query whose connection has closed.
    if (!/reached/.test(cause.message))
      await post(
        `KILL QUERY WHERE query_id = ${sqlText(id)} ASYNC`,
        AbortSignal.timeout(KILL_PATIENCE),
      ).catch(() => {});
    throw cause;
  });
  let parsed: { data?: Cells; exception?: string } | undefined;
  try {
    parsed = JSON.parse(reply.text);
  } catch {
    // The cause is found below.
  }
  if (reply.ok && Array.isArray(parsed?.data) && !parsed.exception) return parsed.data;
  throw new Error(causeOf({ ...reply, text: parsed?.exception ?? reply.text }));
}
