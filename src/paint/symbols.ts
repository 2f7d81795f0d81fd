import { cachedUpTo } from '../core/base/cache.js';
import type { Rect } from '../core/base/geometry.js';

const bounds = new Map<string, Rect>();

/** The bounding box of SVG path data, which only a rendered SVG element can tell. */
export const pathBounds = (data: string): Rect =>
  cachedUpTo(200, bounds, data, () => {
    const [svg, path] = ['svg', 'path'].map((tag) =>
      document.createElementNS('http://www.w3.org/2000/svg', tag),
    );
    path.setAttribute('d', data);
    svg.append(path);
    document.documentElement.append(svg);
    const box = (path as SVGPathElement).getBBox();
    svg.remove();
    return box;
  });

/** The transform that centres path data on a point with its longer side `size` px long. */
export function fitPath(data: string, x: number, y: number, size: number): DOMMatrix2DInit {
  const box = pathBounds(data);
  const scale = size / (Math.max(box.width, box.height) || 1);
  return {
    a: scale,
    d: scale,
    e: x - (box.x + box.width / 2) * scale,
    f: y - (box.y + box.height / 2) * scale,
  };
}
