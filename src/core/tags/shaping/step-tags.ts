import { DataPartTag } from '../data/data-part.js';
import { text } from '../parsers.js';
import { PartTag } from '../part.js';
import { attribute } from '../tag.js';
import { shapingCode } from './shaping-code.js';
import * as shaping from './shaping.js';

/** A tag that changes the table of the host, series, layer or `<chart-data>` that it is in. */
export abstract class StepTag extends PartTag {
  static {
    shapingCode.code = shaping;
  }

  /** @internal */
  readonly partRole = 'step';
}

/** `<chart-filter>` */
export class FilterTag extends StepTag {
  /** The formula that rows must meet, such as `pop > 1e6`. */
  @attribute(text) where?: string;
}

/** `<chart-derive>` */
export class DeriveTag extends StepTag {
  /** The name of the new column. It replaces a column of that name. */
  @attribute(text) name?: string;
  /** The formula for each row, such as `pop / sum(pop)`. */
  @attribute(text) value?: string;
  /** The fields whose groups summaries and windows stay within, separated by commas. */
  @attribute(text) by?: string;
  /** The fields in whose order windows meet the rows, each with an optional `desc`. */
  @attribute(text) order?: string;
}

/** `<chart-group>` */
export class GroupTag extends StepTag {
  /** The fields or formulas that make a group, such as `region, year(date) as year`. */
  @attribute(text) by?: string;
  /** The summaries of each group, such as `sum(pop) as pop, count() as n`. */
  @attribute(text) compute?: string;
}

/** `<chart-sort>` */
export class SortTag extends StepTag {
  /** The fields or formulas to sort by, such as `pop desc, country`. */
  @attribute(text) by?: string;
  /** How many of the first rows to keep. */
  @attribute(text) limit?: number | string;
}

/** `<chart-fold>` */
export class FoldTag extends StepTag {
  /** The columns that become rows: names, or ranges such as `1960 .. 2023`, separated by commas. */
  @attribute(text) columns?: string;
  /** The names of the two new columns; by default `name, value`. */
  @attribute(text) as?: string;
}

/** `<chart-pivot>` */
export class PivotTag extends StepTag {
  /** The field whose values become columns. */
  @attribute(text) names?: string;
  /** The field or summary that fills the new columns. */
  @attribute(text) values?: string;
  /** The fields that make a row; by default all the others. */
  @attribute(text) by?: string;
}

/** `<chart-join>` */
export class JoinTag extends DataPartTag {
  /** A field of this table and its equal in the joined one, such as `code = iso3`. */
  @attribute(text) match?: string;
  /** The columns to take, such as `latitude as lat2`; by default all. */
  @attribute(text) columns?: string;

  /** @internal */
  readonly partRole = 'step';
  /** @internal */
  override readonly ownedRoles = ['data', 'table'];
}
