import type { Context } from '../../base/context.js';
import { clamp, containsBox, inflate, overlaps, type Pair, type Rect } from '../../base/geometry.js';
import { createScale } from '../../visual/scale/create-scale.js';
import type { Grid, Tick } from '../../visual/scale/scale.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, PathShape } from '../../visual/scene/scene.js';
import { isUnspaced, labelBox, shorten, textSize, wrap } from '../../visual/scene/text.js';
import { place, type Ruler } from '../plane/marks/mark.js';
import type { Axis } from '../plane/model.js';
import { polarPen, project, type Disc } from './pen.js';
import { pointAt, TURN } from './sector.js';

/** The px from the rim to the labels of the angles. */
const GAP = 9;
const EDGE = 6;

export interface Spoke extends Tick {
  angle: number;
}

/** The ticks of one turn, without the last where it would land on the first. */
export function angleTicks(axis: Axis, [from, to]: Pair, size: number, context: Context): Tick[] {
  const { spec, scale } = axis;
  const span = to - from;
  // Round numbers rarely divide a turn evenly, so twelfths and eighths go first where they are whole.
  const parts = [spec.tickCount ?? 12, 8].find(
    (count) => (size > 240 || count < 12 || spec.tickCount) && span % count === 0,
  );
  const isEven = scale.type === 'linear' && !spec.step && parts && from % (span / parts) === 0;
  const source = isEven ? createScale({ ...spec, type: 'linear', step: span / parts }, [], context) : scale;
  const sign = scale.type === 'linear' && span === 360 && !spec.format ? '°' : '';
  return source
    .ticks(
      scale.slots ? [from, to - 1] : [from, to],
      scale.slots! <= 72 ? 72 : scale.type === 'category' ? 24 : 12,
    )
    .filter(({ unit }) => unit < to - span * 1e-9)
    .map(({ unit, text }) => ({ unit, text: text + sign }));
}

/** The largest disc that leaves room for the labels round it, and those labels. Too many are thinned evenly. */
export function fitDisc(spokes: Spoke[], area: Rect, context: Context): [Disc, Label[]] {
  const [halfWidth, halfHeight] = [area.width / 2, area.height / 2];
  const centre = { x: area.x + halfWidth, y: area.y + halfHeight };
  const most = Math.min(halfWidth, halfHeight) - EDGE;
  // A small disc keeps its room, and does without labels.
  if (most < 3 * context.theme.lineHeight) return [{ centre, radius: Math.max(1, Math.floor(most)) }, []];
  const least = Math.max(1, most * 0.55);
  let radius = most;
  const stances = spokes.map(({ angle, text: whole }) => {
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    const anchorX = clamp(0.5 - sin * 3, 0, 1);
    const anchorY = (1 + cos) / 2;
    const [across, down] = [Math.max(anchorX, 1 - anchorX), Math.max(anchorY, 1 - anchorY)];
    const roomAt = (out: number): number =>
      Math.min(halfWidth, (halfWidth - (out + GAP) * Math.abs(sin)) / across);
    const text = wrap(whole, roomAt(most * 0.75), isUnspaced(whole) ? 4 : 2, context);
    const { width, height } = textSize(text, context);
    radius = Math.min(
      radius,
      (halfWidth - Math.min(width, halfWidth) * across) / Math.abs(sin || 1e-9) - GAP,
      (halfHeight - height * down) / Math.abs(cos) - GAP,
    );
    return { angle, whole, text, anchorX, anchorY, roomAt };
  });
  radius = Math.floor(Math.max(least, radius));
  const all = stances.map(({ angle, whole, text, anchorX, anchorY, roomAt }): Label => {
    const shown = shorten(text, roomAt(radius), context);
    const title = shown === text ? undefined : whole;
    return {
      text: shown,
      title,
      ...pointAt(centre, angle, radius + GAP),
      anchorX,
      anchorY,
      part: 'tick-label x-tick-label',
    };
  });
  for (let stride = 1; ; stride++) {
    const labels = all
      .filter((_, at) => at % stride === 0 && (!at || at + stride <= all.length))
      // A label of several lines can be too tall even for the least disc.
      .filter((label) => containsBox(inflate(area, 2), labelBox(label, context)));
    const boxes = labels.map((label) => labelBox(label, context));
    if (!boxes.some((box, at) => boxes.slice(0, at).some((other) => overlaps(inflate(box, 1), other)))) {
      return [{ centre, radius }, labels];
    }
  }
}

/** Labels along the radius at an angle, from the rim in. One that would touch a `taken` box is left out. */
export function radiusLabels(
  disc: Disc,
  angle: number,
  ticks: Tick[],
  ruler: Ruler,
  taken: Rect[],
  context: Context,
): Label[] {
  return ticks.toReversed().flatMap(({ unit, text }) => {
    const { x, y } = pointAt(disc.centre, angle, place(ruler, unit));
    const label = { text, x: x - 4, y, anchorX: 1, anchorY: 0.5, part: 'tick-label y-tick-label' };
    const box = labelBox(label, context);
    return taken.some((other) => overlaps(inflate(box, -1), other)) ? [] : (taken.push(box), label);
  });
}

export interface Web {
  /** The `a` of each spoke, in the axis's order, and of a polygon's corners; no corners make circles. */
  spokes: number[];
  corners?: number[];
  /** The `b` of each ring. */
  rings: number[];
  /** The `a` of one turn, negative when it runs counter-clockwise. */
  lap: number;
  rimColor?: string;
}

/** Spokes for the x axis and rings for the y axis, as lines, stripes or both. */
export function drawWeb(
  disc: Disc,
  { spokes, corners, rings, lap, rimColor }: Web,
  xGrid: Grid,
  yGrid: Grid,
  { theme }: Context,
): PathShape[] {
  const { radius, centre } = disc;
  const [stripes, wedges, lines, rim] = [new Path(), new Path(), new Path(), new Path()];
  const has = (grid: Grid, what: Grid): boolean => grid === what || grid === 'both';
  const draw = (path: Path, along: number[], b: number, floor?: number): void => {
    const at = (out: number): number[] => along.flatMap((a) => [a, out]);
    polarPen(disc, path).curve(
      corners ? 'linear' : 'step',
      true,
      at(b),
      floor === undefined ? floor : at(floor),
    );
  };
  const round = corners ? [...corners, corners[0] + lap] : [0, radius * TURN];
  const edges = [...new Set([0, ...rings.map((b) => +b.toFixed(6)), radius])].sort((a, b) => b - a);
  edges.forEach((b, at) => {
    if (b && has(yGrid, 'stripes') && at % 2 === 0) draw(stripes, round, b, edges[at + 1]);
    if (b && (at ? has(yGrid, 'lines') : xGrid !== 'none' || yGrid !== 'none'))
      draw(at ? lines : rim, round, b);
  });
  spokes.forEach((a, at) => {
    if (has(xGrid, 'stripes') && at % 2) draw(wedges, [a, spokes[at + 1] ?? spokes[0] + lap], radius, 0);
    if (!has(xGrid, 'lines')) return;
    const { x, y } = project(disc, a, radius);
    lines.moveTo(centre.x, centre.y);
    lines.lineTo(x, y);
  });
  return [
    { kind: 'path', path: stripes, fill: theme.stripe },
    { kind: 'path', path: wedges, fill: theme.stripe },
    { kind: 'path', path: lines, stroke: theme.grid },
    { kind: 'path', path: rim, stroke: rimColor ?? theme.axis, opacity: 0.6 },
  ];
}
