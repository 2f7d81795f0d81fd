import { sankey } from 'd3-sankey';
import { groupBy } from '../../base/cache.js';
import { clamp, lerp, type Point, type Rect } from '../../base/geometry.js';
import { Path } from '../../visual/scene/path.js';
import type { Flow, FlowNode } from './graph.js';
import type { SankeyModel } from './model.js';

/** A flow in its place: the middles of its two ends, and its height. */
export interface Ribbon {
  start: Point;
  end: Point;
  width: number;
}

export interface SankeyLayout {
  boxes: Map<FlowNode, Rect>;
  ribbons: Map<Flow, Ribbon>;
  /** The px from one column to the next. */
  pitch: number;
}

/** The most of the height that the gaps between nodes may take. */
export const GAP_SHARE = 0.45;
/** Untangling costs the square of each node's flows. Beyond this sum of squares, nodes stay in order of size. */
const MAX_TANGLE = 300_000;

export const longestOf = (columns: FlowNode[][]): number => Math.max(...columns.map(({ length }) => length));

/** Nodes lie `gap` px apart, where the height allows. */
export function layOutFlows(model: SankeyModel, area: Rect, gap: number): SankeyLayout {
  const { columns, total } = model;
  // Between two nodes the colours always come in one order.
  const flows = [...groupBy(model.flows, ({ color }) => color).values()].flat();
  const nodes = columns.flat();
  const [width, height] = [area.width, area.height].map((side) => Math.max(1, side));
  const thickness = clamp(width / columns.length / 8, 1, 12);
  const tangle = nodes.reduce(
    (sum, { entering, leaving }) => sum + entering.length ** 2 + leaving.length ** 2,
    0,
  );
  const graph = sankey<{ own: FlowNode }, object>()
    .nodeId(({ own }) => own.name)
    .nodeAlign(({ own }) => own.column)
    .nodeWidth(thickness)
    .nodePadding(Math.min(gap, (GAP_SHARE * height) / longestOf(columns)))
    .iterations(tangle > MAX_TANGLE ? 0 : tangle > MAX_TANGLE / 10 ? 6 : 24)
    .size([width, height])({
    nodes: nodes.map((own) => ({ own })),
    links: flows.map(({ from, to, value }) => ({ source: from.name, target: to.name, value: value / total })),
  });
  const boxes = new Map<FlowNode, Rect>();
  for (const { own, x0, y0, y1 } of graph.nodes)
    boxes.set(own, { x: area.x + x0!, y: area.y + y0!, width: thickness, height: y1! - y0! });
  const ribbons = new Map<Flow, Ribbon>();
  graph.links.forEach((link, at) => {
    const { from, to } = flows[at];
    const start = { x: boxes.get(from)!.x + thickness, y: area.y + link.y0! };
    ribbons.set(flows[at], { start, end: { x: boxes.get(to)!.x, y: area.y + link.y1! }, width: link.width! });
  });
  return { boxes, ribbons, pitch: (width - thickness) / (columns.length - 1) };
}

/** Even the least flow is a hairline. */
const halfOf = ({ width }: Ribbon): number => Math.max(width, 0.4) / 2;

export function outlineOf(ribbon: Ribbon): Path {
  const { start, end } = ribbon;
  const [middle, half] = [(start.x + end.x) / 2, halfOf(ribbon)];
  const path = new Path();
  path.moveTo(start.x, start.y - half);
  path.bezierCurveTo(middle, start.y - half, middle, end.y - half, end.x, end.y - half);
  path.lineTo(end.x, end.y + half);
  path.bezierCurveTo(middle, end.y + half, middle, start.y + half, start.x, start.y + half);
  path.closePath();
  return path;
}

/** The px by which a pixel lies above or below a ribbon: 0 on it, and Infinity beyond its ends. */
export function gapToRibbon(ribbon: Ribbon, { x, y }: Point): number {
  const { start, end } = ribbon;
  const across = (x - start.x) / (end.x - start.x);
  if (!(across >= 0 && across <= 1)) return Infinity;
  // The curve's x is t³ − 1.5t² + 1.5t, which Newton's method inverts in a few steps.
  let t = across;
  for (let step = 0; step < 4; step++) t -= (((t - 1.5) * t + 1.5) * t - across) / (3 * (t - 1) * t + 1.5);
  return Math.max(0, Math.abs(y - lerp(start.y, end.y, t * t * (3 - 2 * t))) - halfOf(ribbon));
}
