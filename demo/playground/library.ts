// The files that the tags name. The editor fetches each once, for its own pickers and for the preview.
import { messageOf } from '../../src/core/base/problem.js';
import { signOf } from '../../src/core/table/read/binary.js';
import { shelf } from '../../src/core/table/read/shelf.js';
import { fetchFile } from './files.js';
import { describe } from './kit.js';
import type { Source } from './source.js';

export const READERS = 'tagchart.readers.min.js';

export interface Loaded {
  url: string;
  blob?: Blob;
  bytes?: Uint8Array;
  failure?: string;
}

/** The addresses of the data files in the tags. */
export const filesIn = (source: Source): string[] =>
  source.tags.flatMap(({ name, attributes: { src } }) =>
    src && !/^\s*#/.test(src) && describe(name, 'data') ? src : [],
  );

export class Library {
  readonly #assets: string;
  readonly #base: string;
  readonly #mayLoad: (url: URL) => boolean;
  readonly #asked = new Map<string, Promise<unknown>>();
  readonly #loaded = new Map<string, Loaded>();
  #readers?: Promise<unknown>;

  constructor(assets: string, base: string, mayLoad: (url: URL) => boolean) {
    [this.#assets, this.#base, this.#mayLoad] = [assets.replace(/\/?$/, '/'), base, mayLoad];
  }

  /** The address of one of the kit's scripts. */
  script(name: string): string {
    return new URL(this.#assets + name, this.#base).href;
  }

  get(src: string): Loaded | undefined {
    return this.#loaded.get(src);
  }

  /** Fetches the readers of Excel, Arrow and Parquet, if these bytes need one. */
  async prepareFor(bytes: Uint8Array): Promise<void> {
    if (!signOf(bytes) || (shelf().Excel && shelf().Arrow && shelf().Parquet)) return;
    // They must run where this code does, which may not be where the editor shows.
    await (this.#readers ??= new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement('script'), { src: this.script(READERS) });
      script.onload = resolve;
      script.onerror = (): void => {
        this.#readers = undefined;
        reject(new Error(`${script.src} could not be loaded, and this file needs it.`));
      };
      document.head.append(script);
      script.remove();
    }));
  }

  async #fetch(src: string, url: string): Promise<void> {
    try {
      const blob = await fetchFile(url);
      const bytes = new Uint8Array(await blob.arrayBuffer());
      await this.prepareFor(bytes);
      this.#loaded.set(src, { url, blob, bytes });
    } catch (error) {
      this.#loaded.set(src, { url, failure: messageOf(error) });
      this.#asked.delete(src);
    }
  }

  /** Never fails: a file that could not be had has a `failure`, and one that is not allowed stays unknown. */
  async load(addresses: string[]): Promise<void> {
    for (const src of addresses) {
      const url = URL.canParse(src, this.#base) && new URL(src, this.#base);
      if (url && !this.#asked.has(src) && this.#mayLoad(url))
        this.#asked.set(src, this.#fetch(src, url.href));
    }
    await Promise.all(addresses.map((src) => this.#asked.get(src)));
  }
}
