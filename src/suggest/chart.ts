// What a chart on offer is, and how its tags are written.
import type { Columns } from './columns.js';
import { escapeAttribute } from './escape.js';

/** `true` is an attribute with no value. */
export type Attributes = Record<string, string | true | undefined>;
/** The chosen columns, by the attribute that names each. */
export type Picks = Record<string, string | undefined>;

/** The attributes of the host and of `<chart-data>` that outlast a change of chart. */
export interface Kept {
  host: Attributes;
  data: Attributes;
}

/** A column to pick. */
export interface Field {
  attribute: string;
  label: string;
  /** Any column or several, or one of numbers or several. */
  takes: 'any' | 'several' | 'number' | 'numbers';
}

export interface Chart {
  title: string;
  host: string;
  series: string;
  fields: Field[];
  /** The attributes of the host, and of the series, that make it this chart. */
  hostOptions?: Attributes;
  options?: Attributes;
  suggest(columns: Columns): Picks;
  /** What the series needs besides, with these picks. */
  implied?(picks: Picks, columns: Columns): Attributes;
  /** The tags after the series. */
  extras(picks: Picks, columns: Columns): string[];
  /** What makes a better first chart, and is the user's to change from then on. */
  starts?(picks: Picks, columns: Columns): Attributes;
  heightFor?(picks: Picks, columns: Columns): string | undefined;
}

export const attributesOf = (values: Attributes): string =>
  Object.entries(values)
    .map(([name, value]) =>
      value === true ? ` ${name}` : value ? ` ${name}="${escapeAttribute(value)}"` : '',
    )
    .join('');
export const tag = (name: string, values: Attributes = {}): string =>
  `<${name}${attributesOf(values)}></${name}>`;

export const field = (attribute: string, label: string, takes: Field['takes'] = 'any'): Field => ({
  attribute,
  label,
  takes,
});

export const BY = field('by', 'A series for each');
