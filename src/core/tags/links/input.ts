import type { Context } from '../../base/context.js';
import { numberText, timeText } from '../../base/format/default-text.js';
import { enforceLimit } from '../../base/limits.js';
import { attempt, quote } from '../../base/problem.js';
import { parseField, reference } from '../../table/formula/lists.js';
import { numberIn, timeIn } from '../../table/formula/convert.js';
import type { Term } from '../../table/formula/tree.js';
import type { Step } from '../../table/steps/plan.js';
import { cellText, type Column } from '../../table/table.js';
import { requireColumn } from '../../visual/series/fields.js';
import { DataSource, type ChartDataInput } from '../data/source.js';
import { anything, keyword, text, word } from '../parsers.js';
import type { Scope } from '../scope.js';
import { calendarRanks } from '../shaping/ranking.js';
import { pooled, run, stepsOf } from '../shaping/stages.js';
import { attribute, Tag } from '../tag.js';
import { subjectOf } from './keys.js';
import { call, chain, literal, timeLiteral, type Test } from './terms.js';

const TYPES = ['select', 'range', 'search'] as const;
const COMPARISONS = ['=', '<', '<=', '>', '>='] as const;

/** A longer list is no help to a reader. */
const MOST_OPTIONS = 10_000;

/** One value of the field. */
export interface Option {
  /** As a cell, and as a reader would have it. */
  value: string;
  text: string;
  /** Its place on a slider. */
  place: number;
}

/** `<chart-input>` */
export class InputTag extends Tag {
  /** The field, or formula, whose values it offers. */
  @attribute(text) field?: string;
  /** The URL of a data file, or the `#id` of a `<chart-data>`, a table or a data script on the page. */
  @attribute(word) src?: string;
  /** Rows, columns, or CSV or JSON text, in place of `src`. */
  @attribute(anything) data?: ChartDataInput;
  /** The name of the link whose charts it filters. */
  @attribute(word) link?: string;
  /** The text beside the control; by default the field's name. */
  @attribute(text) label?: string;
  /** The chosen value, or the text to search for. Empty chooses all rows. */
  @attribute(text, '') value!: string;
  /** A list of the field's values, a slider along them, or a box that finds text in them. */
  @attribute(keyword(TYPES), 'select') type!: (typeof TYPES)[number];
  /** How rows compare with the value of a list or a slider: `>=` keeps those from it on. */
  @attribute(keyword(COMPARISONS), '=') compare!: (typeof COMPARISONS)[number];

  /** @internal */
  readonly source: DataSource = new DataSource(this, () => this.partChanged());
  /** The field's values in order, once the data has come. @internal */
  options: Option[] = [];
  /** The steps that shape its rows. @internal */
  steps: Step[] = [];
  /** @internal */
  subject?: [Term, name: string];
  #column?: Column;

  /** @internal */
  partChanged(): void {
    this.onChange?.('');
  }

  /** @internal */
  override attributeSet(name: string): void {
    this.source.attributeSet(name);
    super.attributeSet(name);
  }

  /** Reads the field's values. @internal */
  read(scope: Scope): void {
    const { context } = scope;
    const { field, type } = this;
    const last = this.#column;
    this.#column = this.subject = undefined;
    attempt(context, () => {
      if (!field) throw new Error('<chart-input> needs a field, such as field="region".');
      const source = this.source.readRaw(scope);
      if (source === undefined) throw new Error('<chart-input> needs src or data.');
      const steps = (this.steps = stepsOf(this.source.stages));
      const table = source && run({ source, steps }, scope);
      if (!table?.names.length) return;
      if (field[0] !== '=') requireColumn(table, field, 'field', this.localName);
      this.subject = subjectOf(field, table.names);
      const { formula } = table.names.includes(field) ? { formula: reference(field) } : parseField(field);
      const group = pooled({ type: 'group', by: [{ formula, field: 'option' }], compute: [] }, scope);
      const column = run({ source: source!, steps: [...steps, group] }, scope)?.column('option');
      if (column?.type === 'text' && type === 'range')
        throw new Error(
          `<chart-input type="range">: ${quote(field)} holds text. A slider needs numbers or dates.`,
        );
      if (column && type === 'select') enforceLimit(column.values.length, MOST_OPTIONS, 'values in a list');
      this.#column = column;
    });
    if (this.#column !== last) this.options = this.#column ? optionsOf(this.#column, context) : [];
  }

  /** What its value asks of rows. Throws for a value that the field cannot hold. @internal */
  test(): Test | undefined {
    const column = this.#column;
    const value = this.value.trim();
    if (!column || !value) return undefined;
    const [subject, name] = this.subject!;
    if (this.type === 'search') {
      const root = call('contains', call('lower', call('text', subject)), literal(value.toLowerCase()));
      return { name, root, text: quote(value) };
    }
    const { compare } = this;
    const shown = this.options.find((option) => option.value === value)?.text ?? value;
    const text = compare === '=' ? shown : `${compare.replace('<=', '≤').replace('>=', '≥')} ${shown}`;
    if (column.type === 'text') return { name, text, root: chain(compare, subject, literal(value)) };
    const time = column.type === 'time' && timeIn(value);
    const number = column.type === 'number' ? (isNaN(+value) ? numberIn(value) : +value) : NaN;
    if (time || !isNaN(number))
      return {
        name,
        text,
        root: chain(compare, subject, time ? timeLiteral(time.time, time.zoned) : literal(number)),
      };
    throw new Error(
      `<chart-input value=${quote(value)}>: ${quote(name)} holds ${column.type}s. Use one of them.`,
    );
  }
}

function optionsOf(column: Column, context: Context): Option[] {
  const { locale } = context;
  const options = Array.from(column.values as ArrayLike<unknown>, (cell, row): Option => {
    const value = cellText(column, row);
    const place = typeof cell === 'number' ? cell : NaN;
    if (column.type !== 'time') return { value, place, text: place % 1 ? numberText(place, context) : value };
    const text = timeText(place, column.zoned ? context.timeZone : 'UTC', locale);
    return { value: column.zoned && value ? new Date(place).toJSON() : value, place, text };
  }).filter(({ value }) => value);
  if (column.type !== 'text') return options.sort((a, b) => a.place - b.place);
  const ranks = calendarRanks(
    options.map(({ value }) => value),
    locale,
  );
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return options.sort((a, b) =>
    ranks ? +ranks.get(a.value)! - +ranks.get(b.value)! : compare(a.value, b.value),
  );
}
