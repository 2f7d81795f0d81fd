import { anything, text, word } from '../parsers.js';
import { PartTag } from '../part.js';
import { attribute } from '../tag.js';
import { DataSource, type ChartDataInput } from './source.js';

/** A child tag that can hold data: a series, a map layer or `<chart-data>`. */
export abstract class DataPartTag extends PartTag {
  /** Rows, columns, or CSV or JSON text. Assigning it reads it again, even when it is the same object. */
  @attribute(anything) data?: ChartDataInput;
  /** The URL of a data file, or the `#id` of a `<chart-data>`, a table or a data script on the page. */
  @attribute(word) src?: string;
  /** A formula that rows must meet, such as `year = 2005`. */
  @attribute(text) filter?: string;

  /** @internal */
  readonly source: DataSource = new DataSource(this, () => this.attributeSet(''));

  /** @internal */
  override attributeSet(name: string): void {
    this.source.attributeSet(name);
    super.attributeSet(name);
  }

  /** @internal */
  override release(): void {
    this.source.stop();
  }
}
