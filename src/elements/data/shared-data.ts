import type { Converter, Dataset } from '../../core/table/dataset.js';
import type { ParseOptions } from '../../core/table/read/options.js';
import { readShared, type SharedTag } from '../../core/tags/data/shared.js';
import type { Feed, Scope } from '../../core/tags/scope.js';
import { ChartPart } from '../attributes/chart-part.js';
import { scanParts } from '../update/scan-parts.js';
import * as controls from './controls.js';
import { controlsCode } from './controls-code.js';
import { Origin } from './origin.js';

const SHARED = 'chart-data,chart-source';

/** A `<chart-data>` or a `<chart-source>`, for the tags that name it by its id. */
export class SharedData extends Origin {
  readonly #element: Element & { core: SharedTag };
  #watcher?: MutationObserver;
  #isTelling = false;

  constructor(element: Element & { core: SharedTag }) {
    super();
    this.#element = element;
  }

  read(): undefined {}

  readFor(
    feed: Feed,
    options: ParseOptions,
    convert: Converter | undefined,
    scope: Scope,
  ): Dataset | undefined {
    const element = this.#element;
    this.#watcher ??= new MutationObserver(() => this.changed());
    this.#watcher.observe(element, { childList: true, subtree: true });
    // Its children join no host: they report their changes to this.
    const parts = scanParts(undefined as never, element, scope.context, element.core);
    return readShared(element.core, feed, options, convert, { ...scope, parts });
  }

  override leave(changed: () => void): void {
    super.leave(changed);
    const { core } = this.#element;
    // A reader that is only being moved is back at once.
    queueMicrotask(() => this.readers.size || core.host || core.release());
  }

  changed(): void {
    // Tags may name each other in a circle.
    if (this.#isTelling) return;
    this.#isTelling = true;
    this.tell();
    this.#isTelling = false;
  }
}

/** A `<chart-data>` or a step. A change to it is a change to each `<chart-data>` round it. */
export abstract class SharedPart extends ChartPart {
  static {
    controlsCode.code = controls;
  }

  /** @internal */
  protected override coreChanged(): void {
    for (let tag = this.closest(SHARED); tag; tag = tag.parentElement?.closest(SHARED) ?? null)
      (tag as { shared?: SharedData }).shared?.changed();
  }
}
