// What Arrow and Parquet share: fields of a declared type become a dataset's columns.
import { enforceLimit, MAX_POINTS } from '../../base/limits.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { quote } from '../../base/problem.js';
import type { Dataset } from '../dataset.js';
import { decoderFor } from '../read/decoder.js';
import { limitColumns } from '../read/limits.js';
import type { ParseOptions } from '../read/options.js';
import type { Rules } from '../read/shelf.js';
import type { Column } from '../table.js';
import { decoding } from './faults.js';

/** What a field's stored values mean. */
export interface Meaning {
  /** A `clock` is a time of day. `other` is what no chart can show, such as a list. */
  kind: 'number' | 'time' | 'clock' | 'text' | 'other';
  /** The power of ten that a stored value is divided by, to give a number or milliseconds. */
  scale?: number;
  /** It counts days. */
  inDays?: boolean;
  zoned?: boolean;
}

export interface Field extends Meaning {
  name: string;
  /** The numbers as they lie in memory, if they can be used so. */
  whole?: Numbers;
  /** The stored values in order, with null for a missing one. */
  read(): unknown[];
}

function scaled(stored: number | bigint, scale = 0): number {
  const number = Number(stored);
  if (!scale) return number;
  // Either way is rounded only once, so 1999 hundredths are exactly what 19.99 is.
  if (!Number.isSafeInteger(number) || Math.abs(scale) > 22) return +`${stored}e${-scale}`;
  return scale > 0 ? number / 10 ** scale : number * 10 ** -scale;
}

/** A time of day, as a CSV file would hold it. */
export const clockText = (milliseconds: number): string =>
  new Date(milliseconds).toJSON()?.slice(11, milliseconds % 1000 ? 23 : 19) ?? '';

function columnOf(
  field: Field,
  length: number,
  options: ParseOptions,
  warnings: string[],
  rules: Rules,
): Column {
  const { name, kind, scale, inDays, zoned = false, whole } = field;
  const hasOptions = options.missing || options.dateFormat;
  if (whole && !hasOptions) return { name, type: 'number', values: whole };
  if (kind === 'other') {
    warnings.push(
      `Column ${quote(name)} holds lists or other values that cannot be drawn, and is left empty.`,
    );
    return { name, type: 'text', values: Array<string>(length).fill('') };
  }
  const cells = field.read();
  if (cells.length !== length) throw new Error(`column ${quote(name)} has ${cells.length} of ${length} rows`);
  const byCells = (cellAt: (row: number) => unknown): Column =>
    rules.typeColumn(name, length, cellAt, warnings, options);
  if (kind === 'text') {
    const decoder = decoderFor('utf-8');
    // Fixed widths are filled with zeros.
    const texts = cells.map((cell) =>
      cell instanceof Uint8Array ? decoder.decode(cell).replace(/(?<!\0)\0+$/, '') : cell,
    );
    return byCells((row) => texts[row]);
  }
  const values = new Float64Array(length);
  let isRounded = false;
  for (let row = 0; row < length; row++) {
    const cell = cells[row] as number | bigint | null | undefined;
    values[row] = cell == null ? NaN : inDays ? Number(cell) * 86_400_000 : scaled(cell, scale);
    isRounded ||= typeof cell === 'bigint' && !scale && !Number.isSafeInteger(values[row]);
  }
  if (kind === 'clock') return { name, type: 'text', values: Array.from(values, clockText) };
  // Databases write "infinity" as the largest value there is, which is beyond any calendar.
  if (kind === 'time')
    return {
      name,
      type: 'time',
      zoned,
      values: values.map((time) => (Math.abs(time) < 8.64e15 ? time : NaN)),
    };
  // As in a CSV file, identifiers with more digits than a number keeps stay text.
  if (isRounded) return byCells((row) => cells[row]?.toString());
  return hasOptions
    ? byCells((row) => (isNaN(values[row]) ? null : values[row]))
    : { name, type: 'number', values };
}

/** A field is decoded only when a chart asks for it. */
export function datasetOfFields(
  format: string,
  length: number,
  fields: Field[],
  options: ParseOptions,
  rules: Rules,
): Dataset {
  limitColumns(fields.length);
  // A run of equal values takes no room in a file, but does here.
  enforceLimit(length * fields.filter(({ whole }) => !whole).length, MAX_POINTS, 'cells');
  const unused = (['transpose', 'headerRow', 'sheet'] as const).filter(
    (name) => options[name] !== undefined && options[name] !== false,
  );
  return rules.createDataset({
    length,
    names: fields.map(({ name }) => name),
    warnings: unused.map((name) => `${name.replace('R', '-r')} does not apply to ${format} data.`),
    columnAt: (at, warnings) =>
      decoding(format, () => columnOf(fields[at], length, options, warnings, rules)),
  });
}
