import type { Context } from '../../base/context.js';
import {
  clamp,
  distanceToSegment,
  inflate,
  rectBetween,
  type Pair,
  type Point,
  type Rect,
} from '../../base/geometry.js';
import { quote } from '../../base/problem.js';
import { paintable } from '../../visual/color/rgba.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import type { Shape } from '../../visual/scene/scene.js';
import { textSize } from '../../visual/scene/text.js';
import { place, type Frame } from '../plane/marks/mark.js';
import { DIRECTIONS, type PlaneModel } from '../plane/model.js';
import { drawRoundAnnotations, overhangOf, type Bound, type DrawnNotes } from '../polar/annotations.js';
import { placeNotes, type Note } from './annotation-labels.js';
import {
  bandPaint,
  crosses,
  isOffInk,
  labelIn,
  labelPlaceOf,
  partWay,
  ringAt,
  sharesWithin,
  spotBeside,
  strokeThrough,
  wrapLabel,
  type Look,
} from './annotation-lines.js';
import { endsOf } from './guides.js';

export const ANNOTATION_SHAPES = ['line', 'arrow'] as const;

export interface AnnotationSpec extends Look {
  x?: AxisValue;
  y?: AxisValue;
  x2?: AxisValue;
  y2?: AxisValue;
  xAxis?: string;
  yAxis?: string;
}

export interface Annotation extends Bound {
  /** These draw all of a chart's annotations. They come with each, so that a chart with none does without the code. */
  draw: typeof drawAnnotations;
  drawRound: typeof drawRoundAnnotations;
}

/**
 * One annotation, or one for each of the `rows` that its formulas gave. Throws for a constant or an axis that the
 * chart does not have; rows that have no place are left out, with a warning.
 */
export function bindAnnotations(
  spec: AnnotationSpec,
  rows: Partial<AnnotationSpec>[] = [{}],
  model: PlaneModel,
  context: Context,
): Annotation[] {
  const { shape, dash } = spec;
  const has = (...keys: (keyof AnnotationSpec)[]): boolean => keys.some((key) => spec[key] !== undefined);
  if (shape && !(has('x') && has('y') && has('x2', 'y2')))
    throw new Error(`<chart-annotation shape="${shape}"> needs x and y, and x2, y2 or both.`);
  if (!has('x', 'y', 'x2', 'y2')) throw new Error('<chart-annotation> needs x, y or both.');
  const [x, y] = DIRECTIONS.map((direction) => {
    const name = spec[`${direction}Axis`];
    const axis = model.axes[direction].find((axis) => !name || axis.spec.name === name);
    if (axis) return axis;
    throw new Error(`<chart-annotation ${direction}-axis=${quote(name)}>: no axis has that name.`);
  });
  const axes = { x, y };
  const faults: string[] = [];
  const bound = rows.flatMap((row): Annotation | never[] => {
    const own = { ...spec, ...row };
    let fault: string | undefined;
    const [x, y] = DIRECTIONS.map((direction) => {
      const { scale } = axes[direction];
      const units = [direction, `${direction}2` as const].flatMap((key, end) => {
        const given = own[key];
        // A row with no end is a rule, as an event among periods is.
        if (!has(key) || (given === undefined && end && !shape && has(direction))) return [];
        const unit = given === undefined ? NaN : scale.toUnit(given);
        if (isFinite(unit)) return unit;
        if (!(key in row))
          throw new Error(
            `<chart-annotation ${key}=${quote(given)}>: use a value that lies on the ${scale.type} axis.`,
          );
        fault ??= `${key}=${quote(spec[key])} gives ${given === undefined ? 'nothing' : quote(given)}`;
        return [];
      });
      return shape ? [units[0], units.at(-1)!] : units;
    });
    if (fault) return (faults.push(fault), []);
    const color = paintable(own.color && `${own.color}`, 'color', context);
    return {
      shape,
      dash,
      label: own.label,
      color,
      axes,
      units: { x, y },
      draw: drawAnnotations,
      drawRound: drawRoundAnnotations,
    };
  });
  if (faults.length)
    context.warn(
      `<chart-annotation>: ${faults.length} of ${rows.length} have no place on the axes. ${faults[0]}.`,
    );
  return bound;
}

