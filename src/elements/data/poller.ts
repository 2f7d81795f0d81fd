import type { FileContent, FileRequest } from './file-request.js';

const MAX_BACK_OFF = 60_000;

/** What a poller needs of a download. */
interface Polled {
  file?: FileContent;
  readings: number;
  requests: FileRequest[];
  cancel(from: number, count: number): void;
  load(): Promise<void>;
  settle(file: FileContent | undefined, failure: string | undefined): void;
}

function isSame({ bytes }: FileContent, old?: FileContent): boolean {
  if (bytes.length !== old?.bytes.length) return false;
  let at = bytes.length;
  while (at-- && bytes[at] === old.bytes[at]);
  return at < 0;
}

/** Fetches a file again and again for `refresh`, and eases off while its server stalls or refuses. */
export class Poller {
  readonly #download: Polled;
  #timer?: ReturnType<typeof setInterval>;
  #period = Infinity;
  /** How many requests in a row have failed, and the time before which no other is made. */
  #failures = 0;
  #restsUntil = 0;
  /** The ms of silence after which a request is given up. */
  #patience = 10_000;

  constructor(download: Polled) {
    this.#download = download;
  }

  get isOn(): boolean {
    return this.#period < Infinity;
  }

  /** In seconds. Infinity stops it. */
  repeatEvery(period: number): void {
    if (period === this.#period) return;
    this.#period = period;
    clearInterval(this.#timer);
    // A timer longer than 24 days would overflow and fire at once.
    if (period < 2e6) this.#timer = setInterval(() => this.#refresh(), Math.max(period * 1000, 50));
  }

  /** A request has ended, with a file or without. Gives the file if it has changed. */
  heard(request: FileRequest, file?: FileContent): FileContent | undefined {
    const backOff = Math.min(this.#period * 1000 * (2 ** this.#failures - 1), MAX_BACK_OFF);
    const after = request.retryAfter ?? 0;
    const asked = isNaN(+after) ? +new Date(after) - Date.now() : +after * 1000;
    this.#failures = file ? 0 : this.#failures + 1;
    this.#restsUntil = file ? 0 : performance.now() + Math.max(backOff || 0, asked || 0);
    return file && !isSame(file, this.#download.file) ? file : undefined;
  }

  #refresh(): void {
    const download = this.#download;
    const [oldest] = download.requests;
    const now = performance.now();
    if (oldest && now - oldest.heardAt > this.#patience) {
      // A server that is only slow gets longer each time, until it has enough.
      this.#patience = 2 * (now - oldest.heardAt);
      download.cancel(0, 1);
      download.settle(download.file, 'The server did not answer in time.');
    }
    // Files that came faster than they can be read would never be shown.
    if (now >= this.#restsUntil && !download.readings) void download.load();
  }
}
