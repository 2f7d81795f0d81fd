import { enforceLimit, MAX_POINTS } from '../../base/limits.js';
import { createDataset, type Dataset } from '../dataset.js';
import { parseDataset, readValues } from '../read/parse-dataset.js';
import type { Table } from '../table.js';
import { limitSteps, parseStep, type StepSpec } from './plan.js';
import { shape } from './shape.js';

export interface ShapeOptions {
  /** For `text()`, month names and the order of text. `en-US` by default. */
  locale?: string;
  /** An IANA name; by default this machine's zone. */
  timeZone?: string;
  /** The value of each `@id`. */
  inputs?: Record<string, string | number | boolean | null>;
}

function isTable(value: unknown): value is Table {
  const { length, columns } = (value ?? {}) as Table;
  return (
    Array.isArray(columns) && length >= 0 && columns.every((column) => column?.values?.length === length)
  );
}

const datasetOfTable = ({ length, columns, warnings = [] }: Table): Dataset =>
  createDataset({
    length,
    names: columns.map(({ name }) => name),
    warnings: [...warnings],
    // The caller may have changed the cells since an earlier call, so nothing known of them may be found again.
    columnAt(index) {
      const column = columns[index];
      return column.type === 'text' ? { ...column, values: [...column.values] } : { ...column };
    },
  });

function datasetOfData(data: unknown, locale?: string): Dataset | undefined {
  if (data == null) return undefined;
  if (isTable(data)) return datasetOfTable(data);
  return typeof data === 'string' || data instanceof Uint8Array
    ? parseDataset(data, { locale })
    : readValues(data, { locale });
}

/**
 * Runs steps such as `{ tag: 'chart-filter', where: 'pop > 1e6' }` on what `parseTable` returns, and leaves that
 * as it was. A join's `data` is a table, rows or text. Throws an `Error` that names the cause.
 */
export function shapeTable(table: Table, steps: readonly StepSpec[], options?: ShapeOptions): Table {
  if (!isTable(table) || !Array.isArray(steps))
    throw new Error('shapeTable takes a table from parseTable and an array of steps.');
  limitSteps(steps.length);
  const { locale, timeZone, inputs = {} } = options ?? {};
  const plan = steps.map(parseStep);
  const others = steps.map((step) =>
    step.tag === 'chart-join' ? datasetOfData(step.data, locale) : undefined,
  );
  const dataset = shape(datasetOfTable(table), plan, {
    locale,
    timeZone,
    input: (id) => (Object.hasOwn(inputs, id) ? inputs[id] : undefined),
    table: (step) => others[plan.indexOf(step)],
  });
  const { length, names } = dataset;
  // Here every column is made, which after a fold could take memory out of all proportion to the input.
  if (length > table.length) enforceLimit(length * names.length, 2 * MAX_POINTS, 'cells');
  // The copy writes out a lookup, which would otherwise read the caller's cells later.
  const columns = names.map((name) => ({ ...dataset.column(name)! }));
  return { length, columns, warnings: dataset.warnings };
}
