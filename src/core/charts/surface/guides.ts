import type { Context } from '../../base/context.js';
import {
  clamp,
  contains,
  containsBox,
  inflate,
  overlaps,
  type Point,
  type Rect,
} from '../../base/geometry.js';
import { MINOR_OPACITY, type Tick } from '../../visual/scale/scale.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Shape } from '../../visual/scene/scene.js';
import { isUnspaced, labelBox, shorten, textSize, wrap } from '../../visual/scene/text.js';
import { AXES, type Camera, type Vector } from './camera.js';
import { planeAcross } from './mesh.js';
import type { SurfaceModel } from './model.js';

const GAP = 8;
/** The px that stay free round an axis title. */
const TITLE_MARGIN = 6;

export interface BoxTick extends Tick {
  /** Its coordinate in the box. */
  at: number;
  /** Its number, counted from zero where there is one. Crowded labels thin out to multiples. */
  rank: number;
  /** The whole text, when `text` is shortened. */
  title?: string;
}

/** The ticks of each axis. They depend on the chart's size but not on the view, so the grid holds still. */
export function boxTicks({ axes, half }: SurfaceModel, area: Rect, context: Context): BoxTick[][] {
  const size = Math.min(area.width / 1.5, area.height);
  return axes.map(({ spec, scale, range, place }, axis) => {
    const count = scale.type === 'category' ? 40 : clamp(Math.round((size * half[axis]) / 60), 5, 8);
    const ticks = scale.ticks(range, count);
    const first =
      scale.type === 'linear' && !spec.ticks
        ? Math.round(ticks[0]?.unit / (ticks[1]?.unit - ticks[0]?.unit)) || 0
        : 0;
    return ticks.map(({ unit, text: whole }, index) => {
      // A number that is cut short is another number.
      const width = scale.type === 'category' ? Math.max(50, area.width / 6) : Infinity;
      const text = shorten(wrap(whole, width, isUnspaced(whole) ? 3 : 1, context), width, context);
      return {
        unit,
        at: place(unit),
        rank: first + index,
        text,
        title: text.includes('…') ? whole : undefined,
      };
    });
  });
}

/** The part of the area that is left for the box when its labels have room on every side. */
export function roomFor({ axes }: SurfaceModel, ticks: BoxTick[][], area: Rect, context: Context): Rect {
  const { lineHeight } = context.theme;
  const sizes = ticks
    .flatMap((own, axis) => (axes[axis].spec.hidden ? [] : own))
    .map(({ text }) => textSize(text, context));
  const titleRoom = axes.some(({ title }) => title) ? lineHeight + 4 : 0;
  const side = Math.max(0, ...sizes.map(({ width }) => width)) + GAP + titleRoom;
  const below = Math.max(0, ...sizes.map(({ height }) => height)) + GAP + titleRoom / 2;
  const top = lineHeight / 2;
  const room = {
    x: area.x + side,
    y: area.y + top,
    width: area.width - 2 * side,
    height: area.height - top - below,
  };
  // A small box keeps its room, and has only the labels that fit round it.
  return Math.min(room.width, room.height) < 3 * lineHeight ? area : room;
}

/** Whether the eye sees the outside of the wall that crosses an axis at this coordinate. */
const facesEye = (axis: number, at: number, { toward, convergence }: Camera): boolean =>
  Math.sign(at) * toward[axis] > Math.abs(at) * convergence + 1e-9;

