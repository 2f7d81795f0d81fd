import { plainText } from '../../table/plain-text.js';

/** Splits at the separators that lie outside brackets and outside single quotes that open an item. */
function split(text: string, separator: string): string[] {
  const items = [''];
  let depth = 0;
  let quoteEnd = -1;
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    // An apostrophe inside a name, as in Côte d'Ivoire, quotes nothing.
    if (sign === "'" && at > quoteEnd && !items.at(-1)!.trim())
      quoteEnd = at + (/^'(?:[^']|'')*'/.exec(text.slice(at))?.[0].length ?? 0) - 1;
    const isQuoted = at <= quoteEnd;
    if (!isQuoted && sign === '(' && text.includes(')', at)) depth++;
    if (!isQuoted && sign === ')' && depth) depth--;
    if (sign === separator && !isQuoted && !depth) items.push('');
    else items[items.length - 1] += sign;
  }
  return items;
}

const unquote = (name: string): string =>
  plainText(name)
    .trim()
    .replace(/^'(.*)'$/s, (_, inner: string) => inner.replaceAll("''", "'"));

/** The names in `AAPL, 'Korea, Rep.'`. */
export const namesIn = (list: string): string[] => split(list, ',').map(unquote).filter(Boolean);

/** The entries of `Apples: red, grey`. A name may hold a colon, which no colour does. */
export const namedColorsIn = (list: string): { name?: string; color: string }[] =>
  split(list, ',')
    .filter((entry) => entry.trim())
    .map((entry) => {
      const colon = entry.lastIndexOf(':');
      return {
        name: colon < 0 ? undefined : unquote(entry.slice(0, colon)),
        color: entry.slice(colon + 1).trim(),
      };
    });
