import { cached } from '../../core/base/cache.js';
import { messageOf } from '../../core/base/problem.js';
import type { Converter, Dataset } from '../../core/table/dataset.js';
import { limitSize } from '../../core/table/read/limits.js';
import type { ParseOptions } from '../../core/table/read/options.js';
import { parseDataset } from '../../core/table/read/parse-dataset.js';
import { Origin } from './origin.js';

async function fetchBytes(url: string, init: RequestInit): Promise<Uint8Array> {
  const response = await fetch(url, init).catch(() => {
    throw new Error(
      url.startsWith('file:')
        ? 'A page opened from disk cannot load files. Serve it over HTTP, or put the data in <chart-data>.'
        : 'It could not be loaded. Check the URL in src; a file on another site must allow CORS.',
    );
  });
  if (!response.ok)
    throw new Error(`It could not be loaded (HTTP ${response.status}). Check the URL in src.`);
  limitSize(+response.headers.get('content-length')!);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const body = response.body?.getReader();
  for (let chunk; (chunk = (await body?.read())?.value); chunks.push(chunk))
    limitSize((size += chunk.length));
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

/** The files that some tag on the page reads now. */
const inUse = new Map<string, Download>();

/** A data file: fetched once for all the tags that name it, and again as often as the keenest asks. */
export class Download extends Origin {
  /** Why the latest request failed. */
  failure?: string;
  #bytes?: Uint8Array;
  /** The requests under way, oldest first. */
  #requests: AbortController[] = [];
  #timer?: ReturnType<typeof setInterval>;
  #period = Infinity;

  /** `last` is what the tag had before it left the page, which saves a request when it comes back. */
  static of(url: string, last?: Origin): Download {
    return cached(inUse, url, () =>
      last instanceof Download && last.url === url ? last : new Download(url),
    );
  }

  constructor(readonly url: string) {
    super();
  }

  override join(changed: () => void, refresh?: number): void {
    const isNew = !this.readers.has(changed);
    super.join(changed, refresh);
    if (isNew) this.retry();
    this.#schedule();
  }

  override leave(changed: () => void): void {
    super.leave(changed);
    this.#schedule();
    if (this.readers.size) return;
    this.#cancel(0, Infinity);
    if (inUse.get(this.url) === this) inUse.delete(this.url);
  }

  /** Fetches the file unless it is here or on its way. */
  retry(): void {
    if (this.#bytes || this.#requests.length) return;
    this.failure = undefined;
    void this.#load('default');
  }

  read(options: ParseOptions, convert?: Converter): Dataset | undefined {
    const bytes = this.#bytes;
    return bytes && this.share(bytes, options, convert, () => parseDataset(bytes, options, convert));
  }

  #schedule(): void {
    const period = Math.min(...[...this.readers.values()].filter(Boolean));
    if (period === this.#period) return;
    this.#period = period;
    clearInterval(this.#timer);
    // A timer longer than 24 days would overflow and fire at once.
    if (period < 2e6) this.#timer = setInterval(() => this.#load('no-cache'), Math.max(period * 1000, 50));
  }

  #cancel(from: number, count: number): void {
    for (const request of this.#requests.splice(from, count)) request.abort();
  }

  async #load(cache: RequestCache): Promise<void> {
    // The oldest request runs on, so that a server slower than `refresh` still gets to answer.
    this.#cancel(1, Infinity);
    const request = new AbortController();
    this.#requests.push(request);
    let bytes = this.#bytes;
    let failure: string | undefined;
    try {
      const fresh = await fetchBytes(this.url, { signal: request.signal, cache });
      if (fresh.length !== bytes?.length || fresh.some((byte, at) => byte !== bytes![at])) bytes = fresh;
    } catch (error) {
      failure = messageOf(error);
      request.abort();
    }
    const place = this.#requests.indexOf(request);
    if (place < 0) return;
    this.#requests.splice(place, 1);
    // Once this reply is in, an older one is of no use.
    if (!failure) this.#cancel(0, place);
    else bytes = this.#bytes;
    if (bytes === this.#bytes && failure === this.failure) return;
    this.#bytes = bytes;
    this.failure = failure;
    this.tell();
  }
}
