// Reads the tables of flechette and of apache-arrow by what they have in common, which is Arrow's own layout.
import type { Numbers } from '../../base/numbers/numbers.js';
import { Refusal } from './faults.js';
import type { Field, Meaning } from './typed-fields.js';

interface ArrowField {
  name: string;
  type: ArrowType;
}

interface ArrowType {
  typeId: number;
  bitWidth?: number;
  precision?: number;
  scale?: number;
  unit?: number;
  timezone?: string | null;
  dictionary?: ArrowType;
  children?: ArrowField[];
}

interface Batch {
  length: number;
  nullCount: number;
  values: Numbers;
  children: Batch[];
  dictionary?: Vector;
  /** flechette: what a batch of `Date` objects wraps. */
  source?: Batch;
  /** flechette. */
  isValid?(row: number): boolean;
  /** apache-arrow. */
  getValid?(row: number): boolean;
}

interface Vector extends Iterable<unknown> {
  data: Batch[];
}

export interface ArrowTable {
  numRows: number;
  schema?: { fields: ArrowField[] };
  getChildAt(index: number): Vector;
}

// Type ids, from Arrow's Schema.fbs.
const NULL = 1;
const INT = 2;
const FLOAT = 3;
const DECIMAL = 7;
const DATE = 8;
const TIME = 9;
const TIMESTAMP = 10;
const STRUCT = 13;
const DURATION = 18;
const RUN_END_ENCODED = 22;
/** Strings and bytes of each layout, and booleans. */
const TEXTS = [NULL, 4, 5, 6, 15, 19, 20, 23, 24];

function meaningOf({ typeId, scale, unit = 0, timezone, dictionary, children }: ArrowType): Meaning {
  if (dictionary) return meaningOf(dictionary);
  if (typeId === RUN_END_ENCODED) return meaningOf(children![1].type);
  if (typeId === INT || typeId === FLOAT || typeId === DECIMAL) return { kind: 'number', scale };
  // Units go from seconds to nanoseconds.
  if (typeId === DURATION) return { kind: 'number', scale: 3 * unit };
  if (typeId === TIMESTAMP) return { kind: 'time', scale: 3 * unit - 3, zoned: !!timezone };
  if (typeId === TIME) return { kind: 'clock', scale: 3 * unit - 3 };
  if (typeId === DATE) return { kind: 'time', inDays: !unit };
  return { kind: TEXTS.includes(typeId) ? 'text' : 'other' };
}

const isHalf = ({ typeId, precision }: ArrowType): boolean => typeId === FLOAT && !precision;

const isPresent = (batch: Batch, row: number): boolean =>
  !batch.nullCount || (batch.getValid ?? batch.isValid)!.call(batch, row);

/** The libraries round, or refuse, large whole numbers each in its own way, so those are read from the bytes. */
function storedAt({ values }: Batch, { typeId, bitWidth = 128, unit }: ArrowType): (row: number) => unknown {
  const isWide = typeId === TIMESTAMP || (typeId === DATE && unit);
  if (typeId !== DECIMAL && !isWide) return (row) => values[row];
  const view = new DataView(values.buffer, values.byteOffset, values.byteLength);
  if (isWide) return (row) => view.getBigInt64(8 * row, true);
  return (row) => {
    const start = (row * bitWidth) / 8;
    let at = start + bitWidth / 8 - 4;
    let whole = BigInt(view.getInt32(at, true));
    while (at > start) whole = (whole << 32n) | BigInt(view.getUint32((at -= 4), true));
    return whole;
  };
}

/** `vectorOf` makes the library's own column of a batch, which knows how to read text. */
function cellsOf(batches: Batch[], type: ArrowType, vectorOf: (batch: Batch) => Vector): unknown[] {
  const cells: unknown[] = [];
  const dictionaries = new Map<Vector, unknown[]>();
  for (const given of batches) {
    const batch = given.source ?? given;
    const { length, dictionary, children } = batch;
    if (!length) continue;
    if (type.typeId === RUN_END_ENCODED) {
      const runs = cellsOf([children[1]], type.children![1].type, vectorOf);
      for (let row = 0, run = 0; row < length; row++) {
        while (row >= children[0].values[run]) run++;
        cells.push(runs[run]);
      }
    } else if (!type.dictionary && (TEXTS.includes(type.typeId) || isHalf(type))) {
      for (const cell of vectorOf(batch)) cells.push(cell);
    } else {
      if (dictionary && !dictionaries.has(dictionary))
        dictionaries.set(dictionary, cellsOf(dictionary.data, type.dictionary!, vectorOf));
      const entries = dictionary && dictionaries.get(dictionary);
      const at = storedAt(batch, type);
      for (let row = 0; row < length; row++)
        cells.push(isPresent(batch, row) ? (entries ? entries[Number(at(row))] : at(row)) : null);
    }
  }
  return cells;
}

/** One batch of plain numbers with none missing is used where it lies. */
function wholeOf([batch, other]: Batch[], type: ArrowType): Numbers | undefined {
  const isPlain = type.typeId === INT ? type.bitWidth! < 64 : type.typeId === FLOAT && !isHalf(type);
  return isPlain && batch && !other && !batch.nullCount && batch.values.length >= batch.length
    ? batch.values.subarray(0, batch.length)
    : undefined;
}

/** A struct gives a field for each of its members, named as `place.city`. */
export function fieldsOf(table: ArrowTable): Field[] {
  if (!table.schema) throw new Refusal('The data is one Arrow column. Give the whole table.');
  return table.schema.fields.flatMap((top, index) => {
    const vector = table.getChildAt(index);
    const vectorOf = (batch: Batch): Vector =>
      new (vector.constructor as new (data: Batch[]) => Vector)([batch]);
    const flatten = (name: string, type: ArrowType, batches: Batch[], parents: Batch[][]): Field[] => {
      // A damaged count would be looped over.
      if (batches.reduce((sum, { length }) => sum + length, 0) !== table.numRows)
        throw new Error('its columns differ in length');
      if (type.typeId === STRUCT) {
        const above = batches.some(({ nullCount }) => nullCount) ? [...parents, batches] : parents;
        return type.children!.flatMap((member, at) =>
          flatten(
            `${name}.${member.name}`,
            member.type,
            batches.map(({ children }) => children[at]),
            above,
          ),
        );
      }
      const read = (): unknown[] => {
        const cells = cellsOf(batches, type, vectorOf);
        // Under a missing struct, a member may hold anything.
        for (const parent of parents) {
          let at = 0;
          for (const batch of parent)
            for (let row = 0; row < batch.length; row++, at++) if (!isPresent(batch, row)) cells[at] = null;
        }
        return cells;
      };
      return [{ name, ...meaningOf(type), whole: parents.length ? undefined : wholeOf(batches, type), read }];
    };
    return flatten(top.name, top.type, vector.data, []);
  });
}
