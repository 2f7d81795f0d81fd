/** One spelling for names that look the same: no-break and thin spaces are plain, and accents join their letters. */
export const plainText = (text: string): string =>
  /[^ -~]/.test(text)
    ? text
        .replace(/[\xa0\u2002-\u200a\u202f]/g, ' ')
        .replace(/[\xad\u200b]/g, '')
        .normalize()
    : text;
