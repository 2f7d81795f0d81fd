import { messageOf, quote } from '../../core/base/problem.js';
import { columnLetters } from '../../core/table/fields.js';
import { kindOf, NUMBER, TIME } from '../../core/table/read/cells.js';
import { isList } from '../../core/table/read/from-values.js';
import { textsOf } from '../../core/table/read/grid.js';
import { looksLikeJson, parseJson } from '../../core/table/read/json.js';
import { scan } from '../../core/table/read/scan.js';
import { isRecord } from '../../core/table/read/texts.js';
import { finish } from '../../core/table/read/work.js';
import { MAX_MESSAGE } from './transports.js';

const isValue = (cell: string): boolean => [NUMBER, TIME].includes(kindOf(cell));

/** Turns messages into rows. The first row settles whether they are JSON or CSV, and what is neither is counted. */
export class Messages {
  /** Says what has been left out. */
  warning?: string;
  readonly #add: (row: object) => void;
  #faults = 0;
  #firstFault?: string;
  #format?: 'JSON' | 'CSV';
  #delimiter = ',';
  #header: string[] = [];

  constructor(add: (row: object) => void) {
    this.#add = add;
  }

  read(text: string): void {
    try {
      if (text.length > MAX_MESSAGE) throw new Error('It is too large.');
      if (looksLikeJson(text)) this.#readJson(text);
      else if (text.trim()) this.#readCsv(text);
    } catch (error) {
      this.#refuse(text, messageOf(error));
    }
  }

  #readJson(text: string): void {
    const rows = [parseJson(text, '')].flat();
    if (!rows.every((row) => isRecord(row) && !isList(row))) throw new Error('Rows must be objects.');
    for (const row of rows) this.#take('JSON', row as object);
  }

  #readCsv(text: string): void {
    if (this.#format === 'JSON') throw new Error('It is not JSON.');
    if (!this.#format && this.#header.length < 2) this.#delimiter = /^.*?([\t;])/.exec(text)?.[1] ?? ',';
    const grid = finish(scan(text, this.#delimiter));
    for (let line = 0; line < grid.length; line++) {
      const cells = textsOf(grid, line);
      const header = this.#header;
      const fits = cells.length === header.length;
      // A server sends its header again on each connection, perhaps with more columns. A greeting may come first.
      const mayBeHeader = header.every((name) => cells.includes(name)) || !(fits || this.#format);
      if (mayBeHeader && !cells.some(isValue)) this.#header = cells;
      else if (header.length && !fits)
        this.#refuse(cells.join(this.#delimiter), `It has ${cells.length} cell(s), not ${header.length}.`);
      else {
        if (!fits) this.#header = cells.map((_, at) => columnLetters(at));
        const nameAt = (at: number): string =>
          (header.indexOf(header[at]) === at && header[at]) || columnLetters(at);
        this.#take('CSV', Object.fromEntries(cells.map((cell, at) => [nameAt(at), cell])));
      }
    }
  }

  #take(format: 'JSON' | 'CSV', row: object): void {
    if ((this.#format ??= format) !== format) throw new Error('It is not CSV.');
    this.#add(row);
  }

  #refuse(text: string, why: string): void {
    this.#firstFault ??= `${quote(text.trim())}: ${why.trim()}`;
    this.warning = `${++this.#faults} message(s) of the stream were left out. The first was ${this.#firstFault}`;
  }
}
