// To make a canvas costs more than all else in a small chart. So on a page of many, plain scenes are SVG.
import { cachedUpTo } from '../core/base/cache.js';
import type { Rect, Size } from '../core/base/geometry.js';
import type { Pen } from '../core/visual/scene/path.js';
import type { GroupShape, Paint, Shape } from '../core/visual/scene/scene.js';
import { paintAttributes, type Attributes } from '../core/visual/scene/svg-paint.js';
import { SYMBOLS } from '../core/visual/scene/symbols.js';
import { parseColor } from './measure.js';

/** Whole numbers are far quicker to write. At the usual pixel ratios, a device pixel is a whole number of these. */
const UNITS_A_PX = 60;
/** The most corners that SVG draws faster than a new canvas does. */
const MAX_CORNERS = 4000;
/** How many corners an element costs as much as. */
const ELEMENT_COST = 100;
/** A canvas pays for itself in a chart that is drawn again and again. A few draws are usual, as fonts arrive. */
const MAX_DRAWS = 4;

const unitsOf = (px: number): number => Math.round(px * UNITS_A_PX) | 0;

function create(name: string, attributes: Attributes): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const key in attributes)
    if (attributes[key] !== undefined) element.setAttribute(key, attributes[key] as string);
  return element;
}

/** Charts side by side are mostly alike in size and paint, and to copy an element is quicker than to make it. */
const models = new Map<string, SVGElement | undefined>();

const copyOf = (key: unknown[], make: () => SVGElement | undefined): SVGElement | undefined =>
  cachedUpTo(200, models, key.join('|'), make)?.cloneNode() as SVGElement | undefined;

/** A `path` with a paint, unless a colour is none. SVG would also take an address for one, and fetch it. */
const pathIn = ({ fill, stroke, strokeWidth, dash, opacity }: Paint): SVGElement | undefined =>
  copyOf([fill, stroke, strokeWidth, dash, opacity], () =>
    [fill, stroke].every((color) => !color || color === 'none' || parseColor(color))
      ? create(
          'path',
          paintAttributes(
            { fill, stroke, strokeWidth, dash, opacity },
            (color) => color || 'none',
            1 / UNITS_A_PX,
          ),
        )
      : undefined,
  );

/** Path data in the making. Joining strings would leave a hundred times its size in garbage. */
const letters = new Uint8Array(MAX_CORNERS * 50);
const ZERO = 48;
const decoder = new TextDecoder();

/** Writes shapes as `path` elements. */
class Writer implements Pen {
  readonly elements: SVGElement[] = [];
  /** The scene is too large, or has something that only a canvas paints rightly. */
  isRefused = false;
  #cost = 0;
  #length = 0;
  /** What has been inked since the last group began, before the width of strokes. */
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;
  #widestStroke = 0;

  moveTo(x: number, y: number): void {
    this.#corner('M', x, y);
  }

  lineTo(x: number, y: number): void {
    this.#corner(this.#length ? 'L' : 'M', x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#corner('C', x1, y1);
    this.#corner(' ', x2, y2);
    this.#corner(' ', x, y);
  }

  closePath(): void {
    this.#letter('Z');
  }

  write(shape: Shape): void {
    if (this.isRefused) return;
    if (shape.kind === 'group') this.#group(shape);
    else if (shape.kind === 'path') {
      shape.path.replay(this);
      this.#paint(shape);
    } else if (shape.kind === 'rects') {
      const { rects } = shape;
      for (let i = 0; i < rects.length && !this.isRefused; i += 4) {
        this.#corner('M', rects[i], rects[i + 1]);
        this.#reach(rects[i] + rects[i + 2], rects[i + 1] + rects[i + 3]);
        this.#number('h', unitsOf(rects[i + 2]));
        this.#number('v', unitsOf(rects[i + 3]));
        this.#number('H', unitsOf(rects[i]));
        if (shape.stroke) this.closePath();
        // In one path, an outline would lie over the boxes after it, and faint boxes would not add up.
        if (shape.stroke || (shape.opacity ?? 1) < 1) this.#paint(shape);
      }
      this.#paint(shape);
    } else if (shape.kind === 'markers') {
      const { points } = shape;
      const corners = SYMBOLS.get(shape.shape);
      if (!corners) return void (this.isRefused = points.length > 0);
      for (let i = 0; i < points.length && !this.isRefused; i += 3) {
        this.#marker(corners, points[i], points[i + 1], points[i + 2]);
        this.#paint(shape);
      }
    } else this.isRefused = true;
  }

