// The only ways by which a value or a name gets into SQL.

/** A quote, a backslash or a control character becomes its code, so that nothing inside can end the text. */
const escape = (text: string): string =>
  text.replace(/[^ -\uffff]|['`\\]/g, (letter) => `\\x${letter.charCodeAt(0).toString(16).padStart(2, '0')}`);

export const sqlText = (text: string): string => `'${escape(text)}'`;

export const sqlName = (name: string): string => `\`${escape(name)}\``;

/** `table` or `database.table`. */
export const sqlTable = (name: string): string =>
  (/^([^.]+)\.(.+)$/s.exec(name)?.slice(1) ?? [name]).map(sqlName).join('.');

/** Always a Float64, so that the engine's arithmetic is the page's. */
export function sqlNumber(value: number): string {
  const text = `${value}`.replace('Infinity', 'inf').replace('NaN', 'nan');
  return /^-?\d+$/.test(text) ? `${text}.` : text;
}

/** SQL with numbers in it. Its other parts must be SQL already. */
export const sql = (texts: TemplateStringsArray, ...parts: (string | number)[]): string =>
  parts.reduce<string>(
    (whole, part, at) => whole + (typeof part === 'number' ? sqlNumber(part) : part) + texts[at + 1],
    texts[0],
  );
