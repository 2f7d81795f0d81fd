import { cachedUpTo } from '../../core/base/cache.js';
import { Memo } from '../../core/base/memo.js';
import type { Converter, Dataset } from '../../core/table/dataset.js';
import type { ParseOptions } from '../../core/table/read/options.js';
import { rare } from '../../core/table/read/rare-rules.js';

/** A file or an element of the page. The tags that read it share its dataset, and hear when it changes. */
export abstract class Origin {
  /** What to call on a change, with the seconds after which that reader wants a file fetched again. */
  protected readonly readers = new Map<() => void, number>();
  readonly #datasets = new Map<string, Memo<unknown>>();

  join(changed: () => void, refresh = 0): void {
    this.readers.set(changed, refresh);
  }

  leave(changed: () => void): void {
    this.readers.delete(changed);
  }

  /** Nothing while it loads. */
  abstract read(options: ParseOptions, convert?: Converter): Dataset | undefined;

  tell(): void {
    for (const changed of [...this.readers.keys()]) changed();
  }

  /** One dataset for each way of reading, for as long as `content` stays the same. */
  protected share<Read>(
    content: unknown,
    options: ParseOptions,
    convert: Converter | undefined,
    parse: () => Read,
  ): Read {
    const memo = cachedUpTo(20, this.#datasets, JSON.stringify([options, !convert]), () => new Memo());
    return memo.get([content, convert, rare.rules], parse) as Read;
  }
}
