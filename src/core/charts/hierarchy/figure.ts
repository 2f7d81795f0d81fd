import type { Context } from '../../base/context.js';
import type { Point } from '../../base/geometry.js';
import type { Figure, Hit } from '../../visual/figure.js';
import { amountLane, formatter, hitOn, type AmountView } from '../../visual/series/amount-lane.js';
import type { Hierarchy } from './model.js';
import { lineOf, nameOf, type TreeNode } from './tree.js';

/** A hit on a treemap or a sunburst. */
export interface TreeHit extends Hit {
  /** The names from the outermost group down to this one. */
  path: string[];
}

/** The group that fills a chart, and where a reader can go from it. */
export interface Opened {
  /** The groups from the outermost to the open one: the name of each, and its text for readers. */
  trail: { name: string; text: string }[];
  /** It holds groups that can be opened in turn. */
  hasGroups: boolean;
  /** The path that a click on a hit opens, if any. */
  pathFrom(hit: Hit): string[] | undefined;
}

export interface TreeFigure extends Figure {
  opened?: Opened;
}

export const NOWHERE: Point = { x: NaN, y: NaN };

const pathOf = (node: TreeNode): string[] => lineOf(node).map(({ name }) => name);

/** The deepest group along a path. The data may have changed since that was chosen. */
export function groupAt(root: TreeNode, path: readonly string[]): TreeNode {
  const child = root.children.find(({ name, children }) => name === path[0] && children.length);
  return child ? groupAt(child, path.slice(1)) : root;
}

/** A share is one of the whole chart, whichever group is open. */
const describer =
  (root: TreeNode, context: Context): AmountView<TreeNode>['describe'] =>
  (node) => {
    const line = lineOf(node).filter(({ level }) => level || !node.level);
    const title =
      line.length > 1 ? { value: line.map((each) => nameOf(each, context)).join(' / ') } : node.token;
    const hit = { x: node.name, color: node.color, path: pathOf(node) };
    return { title, label: node.token, whole: root.value, hit };
  };

/** Gives a node's text by its `label-format`: empty for none, and undefined when it has no format. */
export function labeller(root: TreeNode, context: Context): (node: TreeNode) => string | undefined {
  const format = formatter(describer(root, context), context);
  return (node) => format(node, node.children.length > 0);
}

/** The parts of a figure that do not depend on the shape of its nodes. */
export function treeParts(
  { root, lists }: Required<Hierarchy>,
  open: TreeNode,
  view: Omit<AmountView<TreeNode>, 'describe'>,
  nodeAt: (pixel: Point, reach: number) => TreeNode | undefined,
  context: Context,
): Pick<TreeFigure, 'lanes' | 'empty' | 'hitTest' | 'opened'> {
  const lanes = lists.map((list) =>
    amountLane(list, { ...view, describe: describer(root, context) }, context),
  );
  const path = pathOf(open);
  return {
    lanes,
    empty: false,
    hitTest: (pixel, reach = 0) => hitOn(nodeAt(pixel, reach), lists, lanes),
    opened: {
      trail: lineOf(open).map((node) => ({ name: node.name, text: nameOf(node, context) })),
      hasGroups: open.children.some(({ children }) => children.length),
      pathFrom(hit) {
        const inner = (hit as TreeHit).path.slice(0, path.length + 1);
        // The open group's own heading leads back out.
        if (inner.length <= path.length) return path.slice(0, -1);
        return groupAt(root, inner) === open ? undefined : inner;
      },
    },
  };
}
