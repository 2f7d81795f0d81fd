import type { Converter, Dataset } from '../../core/data/dataset.js';
import { datasetOfValues } from '../../core/data/from-values.js';
import { parseDataset } from '../../core/data/parse-table.js';
import { attempt, quote } from '../../core/problem.js';
import type { Scope } from '../base/scope.js';
import type { ChartData } from './chart-data.js';
import type { ChartPoint } from './chart-point.js';
import { Download } from './download.js';
import { datasetOfCells, datasetOfLists, datasetOfPoints, tableCells, textOf } from './markup.js';
import { Memo } from './memo.js';

/** An array of objects, arrays or numbers; an object of columns; or CSV or JSON text. */
export type ChartDataInput = string | ArrayLike<unknown> | Record<string, ArrayLike<unknown>>;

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

/** Finds a tag's data, in whichever way it was given, and reads it again only when it changes. */
export class DataSource {
  /** Rises when the tag is given other data, which ends what was appended to the old. */
  version = 0;
  readonly #owner: DataOwner;
  readonly #changed: () => void;
  readonly #memo = new Memo<Dataset>();
  #convert?: Converter;
  #download?: Download;
  #pageWatcher?: MutationObserver;

  constructor(owner: DataOwner, changed: () => void) {
    this.#owner = owner;
    this.#changed = changed;
  }

  attributeSet(name: string): void {
    if (!['data', 'src', 'values', 'categories'].includes(name)) return;
    this.version++;
    this.release();
  }

  /** Stops a load that is under way, and watching the page. */
  release(): void {
    this.#pageWatcher?.disconnect();
    if (!this.#download?.pending) return;
    this.#download.cancel();
    this.#download = undefined;
  }

  /** Nothing when the tag has no data of its own. `convert` must be the same function at every call. */
  read(scope: Scope, convert?: Converter): Supply | undefined {
    this.#convert = convert;
    const owner = this.#owner;
    const { data, src, values, categories } = owner;
    const [child] = scope.parts<ChartData>(owner, 'data');
    const [table] = scope.parts<HTMLTableElement>(owner, 'table');
    const points = scope.parts<ChartPoint>(owner, 'point');
    const supply = (work: () => Dataset | undefined): Supply => ({ dataset: attempt(scope.context, work) });
    const kept = (work: () => Dataset, ...inputs: unknown[]): Supply =>
      supply(() => this.#memo.get([this.version, scope.generation, ...inputs], work));

    if (data !== undefined)
      return kept(() =>
        typeof data === 'string'
          ? parseDataset(data, {}, convert)
          : (convert?.(data) ?? datasetOfValues(data)),
      );
    if (values !== undefined) return kept(() => datasetOfLists(values, categories));
    if (src)
      return supply(() => (src.startsWith('#') ? this.#readReference(src) : this.#readFile(src, scope)));
    if (child) return child.source.read(scope, convert);
    if (table) return supply(() => this.#readElement(table));
    if (points.length) {
      const revision = points.reduce((latest, point) => Math.max(latest, point.revision), 0);
      return kept(() => datasetOfPoints(points), points.length, revision);
    }
    return owner.localName === 'chart-data' ? supply(() => this.#readElement(owner)) : undefined;
  }

  #readFile(url: string, scope: Scope): Dataset | undefined {
    if (!this.#owner.isConnected && this.#download?.url !== url) return undefined;
    if (this.#download?.url !== url) this.#download = new Download(url);
    const { bytes, error, settled } = this.#download;
    if (error) throw error;
    if (!bytes) return void scope.wait(settled);
    return this.#memo.get([bytes], () => parseDataset(bytes, {}, this.#convert));
  }

  #readReference(src: string): Dataset {
    const root = this.#owner.getRootNode() as Document;
    const find = (): HTMLElement | null =>
      root.getElementById?.(src.slice(1)) ?? document.getElementById(src.slice(1));
    const element = find();
    this.#pageWatcher?.disconnect();
    if (this.#owner.isConnected) {
      // The element may still be on its way, or be replaced, so the whole tree is watched.
      this.#pageWatcher = new MutationObserver((records) => {
        if (find() !== element || records.some(({ target }) => element?.contains(target))) this.#changed();
      });
      for (const tree of [root, document]) {
        this.#pageWatcher.observe(tree, { childList: true, characterData: true, subtree: true });
      }
    }
    if (!element) throw new Error(`src=${quote(src)}: the page has no element with that id.`);
    return this.#readElement(element);
  }

  #readElement(element: HTMLElement): Dataset {
    if (element.localName === 'table') {
      const cells = tableCells(element as HTMLTableElement);
      return this.#memo.get([JSON.stringify(cells)], () => datasetOfCells(cells));
    }
    const text = textOf(element).replace(/^[ \t]+/gm, '');
    return this.#memo.get([text], () => parseDataset(text, {}, this.#convert));
  }
}
