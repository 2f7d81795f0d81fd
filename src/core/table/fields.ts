/** A header may be written as a comment, but `# of users` is a name. */
export const withoutSign = (name: string): string => name.replace(/^# ?(?!of )(?=\p{L})/u, '');

const fold = (name: string): string => withoutSign(name.normalize('NFKC').trim()).toLowerCase();

/** The column a field names: exactly, else ignoring case and outer spaces, else as `$C`. −1 for none. */
export function findColumn(names: readonly string[], field: string, places?: readonly number[]): number {
  let index = names.indexOf(field);
  if (index < 0) index = names.findIndex((name) => fold(name) === fold(field));
  if (index < 0 && /^\$[a-z]{1,3}$/.test(fold(field))) {
    index = [...fold(field).slice(1)].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
    if (places) index = places.indexOf(index);
  }
  return index < names.length ? index : -1;
}

/** The spreadsheet name of a column that has no header: `$A` … `$Z`, `$AA` … */
export const columnLetters = (index: number): string =>
  (index > 25 ? columnLetters(Math.floor(index / 26) - 1) : '$') + String.fromCharCode(65 + (index % 26));

/** Follows keys into a row. Getters count; what every object inherits does not. */
export function readPath(row: unknown, keys: readonly string[]): unknown {
  for (const key of keys) {
    if (row == null || key === '__proto__' || key === 'constructor') return undefined;
    row = (row as Record<string, unknown>)[key];
    if (typeof row === 'function') return undefined;
  }
  return row;
}
