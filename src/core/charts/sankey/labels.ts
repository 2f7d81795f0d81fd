import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { isolate } from '../../base/format/direction.js';
import { tokenText } from '../../base/format/tokens.js';
import { clamp, containsBox, inflate, overlaps, type Pair, type Rect } from '../../base/geometry.js';
import type { Label } from '../../visual/scene/scene.js';
import { labelBox, textSize } from '../../visual/scene/text.js';
import { bySize, cutName, shortAmount } from '../../visual/series/amounts.js';
import type { FlowNode } from './graph.js';
import type { SankeyLayout } from './layout.js';

/** The px from a node to its label. */
const GAP = 5;
/** The most of the width that the names at either side may take. */
const SIDE_SHARE = 0.23;
/** No chart has room for more, so the smaller nodes of a column are not even measured. */
const MAX_TRIED = 1000;

/** A node's text by its `label-format`: empty for none, and undefined for the usual. */
export type Formatter = (node: FlowNode) => string | undefined;

/** The px that the names of the first and the last column need beside the diagram. */
export function sideRoom(columns: FlowNode[][], formatted: Formatter, area: Rect, context: Context): Pair {
  const widthOf = (text: string): number => textSize(text, context).width;
  const most = SIDE_SHARE * area.width;
  return [columns[0], columns.at(-1)!].map((column) => {
    const widths = column.slice(0, 50).map((node) => {
      const own = formatted(node);
      if (own !== undefined) return widthOf(own);
      const [name, amount] = [tokenText(node.token, context), shortAmount(node, context)];
      const both = widthOf(`${name}  ${amount}`);
      return both + GAP < most / 1.5 ? both : widthOf(`${name}\n${amount}`);
    });
    const widest = Math.max(...widths);
    return widest && Math.min(widest + GAP + 1, most);
  }) as Pair;
}

/** What could label a node in a width, the best first. */
function textsOf(node: FlowNode, height: number, width: number, context: Context): string[] {
  const whole = tokenText(node.token, context);
  const amount = isolate(shortAmount(node, context), whole);
  const names = [2, 1].flatMap((lines) => cutName(whole, width, lines, context) ?? []);
  // Beside a thin node, two lines would take the room of its neighbour's name.
  const lines = 1 + Math.floor(height / context.theme.lineHeight);
  const texts = names.flatMap((name) => [
    `${name}\n${amount}`,
    ...(name.includes('\n') ? [] : [`${name}  ${amount}`]),
    name,
  ]);
  return texts.filter((text) => text.split('\n').length <= lines);
}

/** Names the nodes, the largest first, leaving out what would touch another name or another node. */
export function nodeLabels(
  columns: FlowNode[][],
  { boxes, pitch }: SankeyLayout,
  formatted: Formatter,
  area: Rect,
  context: Context,
): Label[] {
  const labels: Label[] = [];
  const taken = new Map<number, Rect[]>();
  const room = inflate(area, 0.5);
  for (const node of columns.flatMap((column) => column.slice(0, MAX_TRIED)).sort(bySize)) {
    const box = boxes.get(node)!;
    const isLeft = !node.column;
    const x = isLeft ? box.x - GAP : box.x + box.width + GAP;
    const beyond = node.column < columns.length - 1 ? box.x + pitch - 2 : area.x + area.width;
    const width = isLeft ? x - area.x : beyond - x;
    const others = cached(taken, node.column, () => []);
    const middle = box.y + box.height / 2;
    if (others.some(({ y, height }) => middle > y && middle < y + height)) continue;
    const own = formatted(node);
    (own === undefined ? textsOf(node, box.height, width, context) : [own].filter(Boolean)).some((text) => {
      const size = textSize(text, context);
      const y = clamp(middle, area.y + size.height / 2, area.y + area.height - size.height / 2);
      const title = text.includes('…') ? tokenText(node.token, context) : undefined;
      const label = { text, title, x, y, anchorX: +isLeft, anchorY: 0.5, part: 'point-label' };
      const at = labelBox(label, context);
      if (size.width > width || !containsBox(room, at) || others.some((other) => overlaps(other, at)))
        return false;
      others.push(inflate(at, -0.01));
      return labels.push(label);
    });
  }
  return labels;
}
