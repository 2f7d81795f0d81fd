// Share links are stored by users, so every version written here must open in every later release.
// docs/maintaining.md defines the format. To change it, add a version and keep the readers of the old ones.

/** The text of the two editors. */
export interface Work {
  data: string;
  tags: string;
}

const VERSION = 1;
/** The longest address that all the main browsers open is a little longer. */
export const MAX_LINK_LENGTH = 1_000_000;
/** A short link can unpack to gigabytes. This may rise, but never fall. */
const MAX_UNPACKED_BYTES = 2 ** 25;

const DAMAGED =
  'This link is damaged, most likely cut short on its way to you. Ask for it again, and check that all of it is copied.';

type Bytes = Uint8Array<ArrayBuffer>;

class LinkError extends Error {}

async function pipe(bytes: Bytes, transform: CompressionStream | DecompressionStream): Promise<Bytes> {
  const reader = new Blob([bytes]).stream().pipeThrough(transform).getReader();
  const chunks: Bytes[] = [];
  for (let size = 0, chunk; (chunk = (await reader.read()).value); chunks.push(chunk)) {
    if ((size += chunk.length) <= MAX_UNPACKED_BYTES) continue;
    await reader.cancel();
    throw new LinkError('This link unpacks to more than the limit of 32 MiB, so it was not opened.');
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

const toBase64Url = (bytes: Bytes): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

const fromBase64Url = (text: string): Bytes =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));

async function readVersion1(payload: string): Promise<Work> {
  const bytes = await pipe(fromBase64Url(payload), new DecompressionStream('gzip'));
  const { data, tags } = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  if (typeof data !== 'string' || typeof tags !== 'string') throw new LinkError(DAMAGED);
  return { data, tags };
}

const READERS = new Map([[1, readVersion1]]);

/** The fragment, with its `#`, that holds this data and these tags. */
export async function writeLink({ data, tags }: Work): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify({ data, tags }));
  const packed = json.length <= MAX_UNPACKED_BYTES && (await pipe(json, new CompressionStream('gzip')));
  const fragment = packed && `#v${VERSION}.${toBase64Url(packed)}`;
  if (fragment && fragment.length <= MAX_LINK_LENGTH) return fragment;
  throw new LinkError(
    'There is too much data for a link, which holds at most 1,000,000 characters. Download the page and send that.',
  );
}

/** The data and tags in a fragment. Throws a message for the reader unless it can give all of them. */
export async function readLink(fragment: string): Promise<Work> {
  const [, digits, rest] = /^#?v(\d+)\.([^]*)$/.exec(fragment) ?? [];
  const version = Number(digits);
  if (version > VERSION) {
    throw new LinkError(
      `This link was made by a newer playground (link version ${digits}; this one reads up to ${VERSION}). Open it in a newer release of tagchart.`,
    );
  }
  const read = READERS.get(version);
  if (!read) throw new LinkError(DAMAGED);
  try {
    // Mail wraps long lines, and a sentence leaves its punctuation on the end.
    const payload = decodeURIComponent(rest).replace(/\s/g, '');
    return await read(payload.replace(/[.,;:!?)\]>"']{1,9}$/, ''));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}
