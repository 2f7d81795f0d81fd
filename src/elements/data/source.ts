import { lazy } from '../../core/base/cache.js';
import type { Converter, Dataset } from '../../core/table/dataset.js';
import type { ParseOptions } from '../../core/table/read/options.js';
import { parseDataset, readValues } from '../../core/table/read/parse-table.js';
import { attempt, messageOf, quote } from '../../core/base/problem.js';
import type { Scope } from '../update/scope.js';
import type { ChartData } from './chart-data.js';
import type { ChartPoint } from './chart-point.js';
import { Download } from './download.js';
import { datasetOfLists, datasetOfPoints } from './markup.js';
import { Memo } from './memo.js';
import type { Origin } from './origin.js';
import { PageData } from './page-data.js';

/** An array of objects, arrays or numbers; an object of columns; or CSV or JSON text. */
export type ChartDataInput = string | ArrayLike<unknown> | object;

interface DataOwner extends HTMLElement {
  data?: ChartDataInput;
  src?: string;
  values?: unknown;
  categories?: unknown;
}

/** A tag that has data; `dataset` is absent while that loads, or when it cannot be read. */
export interface Supply {
  dataset?: Dataset;
}

function readData(data: ChartDataInput, options: ParseOptions, convert?: Converter): Dataset {
  if (typeof data !== 'string') return readValues(data, options, convert);
  if (/^[^\s,[{]+\.(csv|tsv|txt|\w*json\w*)$/i.test(data)) {
    throw new Error(`data=${quote(data)} names a file. Put its URL in src.`);
  }
  // One line of many cells is an array that was joined into an attribute, and has lost its rows.
  if (/^(?![\s[{])(?=.*,-?\d)[^,\r\n]*,[^,\r\n]*,.*$/.test(data.slice(0, 9999))) {
    throw new Error(
      `data=${quote(data)} is one line, as React 18 writes arrays to attributes. Pass JSON.stringify(rows), or set the data property through a ref.`,
    );
  }
  return parseDataset(data, options, convert);
}

/** Finds a tag's data, in whichever way it was given, and reads it again only when it changes. */
export class DataSource {
  #version = 0;
  readonly #owner: DataOwner;
  readonly #changed: () => void;
  readonly #memo = new Memo<Dataset>();
  #origin?: Origin;
  /** The last dataset that the origin gave, which stays when a refresh fails. */
  #good?: Dataset;
  #options?: string;
  #generation = 0;
  #reads = 0;
  /** The source of the `<chart-data>` child, while it is the one in use. */
  #inner?: DataSource;
  #pageWatcher?: MutationObserver;
  #load?: Promise<void>;
  #endLoad?: () => void;

  constructor(owner: DataOwner, changed: () => void) {
    this.#owner = owner;
    this.#changed = () => {
      this.#stopWaiting();
      changed();
    };
  }

  /** Rises when the tag or its `<chart-data>` is given other data, which ends what was appended to the old. */
  get version(): number {
    return this.#version + (this.#inner?.version ?? 0);
  }

  attributeSet(name: string): void {
    if (!['data', 'src', 'values', 'categories'].includes(name)) return;
    this.#version++;
    this.#stop();
    this.#origin = this.#good = undefined;
  }

  /** The tag has left the page. One that is back at once was only moved, and its request runs on. */
  release(isBack = (): unknown => this.#owner.isConnected): void {
    queueMicrotask(() => isBack() || this.#stop());
  }

  /** A host's data, for its series to ask for. If none does in this pass, loading it stops. */
  offer(scope: Scope, convert?: Converter): () => Dataset | undefined {
    const reads = this.#reads;
    this.release(() => this.#reads > reads);
    return lazy(() => this.read(scope, convert)?.dataset);
  }

  /** Stops loading, refreshing and watching the page, until the next `read`. */
  #stop(): void {
    this.#pageWatcher?.disconnect();
    if (this.#inner) this.#inner.#stop();
    this.#stopWaiting();
    this.#origin?.leave(this.#changed);
  }

  /** Nothing when the tag has no data of its own. `convert` must be the same function at every call. */
  read(scope: Scope, convert?: Converter): Supply | undefined {
    this.#reads++;
    const owner = this.#owner;
    const { data, src, values, categories } = owner;
    const [child] = scope.parts<ChartData>(owner, 'data');
    const [table] = scope.parts<HTMLTableElement>(owner, 'table');
    const points = scope.parts<ChartPoint>(owner, 'point');
    const isDataTag = owner.localName === 'chart-data';
    const settings: Partial<ChartData> = (isDataTag ? (owner as ChartData) : child) ?? {};
    const { delimiter, decimal, dateFormat, encoding, headerRow, path, transpose, refresh } = settings;
    const { locale } = scope.context;
    const options = {
      delimiter,
      decimal,
      dateFormat,
      encoding,
      headerRow,
      path,
      missing: settings.missing,
      table: settings.table,
      transpose: transpose || undefined,
      locale,
    };
    const key = JSON.stringify(options);
    if (key !== this.#options) this.#good = undefined;
    this.#options = key;
    const supply = (work: () => Dataset | undefined): Supply => ({ dataset: attempt(scope.context, work) });
    const kept = (work: () => Dataset, ...inputs: unknown[]): Supply => {
      this.#use(undefined);
      inputs.push(this.#version, scope.generation, convert, key);
      return supply(() => this.#memo.get(inputs, work));
    };
    const fromPage = (element: Element | string): Supply =>
      supply(() => this.#readPage(element, scope, options, convert));

    // A <chart-data> with nothing in it only lends its options to the table or points beside it.
    const inner =
      data === undefined &&
      values === undefined &&
      !src &&
      child &&
      (!(table || points.length) || child.src || child.data || child.textContent.trim())
        ? child.source
        : undefined;
    if (inner !== this.#inner) {
      if (this.#inner) this.#inner.#stop();
      // Finding or losing a child is no change of data in itself, but one child in place of another is.
      this.#version = this.version - (inner?.version ?? 0) + (inner && this.#inner ? 1 : 0);
    }
    this.#inner = inner;
    if (data !== undefined) return kept(() => readData(data, options, convert));
    if (values !== undefined) return kept(() => datasetOfLists(values, categories, options));
    if (src?.startsWith('#')) return fromPage(src);
    if (src) return supply(() => this.#readFile(src, scope, options, convert, refresh));
    if (table && !inner) return fromPage(table);
    if (points.length && !inner) {
      const revision = points.reduce((latest, point) => Math.max(latest, point.revision), 0);
      return kept(() => datasetOfPoints(points, options), points.length, revision);
    }
    if (isDataTag) return fromPage(owner);
    this.#use(undefined);
    return inner?.read(scope, convert);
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
    this.#endLoad?.();
    this.#load = undefined;
  }

  #readFile(
    src: string,
    scope: Scope,
    options: ParseOptions,
    convert?: Converter,
    refresh?: number,
  ): Dataset | undefined {
    if (!this.#owner.isConnected) return this.#good;
    let dataset: Dataset | undefined;
    let failure: string | undefined;
    try {
      const download = Download.of(new URL(src, this.#owner.baseURI).href, this.#origin);
      this.#use(download, refresh);
      if (this.#generation !== scope.generation) download.retry();
      this.#generation = scope.generation;
      dataset = download.read(options, convert);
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
  #readPage(
    target: Element | string,
    scope: Scope,
    options: ParseOptions,
    convert?: Converter,
  ): Dataset | undefined {
    const element = typeof target === 'string' ? this.#find(target.slice(1)) : target;
    const origin = element ? PageData.of(element) : undefined;
    this.#use(origin);
    try {
      if (!origin) throw new Error(`src=${quote(target)}: the page has no element with that id.`);
      return origin.read(options, convert);
    } catch (error) {
      if (document.readyState !== 'loading') throw error;
      // The rest of the page may still bring what is missing.
      document.addEventListener('readystatechange', this.#changed, { once: true });
      return this.#wait(scope);
    }
  }

  #find(id: string): Element | null {
    const root = this.#owner.getRootNode() as Document;
    const find = (): Element | null => root.getElementById?.(id) ?? document.getElementById(id);
    const element = find();
    this.#pageWatcher?.disconnect();
    if (this.#owner.isConnected) {
      // The element may still be on its way, or be replaced, so the whole tree is watched.
      this.#pageWatcher = new MutationObserver(() => find() !== element && this.#changed());
      for (const tree of [root, document])
        this.#pageWatcher.observe(tree, { childList: true, subtree: true });
    }
    return element;
  }
}
