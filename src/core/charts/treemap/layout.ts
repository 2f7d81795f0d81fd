import { hierarchy, treemap, treemapSquarify, type HierarchyRectangularNode } from 'd3-hierarchy';
import type { Rect } from '../../base/geometry.js';
import type { TreeNode } from '../hierarchy/tree.js';

export interface Tile extends Rect {
  /** The px at a group's top that hold its name; 0 where there is no room. */
  heading: number;
}

type Placed = HierarchyRectangularNode<TreeNode>;

/** Names run across, so tiles are best this many times as wide as they are high. */
const WIDE = 1.7;
const squarify = treemapSquarify.ratio(1);

function tileWide(node: Placed, x0: number, y0: number, x1: number, y1: number): void {
  squarify(node, x0 / WIDE, y0, x1 / WIDE, y1);
  for (const child of node.children!) [child.x0, child.x1] = [child.x0 * WIDE, child.x1 * WIDE];
}

/** Squarified tiles for a group and all that it holds, parents first. A heading is `bar` px high. */
export function layOutTiles(
  open: TreeNode,
  area: Rect,
  bar: number,
  isHeaded: (node: TreeNode) => boolean,
): Map<TreeNode, Tile> {
  // A heading takes its room from the leaves, so only groups that can spare it have one.
  const headingOf = ({ data, parent, depth, x0, x1, y0, y1 }: Placed): number => {
    if (!data.parent || !data.children.length || !isHeaded(data)) return 0;
    const isClear = depth < 2 || (depth < 3 && headingOf(parent!));
    return isClear && x1 - x0 >= 2.4 * bar && y1 - y0 >= (depth < 2 ? 2.6 : 4.5) * bar ? bar : 0;
  };
  // Groups lie further apart than leaves, and outer groups furthest.
  const marginOf = ({ depth, x0, x1, y0, y1 }: Placed): number =>
    Math.min([0, 1.5, 0.5][depth] ?? 0, (x1 - x0) / 12, (y1 - y0) / 12);
  const placed = treemap<TreeNode>()
    .tile(tileWide)
    .size([Math.max(0, area.width), Math.max(0, area.height)])
    .paddingOuter(marginOf)
    .paddingTop((node) => marginOf(node) + headingOf(node))(
    hierarchy(open).sum(({ children, value }) => (children.length ? 0 : value / open.value)),
  );
  const tiles = new Map<TreeNode, Tile>();
  placed.eachBefore((node) => {
    const margin = node.children ? marginOf(node) : 0;
    tiles.set(node.data, {
      x: area.x + node.x0 + margin,
      y: area.y + node.y0 + margin,
      width: node.x1 - node.x0 - 2 * margin,
      height: node.y1 - node.y0 - 2 * margin,
      heading: headingOf(node),
    });
  });
  return tiles;
}
