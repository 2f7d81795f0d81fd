import { cached } from '../../core/base/cache.js';
import { messageOf } from '../../core/base/problem.js';
import type { Converter, Dataset } from '../../core/table/dataset.js';
import type { ParseOptions } from '../../core/table/read/options.js';
import { parsing } from '../../core/table/read/parse-dataset.js';
import { finish, type Work } from '../../core/table/read/work.js';
import { FileRequest, type FileContent } from './file-request.js';
import { LARGE, largeCode } from './large-code.js';
import { Origin } from './origin.js';

const MAX_BACK_OFF = 60_000;

function isSame({ bytes }: FileContent, old?: FileContent): boolean {
  if (bytes.length !== old?.bytes.length) return false;
  let at = bytes.length;
  while (at-- && bytes[at] === old.bytes[at]);
  return at < 0;
}

/** The files that some tag on the page reads now. */
const inUse = new Map<string, Download>();

/** One request for each URL, repeated at the shortest `refresh` of the tags that use it. */
export class Download extends Origin {
  /** Why the latest request failed. */
  failure?: string;
  file?: FileContent;
  /** The tags that have nothing to show until it is read. */
  readonly waiters = new Set<Element>();
  /** How many readings of a large file are under way. */
  readings = 0;
  /** The requests under way, oldest first. */
  #requests: FileRequest[] = [];
  #timer?: ReturnType<typeof setInterval>;
  #period = Infinity;
  /** How many requests in a row have failed, and the time before which `refresh` makes no other. */
  #failures = 0;
  #restsUntil = 0;
  /** The ms of silence after which `refresh` gives a request up. */
  #patience = 10_000;

  /** `last` is what the tag had before it left the page, which saves a request when it comes back. */
  static of(url: string, last?: Origin): Download {
    return cached(inUse, url, () =>
      last instanceof Download && last.url === url ? last : new Download(url),
    );
  }

  constructor(readonly url: string) {
    super();
  }

  get isWanted(): boolean {
    return this.readers.size > 0;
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
    if (this.isWanted) return;
    this.#cancel(0, Infinity);
    if (inUse.get(this.url) === this) inUse.delete(this.url);
  }

  /** Fetches the file unless it is here or on its way. */
  retry(): void {
    if (this.file || this.#requests.length) return;
    this.failure = undefined;
    void this.#load();
  }

  read(options: ParseOptions, convert?: Converter): Dataset | undefined {
    const file = this.file;
    const read =
      file &&
      this.share(file, options, convert, () => {
        const { bytes, charset } = file;
        const parse = (input: string | Uint8Array): Work<Dataset> =>
          parsing(input, { ...options, charset }, convert);
        return (
          (bytes.length > LARGE && largeCode.code?.readInSlices(bytes, options, parse, this)) ||
          finish(parse(bytes))
        );
      });
    return typeof read === 'function' ? read() : read;
  }

  #schedule(): void {
    const period = Math.min(...[...this.readers.values()].filter(Boolean));
    if (period === this.#period) return;
    this.#period = period;
    clearInterval(this.#timer);
    // A timer longer than 24 days would overflow and fire at once.
    if (period < 2e6) this.#timer = setInterval(() => this.#refresh(), Math.max(period * 1000, 50));
  }

  #cancel(from: number, count: number): void {
    for (const request of this.#requests.splice(from, count)) request.abort();
  }

  #refresh(): void {
    const [oldest] = this.#requests;
    const now = performance.now();
    if (oldest && now - oldest.heardAt > this.#patience) {
      // A server that is only slow gets longer each time, until it has enough.
      this.#patience = 2 * (now - oldest.heardAt);
      this.#cancel(0, 1);
      this.#settle(this.file, 'The server did not answer in time.');
    }
    // Files that came faster than they can be read would never be shown.
    if (now >= this.#restsUntil && !this.readings) void this.#load();
  }

  async #load(): Promise<void> {
    // The oldest request runs on, so that a server slower than `refresh` still gets to answer.
    this.#cancel(1, Infinity);
    const request = new FileRequest();
    const isSecond = this.#requests.push(request) > 1;
    // Lets the other tags of this update join, as one of them may have `refresh`.
    await null;
    let file: FileContent | undefined;
    let failure: string | undefined;
    try {
      // A browser holds a request back until an earlier one for that URL ends, unless it skips the cache.
      const cache = isSecond ? 'no-store' : this.#period < Infinity ? 'no-cache' : 'default';
      file = await request.read(this.url, cache, this);
    } catch (error) {
      failure = messageOf(error);
      request.abort();
    }
    const place = this.#requests.indexOf(request);
    if (place < 0) return;
    this.#requests.splice(place, 1);
    // Once this reply is in, an older one is of no use.
    if (file) this.#cancel(0, place);
    const backOff = Math.min(this.#period * 1000 * (2 ** this.#failures - 1), MAX_BACK_OFF);
    this.#failures = file ? 0 : this.#failures + 1;
    this.#restsUntil = file ? 0 : performance.now() + Math.max(backOff, request.retryAfter);
    this.#settle(file && !isSame(file, this.file) ? file : this.file, failure);
  }

  #settle(file: FileContent | undefined, failure: string | undefined): void {
    if (file === this.file && failure === this.failure) return;
    this.file = file;
    this.failure = failure;
    this.tell();
  }
}