/** The walls that are seen from inside, with their grids. Drawn first, they lie behind all data. */
export function drawWalls(
  { axes, half }: SurfaceModel,
  ticks: BoxTick[][],
  camera: Camera,
  { theme }: Context,
): Shape[] {
  const [stripes, lines, minors] = [new Path(), new Path(), new Path()];

  for (const axis of AXES) {
    const { spec, scale, range, place } = axes[axis];
    const { grid = 'lines', minorTicks } = spec;
    const hasLines = grid === 'lines' || grid === 'both';
    const fine =
      minorTicks && hasLines ? spec.code!.minorUnits(scale, minorTicks, ticks[axis], range, 300) : [];
    const places = ticks[axis].map(({ at }) => at).sort((a, b) => a - b);
    const edges = [-half[axis], ...places.filter((at) => Math.abs(at) < half[axis] - 1e-6), half[axis]];
    for (let side = 0; side < 4; side++) {
      const wall = planeAcross(axis)[side >> 1];
      const depth = side & 1 ? half[wall] : -half[wall];
      if (facesEye(wall, depth, camera)) continue;
      const lineAt = (at: number): Point[] =>
        [-1, 1].map((sign) =>
          camera.project(
            half
              .map((length) => sign * length)
              .with(axis, at)
              .with(wall, depth),
          ),
        );
      for (const unit of fine) minors.through(lineAt(place(unit)));
      const ends = edges.map(lineAt);
      ends.forEach((line, index) => {
        if (hasLines || !index || index === ends.length - 1) lines.through(line);
        if (index % 2 && (grid === 'stripes' || grid === 'both'))
          stripes.through([...line, ...ends[index - 1].toReversed()]);
      });
    }
  }
  return [
    { kind: 'path', path: stripes, fill: theme.stripe },
    { kind: 'path', path: minors, stroke: theme.grid, opacity: MINOR_OPACITY },
    { kind: 'path', path: lines, stroke: theme.grid },
  ];
}

/** Of the four edges along an axis, the nearer on the box's outline, and the way out of the box from it. */
function labelledEdge(
  axis: number,
  half: Vector,
  camera: Camera,
): [middle: Vector, outward: Point] | undefined {
  const [u, v] = planeAcross(axis);

  let best: [Vector, Point] | undefined;
  let bestScore = -Infinity;
  for (let corner = 0; corner < 4; corner++) {
    const middle = [0, 0, 0];
    middle[u] = corner & 1 ? half[u] : -half[u];
    middle[v] = corner & 2 ? half[v] : -half[v];
    const [from, to] = [-1, 1].map((sign) => camera.project(middle.with(axis, sign * half[axis])));
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (facesEye(u, middle[u], camera) === facesEye(v, middle[v], camera) || length < 20) continue;
    const [x, y] = [(to.y - from.y) / length, (from.x - to.x) / length];
    const sign = x * (from.x - camera.center.x) + y * (from.y - camera.center.y) < 0 ? -1 : 1;
    // z goes left. The others go low, and in a tie opposite z, unless that is seen end on.
    const [, , rise] = camera.toward;
    const score = sign * (axis === 2 ? -x : (rise < 0 ? -y : y) + (Math.abs(rise) > 0.95 ? -x : x) / 100);
    if (score > bestScore) [best, bestScore] = [[middle, { x: sign * x, y: sign * y }], score];
  }
  return best;
}

/** Collects labels, leaving out any that would leave the area or touch an earlier one. */
export class Labels {
  readonly all: Label[] = [];
  readonly #taken: Rect[] = [];
  readonly #area: Rect;

  constructor(area: Rect) {
    this.#area = inflate(area, 0.01);
  }

