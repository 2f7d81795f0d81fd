import { messageOf, quote, quoteAll } from '../../base/problem.js';
import { readPath } from '../fields.js';
import { MAX_DEPTH } from './limits.js';

/** JSON starts with a bracket, perhaps after comments; a header such as `[id],[name]` is none. */
export const looksLikeJson = (text: string): boolean =>
  /^\s*(\/\/.*[\r\n]\s*)*(\{|\[(?!(?!null|true|false|NaN)[a-z][\w ]*\]))/i.test(text.slice(0, 2000));

function limitDepth(text: string): void {
  for (let at = 0, depth = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) {
      for (let inner; ++at < text.length && (inner = text.charCodeAt(at)) !== 34;) if (inner === 92) at++;
    } else if ((code | 32) === 125) depth--;
    else if ((code | 32) === 123 && ++depth > MAX_DEPTH) {
      throw new Error(`The JSON is nested too deeply: the limit is ${MAX_DEPTH} levels.`);
    }
  }
}

/** Comments and trailing commas go; Python's NaN and Infinity become text, which a column can report. */
const mend = (text: string): string =>
  text.replace(/("[^"\\]*(?:\\.[^"\\]*)*"?)|\/\/.*|,(?=\s*[\]}])|(NaN|-?Infinity)/g, (_, string, word) =>
    word ? `"${word}"` : (string ?? ''),
  );

/** Whole numbers that would lose digits become text, which a column of identifiers keeps. */
const quoteLong = (text: string): string =>
  /[:,[\s]\d{16}/.test(text)
    ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|[-\d][-+.\deE]*/g, (token) =>
        /^\d{16,}$/.test(token) && `${+token}` !== token ? `"${token}"` : token,
      )
    : text;

function parse(text: string, place: string, advice = 'Correct it, or export it again.'): unknown {
  try {
    return JSON.parse(quoteLong(text));
  } catch (error) {
    try {
      return JSON.parse(quoteLong(mend(text)));
    } catch {
      throw new Error(`${place} is not valid JSON (${messageOf(error)}). ${advice}`);
    }
  }
}

/** JSON, or JSON Lines as an array. `advice` is for when it is neither. */
export function parseJson(text: string, advice?: string): unknown {
  limitDepth(text);
  // Padding and colour codes go, as they do where they are not escaped.
  text = text.replace(/(\\\\)|\\u00(00|1b\[[\d;]*m)/gi, '$1');
  // In JSON proper, a comma would part two values.
  if (!/[\]}][ \t]*[\r\n]\s*[[{]/.test(text.slice(0, 1e6)) || /^\s*[[{]\s*[\r\n]/.test(text))
    return parse(text, 'The data', advice);
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, at) => (/^\s*(\/\/|$)/.test(line) ? [] : [parse(line, `Line ${at + 1}`, advice)]));
}

/** What `path` leads to: `a.b`, `a[0].b`, or a key as it is. */
export function follow(value: unknown, path: string): unknown {
  const whole = readPath(value, [path]);
  if (whole != null) return whole;
  for (const key of path.replace(/^\$(?=$|[.[])/, '').match(/[^.[\]]+/g) ?? []) {
    const inner = readPath(value, [key]);
    if (typeof inner !== 'object' || !inner) {
      throw new Error(
        `path=${quote(path)}: there is no array or object at ${quote(key)}. The keys there are ${quoteAll(Object.keys(value ?? {}))}.`,
      );
    }
    value = inner;
  }
  return value;
}
