/** Footnotes such as 12[1], 12* and 12 (e), statisticians' flags such as 4.4 p, and Markdown's bold. */
const MARKS =
  /^\*\*(?=.+\*\*$)|(?<=[\d%:])( ?(\[[\w ]{1,15}\]|[*†‡]|\([a-z]\)))+$|(?<=\d) (?!d$)b?d?e?p?r?u?$/g;

// A small m is metres or minutes, unless the amount is money.
const MAGNITUDE =
  /(?<=\d) ?(?:([kK]|thousand)|(M|mn|[Mm]illion|Mio\.?|(?<=\p{Sc}.+)m)|(B|[Bb]n|[Bb]illion|Mrd\.?)|T|tn|[Tt]rillion)(?=\)?$| ?\p{Sc}$)/u;

export const unmarked = (text: string): string => (text.length > 99 ? text : text.replace(MARKS, ''));

/** 1.25M as 1.25e6. Alone, such a cell may be a name, so this is only for columns known to hold numbers. */
export const spelledOut = (text: string): string =>
  text.length > 99
    ? text
    : unmarked(text).replace(MAGNITUDE, (_, k, m, b) => `e${k ? 3 : m ? 6 : b ? 9 : 12}`);

/** The number in a marked cell; empty for none, and for what is as likely a name, such as 5*, 12 b or 2024[a]. */
export function markedNumber(text: string): string {
  const bare = /^\W{0,3}\d/.test(text) ? unmarked(text) : text;
  return bare === text || /^\d\d [a-z]$/.test(text) || /^(\d|(19|20)\d\d)$/.test(bare) ? '' : bare;
}