  add(label: Label, box: Rect, margin = 1): boolean {
    if (!containsBox(this.#area, box) || this.#taken.some((other) => overlaps(other, box))) return false;
    this.#taken.push(inflate(box, margin));
    this.all.push(label);
    return true;
  }
}

/** A labelled edge on screen. */
interface Edge {
  title?: string;
  color?: string;
  middle: Point;
  outward: Point;
  anchorX: number;
  anchorY: number;
  shown: [Label, Rect][];
}

/** Puts an edge's title at the nearest place that is clear of `taken`, or else where the area lets it be. */
function titleOf(
  { title = '', color, middle, outward, anchorX, anchorY, shown }: Edge,
  taken: Rect[],
  area: Rect,
  context: Context,
): [Label, Rect] {
  const isUpright = Math.abs(outward.x) > 0.92;
  const text = shorten(
    title.replaceAll('\n', ' '),
    isUpright ? area.height : area.width / 2.5,
    context,
    true,
  );
  const size = [context.measure(text, true), context.theme.lineHeight];
  const [width, height] = isUpright ? size.reverse() : size;
  const boxAt = (out: number, along = 0): Rect => ({
    x: middle.x + out * outward.x + along * outward.y - width * anchorX,
    y: middle.y + out * outward.y - along * outward.x - height * anchorY,
    width,
    height,
  });
  const inArea = (box: Rect): Rect =>
    contains(area, middle)
      ? {
          ...box,
          x: clamp(box.x, area.x, area.x + area.width - width),
          y: clamp(box.y, area.y, area.y + area.height - height),
        }
      : box;
  const isClear = (box: Rect, others: Rect[], margin: number): boolean =>
    !others.some((other) => overlaps(inflate(box, margin), other));
  // A short title must not slip in between two tick labels, so each also counts as if it were at the middle.
  const atMiddle = { x: middle.x + GAP * outward.x, y: middle.y + GAP * outward.y };
  const own = shown.flatMap(([label, box]) => [box, labelBox({ ...label, ...atMiddle }, context)]);
  let least = GAP;
  while (!isClear(boxAt(least), own, isUpright ? TITLE_MARGIN : 2 * TITLE_MARGIN)) least += 2;
  const box =
    [0, 8, 16, 32, 48]
      .flatMap((out) => [0, 10, -10, 20, -20, 36, -36].map((along) => inArea(boxAt(least + out, along))))
      .find((box) => isClear(box, taken, TITLE_MARGIN)) ?? inArea(boxAt(least));
  const center = { x: box.x + width / 2, y: box.y + height / 2, anchorX: 0.5, anchorY: 0.5 };
  const whole = text === title ? undefined : title;
  return [{ text, title: whole, ...center, rotate: isUpright ? -90 : 0, color, part: 'axis-label' }, box];
}

/** The labelled edges with their tick marks. Their text goes to `labels`. */
export function drawAxes(
  { axes, half }: SurfaceModel,
  ticks: BoxTick[][],
  camera: Camera,
  area: Rect,
  labels: Labels,
  context: Context,
): Shape {
  const shapes: Shape[] = [];
  const edges: Edge[] = [];
  for (const axis of [2, 0, 1]) {
    const edge = labelledEdge(axis, half, camera);
    const { title, spec } = axes[axis];
    if (!edge || spec.hidden) continue;
    const [middle, outward] = edge;
    const { color } = spec;
    const path = new Path();
    shapes.push({ kind: 'path', path, stroke: color ?? context.theme.axis });
    const pixelAt = (at: number, gap = 0): Point => {
      const { x, y } = camera.project(middle.with(axis, at));
      return { x: x + gap * outward.x, y: y + gap * outward.y };
    };
    const [anchorX, anchorY] = [1.3 * outward.x, 0.7 * outward.y].map((part) => clamp(0.5 - part, 0, 1));
    path.through([pixelAt(-half[axis]), pixelAt(half[axis])]);
    const placed = ticks[axis].map(({ at, text, title }): [Label, Rect] => {
      path.through([pixelAt(at), pixelAt(at, 4)]);
      const part = `tick-label ${spec.direction}-tick-label`;
      const label = { text, title, ...pixelAt(at, GAP), anchorX, anchorY, color, part };
      return [label, labelBox(label, context)];
    });
    let shown = placed;
    const isCrowded = (): boolean =>
      shown.some(([, box], at) => at && overlaps(inflate(box, 1.5), shown[at - 1][1]));
    for (let stride = 2; isCrowded(); stride++)
      shown = placed.filter((_, at) => ticks[axis][at].rank % stride === 0);
    edges.push({ title, color, middle: pixelAt(0), outward, anchorX, anchorY, shown });
  }
  const taken = edges.flatMap(({ shown }) => shown.map(([, box]) => box));
  for (const edge of edges.filter(({ title }) => title)) {
    const [label, box] = titleOf(edge, taken, area, context);
    if (labels.add(label, box, TITLE_MARGIN - 1)) taken.push(box);
  }
  for (const { shown, outward } of edges) {
    // Where two axes meet, a label steps aside rather than go.
    for (const [label, box] of shown) {
      [0, 4, 8].some((step) => {
        const [dx, dy] = [(step * Math.sign(outward.x)) / 2, step * Math.sign(outward.y)];
        return labels.add(
          { ...label, x: label.x + dx, y: label.y + dy },
          { ...box, x: box.x + dx, y: box.y + dy },
        );
      });
    }
  }
  return { kind: 'group', shapes };
}
