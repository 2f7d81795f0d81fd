import { quote } from '../problem.js';
import { KEY } from './tokens.js';

/** A token in an expression. With no name, it stands for the expression's subject. */
export interface Slot {
  name?: string;
  field?: string;
  format?: string;
}

export interface Template {
  parts: (string | Slot)[];
  warnings: string[];
}

// Where one name starts with another, the longer comes first.
const NAMES =
  'XCAT X2 X Y2 Y Z VAL OPEN HIGH LOW CLOSE BUBBLESIZE LABEL LEGENDLABEL TOOLTIP SERIESLABEL STSUM STPERCENT Q1 Q3 MEDIAN MEAN COUNT R2 EQUATION';

const PIECE = RegExp(
  String.raw`\\([#{\\])|` +
    String.raw`(?:#(${NAMES.replace(/ /g, '|')}|(?<![0#.,]#)%)|#DATAITEM((?:\.(?:${KEY.source}))+))` +
    String.raw`(?:\{((?:\\.?|'[^']*'|"[^"]*"|[^}])*)(\}?))?|#([A-Za-z]+)`,
  'gsu',
);

/** Whether a token stands for a share of a whole. */
export const isShare = (name: string): boolean => name === '%' || name === 'STPERCENT';

/** Splits an expression into text and tokens. What is not understood stays as text, with a warning. */
export function parseTemplate(given: string): Template {
  const source = given.replace(/\\./g, (escape) => (escape === '\\n' ? '\n' : escape));
  const parts: Template['parts'] = [];
  const warnings: string[] = [];
  const warnOf = (token: string): number =>
    warnings.push(
      `${quote(token)} in the format ${quote(given)} is not a token. ` +
        `Use #${NAMES.replace(/ /g, ' #')} #% or #DATAITEM.field, or write \\# for a plain #.`,
    );
  let end = 0;
  let isExpression = false;
  for (const match of source.matchAll(PIECE)) {
    const [all, escaped, name, path, format, closing, unknown] = match;
    parts.push(source.slice(end, match.index));
    end = match.index + all.length;
    if (name || path) {
      isExpression = true;
      parts.push({
        name: name ?? 'DATAITEM',
        field: path?.slice(1),
        format: format || (isShare(name) ? 'P0' : ''),
      });
      if (closing === '') warnings.push(`The format ${quote(given)} has a { that no } closes.`);
      // #VALUE reads as #VAL and "UE", which is seldom meant.
      const tail = closing === undefined && /^[A-Z]{2,}/.exec(source.slice(end));
      if (tail) warnOf(all + tail[0]);
    } else {
      parts.push(escaped ?? all);
      if (unknown) warnOf(all);
      // In a number format, letters after # are an exponent or a unit: 0.##E0, #,###k, #kg.
      isExpression ||=
        /^(\w{3,}|[xyz])$/i.test(unknown ?? '') && !/[0#.,]/.test(source[match.index - 1] ?? '');
    }
  }
  return isExpression
    ? { parts: [...parts, source.slice(end)], warnings }
    : { parts: [{ format: source }], warnings: [] };
}
