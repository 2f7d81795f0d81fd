import { lazy } from '../../base/cache.js';
import { Memo } from '../../base/memo.js';
import { attempt, quote } from '../../base/problem.js';
import type { Converter, Dataset } from '../../table/dataset.js';
import { awaitsReader } from '../../table/read/binary.js';
import type { ParseOptions } from '../../table/read/options.js';
import { parseDataset, readValues } from '../../table/read/parse-dataset.js';
import { rare } from '../../table/read/rare-rules.js';
import { revisionOf } from '../part.js';
import type { DataRequest, Feed, Scope, Stage, TablePart } from '../scope.js';
import { shapingCode } from '../shaping/shaping-code.js';
import type { Tag } from '../tag.js';
import { datasetOfLists } from './markup.js';
import type { PointTag } from './point.js';

/** An array of objects, arrays or numbers; an object of columns; CSV or JSON text; the bytes of an Excel, Arrow or Parquet file; or an Arrow table. */
export type ChartDataInput = string | ArrayLike<unknown> | object;

/** A tag that can be given data. A `<chart-data>` also has the options for reading it. */
interface DataOwner extends Tag, Omit<ParseOptions, 'locale'> {
  data?: ChartDataInput;
  src?: string;
  values?: unknown;
  categories?: unknown;
  refresh?: number;
  filter?: string;
  place?: Place;
  partRole?: string;
  source: DataSource;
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

/** Where a tag's data is: in the tag itself, outside it, or with its `<chart-data>`. */
export type Place =
  | { read(request: DataRequest): Dataset; inputs?: unknown[] }
  | { outside: string | object }
  | { child: DataOwner };

/** One way of giving data. It gives nothing when a tag does not use it. */
type Way = (owner: DataOwner, scope: Scope) => Place | undefined;

const dataTagOf = (owner: DataOwner, scope: Scope): DataOwner | undefined =>
  scope.parts<DataOwner>(owner, 'data')[0];

const inData: Way = ({ data }) =>
  data === undefined ? data : { read: ({ options, convert }) => readData(data, options, convert) };

const inValues: Way = ({ values, categories }) =>
  values === undefined ? values : { read: ({ options }) => datasetOfLists(values, categories, options) };

const atSrc: Way = ({ src, place }) => (src ? { outside: src } : place);

const inChild: Way = (owner, scope) => {
  const child = dataTagOf(owner, scope);
  return child && { child };
};

/** A `<chart-data>` with nothing in it only sets the options for the table or points beside it. */
const inFilledChild: Way = (owner, scope) => {
  const child = dataTagOf(owner, scope);
  return child && (child.src || child.data || child.place || scope.hasText(child)) ? { child } : undefined;
};

const inTable: Way = (owner, scope) => {
  const [table] = scope.parts<TablePart>(owner, 'table');
  return table && { outside: table.element };
};

const inPoints: Way = (owner, scope) => {
  const points = scope.parts<PointTag>(owner, 'point');
  if (!points.length) return undefined;
  return {
    read: ({ options }) => points[0].datasetOf(points, options),
    inputs: [points.length, revisionOf(points)],
  };
};

const inText: Way = ({ partRole, element }) =>
  partRole === 'data' ? { outside: element as object } : undefined;

/** The first way that a tag uses wins. */
const WAYS = [inData, inValues, atSrc, inFilledChild, inTable, inPoints, inText, inChild];

function placeOf(owner: DataOwner, scope: Scope): Place | undefined {
  for (const way of WAYS) {
    const place = way(owner, scope);
    if (place) return place;
  }
  return undefined;
}

const OPTIONS = [
  'delimiter',
  'decimal',
  'dateFormat',
  'encoding',
  'headerRow',
  'path',
  'missing',
  'table',
  'sheet',
  'transpose',
] as const;

function requestOf(owner: DataOwner, scope: Scope, convert?: Converter, lent?: ParseOptions): DataRequest {
  const settings = owner.partRole === 'data' ? owner : dataTagOf(owner, scope);
  const given = OPTIONS.map((name) => [
    name,
    (settings?.[name] === false ? undefined : settings?.[name]) ?? lent?.[name],
  ]);
  const options = { ...Object.fromEntries(given), locale: scope.context.locale };
  return { options, convert, refresh: settings?.refresh };
}

/** A tag as a stage, if it has a filter or steps. */
export const stageOf = (owner: Stage[0] | undefined, scope: Scope): Stage[] =>
  owner && (owner.filter || scope.parts(owner, 'step').length) ? [[owner, scope]] : [];

/** Finds a tag's data, in whichever way it was given, and reads it again only when it changes. */
export class DataSource {
  /** The tag was asked for its data since this was last cleared. */
  isWanted = false;
  /** The stages that shape the rows which were last read, in order. The tag's own is the last. */
  stages: Stage[] = [];
  readonly #owner: DataOwner;
  readonly #changed: () => void;
  readonly #memo = new Memo<Dataset>();
  #version = 0;
  #feed?: Feed;
  /** The source of the `<chart-data>` child, while it is the one in use. */
  #inner?: DataSource;

