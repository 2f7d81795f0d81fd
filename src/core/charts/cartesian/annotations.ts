import { paintable } from '../../visual/color/rgba.js';
import type { Context } from '../../base/context.js';
import { clamp, rectBetween, type Pair, type Point, type Rect } from '../../base/geometry.js';
import { place, type Frame } from '../plane/marks/mark.js';
import { DIRECTIONS, type Axis, type Direction, type PlaneModel } from '../plane/model.js';
import { quote } from '../../base/problem.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Shape } from '../../visual/scene/scene.js';
import { shorten, textSize } from '../../visual/scene/text.js';
import { PAD, placeNotes, type Note } from './annotation-labels.js';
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
  /** Draws all of a chart's annotations. It comes with each, so that a chart with none does without the code. */
  draw: typeof drawAnnotations;
}

/** Throws for a value or an axis that the chart does not have. */
export function bindAnnotation(spec: AnnotationSpec, model: PlaneModel, context: Context): Annotation {
  const annotation = {
    label: spec.label,
    color: paintable(spec.color, 'color', context),
    axes: {},
    units: {},
    draw: drawAnnotations,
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

/** What an annotation covers of the plot, if it is in view. A rule has no width or no height. */
function boxOf({ units, axes }: Annotation, frame: Frame): Rect | undefined {
  const { point } = frame.projection;
  const [a, b] = DIRECTIONS.map((direction): Pair | undefined => {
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
  return a && b && rectBetween(point(a[0], b[0]), point(a[1], b[1]));
}

function shapeOf({ box, line }: Note, color: string | undefined, { projection, context }: Frame): Shape {
  const { x, y, width, height } = box;
  const { text, muted } = context.theme;
  const ink = color ?? text;
  if (width && height)
    return { kind: 'rects', rects: [x, y, width, height], fill: ink, opacity: color ? 0.16 : 0.07 };
  if (!width && !height)
    return { kind: 'markers', shape: 'circle', points: [x, y, 9], stroke: ink, strokeWidth: 1.5 };
  const path = new Path();
  const crisp = (at: number): number => projection.snap(at - 0.5) + 0.5;
  path.through(
    (line ?? [box, { x: x + width, y: y + height }]).map(({ x, y }) => ({ x: crisp(x), y: crisp(y) })),
  );
  return { kind: 'path', path, stroke: color ?? muted, strokeWidth: 1, dash: [4, 3] };
}

/** Bands go `behind` the data; rules and points in `front`. `taken` collects the boxes of the labels. */
function drawAnnotations(
  annotations: Annotation[],
  frames: Frame[],
  plot: Rect,
  taken: Rect[],
  isInked: (pixel: Point) => boolean,
): { behind: Shape[]; front: Shape[]; labels: Label[] } {
  const [{ context }] = frames;
  const notes = annotations.flatMap((annotation, at) => {
    const box = boxOf(annotation, frames[at]);
    const text = shorten((annotation.label ?? '').replaceAll('\\n', '\n'), plot.width - 2 * PAD, context);
    const note: Note | undefined = box && { box, size: textSize(text, context) };
    return note ? { ...annotation, note, text } : [];
  });
  placeNotes(
    notes.flatMap(({ note, text }) => (text ? note : [])),
    plot,
    taken,
    isInked,
  );
  const shapes = notes.map(({ note, color }) => shapeOf(note, color, frames[0]));
  return {
    behind: shapes.filter(({ kind }) => kind === 'rects'),
    front: shapes.filter(({ kind }) => kind !== 'rects'),
    labels: notes.flatMap(({ note: { spot }, text, label }) => {
      const title = text.includes('…') ? label : undefined;
      return spot
        ? { text, title, x: spot.x, y: spot.y, anchorX: 0, anchorY: 0, part: 'annotation-label' }
        : [];
    }),
  };
}
