import { quote } from '../../base/problem.js';
import { fail, type Name, type Literal } from './tree.js';

export interface Token {
  at: number;
  /** As written; empty for the end of the formula. */
  text: string;
  /** An operator, a bracket or a keyword, in its usual spelling. */
  sign?: string;
  node?: Literal | Name;
}

const TOKEN =
  /(\d\d?:\d\d(?::\d\d)?)|((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|'((?:[^']|'')*)'(?!')|(@?)\[((?:[^\]]|\]\])*)\](?!\])|(@?)([\p{L}_$][\p{L}\p{M}\p{N}_$]*(?:\.[\p{L}\p{M}\p{N}_$]+)*)|(\|\||[<>!=]=|<>|[-+*/%^=<>(),])|\S/gu;

const KEYWORD = /^(and|or|not|in|between|is|null|true|false)$/;

function hintFor(character: string): string {
  if (character === "'") return "this text has no closing '.";
  if (character === '[') return 'this name has no closing ].';
  if (character === '@') return 'write the id of a form control after @, as in @year or @[start-date].';
  const fix = /["“”‘’`]/.test(character)
    ? "Put text in straight 'single quotes', and a column's name in [brackets]."
    : /[&|!]/.test(character)
      ? 'Write and, or and not as words; || joins text.'
      : "If it is part of a column's name, put the name in [brackets].";
  return `${quote(character)} means nothing here. ${fix}`;
}

export function tokensOf(formula: string): Token[] {
  const tokens = Array.from(formula.matchAll(TOKEN), (match): Token => {
    const [text, clock, number, quoted, bracketMark, bracketed, wordMark, word, sign] = match;
    const at = match.index;
    const keyword = text.toLowerCase();
    if (sign) return { at, text, sign: sign === '==' ? '=' : sign === '<>' ? '!=' : sign };
    if (KEYWORD.test(keyword)) return { at, text, sign: keyword };
    const value = number ? +number : (clock ?? quoted?.replaceAll("''", "'"));
    if (value === Infinity) fail(formula, at, 'this number is too large.');
    if (value !== undefined) return { at, text, node: { type: 'value', at, value } };
    const name = word ?? bracketed?.replaceAll(']]', ']') ?? fail(formula, at, hintFor(text));
    return { at, text, node: { type: bracketMark || wordMark ? 'input' : 'field', at, name } };
  });
  return [...tokens, { at: formula.length, text: '' }];
}
