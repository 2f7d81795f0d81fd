import { lazy } from '../../base/cache.js';
import { enforceLimit, MAX_POINTS } from '../../base/limits.js';
import { quote } from '../../base/problem.js';
import type { Dataset } from '../dataset.js';
import { columnOf, vectorOf } from '../formula/columns.js';
import { asText, unify } from '../formula/convert.js';
import { suggest } from '../formula/nearest.js';
import type { Environment } from '../formula/site.js';
import { commonUnit, unitOfColumn, withUnit } from '../formula/units.js';
import { like, NULL, pickRows, spread } from '../formula/vector.js';
import { typeColumn } from '../read/cells.js';
import type { FoldStep } from './plan.js';
import { Reader, type Run } from './reader.js';
import { Picked, Widened } from './views.js';

function namesIn(ranges: string[][], source: Dataset): string[] {
  const { names } = source;
  const find = (name: string): string => {
    const found = source.column(name)?.name;
    if (found === undefined)
      throw new Error(`<chart-fold> finds no column ${quote(name)}. ${suggest(name, names)}`);
    return found;
  };
  const all = new Set<string>();
  for (const ends of ranges) {
    const whole = ends.join('..');
    if (ends.length !== 2 || names.includes(whole)) all.add(find(whole));
    else {
      // An open end reaches to that end of the table.
      const [from, to] = ends.map((name, end) =>
        name ? names.indexOf(find(name)) : end * (names.length - 1),
      );
      for (const name of names.slice(Math.min(from, to), Math.max(from, to) + 1)) all.add(name);
    }
  }
  return [...all];
}

/** Each row becomes one for each of the columns, missing cells included. */
export function runFold({ columns, as }: FoldStep, source: Dataset, environment: Environment): Run {
  const { timeZone, locale } = environment;
  const folded = source.length || source.names.length ? namesIn(columns, source) : [];
  const width = folded.length;
  const length = source.length * width;
  enforceLimit(length, MAX_POINTS, 'rows from <chart-fold>');
  const clash = as.find((name) => source.names.includes(name) && !folded.includes(name));
  if (clash)
    throw new Error(`<chart-fold> would replace the column ${quote(clash)}. Choose other names with as.`);

  const reader = new Reader(source, environment);
  const scope = reader.next();
  const warnings: string[] = [];
  let parts = folded.map((name) => scope.field(name) ?? NULL);
  const model = parts.findIndex(({ type }) => type !== 'null');
  const odd = parts.findIndex(({ type }) => type !== 'null' && type !== parts[model].type);
  if (odd >= 0) {
    warnings.push(
      `<chart-fold> gives text, since ${quote(folded[model])} and ${quote(folded[odd])} hold different kinds of value. Leave one out of columns.`,
    );
    parts = parts.map((part) => asText(part, timeZone));
  }
  parts = unify(parts, timeZone);
  // Names are read like cells, but none may be lost for being unlike the others.
  const unread: string[] = [];
  const typed = typeColumn(as[0], width, (at) => folded[at], unread, { locale });
  const isWhole = typed.type === 'text' || !typed.values.some((value) => isNaN(value));
  if (isWhole) warnings.push(...unread);
  const heads = vectorOf(isWhole ? typed : { name: '', type: 'text', values: folded }, timeZone);

  const indices = new Float64Array(length);
  const { first, length: height } = source;
  for (let row = 0; row < height; row++) indices.fill(first + row, row * width, (row + 1) * width);
  const name = lazy(() =>
    columnOf(
      as[0],
      pickRows(
        heads,
        new Uint32Array(length).map((_, i) => i % width),
      ),
      length,
    ),
  );
  const value = lazy(() => {
    const values = new Float64Array(length);
    parts.forEach((part, at) => {
      const cells = spread(part, height);
      for (let row = 0; row < height; row++) values[row * width + at] = cells[row];
    });
    const unit = commonUnit(folded.map((name) => unitOfColumn(source.column(name))));
    return withUnit(columnOf(as[1], like(parts[0] ?? NULL, values), length), unit);
  });
  const added = [name, value].map((column, at) => ({ name: as[at], column }));
  return { dataset: new Widened(new Picked(source, indices), added, () => warnings, new Set(folded)) };
}
