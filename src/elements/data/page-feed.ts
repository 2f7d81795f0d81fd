import { messageOf, quote } from '../../core/base/problem.js';
import type { Dataset } from '../../core/table/dataset.js';
import { awaitsReader } from '../../core/table/read/binary.js';
import type { DataRequest, Feed, Scope, Stage } from '../../core/tags/scope.js';
import { loaderOnPage } from '../attributes/loader-link.js';
import { Download } from './download.js';
import type { Origin } from './origin.js';
import { PageData } from './page-data.js';
import type { SharedData } from './shared-data.js';

/** Reads a file or an element for one tag, and tells the tag when that changes. */
export class PageFeed implements Feed {
  stages?: Stage[];
  readonly #owner: HTMLElement;
  readonly #changed: () => void;
  #origin?: Origin;
  /** The last dataset that the origin gave, which stays when a refresh fails. */
  #good?: Dataset;
  #options?: string;
  #generation = 0;
  #url?: string;
  #pageWatcher?: MutationObserver;
  #load?: Promise<void>;
  #endLoad?: () => void;

  constructor(owner: HTMLElement, changed: () => void) {
    this.#owner = owner;
    this.#changed = () => {
      this.#stopWaiting();
      changed();
    };
  }

  read(target: string | object, request: DataRequest, scope: Scope): Dataset | undefined {
    const options = JSON.stringify(request.options);
    if (options !== this.#options) this.#good = undefined;
    this.#options = options;
    return typeof target === 'string' && !target.startsWith('#')
      ? this.#readFile(target, request, scope)
      : this.#readPage(target as Element | string, request, scope);
  }

  stop(): void {
    this.#pageWatcher?.disconnect();
    this.#stopWaiting();
    this.#origin?.leave(this.#changed);
  }

  #use(origin: Origin | undefined, refresh?: number): void {
    if (origin !== this.#origin) {
      this.#origin?.leave(this.#changed);
      this.#origin = origin;
      this.#good = undefined;
    }
    if (this.#owner.isConnected) origin?.join(this.#changed, refresh);
  }

  /** The wait is this tag's own: it ends when the tag loses interest, though others may still want the file. */
  #wait(scope: Scope): undefined {
    if (this.#owner.isConnected) scope.wait((this.#load ??= new Promise((end) => (this.#endLoad = end))));
  }

  #stopWaiting(): void {
    (this.#origin as Download | undefined)?.waiters?.delete(this.#owner);
    this.#endLoad?.();
    this.#load = undefined;
  }

  #readFile(src: string, { options, convert, refresh }: DataRequest, scope: Scope): Dataset | undefined {
    if (!this.#owner.isConnected) return this.#good;
    let dataset: Dataset | undefined;
    let failure: string | undefined;
    try {
      // Resolved once: the page's own URL may change while the chart stays.
      this.#url ??= new URL(src, this.#owner.baseURI).href;
      const download = Download.of(this.#url, this.#origin);
      this.#use(download, refresh);
      if (this.#generation !== scope.generation) download.retry();
      this.#generation = scope.generation;
      if (awaitsReader(download.file?.bytes, scope.context, this.#changed)) return this.#good;
      dataset = download.read(options, convert);
      if (!dataset) download.waiters.add(this.#owner);
      failure = download.failure;
    } catch (error) {
      failure = messageOf(error);
    }
    // A file that is being written is empty for a moment.
    if (dataset && (dataset.names.length || !dataset.warnings.length || !this.#good)) this.#good = dataset;
    else if (dataset) failure = dataset.warnings[0];
    if (!failure) return this.#good ?? this.#wait(scope);
    if (!this.#good) throw new Error(`${quote(src)}: ${failure}`);
    scope.context.warn(`${quote(src)}: ${failure} The last good data is shown.`);
    return this.#good;
  }

  /** Reads an element, or the one that `#id` names. */
  #readPage(target: Element | string, { options, convert }: DataRequest, scope: Scope): Dataset | undefined {
    const element = typeof target === 'string' ? this.#find(target.slice(1)) : target;
    const named = (element !== target &&
      !!element?.matches('chart-data,chart-source') &&
      element) as Element & { shared?: SharedData };
    const origin = element ? (named.shared ?? PageData.of(element)) : undefined;
    this.#use(origin);
    this.stages = [];
    try {
      if (named.shared) return named.shared.readFor(this, options, convert, scope);
      // Until its tag is defined, only bare text can be read rightly.
      if (named && named.matches('[src],[url],[filter],[sequence],:has(:not(:defined))')) {
        void customElements.whenDefined(named.localName).then(this.#changed);
        const code = loaderOnPage()?.codeFor(named.localName);
        if (code) return void scope.context.need(code);
        throw new Error(`src=${quote(target)} needs "tagchart/${named.localName}.js".`);
      }
      if (!origin) throw new Error(`src=${quote(target)}: the page has no element with that id.`);
      return origin.read(options, convert);
    } catch (error) {
      const page = this.#owner.ownerDocument;
      if (page.readyState !== 'loading') throw error;
      // The rest of the page may still bring what is missing.
      page.addEventListener('readystatechange', this.#changed, { once: true });
      return this.#wait(scope);
    }
  }

  #find(id: string): Element | null {
    const root = this.#owner.getRootNode() as Document;
    const page = this.#owner.ownerDocument;
    const find = (): Element | null => root.getElementById?.(id) ?? page.getElementById(id);
    const element = find();
    this.#pageWatcher?.disconnect();
    if (this.#owner.isConnected) {
      // The element may still be on its way, or be replaced, so the whole tree is watched.
      this.#pageWatcher = new MutationObserver(() => find() !== element && this.#changed());
      for (const tree of [root, page]) this.#pageWatcher.observe(tree, { childList: true, subtree: true });
    }
    return element;
  }
}
