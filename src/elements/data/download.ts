import { cached } from '../../core/base/cache.js';
import { messageOf } from '../../core/base/problem.js';
import type { Converter, Dataset } from '../../core/table/dataset.js';
import type { ParseOptions } from '../../core/table/read/options.js';
import { parseDataset } from '../../core/table/read/parse-dataset.js';
import { FileRequest, type FileContent } from './file-request.js';
import { LARGE, largeCode } from './large-code.js';
import { Origin } from './origin.js';
import type { Poller } from './poller.js';

/** `<chart-data>` supplies it, as only that tag has `refresh`. */
export const polling: { Poller?: typeof Poller } = {};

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
  readonly requests: FileRequest[] = [];
  #poller?: Poller;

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
    this.cancel(0, Infinity);
    if (inUse.get(this.url) === this) inUse.delete(this.url);
  }

  /** Fetches the file unless it is here or on its way. */
  retry(): void {
    if (this.file || this.requests.length) return;
    this.failure = undefined;
    void this.load();
  }

  read(options: ParseOptions, convert?: Converter): Dataset | undefined {
    const file = this.file;
    const read =
      file &&
      this.share(file, options, convert, () => {
        const { bytes, charset } = file;
        const reading = { ...options, charset };
        return (
          (bytes.length > LARGE && largeCode.code?.readInSlices(bytes, reading, convert, this)) ||
          parseDataset(bytes, reading, convert)
        );
      });
    return typeof read === 'function' ? read() : read;
  }

  #schedule(): void {
    const period = Math.min(...[...this.readers.values()].filter(Boolean));
    if (period < Infinity && polling.Poller) this.#poller ??= new polling.Poller(this);
    this.#poller?.repeatEvery(period);
  }

  cancel(from: number, count: number): void {
    for (const request of this.requests.splice(from, count)) request.abort();
  }

  async load(): Promise<void> {
    // The oldest request runs on, so that a server slower than `refresh` still gets to answer.
    this.cancel(1, Infinity);
    const request = new FileRequest();
    const isSecond = this.requests.push(request) > 1;
    // Lets the other tags of this update join, as one of them may have `refresh`.
    await null;
    let file: FileContent | undefined;
    let failure: string | undefined;
    try {
      // A browser holds a request back until an earlier one for that URL ends, unless it skips the cache.
      const cache = isSecond ? 'no-store' : this.#poller?.isOn ? 'no-cache' : 'default';
      file = await request.read(this.url, cache, this);
    } catch (error) {
      failure = messageOf(error);
      request.abort();
    }
    const place = this.requests.indexOf(request);
    if (place < 0) return;
    this.requests.splice(place, 1);
    // Once this reply is in, an older one is of no use.
    if (file) this.cancel(0, place);
    const news = this.#poller ? this.#poller.heard(request, file) : file;
    this.settle(news ?? this.file, failure);
  }

  settle(file: FileContent | undefined, failure: string | undefined): void {
    if (file === this.file && failure === this.failure) return;
    this.file = file;
    this.failure = failure;
    this.tell();
  }
}
