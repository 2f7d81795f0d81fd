import { gather, tabulate } from '../../base/numbers/arrays.js';
import type { Dataset } from '../dataset.js';
import { encodeColumn } from '../encode.js';
import { orderOf } from '../formula/groups.js';
import type { Column } from '../table.js';
import type { KeepStep, LabelStep } from './plan.js';
import type { Run } from './reader.js';
import { Picked, Widened } from './views.js';

export function runLabel({ key, labels, name, field }: LabelStep, source: Dataset): Run {
  const texts = new Map(labels);
  const values = Array.from(source.column(key)!.values as Float64Array, (value) => texts.get(value) ?? '');
  const column: Column = { name, field, type: 'text', values };
  return { dataset: new Widened(source, [{ name, field, column: () => column }]) };
}

export function runKeep({ key, names, other, sorts }: KeepStep, source: Dataset): Run {
  const column = source.column(key)!;
  const { codes, names: all } = encodeColumn(column);
  const places = new Map(names.map((name, place) => [name, place]));
  const rest = names.length;
  // The first is for a missing cell.
  const placeOf = Uint32Array.from(['', ...all], (name) => places.get(name) ?? rest);
  const rows = new Uint32Array(codes.length);
  let count = 0;
  for (let i = 0; i < codes.length; i++) if (placeOf[codes[i] + 1 || 0] < rest) rows[count++] = i;
  const kept = count;
  if (other)
    for (let i = 0; i < codes.length; i++) if (placeOf[codes[i] + 1 || 0] === rest) rows[count++] = i;
  const placeAt = (row: number): number => placeOf[codes[row] + 1 || 0];
  const order = sorts && orderOf([{ values: tabulate(count, (at) => placeAt(rows[at])) }]);
  const positions = order ? gather(rows, order) : rows.subarray(0, count);
  const dataset = new Picked(
    source,
    tabulate(count, (at) => source.first + positions[at]),
  );
  if (!other) return { dataset };
  const { name, field } = { ...column, ...other };
  const values = Array.from(positions, (row, at) => (at < kept ? names[placeAt(row)] : other.label));
  const renamed: Column = { name, field, type: 'text', values };
  return { dataset: new Widened(dataset, [{ name, field, column: () => renamed }]) };
}
