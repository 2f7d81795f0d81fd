import { lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { tokenText } from '../../base/format/tokens.js';
import { contains, type Point, type Rect } from '../../base/geometry.js';
import type { Figure } from '../../visual/figure.js';
import type { Paint, Shape } from '../../visual/scene/scene.js';
import {
  amountLane,
  emptyFigure,
  formatter,
  hitOn,
  type AmountView,
} from '../../visual/series/amount-lane.js';
import { bySize } from '../../visual/series/amounts.js';
import type { Flow, FlowNode } from './graph.js';
import { nodeLabels, sideRoom } from './labels.js';
import { GAP_SHARE, gapToRibbon, layOutFlows, longestOf, outlineOf } from './layout.js';
import type { SankeyModel } from './model.js';

type Item = Flow | FlowNode;

const isFlow = (item: Item): item is Flow => 'from' in item;

const describer =
  (whole: number, context: Context): AmountView<Item>['describe'] =>
  (item) => {
    const { color } = item;
    if (!isFlow(item)) return { title: item.token, label: item.token, whole, hit: { x: item.name, color } };
    const { from, to } = item;
    const title = { value: [from, to].map(({ token }) => tokenText(token, context)).join(' → ') };
    const hit = { x: `${from.name} → ${to.name}`, from: from.name, to: to.name, color };
    return { title, label: title, whole, hit };
  };

export function sankeyFigure(model: SankeyModel | undefined, plot: Rect, context: Context): Figure {
  if (!model?.flows.length) return emptyFigure(plot);
  const { columns, lists } = model;
  const { lineHeight, dark } = context.theme;
  const describe = describer(model.total, context);
  const format = formatter(describe, context);
  const formatted = (node: FlowNode): string | undefined => format(node, true);
  const [left, right] = sideRoom(columns, formatted, plot, context);
  // A thin node at the top or bottom needs room for half of its name.
  const edge = Math.min(lineHeight / 2, plot.height / 10);
  const room = {
    x: plot.x + left,
    y: plot.y + edge,
    width: plot.width - left - right,
    height: plot.height - 2 * edge,
  };
  const layout = layOutFlows(model, room, lineHeight);
  const { boxes, ribbons } = layout;
  // The thinnest lie on top, where they can be seen and pointed at.
  const flows = model.flows.toSorted(bySize);

  const drawFlow = (flow: Flow, paint: Paint): Shape => ({
    kind: 'path',
    path: outlineOf(ribbons.get(flow)!),
    ...paint,
  });
  const drawNode = (node: FlowNode, paint: Paint): Shape => {
    const { x, y, width, height } = boxes.get(node)!;
    return {
      kind: 'rects',
      rects: [x, y - Math.max(0, 1 - height) / 2, width, Math.max(1, height)],
      ...paint,
    };
  };
  const draw = (item: Item, paint: Paint): Shape[] => {
    const isHover = paint.opacity !== undefined;
    const deepen = (flow: Flow): Shape => drawFlow(flow, { fill: flow.color, opacity: 0.55 });
    if (isFlow(item)) return [isHover ? deepen(item) : drawFlow(item, paint)];
    // A hovered node shows all that passes through it.
    return [...(isHover ? [...item.entering, ...item.leaving].map(deepen) : []), drawNode(item, paint)];
  };
  const locate = (item: Item): Point => {
    if (isFlow(item)) {
      const { start, end } = ribbons.get(item)!;
      return { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
    }
    const { x, y, width, height } = boxes.get(item)!;
    return { x: x + width / 2, y: y + height / 2 };
  };
  const lanes = lists.map((list) => amountLane(list, { describe, locate, draw }, context));
  return {
    plot,
    lanes,
    empty: false,
    wantedHeight: (longestOf(columns) * lineHeight) / GAP_SHARE + lineHeight,
    scene: lazy(() => ({
      shapes: [
        ...flows.map((flow) => {
          const { opacity = dark ? 0.45 : 0.36, stroke, strokeWidth } = flow.series.spec;
          return drawFlow(flow, { fill: flow.color, opacity, stroke, strokeWidth });
        }),
        ...[...boxes.keys()].map((node) => drawNode(node, { fill: node.color })),
      ],
      labels: nodeLabels(columns, layout, formatted, plot, context),
    })),
    hitTest(pixel, reach = 0) {
      const nodeWithin = (margin: number): Item | undefined =>
        [...boxes].find(([, box]) => contains(box, pixel, margin))?.[0];
      let nearest: Item | undefined;
      let least = reach;
      for (const flow of flows) {
        const gap = gapToRibbon(ribbons.get(flow)!, pixel);
        if (gap <= least) [nearest, least] = [flow, gap];
      }
      return hitOn(
        nodeWithin(0) ?? nodeWithin(Math.min(reach, 2)) ?? nearest ?? nodeWithin(reach),
        lists,
        lanes,
      );
    },
  };
}
