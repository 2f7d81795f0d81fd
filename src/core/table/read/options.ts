/** What settles a file that could be read in more than one way. Each is detected when it is left out. */
export interface ParseOptions {
  /** What separates the cells: any text, or `tab` or `space`. */
  delimiter?: string;
  /** The decimal mark. */
  decimal?: '.' | ',';
  /** How dates are written, such as `dd/MM/yyyy`; `excel` for a spreadsheet's day numbers; `unix` for seconds since 1970. */
  dateFormat?: string;
  /** The encoding of bytes with no byte-order mark, such as `shift_jis`. */
  encoding?: string;
  /** @internal The charset that a response declared. It is tried before guessing, unless the bytes are UTF-8. */
  charset?: string;
  /** The line with the column names, from 1; 0 when there is none. */
  headerRow?: number;
  /** The keys that lead to the rows in JSON, such as `result.items`. */
  path?: string;
  /** Cells that stand for no value, separated by commas or spaces, such as `-99.99`. */
  missing?: string;
  /** Which of several tables in one file to read, from 1. */
  table?: number;
  /** Which sheet of a workbook to read: its name, or its number from 1. */
  sheet?: string | number;
  /** Swaps rows and columns. */
  transpose?: boolean;
  /** Supplies month names, and decides what the data leaves open. `en-US` by default. */
  locale?: string;
}
