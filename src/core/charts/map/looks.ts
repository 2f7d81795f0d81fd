import type { Context } from '../../base/context.js';
import { RADIANS, type Pair, type Point, type Rect } from '../../base/geometry.js';
import { Path } from '../../visual/scene/path.js';
import type { Matrix, Shape } from '../../visual/scene/scene.js';
import { SYMBOLS } from '../../visual/scene/symbols.js';

/** What a tag or a row says of an icon's picture. */
export interface IconStyle {
  icon?: string;
  /** Width and height, or the longer side alone. */
  iconSize?: number[];
  anchor?: Pair;
  color: string;
  /** One of many sizes: it lets those under it show. */
  isSized?: boolean;
}

/** An icon's picture, shared by all that look alike. Its box is in px from the anchor, before any rotation. */
export interface Look extends Rect {
  /** An image's URL, or else the name of a symbol. It has neither while its image loads. */
  url?: string;
  symbol?: string;
  color: string;
  halo: string;
  isSized?: boolean;
}

/** A broken image shows as a pin, so that its place is not lost. */
export function lookOf(
  { icon = 'pin', iconSize = [], anchor, color, isSized }: IconStyle,
  context: Context,
  isLoading: (url: string) => boolean,
): Look {
  const name = icon.toLowerCase();
  const isSymbol = SYMBOLS.has(name);
  const isNamed = isSymbol || name === 'pin';
  const image = isNamed ? undefined : context.image(icon, 'warning');
  // An SVG image may have no size of its own.
  const own = image ? [image.width || 32, image.height || 32] : isSymbol ? [10, 10] : [20, 28];
  const factor = iconSize.length ? iconSize[0] / Math.max(...own) : 1;
  const [width, height] = iconSize[1] ? iconSize : own.map((side) => side * factor);
  const [shareX, shareY] = ((image || isNamed) && anchor) || [0.5, isSymbol ? 0.5 : 1];
  return {
    x: -shareX * width,
    y: -shareY * height,
    width,
    height,
    url: image && icon,
    symbol: image || isNamed || !isLoading(icon) ? name : undefined,
    color,
    halo: context.theme.background,
    isSized,
  };
}

/** From an icon's own px to the map's: turned clockwise about the anchor, which lies at `at`. */
export function turnAbout({ x, y }: Point, degrees: number): Matrix {
  const cos = Math.cos(degrees * RADIANS);
  const sin = Math.sin(degrees * RADIANS);
  return [cos, sin, -sin, cos, x, y];
}

/** The upright box round an icon, in px from its anchor. */
export function turnedBox(look: Rect, degrees: number): Rect {
  if (!degrees) return look;
  const [cos, sin] = turnAbout(look, degrees);
  const [x, y] = [look.x + look.width / 2, look.y + look.height / 2];
  const width = Math.abs(cos) * look.width + Math.abs(sin) * look.height;
  const height = Math.abs(sin) * look.width + Math.abs(cos) * look.height;
  return { x: cos * x - sin * y - width / 2, y: sin * x + cos * y - height / 2, width, height };
}

export function iconShapes(look: Look, at: Point, degrees: number): Shape[] {
  const { url, symbol, width, height } = look;
  const transform = turnAbout(at, degrees);
  if (url) return [{ kind: 'image', url, box: look, transform }];
  if (!symbol) return [];
  const [cos, sin] = transform;
  const pixel = (shareX: number, shareY: number): Pair => {
    const [x, y] = [look.x + (shareX + 0.5) * width, look.y + (shareY + 0.5) * height];
    return [at.x + cos * x - sin * y, at.y + sin * x + cos * y];
  };
  const corners = SYMBOLS.get(symbol);
  const small = Math.min(width, height);
  const sized = { fill: look.color, stroke: look.halo, strokeWidth: Math.min(1, small / 10), opacity: 0.7 };
  if (look.isSized && symbol === 'circle' && width === height)
    return [{ kind: 'markers', shape: symbol, points: [...pixel(0, 0), width], ...sized }];
  const path = new Path();
  // Enough corners to look round at any size that an icon has.
  const outline = corners?.length ? corners : roundOutline(!corners);
  for (let i = 0; i < outline.length; i += 2) {
    if (i) path.lineTo(...pixel(outline[i], outline[i + 1]));
    else path.moveTo(...pixel(outline[0], outline[1]));
  }
  path.closePath();
  if (look.isSized && corners) return [{ kind: 'path', path, ...sized }];
  // The halo goes under the fill, so that the tip stays where the anchor is.
  return [
    { kind: 'path', path, stroke: look.halo, strokeWidth: Math.min(2, small / 5) },
    { kind: 'path', path, fill: look.color },
    {
      kind: 'markers',
      shape: 'circle',
      fill: look.halo,
      points: corners ? [] : [...pixel(0, -0.14), small * 0.36],
    },
  ];
}

/** A circle, or a pin: a circle whose lower part runs straight to a tip. */
function roundOutline(isPin: boolean): number[] {
  const outline = isPin ? [0, 0.5] : [];
  const reach = isPin ? 124 : 180;
  for (let degrees = -reach; degrees <= reach; degrees += 4) {
    const [cos, sin] = turnAbout({ x: 0, y: 0 }, degrees);
    outline.push(sin / 2, isPin ? -0.14 - 0.36 * cos : cos / 2);
  }
  return outline;
}
