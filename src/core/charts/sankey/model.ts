import { groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { tokenText } from '../../base/format/tokens.js';
import { attempt } from '../../base/problem.js';
import { defineWords } from '../../base/words.js';
import { paletteColor } from '../../visual/color/color-by.js';
import { paletteIndices } from '../../visual/color/names.js';
import type { Legend, LegendItem } from '../../visual/figure.js';
import type { AmountList } from '../../visual/series/amount-lane.js';
import {
  colorTones,
  faded,
  MAX_LEGEND_ITEMS,
  renamed,
  sumOf,
  type AmountSpec,
} from '../../visual/series/amounts.js';
import { bindSeries } from '../../visual/series/bind.js';
import { legendOf } from '../../visual/series/legend.js';
import { connect, flowsOf, withEnds, type Flow, type FlowNode } from './graph.js';

const say = defineWords({ sources: '{name} · sources', destinations: '{name} · destinations' });

export interface SankeyModel {
  /** The nodes from left to right; empty when there is nothing to draw. */
  columns: FlowNode[][];
  flows: Flow[];
  /** All that enters the diagram. */
  total: number;
  /** For each series: its flows, then the nodes that they leave, and those that they end in. */
  lists: AmountList<Flow | FlowNode>[];
  legend: Legend;
}

// Set apart from the keys of a tag's series, which `toggled` holds too.
const keyOf = ({ name }: FlowNode): string => `\0${name}`;

const isShown = ({ series, from }: Flow): boolean =>
  series.visible !== !!series.spec.toggled?.has(keyOf(from));

/** Whether a series' flows take the colour of the node that they leave, having none of their own. */
const followsNodes = ({ series: { spec, coloring, key } }: Flow): boolean =>
  !coloring && key === undefined && !(spec.fill ?? spec.color);

function assignColors(flows: Flow[], nodes: Iterable<FlowNode>, context: Context): void {
  const sources = [...new Set(flows.filter(followsNodes).map(({ from }) => from))];
  const names = sources.map(({ name }) => name);
  const grey = faded(context.theme.text, 0.42, context);
  for (const node of nodes) node.color = grey;
  paletteIndices('nodes', names, context).forEach((index, at) => {
    const usual = paletteColor(context, index);
    sources[at].color = context.theme.finish?.colorOf(names[at], usual) ?? usual;
  });
  for (const flow of flows) {
    const { coloring, color } = flow.series;
    flow.color = flow.ownColor ?? (followsNodes(flow) ? flow.from.color : coloring ? grey : color);
  }
  for (const [node, own] of groupBy(flows, ({ from }) => from))
    if (own.every(({ color }) => color === own[0].color)) node.color = own[0].color;
}

/** An item for each node that colours flows, which switches those flows. */
function nodeItems(flows: Flow[], context: Context): LegendItem[] {
  return [...groupBy(flows, ({ from }) => from)]
    .map(([node, own]): LegendItem => {
      const visible = own.some(isShown);
      const tags = own
        .filter((flow) => isShown(flow) === visible)
        .map(({ series }) => series.spec.element as { toggle(key: string): void });
      const element = { toggle: (key: string) => new Set(tags).forEach((tag) => tag.toggle(key)) };
      return {
        name: tokenText(node.token, context),
        color: node.color,
        swatch: 'box',
        visible,
        key: keyOf(node),
        element,
      };
    })
    .filter(({ visible }, at) => at < MAX_LEGEND_ITEMS || (!visible && flows.some(isShown)));
}

/** A row can name two nodes, and a hit is known by its lane and its row, so each end has a list. */
function listsOf(flows: Flow[], nodes: FlowNode[], { locale }: Context): SankeyModel['lists'] {
  const groups = [...groupBy(flows, ({ series }) => series)];
  const header = [...new Set(groups.flatMap(([{ columns }]) => [columns.from!.name, columns.to!.name]))];
  return groups.flatMap(([series, own]) => {
    const { name, columns } = series;
    const { y, by } = columns;
    const x = renamed(columns.from!, header.join(' → '));
    const byRow = new Array<Flow | undefined>(series.rows.length);
    for (const flow of own) for (const row of flow.rows) byRow[row] = flow;
    const totals = (['from', 'to'] as const).map((end) => ({
      name: say(end === 'from' ? 'sources' : 'destinations', locale, { name }),
      items: nodes.filter((node) => node.series === series && !node.leaving.length === (end === 'to')),
      areTotals: true,
      columns: { x, y, by },
      itemAt: (row: number) => byRow[row]?.[end],
    }));
    const list = { name, items: own, columns: { x, y, by }, itemAt: (row: number) => byRow[row] };
    return [list, ...totals.filter(({ items }) => items.length)];
  });
}

export function buildSankey(specs: AmountSpec[], context: Context): SankeyModel {
  const all = bindSeries(
    specs.flatMap((spec) => attempt(context, () => withEnds(spec, context)) ?? []),
    context,
  );
  const nodes = new Map<string, FlowNode>();
  const every = all.flatMap((series) => attempt(context, () => flowsOf(series, nodes, context)) ?? []);
  const legend = { ...legendOf(all), bars: attempt(context, () => colorTones(every, context)) ?? [] };
  assignColors(every, nodes.values(), context);
  if (every.every(followsNodes)) {
    legend.items = nodeItems(every, context);
    // The nodes are named where they stand, so `auto` shows the legend only as the way back.
    legend.wanted = legend.items.some(({ visible }) => !visible);
  } else if (all.every(({ coloring, key, visible }) => coloring && visible && key === undefined)) {
    // Stages that are coloured by one field explain it once.
    const keys = all.flatMap(({ coloring }) => coloring!.items ?? []);
    legend.items = [...new Map(keys.map((item) => [item.color + item.name, item])).values()];
  }
  const shown = every.filter(isShown);
  const columns = attempt(context, () => connect(shown)) ?? [];
  const flows = columns.length ? shown : [];
  return {
    columns,
    flows,
    legend,
    total: sumOf(columns[0] ?? []),
    lists: listsOf(flows, columns.flat(), context),
  };
}
