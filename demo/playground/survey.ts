// Finds the table that the first chart draws, so that the controls can offer its columns and names.
import { messageOf } from '../../src/core/base/problem.js';
import { findColumn } from '../../src/core/table/fields.js';
import {
  parseTable,
  shapeTable,
  type ParseOptions,
  type StepSpec,
  type Table,
} from '../../src/core/table/index.js';
import { supplyRareRules } from '../../src/core/table/read/supply-rare.js';
import { cellText } from '../../src/core/table/table.js';
import { datasetOfElement } from '../../src/elements/data/page-data.js';
import { surveyColumns, type Columns } from '../../src/suggest/columns.js';
import { parseTags } from './embed.js';
import { MAX_DATA, sheetsOf } from './files.js';
import { familyOf } from './kit.js';
import type { Library } from './library.js';
import { readingOptions } from './reading.js';
import type { Source, Tag } from './source.js';
import { hostIn, partIn, seriesIn } from './tags.js';

export interface Survey {
  table: Table;
  columns: Columns;
  sheets: string[];
  failure?: string;
}

interface Shapes {
  type?: string;
  features?: Feature[];
  objects?: Record<string, { geometries?: Feature[] }>;
}
type Feature = { id?: unknown; properties?: object };

/** The fields of GeoJSON or TopoJSON, which are each feature's id and properties. */
function fieldsOfShapes(input: string | Uint8Array): string | undefined {
  const textOf = (part: typeof input): string =>
    typeof part === 'string' ? part : new TextDecoder().decode(part);
  if (!/^\s*\{/.test(textOf(input.slice(0, 100)))) return;
  let shapes: Shapes;
  try {
    shapes = JSON.parse(textOf(input));
  } catch {
    return;
  }
  if (shapes.type !== 'FeatureCollection' && shapes.type !== 'Topology') return;
  const lists = Object.values(shapes.objects ?? {}).map(({ geometries = [] }) => geometries);
  const features = shapes.features ?? lists.sort((a, b) => b.length - a.length)[0] ?? [];
  return JSON.stringify(features.map(({ id, properties }, at) => ({ id: id ?? at, ...properties })));
}

/** The tag whose data the first series draws. With none, it draws the pasted data. */
export function holderIn(source: Source): Tag | undefined {
  const [host, series] = [hostIn(source), seriesIn(source)];
  const holds = ({ name, attributes, hasText, children }: Tag): unknown =>
    attributes.src ||
    attributes.data ||
    (name === 'chart-data' && hasText) ||
    children.some((child) => /^(table|pre|script)$/.test(child.name));
  // The file of a layer that joins has only the shapes.
  const own =
    series?.name === 'map-shape-layer' && (series.attributes.join || partIn(source, 'chart-data'))
      ? undefined
      : series;
  const holder = [own, host, partIn(source, 'chart-data')].find((tag) => tag && holds(tag));
  const id = /^#(.+)/.exec(holder?.attributes.src ?? '')?.[1];
  const named = id && source.tags.find((tag) => tag.attributes.id === id);
  return !named ? holder : named.name !== 'chart-data' || holds(named) ? named : undefined;
}

function tableInTags(html: string, options: ParseOptions): Table {
  supplyRareRules();
  const { length, names, column } = datasetOfElement(parseTags(html).firstElementChild!, options);
  return { length, columns: names.map((name) => column(name)!), warnings: [] };
}

function shaped(table: Table, steps: StepSpec[], locale?: string): Table {
  try {
    return steps.length ? shapeTable(table, steps, { locale }) : table;
  } catch {
    // The preview reports a step that fails.
    return table;
  }
}

/** Keeps its last answer, since most edits leave the data as it was. */
export function surveyor(library: Library, language: string): (source: Source, data: string) => Survey {
  let last: { input?: string | Uint8Array; key: string; survey: Survey } | undefined;
  return (source, data) => {
    const [host, holder, reader] = [hostIn(source), holderIn(source), partIn(source, 'chart-data')];
    const { src, data: own } = holder?.attributes ?? {};
    const isInline = holder && !src && !own;
    const inline = isInline && (holder.children.find(({ name }) => name === 'table') ?? holder);
    const input = inline ? source.textOf(inline) : src ? library.get(src)?.bytes : (own ?? data);
    const options = readingOptions(reader?.attributes ?? {}, host?.attributes.locale ?? language);
    const steps = [reader, host, seriesIn(source)]
      .flatMap((tag) => tag?.children ?? [])
      .filter(({ name }) => familyOf(name) === 'shaping')
      .map(({ name, attributes }) => ({ ...attributes, tag: name }) as StepSpec);
    const key = JSON.stringify([options, steps]);
    if (last && last.input === input && last.key === key) return last.survey;

    let table: Table = { length: 0, columns: [], warnings: [] };
    let failure: string | undefined;
    let shapes: string | undefined;
    try {
      if (inline) table = tableInTags(source.textOf(inline), options);
      else if (typeof input === 'string' ? input.trim() && input.length <= MAX_DATA : input)
        table = parseTable((shapes = fieldsOfShapes(input!)) ?? input!, options);
    } catch (error) {
      failure = messageOf(error);
    }
    table = shaped(table, steps, options.locale);
    const columns = { ...surveyColumns(table), hasShapes: !!shapes };
    const sheets = typeof input === 'string' ? [] : sheetsOf(input);
    last = { input, key, survey: { table, columns, sheets, failure } };
    return last.survey;
  };
}

/** The different values of a column, in the order of the rows, up to `most` of them. */
export function valuesOf({ columns, length }: Table, field: string, most: number): string[] {
  const column =
    columns[
      findColumn(
        columns.map(({ name }) => name),
        field,
      )
    ];
  const values = new Set<string>();
  for (let at = 0; column && at < length && values.size < most; at++) {
    const text = cellText(column, at);
    if (text) values.add(text);
  }
  return [...values];
}
