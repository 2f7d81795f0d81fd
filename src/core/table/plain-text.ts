/**
 * One spelling for names that look the same: no-break and thin spaces are plain, and accents join their letters.
 * A file's name or an address must stay as it is.
 */
export const plainText = (text: string): string =>
  /[^ -~]/.test(text) && !/:\/\/|\.[a-z]{3,4}$/.test(text)
    ? text
        .replace(/[\xa0\u2002-\u200a\u202f]/g, ' ')
        .replace(/[\xad\u200b]/g, '')
        .normalize()
    : text;
