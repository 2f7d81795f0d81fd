import { enforceLimit, MAX_POINTS } from '../../base/limits.js';
import { kindOf, WORD } from './cells.js';
import { limitColumns } from './limits.js';
import { isRecord } from './texts.js';

type Fields = Record<string, unknown>;

const areIndex = (keys: string[]): boolean => kindOf(keys[0]) !== WORD && kindOf(keys.at(-1)) !== WORD;

/** The columns of an object of objects, as pandas writes by default; or of rows under their dates or names. */
export function keyedColumns(record: Fields): [name: string, cells: unknown[]][] | undefined {
  const parts = Object.values(record);
  if (!parts.every(isRecord)) return undefined;
  const cells = parts.map((part) => Object.values(part));
  if (cells.some((part) => part.some(isRecord))) return undefined;
  const outer = Object.keys(record);
  const inner = [...new Set(parts.flatMap((part) => Object.keys(part)))];
  // The parts of a table share their keys.
  const isShared = parts.length > 1 && cells.flat().length > inner.length * 1.5;
  if (!inner.length || !(isShared || areIndex(inner) || areIndex(outer))) return undefined;
  const isMixed = new Set(cells[0].flatMap((cell) => (cell == null ? [] : typeof cell))).size > 1;
  const areRows = !areIndex(inner) && (areIndex(outer) || isMixed);
  const [names, index] = areRows ? [inner, outer] : [outer, inner];
  limitColumns(names.length);
  enforceLimit(names.length * index.length, MAX_POINTS, 'cells');
  const columns = names.map((name, column): [string, unknown[]] => [
    name,
    index.map((key, row) => (areRows ? parts[row][name] : parts[column][key])),
  ]);
  if (index.every((key, at) => key === `${at}`)) return columns;
  // pandas writes dates as milliseconds.
  const keys = index.map((key) => (/^-?\d{9,10}000$/.test(key) ? new Date(+key).toJSON().slice(0, -1) : key));
  return [[names.includes('index') ? '$A' : 'index', keys], ...columns];
}
