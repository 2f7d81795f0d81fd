import { count } from './decoder.js';

/** Throws if the start of a text shows it to be some other kind of file. */
export function requireText(head: string): true {
  /* eslint-disable no-control-regex -- control characters are what marks these files */
  const other = /^(PK\x03\x04|ÐÏ\x11)/.test(head)
    ? 'an Excel workbook (.xlsx, .xls) or a ZIP file. Save the sheet as CSV'
    : /^\s*<(!doctype|!--|\?xml|(html|head|body|meta|title|script|div|table|h1|br)\b)/i.test(head)
      ? 'an HTML or XML page, such as a login or error page. Use the address of the data file itself'
      : /^(%PDF|PAR1|ARROW1|\x1f‹)/.test(head) || count(head, /[\x01-\x08\x0e-\x19]/g) > head.length / 50 + 1
        ? 'a binary file. Save the data as CSV or JSON'
        : '';
  if (other) throw new Error(`This is not CSV or JSON but ${other}.`);
  return true;
}
