import { cached } from '../../base/cache.js';
import { Growable } from '../../base/numbers/growable.js';
import { quote } from '../../base/problem.js';
import { warnerOf, type Dataset } from '../dataset.js';
import type { Column, TextColumn } from '../table.js';
import { rereader } from './reread.js';

interface Progress {
  numbers: Growable;
  /** The source index up to which rows are read. */
  end: number;
  /** The first cells that were read, which later ones continue. */
  model?: Column;
  warn(message: string): void;
}

const progress = new WeakMap<Dataset, Map<string, Progress>>();

/** Text such as 5K or 12:30 becomes numbers. Each row is read once. */
export function textAsNumbers(dataset: Dataset, column: TextColumn): Column {
  const { name, values, reread = rereader() } = column;
  const { first, length } = dataset;
  const read = (texts: string[], warnings: string[] = [], model?: Column, from?: number): Column =>
    reread({ ...column, values: texts }, 'number', warnings, model, from);
  const state = cached(
    cached(progress, dataset, () => new Map<string, Progress>()),
    name,
    (): Progress => ({ numbers: new Growable(), end: 0, warn: warnerOf(dataset.warnings) }),
  );
  // A few cells show that names are names, without a pass over all.
  if (!state.model && read(values.slice(0, 100)).type !== 'number') return column;
  const from = Math.max(state.end, first);
  if (from < first + length) {
    const warnings: string[] = [];
    const added = read(values.slice(from - first), warnings, state.model, from);
    if (added.type === 'number') state.model ??= added;
    else if (!state.model) return column;
    else warnings.push(`Appended text in column ${quote(name)} cannot be read and leaves gaps.`);
    if (added.type === 'number') state.numbers.append(added.values);
    else state.numbers.extend(added.values.length).fill(NaN);
    state.end = first + length;
    warnings.forEach(state.warn);
  }
  state.numbers.keepLast(length);
  return { name, type: 'number', values: state.numbers.values };
}
