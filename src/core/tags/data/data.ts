import { supplyRareRules } from '../../table/read/supply-rare.js';
import { sequence } from '../../table/steps/sequence.js';
import { flag, keyword, number, word } from '../parsers.js';
import { attribute, type Parser } from '../tag.js';
import { DataPartTag } from './data-part.js';
import type { Place } from './source.js';

/** A tab or a space is a delimiter too, so only other text is trimmed. */
const delimiter: Parser<string> = (given) => word(given) ?? (String(given) || undefined);

const line: Parser<number> = (given) => {
  const value = /^\s*(none|false)\s*$/i.test(String(given)) ? 0 : number(0)(given);
  return value && Math.ceil(value);
};

/** `<chart-data>` */
export class DataTag extends DataPartTag {
  // Its options call for these rules, and must work at once.
  static {
    supplyRareRules();
  }

  /** What separates the cells: any text, or `tab` or `space`. Detected by default. */
  @attribute(delimiter) delimiter?: string;
  /** The decimal mark. Detected from each column by default. */
  @attribute(keyword(['.', ','])) decimal?: '.' | ',';
  /** How dates are written, such as `dd/MM/yyyy`; or `excel` for a spreadsheet's day numbers, or `unix` for seconds since 1970. */
  @attribute(word) dateFormat?: string;
  /** The file's encoding, such as `shift_jis`. UTF-8, UTF-16 and Windows-1252 are detected. */
  @attribute(word) encoding?: string;
  /** The line with the column names, from 1; 0 when there is none. Detected by default. */
  @attribute(line) headerRow?: number;
  /** The keys that lead to the rows in JSON, such as `result.items`. */
  @attribute(word) path?: string;
  /** Cells that stand for no value, separated by commas or spaces, such as `-99.99`. */
  @attribute(word) missing?: string;
  /** Which of several tables in one file to read, from 1. */
  @attribute(number(1)) table?: number;
  /** Which sheet of an Excel workbook to read: its name, or its number from 1. The first with cells by default. */
  @attribute(word) sheet?: string | number;
  /** Swaps rows and columns, as for a table with a column for each year. */
  @attribute(flag, false) transpose!: boolean;
  /** Fetches the file again every so many seconds. */
  @attribute(number(0)) refresh?: number;
  /** Makes a column `x` from a start, an end and a step, such as `0 10 0.1`, to plot a formula. */
  @attribute(word) sequence?: string;

  /** @internal */
  readonly partRole = 'data';
  /** @internal */
  override readonly ownedRoles = ['table', 'step'];

  /** The rows that the tag makes itself. @internal */
  get place(): Place | undefined {
    const given = this.sequence;
    return given ? { read: () => sequence(given), inputs: [given] } : undefined;
  }
}
