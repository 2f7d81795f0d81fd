import { messageOf, quote } from '../../core/problem.js';

/** One request for a data file. */
export class Download {
  bytes?: Uint8Array;
  error?: Error;
  /** Resolves when the file has arrived, failed or been cancelled. */
  readonly settled: Promise<void>;
  readonly #abort = new AbortController();

  constructor(readonly url: string) {
    this.settled = this.#fetch().catch((error: unknown) => {
      this.error = new Error(
        `${quote(url)} could not be loaded (${messageOf(error)}). Check the URL in src.`,
      );
    });
  }

  get pending(): boolean {
    return !this.bytes && !this.error;
  }

  cancel(): void {
    this.#abort.abort();
  }

  async #fetch(): Promise<void> {
    const response = await fetch(this.url, { signal: this.#abort.signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    this.bytes = new Uint8Array(await response.arrayBuffer());
  }
}
