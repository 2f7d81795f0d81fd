import { cached } from '../../core/base/cache.js';
import type { Context } from '../../core/base/context.js';
import { formatCode } from '../../core/base/format/format-code.js';
import { tokenText } from '../../core/base/format/tokens.js';
import { clamp, contains, type Point, type Rect } from '../../core/base/geometry.js';
import type { CartesianFigure } from '../../core/charts/cartesian/figure.js';
import { endsOf, planeOf } from '../../core/charts/cartesian/guides.js';
import { unplace, type Ruler } from '../../core/charts/plane/marks/mark.js';
import type { Axis } from '../../core/charts/plane/model.js';
import type { PolarFigure } from '../../core/charts/polar/figure.js';
import { withFormat } from '../../core/visual/scale/create-scale.js';
import { adoptStyles } from '../../paint/adopt-styles.js';
import { css } from './css.js';
import { createPart, slideTo, type PlotLayer } from './plot-layer.js';
import { roundest } from './roundest.js';
import { closest, type Section } from './values-at-x.js';

const styles = css`
  [part='trackball-label'] {
    padding: 1px 4px;
    border-radius: 3px;
    white-space: pre;
    unicode-bidi: plaintext;
    color: var(--paper);
    background: var(--ink);
    z-index: 1;
  }
  [part~='crosshair-across'] {
    border: solid;
    border-width: 1px 0 0;
    opacity: 0.45;
  }
`;

/** A value's text, with the point of its box that lies at x, y. */
interface Tag extends Point {
  text: string;
  anchor: Point;
}

interface Manner {
  /** The second line runs through a point, and not through the pointer. */
  snaps: boolean;
  format?: string;
}

interface Marks {
  tags: Tag[];
  /** The second line, as a box with no width or no height, or on a polar chart round a ring. */
  across?: Rect;
}