/** What an annotation covers of the plot, if it is in view. A rule has no width or no height. */
function boxOf(note: Bound, frame: Frame): Rect | undefined {
  const { point } = frame.projection;
  const [a, b] = DIRECTIONS.map((direction): Pair | undefined => {
    const ruler = frame[direction];
    const ends = endsOf(ruler);
    const given = note.units[direction];
    if (!given.length) return ends;
    const room = overhangOf(note, direction);
    const at = [Math.min(...given) - room, Math.max(...given) + room].map((unit) => place(ruler, unit));
    const [from, to] = [Math.min(...at), Math.max(...at)];
    return to < ends[0] - 0.5 || from > ends[1] + 0.5
      ? undefined
      : [clamp(from, ...ends), clamp(to, ...ends)];
  });
  return a && b && rectBetween(point(a[0], b[0]), point(a[1], b[1]));
}

function shapesOf({ box, line }: Note, look: Look, { projection, context }: Frame): Shape[] {
  const { x, y, width, height } = box;
  if (width && height) return [{ kind: 'rects', rects: [x, y, width, height], ...bandPaint(look, context) }];
  if (!width && !height) return [ringAt(box, look, context)];
  const crisp = (at: number): number => projection.snap(at - 0.5) + 0.5;
  const points = line ?? [box, { x: x + width, y: y + height }];
  return strokeThrough(
    points.map(({ x, y }) => ({ x: crisp(x), y: crisp(y) })),
    look,
    context,
  );
}

/** The part of a line or arrow that is in view, and whether each of its ends is. */
function segmentOf(annotation: Bound, frame: Frame): { line: Point[]; hasEnds: boolean[] } | undefined {
  const { x, y } = annotation.units;
  const [from, to] = [0, 1].map((end) =>
    frame.projection.point(place(frame.x, x[end]), place(frame.y, y[end])),
  );
  const view = boxOf({ ...annotation, units: { x: [], y: [] } }, frame)!;
  const shares = sharesWithin(from, to, inflate(view, 0.5));
  return (
    shares && {
      line: shares.map((share) => partWay(from, to, share)),
      hasEnds: shares.map((share, end) => share === end),
    }
  );
}

/** Bands go `behind` the data; all else in `front`. `taken` collects the boxes of the labels. */
function drawAnnotations(
  annotations: Annotation[],
  frames: Frame[],
  plot: Rect,
  taken: Rect[],
  isInked: (pixel: Point) => boolean,
): DrawnNotes {
  const [{ context }] = frames;
  const { fontSize } = context.theme;
  const usualWidth = clamp(plot.width * 0.4, 9 * fontSize, 15 * fontSize);
  const drawn: DrawnNotes = { behind: [], front: [], labels: [] };

  const lines: Point[][] = [];

  // The label of an arrow has one place where it makes sense, so those go first.
  annotations.forEach((look, at) => {
    const { line, hasEnds } = (look.shape && segmentOf(look, frames[at])) ?? {};
    if (!line) return;
    drawn.front.push(...strokeThrough(line, look, context, hasEnds![1]));
    const text = wrapLabel(look, usualWidth, plot, context);
    const wishes = [(spot: Rect) => !crosses(line, spot), (spot: Rect) => isOffInk(spot, isInked)];
    lines.push(line);
    const found =
      text && spotBeside(...labelPlaceOf(line, look), textSize(text, context), plot, taken, ...wishes);
    if (found) drawn.labels.push(labelIn(found[0], text, look, found[1]));
  });

  const notes = annotations.flatMap((look, at) => {
    const box = !look.shape && boxOf(look, frames[at]);
    if (!box) return [];
    if (!box.width && !box.height) taken.push(inflate(box, 4.5));
    // A label can run along a level rule, or across a wide band.
    const text = wrapLabel(look, clamp(box.width - 10, usualWidth, 32 * fontSize), plot, context);
    const note: Note = { box, size: textSize(text, context) };
    return { look, note, text };
  });
  placeNotes(
    notes.flatMap(({ note, text }) => (text ? note : [])),
    plot,
    taken,
    (pixel) => isInked(pixel) || lines.some(([from, to]) => distanceToSegment(pixel, from, to) < 8),
  );
  for (const { look, note, text } of notes) {
    const { box, spot } = note;
    drawn[box.width && box.height ? 'behind' : 'front'].push(...shapesOf(note, look, frames[0]));
    if (!spot) continue;
    // Lines of text are set against what they name.
    const anchorX = box.height
      ? +(!box.width && spot.x < box.x)
      : box.width
        ? +(spot.x > box.x + box.width / 2)
        : 0.5;
    drawn.labels.push(labelIn(spot, text, look, text.includes('\n') ? anchorX : 0));
  }
  return drawn;
}
