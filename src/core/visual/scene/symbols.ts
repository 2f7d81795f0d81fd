import type { Rect } from '../../base/geometry.js';

const ARM = 0.16;

/** The corners of each named marker (x, y, x, y…) in a box of side 1 about the origin. A circle has none. */
export const SYMBOLS = new Map<string, number[]>([
  ['circle', []],
  ['square', [-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5]],
  ['triangle', [0, -0.5, 0.5, 0.42, -0.5, 0.42]],
  ['diamond', [0, -0.5, 0.5, 0, 0, 0.5, -0.5, 0]],
  [
    'cross',
    [1, -1].flatMap((sign) =>
      [-ARM, -ARM, -ARM, -0.5, ARM, -0.5, ARM, -ARM, 0.5, -ARM, 0.5, ARM].map((value) => value * sign),
    ),
  ],
  ['tick', [-0.1, -0.5, 0.1, -0.5, 0.1, 0.5, -0.1, 0.5]],
  ['none', [0, 0]],
]);

export const isPathData = (shape: string): boolean => /^m\s*[-+.\d][-+.,\s\da-z]*$/i.test(shape);

export const isImageShape = (shape: string): boolean => !SYMBOLS.has(shape) && !isPathData(shape);

/** Whether a point of the unit box lies in the symbol with these corners. */
export function inSymbol(corners: number[], x: number, y: number): boolean {
  if (!corners.length) return x * x + y * y <= 0.25;
  let inside = false;
  for (let i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
    const [ax, ay, bx, by] = [corners[i], corners[i + 1], corners[j], corners[j + 1]];
    if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
  }
  return inside;
}

/** The transform that centres a path's box on a point, with its longer side `size` px long. */
export function fitBox(box: Rect, x: number, y: number, size: number): Record<'a' | 'd' | 'e' | 'f', number> {
  const scale = size / (Math.max(box.width, box.height) || 1);
  return {
    a: scale,
    d: scale,
    e: x - (box.x + box.width / 2) * scale,
    f: y - (box.y + box.height / 2) * scale,
  };
}