/** The value at a place along an axis: exact at a point of the data, and otherwise as round as a px allows. */
function textAt(
  { scale, spec }: Axis,
  ruler: Ruler,
  at: number,
  isExact: boolean,
  context: Context,
  format?: string,
): string {
  const unit = unplace(ruler, at);
  const given = scale.toValue(unit);
  const slack = Math.abs(scale.toValue(unit + (isExact ? 1e-6 : 0.5) / ruler.scale) - given);
  const value = scale.slots ? given : roundest(given, slack, scale.token(given));
  const text = tokenText(scale.token(value), context);
  // The format of a time axis is as coarse as its ticks.
  if (scale.slots || scale.type === 'time') return text;
  // A trackball's format that only says how to write a value suits the axis too.
  if (format && !/#[A-Z%]/.test(format) && spec.direction === 'y' && !spec.showsShares && formatCode.code)
    return formatCode.code.compileExpression(format, context, 'Y')(() => scale.token(value));
  const lone = { ...scale, ticks: () => [{ unit: scale.toUnit(value), text }] };
  return withFormat(lone, { ...spec, ticks: undefined, tickCount: undefined }, context).ticks(
    ruler.range,
    1,
  )[0].text;
}

/** The `b` of the second line, and the axis on which that is a point's own value. */
function levelOf(
  figure: CartesianFigure | PolarFigure,
  { values }: Section,
  pixel: Point,
  { snaps }: Manner,
): [number, Axis?] {
  const { invert } = figure.frames[0].projection;
  const b = invert(pixel).y;
  const shown = snaps ? values.filter((value) => contains(figure.plot, value.pixel, 1)) : [];
  const near = closest(shown, (value) => invert(value.pixel).y - b);
  return near ? [invert(near.pixel).y, figure.model.tracks[figure.lanes.indexOf(near.lane)].axes.y] : [b];
}

function flatMarks(
  figure: CartesianFigure,
  section: Section,
  pixel: Point | undefined,
  { snaps, format }: Manner,
): Marks {
  const { plot, layout, context, request } = figure;
  const [b, own] = pixel ? levelOf(figure, section, pixel, { snaps }) : [NaN];
  const tags = [...layout.axes.x, ...layout.axes.y].flatMap((placed): Tag | never[] => {
    const { axis, ruler, side, upright, offsets, fitted } = placed;
    const isX = axis.spec.direction === 'x';
    const at = isX ? section.at : b;
    const [from, to] = endsOf(ruler);
    if (!fitted.labels.length || !(at >= from - 0.5 && at <= to + 0.5)) return [];
    const plane = planeOf(placed, plot, context);
    const inward = +(side === 'left' || side === 'top');
    const isLead = axis.scale === section.place?.scale;
    const text =
      isLead && (!axis.spec.format || section.x.time)
        ? tokenText(section.x, context)
        : textAt(axis, ruler, at, axis === own || (isLead && snaps), context, format);
    return {
      text,
      ...plane.point(at, plane.outside(offsets.labels - 3)),
      anchor: upright ? { x: inward, y: 0.5 } : { x: 0.5, y: inward },
    };
  });
  const at = Math.floor(b);
  const across = request.horizontal ? { ...plot, x: at, width: 0 } : { ...plot, y: at, height: 0 };
  return { tags, across: contains(plot, across, 1) ? across : undefined };
}

function roundMarks(figure: PolarFigure, section: Section, pixel: Point, { snaps, format }: Manner): Marks {
  const { model, frames, plot, context } = figure;
  const [b, own] = levelOf(figure, section, pixel, { snaps });
  const at = Math.max(
    0,
    model.tracks.findIndex(({ axes }) => axes.y === own),
  );
  const [centre, rim] = section.line!;
  const [x, y] = [rim.x - centre.x, rim.y - centre.y].map((part) => part / (plot.width / 2));
  const { axes } = model.tracks[at];
  const tags = [
    {
      text: tokenText(section.x, context),
      x: rim.x + 6 * x,
      y: rim.y + 6 * y,
      anchor: { x: clamp(0.5 - 3 * x, 0, 1), y: (1 - y) / 2 },
    },
    {
      text: textAt(axes.y, frames[at].y, b, !!own, context, format),
      x: centre.x - 7,
      y: centre.y - b,
      anchor: { x: 1, y: 0.5 },
    },
  ].filter((_, index) => ![axes.x, axes.y][index].spec.hidden);
  return { tags, across: { x: centre.x - b, y: centre.y - b, width: 2 * b, height: 2 * b } };
}

const shownBy = new WeakMap<object, HTMLElement[]>();

/** Shows a trackball's second line and its values on the axes, or with no `section` takes them away. */
export function labelAxes(
  owner: { options: { snap?: string; format?: string } },
  plot?: PlotLayer,
  figure?: CartesianFigure | PolarFigure,
  section?: Section,
  pixel?: Point,
  isPoint?: boolean,
): void {
  const shown = cached(shownBy, owner, () => []);
  for (const element of shown.splice(0)) element.remove();
  if (!plot || !figure || !section?.values.length) return;
  const manner = { snaps: isPoint || owner.options.snap !== 'none', format: owner.options.format };
  const isFlat = 'layout' in figure;
  const { tags, across } = isFlat
    ? flatMarks(figure, section, pixel, manner)
    : roundMarks(figure, section, pixel!, manner);
  const { x, width } = isFlat ? figure.request.area : figure.area;
  adoptStyles(plot.layer.getRootNode() as ShadowRoot, styles);
  for (const { text, anchor, ...at } of tags) {
    const label = createPart('trackball-label');
    const size = figure.context.measure(text) + 8;
    label.textContent = text;
    label.style.setProperty('--ink', figure.context.theme.text);
    slideTo(
      label,
      { x: Math.round(clamp(at.x - anchor.x * size, x, x + width - size)), y: Math.round(at.y) },
      ` translateY(${-100 * anchor.y}%)`,
    );
    shown.push(label);
  }
  if (across) {
    const line = createPart('crosshair crosshair-across');
    slideTo(line, across);
    Object.assign(
      line.style,
      { width: `${across.width}px`, height: `${across.height}px` },
      !isFlat ? { borderWidth: '1px', borderRadius: '50%' } : across.height && { borderWidth: '0 0 0 1px' },
    );
    shown.push(line);
  }
  plot.layer.append(...shown);
}
