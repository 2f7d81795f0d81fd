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
