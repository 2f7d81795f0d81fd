import { lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { inflate, lerp, RADIANS, type Point, type Rect } from '../../base/geometry.js';
import { inkOn } from '../../visual/scene/ink.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Paint, Shape } from '../../visual/scene/scene.js';
import { textSize, wrap } from '../../visual/scene/text.js';
import { cutName, faded, shortAmount } from '../../visual/series/amounts.js';
import { groupAt, labeller, NOWHERE, treeParts, type TreeFigure } from '../hierarchy/figure.js';
import { buildHierarchy, type Hierarchy } from '../hierarchy/model.js';
import { nameOf, type TreeNode } from '../hierarchy/tree.js';
import { drawSector, gapTo, modulo, pointAt, radians, TURN, type Sector } from '../polar/sector.js';
import { EDGE, type PieFigure } from './figure.js';
import { fitCircle, middleOf } from './layout.js';
import type { PieSpec } from './model.js';

/** The hole that a sunburst has unless told otherwise, as a share of its radius. */
const HOLE = 0.2;
/** An open group's name needs a hole of this share. */
const OPEN_HOLE = 0.3;

interface Arc extends Sector {
  fill: string;
}

export function buildSunburst(specs: PieSpec[], context: Context): Hierarchy {
  for (const { tag, explode, otherBelow } of specs) {
    if (explode || otherBelow)
      context.warn(
        `<${tag}>: ${explode ? 'explode' : 'other-below'} has no effect with a path. Remove one of them.`,
      );
  }
  return buildHierarchy(specs, context);
}

const heightOf = ({ children }: TreeNode): number =>
  children.reduce((most, child) => Math.max(most, 1 + heightOf(child)), 0);

/** A ring for each level below the open group, which itself lies in the hole. */
function layOutArcs(open: TreeNode, whole: Sector, context: Context): Map<TreeNode, Arc> {
  const arcs = new Map<TreeNode, Arc>();
  const rings = heightOf(open);
  const edgeAt = (ring: number): number => lerp(whole.inner, whole.outer, ring / rings);
  const divide = (parent: TreeNode, start: number, sweep: number, ring: number): void => {
    let to = start;
    for (const node of parent.children) {
      const from = to;
      to += sweep * (node.value / parent.value);
      // Colours that mean a value stay exact; a group's own grows paler outwards.
      const isExact = node.series.coloring || node.ownColor;
      const fill = isExact ? node.color : faded(node.color, ring * Math.min(0.24, 0.6 / rings), context);
      arcs.set(node, { centre: whole.centre, from, to, inner: edgeAt(ring), outer: edgeAt(ring + 1), fill });
      divide(node, from, to - from, ring + 1);
    }
  };
  if (open.parent)
    arcs.set(open, { ...whole, inner: 0, outer: whole.inner, fill: faded(open.color, 0.76, context) });
  divide(open, whole.from, whole.to - whole.from, 0);
  return arcs;
}

function drawArc({ series: { spec } }: TreeNode, arc: Arc, paint: Paint, { theme }: Context): Shape {
  const path = new Path();
  drawSector(path, arc);
  // The line between slices must not swallow a thin one.
  const parting = Math.min(1.25, ((arc.to - arc.from) * arc.outer) / 8);
  const { stroke = theme.background, strokeWidth = spec.stroke ? 1 : parting } = spec;
  return { kind: 'path', path, stroke, strokeWidth, ...paint };
}

/** Whether text, turned by some degrees about a point, lies within a sector. */
function fits(text: string, at: Point, degrees: number, arc: Sector, context: Context): boolean {
  const { width, height } = textSize(text, context);
  const [cos, sin] = [Math.cos(degrees * RADIANS), Math.sin(degrees * RADIANS)];
  return [-0.5, -0.25, 0, 0.25, 0.5].every((across) =>
    [-0.5, 0, 0.5].every((down) => {
      const [x, y] = [across * (width + 5), down * height];
      return !gapTo(arc, { x: at.x + x * cos - y * sin, y: at.y + x * sin + y * cos });
    }),
  );
}

/** Level if it fits so, else along the radius or across it, and never upside down. */
function labelOf(node: TreeNode, arc: Arc, texts: string[], context: Context): Label | undefined {
  const { from, to, inner, outer } = arc;
  const angle = (from + to) / 2;
  const at = inner ? pointAt(arc.centre, angle, (inner + outer) / 2) : middleOf(arc);
  const [along, across] = [0, 90].map((turn) => modulo(angle / RADIANS + turn, 180) - 90);
  const depth = (inner ? outer - inner : 1.7 * outer) - 7;
  const name = texts.at(-1)!;
  const cut = node.series.spec.labelFormat ? [] : (cutName(name, depth, 1, context) ?? []);
  const tries = [...texts, wrap(name, depth, 2, context), wrap(name, depth, 3, context), cut].flat();
  const turnsFor = (text: string): number[] =>
    !inner || (texts.length > 1 && text === texts[0]) ? [0] : [0, along, across];
  for (const text of new Set(tries)) {
    const rotate = turnsFor(text).find((degrees) => fits(text, at, degrees, arc, context));
    if (rotate === undefined) continue;
    const ink = inkOn({ fill: arc.fill, opacity: node.series.spec.opacity }, at, context);
    const title = text.endsWith('…') ? name : undefined;
    return { text, title, ...at, rotate, anchorX: 0.5, anchorY: 0.5, part: 'point-label', ...ink };
  }
  return undefined;
}

/** `path` names the group that fills the circle. */
export function sunburstFigure(
  model: Required<Hierarchy>,
  path: readonly string[],
  area: Rect,
  context: Context,
): PieFigure & TreeFigure {
  const { root } = model;
  const open = groupAt(root, path);
  const { startAngle = 0, sweepAngle = 360, innerRadius = HOLE } = root.series.spec as PieSpec;
  const [from, sweep] = [radians(startAngle % 360), Math.min(TURN, radians(sweepAngle))];
  const { centre, radius, boxAt } = fitCircle([[from, sweep]], inflate(area, -EDGE));
  const inner = radius * Math.min(0.99, Math.max(innerRadius, open.parent ? OPEN_HOLE : 0));
  const arcs = layOutArcs(open, { centre, from, to: from + sweep, inner, outer: radius }, context);

  const locate = (node: TreeNode): Point => (arcs.has(node) ? middleOf(arcs.get(node)!) : NOWHERE);
  const draw = (node: TreeNode, paint: Paint): Shape[] =>
    arcs.has(node) ? [drawArc(node, arcs.get(node)!, paint, context)] : [];
  const nodeAt = (pixel: Point, reach: number): TreeNode | undefined => {
    let best: TreeNode | undefined;
    for (const [node, arc] of arcs) {
      const gap = gapTo(arc, pixel);
      if (gap <= reach) [best, reach] = [node, gap];
    }
    return best;
  };
  const usual = (node: TreeNode): string[] => {
    const name = nameOf(node, context);
    return [`${name}\n${shortAmount(node, context)}`, name];
  };
  return {
    plot: boxAt(radius),
    hole: boxAt(0.8 * (inner || radius)),
    scene: lazy(() => {
      const formatted = labeller(root, context);
      const all = [...arcs];
      const roomy = all.filter(([, { from, to, outer }]) => (to - from) * outer > context.theme.lineHeight);
      return {
        shapes: all.map(([node, arc]) =>
          drawArc(node, arc, { fill: arc.fill, opacity: node.series.spec.opacity }, context),
        ),
        labels: roomy.flatMap(([node, arc]) => {
          const own = formatted(node);
          return (own !== '' && labelOf(node, arc, own ? [own] : usual(node), context)) || [];
        }),
      };
    }),
    ...treeParts(model, open, { locate, draw }, nodeAt, context),
  };
}
