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

/** The seconds in m:ss or h:mm:ss. */
function secondsOf(text: string): number | undefined {
  const [, sign, first, second, third] =
    /^(-?)(?:(\d+):(?=[0-5]?\d:))?(\d+):([0-5]\d(?:[.,]\d+)?)$/.exec(text) ?? [];
  return third ? +`${sign}1` * (+(first ?? 0) * 3600 + +second * 60 + +third.replace(',', '.')) : undefined;
}

/** Cells that must be numbers: 5K is 5000, and 12:30 is 750. */
export const asAmounts =
  (texts: string[]) =>
  (position: number): unknown =>
    secondsOf(texts[position]) ?? spelledOut(texts[position]);

/** Cells that must be times: Jan-24 is a month, and 12:30 a time of day. */
export function asTimes(texts: string[]): (position: number) => unknown {
  // Jan 24 beside Jan 25 is a day, in no known year.
  const areDays = texts.some(
    (text, i) =>
      i &&
      text !== texts[i - 1] &&
      /^\D+ \d+$/.test(text) &&
      text.split(' ')[0] === texts[i - 1].split(' ')[0],
  );
  return (position) =>
    areDays
      ? texts[position]
      : unmarked(texts[position])
          .replace(/^(\p{L}{3,})\.?[-/ '’]+(\d\d)$/u, '1 $1 $2')
          .replace(/^\d\d?:\d\d/, '1970-01-01 $&');
}
