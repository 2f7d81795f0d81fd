import { groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { attempt } from '../../base/problem.js';
import { defineWords } from '../../base/words.js';
import { paletteColor } from '../../visual/color/color-by.js';
import { paletteIndices } from '../../visual/color/names.js';
import type { Legend, LegendItem } from '../../visual/figure.js';
import type { AmountList } from '../../visual/series/amount-lane.js';
import { bySize, colorTones, faded, MAX_LEGEND_ITEMS, renamed, sumOf } from '../../visual/series/amounts.js';
import { legendOf } from '../../visual/series/legend.js';
import {
  descendants,
  lineOf,
  nameOf,
  treesOf,
  type SeriesTree,
  type TreeNode,
  type TreeSpec,
} from './tree.js';

/** What a treemap or a sunburst draws. */
export interface Hierarchy {
  /** Absent when there is nothing to draw. */
  root?: TreeNode;
  /** For each series: its groups level by level, then its leaves. */
  lists: AmountList<TreeNode>[];
  legend: Legend;
}

const say = defineWords({ seriesTotal: 'total' });

// As a pie's slices, so that a selection knows a hidden one.
const keyOf = ({ name }: TreeNode): string => `\0${name}`;

/** Each outermost group has a colour for all that it holds. So has each leaf, while there are colours enough. */
function assignColors(heads: TreeNode[], context: Context): boolean {
  const isCrowd =
    heads.length > context.theme.palette.length && heads.every(({ children }) => !children.length);
  const names = isCrowd ? [] : [...new Set(heads.filter(({ blank }) => !blank).map(({ name }) => name))];
  const indices = paletteIndices(`slices ${heads[0]?.level?.name}`, names, context);
  const indexOf = new Map(names.map((name, at) => [name, indices[at]]));
  const grey = faded(context.theme.text, 0.68, context);
  for (const head of heads) {
    const { spec, coloring, color } = head.series;
    const usual =
      !head.level || isCrowd ? color : head.blank ? grey : paletteColor(context, indexOf.get(head.name)!);
    const shared = coloring ? grey : (spec.fill ?? spec.color ?? usual);
    const finished = context.theme.finish?.colorOf(head.name, shared) ?? shared;
    for (const node of descendants(head)) node.color = node.ownColor ?? finished;
  }
  return !isCrowd;
}

function listsOf({ top, leaves }: SeriesTree, isAlone: boolean, locale: string): AmountList<TreeNode>[] {
  const { name, columns } = top.series;
  const nodes = descendants(top).slice(+isAlone);
  const depthOf = (node: TreeNode): number => (node.children.length ? lineOf(node).length : Infinity);
  // An export lists whole paths, so its header names every level.
  const header = [...new Set(nodes.flatMap((node) => node.level?.name ?? []))].join(' / ');
  const taken = new Set<string>();
  return [...groupBy(nodes, depthOf)]
    .sort(([a], [b]) => a - b)
    .map(([depth, items]) => {
      const areTotals = depth < Infinity;
      const level = items[0].level;
      // Hits are told apart by the name of their lane.
      let own = areTotals ? `${name} · ${level?.name ?? say('seriesTotal', locale)}` : name;
      if (taken.has(own)) own += ` ${depth}`;
      taken.add(own);
      return {
        name: own,
        items,
        areTotals,
        columns: { x: level && renamed(level, header), y: columns.y, by: columns.by },
        itemAt: (row) => (areTotals && leaves[row] ? lineOf(leaves[row])[depth - 1] : leaves[row]),
      };
    });
}

/** One series' outermost groups are the chart's. Several series are each a group of their own. */
export function buildHierarchy(specs: TreeSpec[], context: Context): Hierarchy {
  const trees = treesOf(specs, context);
  const all = trees.map(({ top }) => top.series);
  const isAlone = trees.length === 1;
  const tops = trees.map(({ top }) => top).filter(({ value }) => value);
  // A path finds a series by its name, so no two may share one.
  for (const namesakes of groupBy(tops, ({ name }) => name).values())
    namesakes.forEach((top, at) => at && (top.token = { value: (top.name += ` (${at + 1})`) }));
  const every = tops.flatMap((top) => descendants(top));
  const bars = attempt(context, () => colorTones(every, context)) ?? [];
  const heads = isAlone ? trees[0].top.children : tops;
  const hasColors = assignColors(heads, context);
  const isShown = (head: TreeNode): boolean =>
    head.series.visible !== (isAlone && !!head.series.spec.toggled?.has(keyOf(head)));

  const legend = { ...legendOf(all), bars };
  const { spec, coloring } = all[0] ?? {};
  if (isAlone && !coloring && (hasColors || !heads.every(isShown))) {
    const named = [...groupBy(heads, keyOf).values()].map(([head]) => head);
    legend.items = named
      .filter((head, at) => at < MAX_LEGEND_ITEMS || isShown(head) !== head.series.visible)
      .map((head): LegendItem => {
        const [name, visible] = [nameOf(head, context), isShown(head)];
        return { name, visible, color: head.color, swatch: 'box', key: keyOf(head), element: spec.element };
      });
    // A legend is no help where colours repeat, or are all the same.
    const isKey = named.length > 1 && new Set(named.map(({ color }) => color)).size === named.length;
    legend.wanted = isKey || !heads.every(isShown);
  }

  const children = heads.filter(isShown).sort(bySize);
  if (!children.length) return { lists: [], legend };
  const root = Object.assign(isAlone ? tops[0] : { ...children[0] }, { children, value: sumOf(children) });
  for (const child of children) child.parent = root;
  const shown = trees.filter(({ top }) => isAlone || children.includes(top));
  return { root, legend, lists: shown.flatMap((tree) => listsOf(tree, isAlone, context.locale)) };
}
