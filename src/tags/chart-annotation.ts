import { AnnotationTag } from '../core/tags/guides/annotation.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * A rule (x or y), a band (with x2 or y2), a note at a point (x and y), a line or an arrow. With formulas, one for each row.
 *
 * @tag chart-annotation
 */
export class ChartAnnotation extends withCore(ChartPart, AnnotationTag) {}

define('chart-annotation', ChartAnnotation);

declare global {
  interface HTMLElementTagNameMap {
    'chart-annotation': ChartAnnotation;
  }
}
