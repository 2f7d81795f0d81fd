import { cached, lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { isolate } from '../../base/format/direction.js';
import { contains, type Point, type Rect } from '../../base/geometry.js';
import { inkOn } from '../../visual/scene/ink.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Paint, Scene, Shape } from '../../visual/scene/scene.js';
import { textSize } from '../../visual/scene/text.js';
import { emptyFigure } from '../../visual/series/amount-lane.js';
import { cutName, faded, shortAmount } from '../../visual/series/amounts.js';
import { isNone } from '../../visual/series/spec.js';
import { groupAt, labeller, NOWHERE, treeParts, type TreeFigure } from '../hierarchy/figure.js';
import type { Hierarchy } from '../hierarchy/model.js';
import { nameOf, type TreeNode } from '../hierarchy/tree.js';
import { layOutTiles, type Tile } from './layout.js';

/** The px from a tile's left side to its text. */
const INDENT = 4;

/** A tile less the gap that parts it from its neighbours, which must not swallow a small one. */
function faceOf({ x, y, width, height }: Rect, gap = 1): number[] {
  const inset = Math.min(gap / 2, width / 8, height / 8);
  return [x + inset, y + inset, width - 2 * inset, height - 2 * inset];
}

function drawTiles(root: TreeNode, tiles: Map<TreeNode, Tile>, context: Context): Scene {
  const { lineHeight } = context.theme;
  const formatted = labeller(root, context);
  const faces = new Map<string, Paint & { rects: number[] }>();
  const outlines: Shape[] = [];
  const labels: Label[] = [];
  for (const [node, tile] of tiles) {
    const isGroup = !!node.children.length;
    if (isGroup && !tile.heading) continue;
    const { opacity, stroke, strokeWidth, labelFormat } = node.series.spec;
    const box = isGroup ? { ...tile, height: tile.heading } : tile;
    const fill = isGroup ? faded(node.color, 0.76, context) : node.color;
    const face = faceOf(box, stroke ? 0 : strokeWidth);
    cached(faces, fill + opacity, () => ({ fill, opacity, rects: [] })).rects.push(...face);
    if (stroke && !isGroup) outlines.push(outlineOf(tile, { stroke, strokeWidth }));

    const width = box.width - 2 * INDENT + 1;
    const lines = Math.floor((box.height - 3) / lineHeight);
    const whole = lines > 0 && width > lineHeight ? (formatted(node) ?? nameOf(node, context)) : '';
    const name = whole && cutName(whole, width, Math.min(3, lines), context);
    if (!name || (labelFormat && name.includes('…'))) continue;
    const amount = isolate(shortAmount(node, context), name);
    const longer = name + (isGroup ? '  ' : '\n') + amount;
    const size = textSize(longer, context);
    const text = !labelFormat && size.width <= width && size.height <= lines * lineHeight ? longer : name;
    const spare = box.height - textSize(text, context).height;
    const at = { x: box.x + INDENT, y: box.y + Math.min(3, spare / 2) };
    labels.push({
      text,
      ...at,
      anchorX: 0,
      anchorY: 0,
      part: isGroup ? 'group-label' : 'point-label',
      title: name.includes('…') ? whole : undefined,
      ...inkOn({ fill, opacity }, { x: at.x + 2, y: at.y + lineHeight / 2 }, context),
    });
  }
  return {
    shapes: [...[...faces.values()].map((face): Shape => ({ kind: 'rects', ...face })), ...outlines],
    labels,
  };
}

function outlineOf({ x, y, width, height }: Rect, paint: Paint): Shape {
  const path = new Path();
  path.through(
    [0, 1, 3, 2].map((corner) => ({ x: x + (corner & 1) * width, y: y + (corner >> 1) * height })),
  );
  path.closePath();
  return { kind: 'path', path, ...paint };
}

/** `path` names the group that fills the area. */
export function treemapFigure(
  model: Hierarchy | undefined,
  path: readonly string[],
  plot: Rect,
  context: Context,
): TreeFigure {
  const root = model?.root;
  if (!root) return emptyFigure(plot);
  const open = groupAt(root, path);
  const isHeaded = ({ series }: TreeNode): boolean => !isNone(series.spec.labelFormat ?? '');
  const tiles = layOutTiles(open, plot, context.theme.lineHeight + 5, isHeaded);

  const locate = (node: TreeNode): Point => {
    const tile = tiles.get(node);
    return tile ? { x: tile.x + tile.width / 2, y: tile.y + (tile.heading || tile.height) / 2 } : NOWHERE;
  };
  const draw = (node: TreeNode, paint: Paint): Shape[] =>
    tiles.has(node) ? [outlineOf(tiles.get(node)!, paint)] : [];
  const nodeIn = (node: TreeNode, pixel: Point): TreeNode => {
    const { y, heading } = tiles.get(node)!;
    if (heading && pixel.y < y + heading) return node;
    // The gaps between groups belong to the nearest.
    const child = [0, 2].reduce<TreeNode | undefined>(
      (found, margin) => found ?? node.children.find((each) => contains(tiles.get(each)!, pixel, margin)),
      undefined,
    );
    return child ? nodeIn(child, pixel) : node;
  };
  const nodeAt = (pixel: Point): TreeNode | undefined =>
    contains(plot, pixel) ? nodeIn(open, pixel) : undefined;
  return {
    plot,
    scene: lazy(() => drawTiles(root, tiles, context)),
    ...treeParts({ ...model, root }, open, { locate, draw }, nodeAt, context),
  };
}
