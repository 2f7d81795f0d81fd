/** A letter of a script that runs from right to left, such as Hebrew or Arabic. */
const RIGHT_TO_LEFT = /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

/**
 * Keeps a value whole in a text that has right-to-left letters, where −12 would read as 12−. Elsewhere it
 * adds no invisible marks.
 */
export function isolate(value: string, text: string): string {
  if (!value || !RIGHT_TO_LEFT.test(text)) return value;
  // A value with such letters of its own, as in a unit, has only its signed number to protect.
  return value.replace(RIGHT_TO_LEFT.test(value) ? /^[-−+]\S+/ : /.+/g, '\u2068$&\u2069');
}
