import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { tokenText, type TokenValue } from '../../base/format/tokens.js';
import { enforceLimit } from '../../base/limits.js';
import { attempt } from '../../base/problem.js';
import { defineWords } from '../../base/words.js';
import { splitList, unwrap } from '../../table/formula/lists.js';
import { cellText, type Column } from '../../table/table.js';
import {
  bySize,
  meanTone,
  mergeAmounts,
  nameToken,
  orCounting,
  sumOf,
  type Amount,
  type AmountSpec,
} from '../../visual/series/amounts.js';
import { bindSeries } from '../../visual/series/bind.js';
import { requireColumn } from '../../visual/series/fields.js';
import type { Series } from '../../visual/series/series.js';

const say = defineWords({ blankLevel: '(blank)' });

const MAX_LEAVES = 200_000;
const MAX_LEVELS = 32;

export interface TreeSpec extends AmountSpec {
  /** The columns that `path` lists, outermost first. */
  levels?: Column[];
}

/** A leaf, or a group whose value is the sum of its children's. */
export interface TreeNode extends Amount {
  series: Series<TreeSpec>;
  name: string;
  /** The name for formats, which may be a time or a number. */
  token: TokenValue;
  /** The column that its name is from; absent when it stands for a whole series. */
  level?: Column;
  parent?: TreeNode;
  /** The largest first. */
  children: TreeNode[];
  /** Its rows have no name at this level. */
  blank?: boolean;
  color: string;
}

/** One series as a tree, and the leaf of each of its rows. */
export interface SeriesTree {
  top: TreeNode;
  leaves: TreeNode[];
}

/** A node and all below it, parents first. */
export function descendants(node: TreeNode, all: TreeNode[] = []): TreeNode[] {
  all.push(node);
  for (const child of node.children) descendants(child, all);
  return all;
}

/** The nodes from below the root down to this one. */
export const lineOf = (node: TreeNode): TreeNode[] => (node.parent ? [...lineOf(node.parent), node] : []);

/** Finds the columns of `path`, which is a list and so cannot be bound as one field. */
function withLevels(spec: TreeSpec, context: Context): TreeSpec {
  const { path, dataset, tag } = spec;
  if (!path || !dataset?.length) return spec;
  const fields = dataset.column(path) ? [path] : splitList(path).filter(Boolean).map(unwrap);
  enforceLimit(fields.length, MAX_LEVELS, 'levels in a path');
  const levels = fields.map((field) => requireColumn(dataset, field, 'path', tag));
  return orCounting({ ...spec, path: undefined, levels }, context);
}

/** Adds up the groups. A path that ends in blanks ends early, unless others go on from there. */
function finish(node: TreeNode, leafOf: Map<TreeNode, TreeNode>): void {
  const { children } = node;
  if (!children.length) return;
  for (const child of children) finish(child, leafOf);
  const [first] = children;
  node.value = sumOf(children);
  if (first.tone !== undefined) node.tone = meanTone(children);
  if (children.every(({ ownColor }) => ownColor === first.ownColor)) node.ownColor = first.ownColor;
  if (node.level && children.length === 1 && first.blank && !first.children.length)
    leafOf.set(children.pop()!, node);
  children.sort(bySize);
}

function treeOf(series: Series<TreeSpec>, context: Context): SeriesTree {
  const { spec, columns, rows, name } = series;
  const whole = spec.levels?.length ? spec.levels : [columns.label ?? columns.x].filter((column) => !!column);
  // With no names at all, the rows go by their numbers.
  const numbers = (): Column => {
    const values = Float64Array.from({ length: series.dataset.length }, (_, at) => series.dataset.first + at);
    return { name: 'x', type: 'number', values };
  };
  const levels = whole.length ? whole : [numbers()];
  const keys = levels.map((level) => rows.pick(level));
  const blank = say('blankLevel', context.locale);
  const pathAt = (row: number): string => keys.map((key) => cellText(key, row) || blank).join(' / ');
  const amounts = mergeAmounts(series, keys, pathAt, [MAX_LEAVES, 'leaves'], context);

  const nodeOf = (name: string, token: TokenValue, row: number): TreeNode => {
    return { series, name, token, row, value: 0, children: [], color: '' };
  };
  const addChild = (parent: TreeNode, depth: number, row: number): TreeNode => {
    const [level, text] = [levels[depth], cellText(keys[depth], row)];
    const token = text ? nameToken(series, level, row, context) : { value: blank };
    const child = { ...nodeOf(text || blank, token, row), level, parent, blank: !text };
    parent.children.push(child);
    return child;
  };
  const top = nodeOf(name, { value: name }, amounts[0]?.row ?? 0);
  const groups = new Map<TreeNode, Map<string, TreeNode>>();
  const made = amounts.map(({ row, value, tone, ownColor }): TreeNode => {
    let parent = top;
    for (let depth = 0; depth < keys.length - 1; depth++) {
      const siblings = cached(groups, parent, () => new Map<string, TreeNode>());
      parent = cached(siblings, cellText(keys[depth], row), () => addChild(parent, depth, row));
    }
    return Object.assign(addChild(parent, keys.length - 1, row), { value, tone, ownColor });
  });
  const heirs = new Map<TreeNode, TreeNode>();
  finish(top, heirs);
  const leaves = new Array<TreeNode>(rows.length);
  made.forEach((leaf, at) => {
    while (heirs.has(leaf)) leaf = heirs.get(leaf)!;
    for (const row of amounts[at].rows) leaves[row] = leaf;
  });
  return { top, leaves };
}

/** A tree for each series. One that cannot be read reports why and leaves the others be. */
export function treesOf(specs: TreeSpec[], context: Context): SeriesTree[] {
  const all = bindSeries(
    specs.flatMap((spec) => attempt(context, () => withLevels(spec, context)) ?? []),
    context,
  );
  return all.flatMap((series) => attempt(context, () => treeOf(series, context)) ?? []);
}

export const nameOf = ({ token }: TreeNode, context: Context): string => tokenText(token, context);
