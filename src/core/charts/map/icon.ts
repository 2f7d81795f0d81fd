import { clamp, type Point, type Rect } from '../../base/geometry.js';
import { turnAbout, turnedBox, type Look } from './looks.js';

/** An icon in view. x and y are its anchor's pixel. */
export interface Icon extends Point {
  position: number;
  look: Look;
  rotation: number;
}

/** The quick way onto a canvas, which core cannot take itself. */
export interface IconPainter {
  paint(canvas: never, icons: Icon[], plot: Rect): void;
  /** Whether the picture shows at a point, in px from its anchor. */
  covers(look: Look, point: Point): boolean;
}

export const boxAt = ({ x, y, look, rotation }: Icon): Rect => {
  const box = turnedBox(look, rotation);
  return { x: x + box.x, y: y + box.y, width: box.width, height: box.height };
};

/** The topmost icon that shows at a pixel; failing that, the nearest by its box. None is over `overhang` px from its anchor. */
export function pickIcon(
  list: Icon[],
  pixel: Point,
  reach: number,
  overhang: number,
  painter: IconPainter,
): Icon | undefined {
  let nearest: Icon | undefined;
  let least = reach + 1e-6;
  for (let at = list.length; at--;) {
    const icon = list[at];
    const { look } = icon;
    const [dx, dy] = [pixel.x - icon.x, pixel.y - icon.y];
    if (Math.abs(dx) + Math.abs(dy) > overhang + 2 * reach) continue;
    const [cos, sin] = turnAbout(icon, icon.rotation);
    const own = { x: cos * dx + sin * dy, y: cos * dy - sin * dx };
    const distance = Math.hypot(
      own.x - clamp(own.x, look.x, look.x + look.width),
      own.y - clamp(own.y, look.y, look.y + look.height),
    );
    if (!distance && painter.covers(look, own)) return icon;
    if (distance < least) [least, nearest] = [distance, icon];
  }
  return nearest;
}
