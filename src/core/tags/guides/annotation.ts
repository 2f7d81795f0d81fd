import type { Dataset } from '../../table/dataset.js';
import {
  ANNOTATION_SHAPES,
  bindAnnotations,
  type Annotation,
  type AnnotationSpec,
} from '../../charts/cartesian/annotations.js';
import type { PlaneModel } from '../../charts/plane/model.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { DataPartTag } from '../data/data-part.js';
import type { DataSource } from '../data/source.js';
import { axisValue, keyword, numbers, text, word } from '../parsers.js';
import type { Scope } from '../scope.js';
import { shapingCode } from '../shaping/shaping-code.js';
import { attribute, settingsOf } from '../tag.js';

/** The attributes that can be formulas. */
const FIELDS = ['x', 'y', 'x2', 'y2', 'label', 'color'] as const;

/** `<chart-annotation>` */
export class AnnotationTag extends DataPartTag {
  /** A place on the x axis. This, the other places, `label` and `color` are formulas when they start with `=`. */
  @attribute(axisValue) x?: AxisValue;
  /** A place on the y axis, which grows to include it. */
  @attribute(axisValue) y?: AxisValue;
  /** The other end of a band, line or arrow along x. */
  @attribute(axisValue) x2?: AxisValue;
  /** The other end of a band, line or arrow along y. */
  @attribute(axisValue) y2?: AxisValue;
  /** Joins x, y to x2, y2 with a `line`, or an `arrow` that points there. */
  @attribute(keyword(ANNOTATION_SHAPES)) shape?: 'line' | 'arrow';
  /** Lengths of dashes and gaps in px; `0` for none. Only rules are dashed by default. */
  @attribute(numbers(0)) dash?: number[];
  /** The text beside it. A long one wraps. */
  @attribute(text) label?: string;
  /** A CSS color. */
  @attribute(word) color?: string;
  /** The `name` of the x axis to use. */
  @attribute(word) xAxis?: string;
  /** The `name` of the y axis to use. */
  @attribute(word) yAxis?: string;

  /** @internal */
  readonly partRole = 'annotation';

  /** One annotation, or with formulas one for each row. `shared` is the host's data. @internal */
  bind(model: PlaneModel, scope: Scope, shared: DataSource): Annotation[] {
    const { context } = scope;
    const spec: AnnotationSpec = settingsOf<AnnotationTag>(this);
    const formulas = FIELDS.flatMap((name): [string, string][] => {
      const given = spec[name];
      return typeof given === 'string' && given[0] === '=' ? [[name, given]] : [];
    });
    if (!formulas.length) {
      if (this.src ?? this.data ?? this.filter)
        context.warn(
          '<chart-annotation> does not use its rows. Start a column\'s name with "=", as in x="=date".',
        );
      return bindAnnotations(spec, undefined, model, context);
    }
    const code = context.need(shapingCode);
    const read = (): Dataset | null | undefined => {
      const own = this.source.read(scope);
      if (own !== undefined) return own;
      const rows = shared.readRaw(scope);
      const stages = [...shared.stages, ...this.source.stages];
      return (
        rows &&
        ((scope.link ? scope.link.rows(rows, stages, scope) : code!.shapeRows(rows, stages, scope)) ?? null)
      );
    };
    const pick: typeof read = () => {
      const rows = read();
      return rows && scope.panel ? scope.panel.pick(rows, this) : rows;
    };
    return bindAnnotations(spec, code?.annotationRows(formulas, pick, scope) ?? [], model, context);
  }
}