  #marker(corners: number[], x: number, y: number, size: number): void {
    for (let at = 0; at < corners.length; at += 2)
      this.lineTo(x + corners[at] * size, y + corners[at + 1] * size);
    if (!corners.length) {
      const radius = unitsOf(size / 2);
      this.moveTo(x - size / 2, y);
      for (const way of [2, -2])
        [radius, radius, 0, 0, 1, way * radius, 0].forEach((value, at) =>
          this.#number(at ? ' ' : 'a', value),
        );
      this.#reach(x, y - size / 2);
      this.#reach(x + size / 2, y + size / 2);
    }
    this.closePath();
  }

  #group({ clip, round, shapes }: GroupShape): void {
    const start = this.elements.length;
    const outer = [this.#left, this.#top, this.#right, this.#bottom];
    this.#left = this.#top = Infinity;
    this.#right = this.#bottom = -Infinity;
    for (const shape of shapes) this.write(shape);
    if (clip && round) this.isRefused = true;
    else if (clip && !this.#isInside(clip)) {
      const [x, y, width, height] = [clip.x, clip.y, clip.width, clip.height].map(unitsOf);
      // An inner `svg` clips what it holds.
      const viewport = create('svg', { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` });
      viewport.append(...this.elements.splice(start));
      this.elements.push(viewport);
    }
    if (outer[0] === Infinity) return;
    this.#reach(outer[0], outer[1]);
    this.#reach(outer[2], outer[3]);
  }

  #isInside({ x, y, width, height }: Rect): boolean {
    const room = Math.min(this.#left - x, this.#top - y, x + width - this.#right, y + height - this.#bottom);
    return room >= this.#widestStroke / 2;
  }

  #corner(letter: string, x: number, y: number): void {
    // Only a canvas passes over a corner that is not a number.
    if (++this.#cost > MAX_CORNERS || !(Math.abs(x) + Math.abs(y) < 1e5)) this.isRefused = true;
    if (this.isRefused) return;
    this.#number(letter, unitsOf(x));
    this.#number(' ', unitsOf(y));
    this.#reach(x, y);
  }

  #letter(letter: string): void {
    letters[this.#length++] = letter.charCodeAt(0);
  }

  #number(letter: string, whole: number): void {
    this.#letter(letter);
    if (whole < 0) this.#letter('-');
    let end = this.#length;
    for (let rest = Math.abs(whole); rest > 9; rest = (rest / 10) | 0) end++;
    for (let at = end, rest = Math.abs(whole); at >= this.#length; rest = (rest / 10) | 0)
      letters[at--] = ZERO + (rest % 10);
    this.#length = end + 1;
  }

  #reach(x: number, y: number): void {
    if (x < this.#left) this.#left = x;
    if (x > this.#right) this.#right = x;
    if (y < this.#top) this.#top = y;
    if (y > this.#bottom) this.#bottom = y;
  }

  /** Ends an element. */
  #paint(paint: Paint): void {
    const length = this.#length;
    this.#length = 0;
    if (!length || this.isRefused) return;
    const path = pathIn(paint);
    if (!path) return void (this.isRefused = true);
    path.setAttribute('d', decoder.decode(letters.subarray(0, length)));
    this.elements.push(path);
    this.#cost += ELEMENT_COST;
    if (paint.stroke) this.#widestStroke = Math.max(this.#widestStroke, paint.strokeWidth ?? 1);
  }
}

const drawCounts = new WeakMap<Element, number>();

/** The `svg` that shows these shapes in the place of the `last` picture, or nothing if a canvas should. */
export function paintVector(
  shapes: Shape[],
  size: Size,
  pixelRatio: number,
  last?: Element,
): Element | undefined {
  const count = last ? (drawCounts.get(last) ?? MAX_DRAWS) : 0;
  if (count >= MAX_DRAWS) return undefined;
  const writer = new Writer();
  for (const shape of shapes) writer.write(shape);
  if (writer.isRefused) return undefined;
  const svg = copyOf([size.width, size.height, pixelRatio], () => {
    // As a canvas is, in whole device pixels.
    const [width, height] = [size.width, size.height].map((px) => Math.round(px * pixelRatio) / pixelRatio);
    const viewBox = `0 0 ${width * UNITS_A_PX} ${height * UNITS_A_PX}`;
    return create('svg', {
      width,
      height,
      viewBox,
      preserveAspectRatio: 'none',
      stroke: 'none',
      'stroke-linejoin': 'round',
    });
  })!;
  svg.append(...writer.elements);
  drawCounts.set(svg, count + +(shapes.length > 0));
  return svg;
}
