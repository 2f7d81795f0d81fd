import type { Dataset } from '../../table/dataset.js';
import { datasetOfValues } from '../../table/read/from-values.js';
import type { ParseOptions } from '../../table/read/options.js';
import { kebab } from '../../visual/series/spec.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { axisValue, text, word } from '../parsers.js';
import { PartTag } from '../part.js';
import { attribute, settingsOf } from '../tag.js';

/** `<chart-point>` */
export class PointTag extends PartTag {
  /** A number, a date or a category. */
  @attribute(axisValue) x?: AxisValue;
  /** The value. */
  @attribute(axisValue) y?: AxisValue;
  /** Where a bar of its own width ends. */
  @attribute(axisValue) x2?: AxisValue;
  /** The other end of a range that starts at y. */
  @attribute(axisValue) y2?: AxisValue;
  /** The height, on a surface. */
  @attribute(axisValue) z?: AxisValue;
  /** The value that a bubble's area shows. */
  @attribute(axisValue) size?: number | string;
  /** The opening price. */
  @attribute(axisValue) yOpen?: number | string;
  /** The highest price. */
  @attribute(axisValue) yHigh?: number | string;
  /** The lowest price. */
  @attribute(axisValue) yLow?: number | string;
  /** The closing price. */
  @attribute(axisValue) yClose?: number | string;
  /** The point's name: a slice's label, and x when there is none. */
  @attribute(text) label?: string;
  /** A slice's value, and y when there is none. */
  @attribute(axisValue) value?: number | string;
  /** A CSS color for this point alone. */
  @attribute(word) color?: string;
  /** Text for the point's tooltip. */
  @attribute(text) tooltip?: string;
  /** The point's name in a legend. */
  @attribute(text) legendLabel?: string;

  /** @internal */
  readonly partRole = 'point';

  /** The rows of a series' points. Only a page that has this tag needs the code. @internal */
  datasetOf(points: PointTag[], options: ParseOptions): Dataset {
    const rows = points.map((point) => settingsOf(point));
    const dataset = datasetOfValues(rows, undefined, options, true);
    // A field may spell a point's attribute either way.
    const column: Dataset['column'] = (field) =>
      dataset.column(dataset.names.find((name) => kebab(name) === field) ?? field);
    return { ...dataset, column, literal: true };
  }
}