  constructor(owner: DataOwner, changed: () => void) {
    this.#owner = owner;
    this.#changed = changed;
  }

  /** Rises when the tag or its `<chart-data>` is given other data, which ends what was appended to the old. */
  get version(): number {
    return this.#version + (this.#inner?.version ?? 0);
  }

  attributeSet(name: string): void {
    if (!['data', 'src', 'values', 'categories'].includes(name)) return;
    this.#version++;
    this.stop();
    this.#feed = undefined;
  }

  /** Stops loading, refreshing and watching the page, until the next `read`. */
  stop(): void {
    this.#inner?.stop();
    this.#feed?.stop();
  }

  /** A host's data, for its series to ask for. It is loaded only if one does. */
  offer(scope: Scope, convert?: Converter): () => Dataset | undefined {
    return lazy(() => this.read(scope, convert) ?? undefined);
  }

  /**
   * Undefined when the tag has no data of its own; null while that loads, or when it cannot be read.
   * `convert` must be the same function at every call. Shapes are left for their layer to filter.
   */
  read(scope: Scope, convert?: Converter): Dataset | null | undefined {
    const rows = this.readRaw(scope, convert);
    if (!rows || !this.stages.length || 'geo' in rows) return rows;
    return scope.context.need(shapingCode)?.shapeRows(rows, this.stages, scope) ?? null;
  }

  /** As `read`, but before any of its `stages`. `lent` are options for where the tag has none. */
  readRaw(scope: Scope, convert?: Converter, lent?: ParseOptions): Dataset | null | undefined {
    const owner = this.#owner;
    const rows = this.#find(scope, convert, lent);
    this.stages = [
      ...(this.#inner?.stages ?? [...(this.#feed?.stages ?? []), ...stageOf(dataTagOf(owner, scope), scope)]),
      ...stageOf(owner, scope),
    ];
    return rows;
  }

  #find(scope: Scope, convert?: Converter, lent?: ParseOptions): Dataset | null | undefined {
    this.isWanted = true;
    const place = placeOf(this.#owner, scope);
    this.#follow(place && 'child' in place ? place.child.source : undefined);
    if (!place || !('outside' in place)) {
      this.#feed?.stop();
      this.#feed = undefined;
    }
    if (!place || 'child' in place) return this.#inner?.readRaw(scope, convert);
    const request = requestOf(this.#owner, scope, convert, lent);
    const read = (): Dataset | undefined => {
      if ('outside' in place)
        return (this.#feed ??= scope.feed(this.#owner, this.#changed)).read(place.outside, request, scope);
      if (awaitsReader(this.#owner.data, scope.context, this.#changed)) return undefined;
      const inputs = [this.#version, scope.generation, rare.rules, convert, JSON.stringify(request.options)];
      return this.#memo.get([...inputs, ...(place.inputs ?? [])], () => place.read(request));
    };
    return attempt(scope.context, read) ?? null;
  }

  #follow(inner: DataSource | undefined): void {
    if (inner === this.#inner) return;
    this.#inner?.stop();
    // Finding or losing a child is no change of data in itself, but one child in place of another is.
    this.#version = this.version - (inner?.version ?? 0) + (inner && this.#inner ? 1 : 0);
    this.#inner = inner;
  }
}
