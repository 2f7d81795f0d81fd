import { limitLength, parseFormula } from './parse.js';
import { FormulaError, type Formula } from './tree.js';

/** A formula and the name of the column that it makes. */
export interface Named {
  /** Absent for a plain column, which keeps its own; a formula is then named by its text. */
  name?: string;
  formula: Formula;
  /** A series' field as written, by which the column is found too. */
  field?: string;
  /** The whole text, `as` and all, in case a column has exactly that name. */
  written?: string;
  /** A field of the formula that is read as a series' value is, so that 5K is a number. */
  reads?: string;
}

/** Splits text where `separator`, a pattern, matches outside brackets and quotes. The pieces are trimmed. */
export function splitList(text: string, separator = ','): string[] {
  const pieces = [];
  let start = 0;
  let depth = 0;
  // An apostrophe inside a word, as in Women's, opens no text.
  const marks = new RegExp(`(?<![\\p{L}\\d])'[^']*'|\\[(?:[^\\]]|\\]\\])*\\]?|[()]|(${separator})`, 'giu');
  for (const { 0: mark, 1: found, index } of text.matchAll(marks)) {
    depth = Math.max(0, depth + +(mark === '(') - +(mark === ')'));
    if (!found || depth) continue;
    pieces.push(text.slice(start, index));
    start = index + mark.length;
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim());
}

/** A name without the brackets or quotes that protect it. */
export function unwrap(name: string): string {
  const [, bracketed, quoted] = /^\[(.*)\]$|^'(.*)'$/s.exec(name) ?? [];
  return bracketed?.replaceAll(']]', ']') ?? quoted?.replaceAll("''", "'") ?? name;
}

/** A formula, or a column's name however it is spelt: `Price (USD)` needs no brackets in a list. */
export function parseListed(text: string): Formula {
  try {
    return { ...parseFormula(text), listed: true };
  } catch (error) {
    if (!(error instanceof FormulaError && text)) throw error;
    // Mere words are more likely a misspelt name than a broken formula.
    const fault = /^[\p{L}\d_ ]+$/u.test(text) ? {} : { fault: error.message };
    return { ...reference(text), listed: true, ...fault };
  }
}

/** `formula`, or `formula as name`. */
export function parseNamed(text: string, parse = parseListed): Named {
  limitLength(text);
  const [formula, ...names] = splitList(text, '(?<=[\\s)\\]])as(?=[\\s[])');
  return names.length === 1 && unwrap(names[0])
    ? { name: unwrap(names[0]), formula: parse(formula), written: text }
    : { formula: parse(text.trim()) };
}

/** A column's name as a formula, however it is spelt. */
export const reference = (name: string): Formula => ({ text: name, root: { type: 'field', at: 0, name } });

/** A column called `Spending as a share` wins over `Spending` under a new name. */
export const resolveNamed = (list: Named[], names: readonly string[]): Named[] =>
  list.map((named) =>
    !named.field && names.includes(named.written!) ? { formula: reference(named.written!) } : named,
  );

/** A series' field: a column's name, or `=formula` with an optional `as name`. */
export const parseField = (field: string): Named => ({
  ...(field.startsWith('=') ? parseNamed(field.slice(1), parseFormula) : { formula: reference(field) }),
  field,
});
