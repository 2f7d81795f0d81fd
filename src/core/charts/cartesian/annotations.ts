import { paintable } from '../../visual/color/rgba.js';
import type { Context } from '../../base/context.js';
import { clamp, lerp, overlaps, rectBetween, type Pair, type Point, type Rect } from '../../base/geometry.js';
import { place, type Frame } from '../plane/marks/mark.js';
import { DIRECTIONS, type Axis, type Direction, type PlaneModel } from '../plane/model.js';
import { quote } from '../../base/problem.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Shape } from '../../visual/scene/scene.js';
import { shorten, textSize } from '../../visual/scene/text.js';
import { endsOf } from './guides.js';

export interface AnnotationSpec {
  x?: AxisValue;
  y?: AxisValue;
  x2?: AxisValue;
  y2?: AxisValue;
  label?: string;
  color?: string;
  xAxis?: string;
  yAxis?: string;
}

export interface Annotation {
  label?: string;
  color?: string;
  axes: Record<Direction, Axis>;
  /** For each direction: no unit (it spans the plot), one (a rule or point) or two (a band). */
  units: Record<Direction, number[]>;
  /** It comes with the annotation, so that a chart with none does without the code. */
  draw: typeof drawAnnotation;
}

/** Throws for a value or an axis that the chart does not have. */
export function bindAnnotation(spec: AnnotationSpec, model: PlaneModel, context: Context): Annotation {
  const annotation = {
    label: spec.label,
    color: paintable(spec.color, 'color', context),
    axes: {},
    units: {},
    draw: drawAnnotation,
  } as Annotation;
  for (const direction of DIRECTIONS) {
    const name = spec[`${direction}Axis`];
    const axis = model.axes[direction].find((axis) => !name || axis.spec.name === name);
    if (!axis) throw new Error(`<chart-annotation ${direction}-axis=${quote(name)}>: no axis has that name.`);
    annotation.axes[direction] = axis;
    annotation.units[direction] = [direction, `${direction}2` as const].flatMap((key) => {
      const given = spec[key];
      if (given === undefined) return [];
      const unit = axis.scale.toUnit(given);
      if (isFinite(unit)) return unit;
      throw new Error(
        `<chart-annotation ${key}=${quote(given)}>: use a value that lies on the ${axis.scale.type} axis.`,
      );
    });
  }
  if (annotation.units.x.length + annotation.units.y.length) return annotation;
  throw new Error('<chart-annotation> needs x, y or both.');
}

const PAD = 5;

/** Bands go `behind` the data; rules and points in `front`. `taken` collects the boxes of the labels. */
function drawAnnotation(
  { units, axes, color, label }: Annotation,
  frame: Frame,
  plot: Rect,
  taken: Rect[],
  isInked: (pixel: Point) => boolean,
): { behind: Shape[]; front: Shape[]; labels: Label[] } {
  const { projection, context } = frame;
  const { theme } = context;
  const spans = DIRECTIONS.map((direction): Pair | undefined => {
    const ruler = frame[direction];
    const ends = endsOf(ruler);
    const given = units[direction];
    if (!given.length) return ends;
    // A band between categories covers both of them whole.
    const room = given.length > 1 && axes[direction].scale.slots && given.every(Number.isInteger) ? 0.5 : 0;
    const at = [Math.min(...given) - room, Math.max(...given) + room].map((unit) => place(ruler, unit));
    const [from, to] = [Math.min(...at), Math.max(...at)];
    return to < ends[0] - 0.5 || from > ends[1] + 0.5
      ? undefined
      : [clamp(from, ...ends), clamp(to, ...ends)];
  });
  const [a, b] = spans;
  if (!a || !b) return { behind: [], front: [], labels: [] };
  const box = rectBetween(projection.point(a[0], b[0]), projection.point(a[1], b[1]));
  const { x, y, width, height } = box;
  const isBand = width > 0 && height > 0;
  const isPoint = !width && !height;
  const ink = color ?? theme.text;
  let shape: Shape;
  if (isBand)
    shape = { kind: 'rects', rects: [x, y, width, height], fill: ink, opacity: color ? 0.16 : 0.07 };
  else if (isPoint)
    shape = { kind: 'markers', shape: 'circle', points: [x, y, 9], stroke: ink, strokeWidth: 1.5 };
  else {
    const path = new Path();
    const crisp = (at: number): number => projection.snap(at - 0.5) + 0.5;
    path.moveTo(crisp(x), crisp(y));
    path.lineTo(crisp(x + width), crisp(y + height));
    shape = { kind: 'path', path, stroke: color ?? theme.muted, strokeWidth: 1, dash: [4, 3] };
  }

  const labels: Label[] = [];
  if (label) {
    const text = shorten(label.replaceAll('\\n', '\n'), plot.width - 2 * PAD, context);
    const size = textSize(text, context);
    const right = plot.x + plot.width - size.width;
    let left = isPoint ? x - size.width / 2 : height ? x + PAD : x + width - size.width - PAD;
    if (!width && height && left > right) left = x - PAD - size.width;
    let top = height ? y + 2 : y - size.height - (isPoint ? 8 : 2);
    if (top < plot.y) top = y + (isPoint ? 8 : 2);
    const spot = { x: clamp(left, plot.x, right), y: top, ...size };
    const isClear = (place: Point): boolean =>
      [0, 0.25, 0.5, 0.75, 1].every(
        (share) => !isInked({ x: place.x + share * size.width, y: place.y + size.height / 2 }),
      );
    // Along a level rule, or under a point, there are other places to try when data is in the way.
    const others = isPoint
      ? [{ x: spot.x, y: y + 8 }].filter((place) => place.y + size.height <= plot.y + plot.height)
      : [0, 0.75, 0.5, 0.25].map((share) => ({ x: lerp(x + PAD, spot.x, share), y: top }));
    if (!height) Object.assign(spot, [spot, ...others].find(isClear));
    while (taken.some((other) => overlaps(other, spot))) spot.y += theme.lineHeight;
    if (spot.y + size.height <= plot.y + plot.height + 2) {
      taken.push(spot);
      const title = text.includes('…') ? label : undefined;
      labels.push({ text, title, x: spot.x, y: spot.y, anchorX: 0, anchorY: 0, part: 'annotation-label' });
    }
  }
  return { behind: isBand ? [shape] : [], front: isBand ? [] : [shape], labels };
}
