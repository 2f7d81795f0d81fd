import { lerp, type Point, type Rect, type Size } from '../../base/geometry.js';
import {
  latLonAt,
  MERCATOR,
  scaleAt,
  shortWay,
  worldX,
  worldY,
  zoomAt,
  type MapPosition,
  type World,
  type WorldPosition,
} from './mercator.js';

/** A single place would fit at any zoom; this one shows a few streets round it. */
export const MAX_FIT_ZOOM = 16;

const BOX_SAMPLES = 48;

const NO_OVERHANG: Rect = { x: 0, y: 0, width: 0, height: 0 };

const roomIn = (length: number, padding: number): number => Math.max(1, length / 3, length - 2 * padding);

/** The spans that must be in view along one direction: world units, and the px that reach beyond them. */
class Spans {
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly before: number[] = [];
  readonly after: number[] = [];

  add(start: number, end: number, before: number, after: number): void {
    this.starts.push(start);
    this.ends.push(end);
    this.before.push(before);
    this.after.push(after);
  }

  /** Where to cut the world open: at the end of the widest gap. With no gap to speak of, nowhere. */
  seam(): number | undefined {
    const [starts, ends] = [this.starts, this.ends].map((list) => Float64Array.from(list).sort());
    const wrapped = ends.at(-1)! - 1;
    let seam: number | undefined;
    let widest = 0.03;
    starts.forEach((start, at) => {
      const gap = start - Math.max(wrapped, ends[at - 1] ?? wrapped);
      if (gap > widest) [widest, seam] = [gap, start];
    });
    return seam;
  }

  /** The px at which all starts and ends at a scale, and how fast that length grows with the scale. */
  measure(scale: number, seam = -Infinity): [low: number, high: number, growth: number] {
    const { starts, ends, before, after } = this;
    let [low, high, first, last] = [Infinity, -Infinity, 0, 0];
    for (let i = 0; i < starts.length; i++) {
      const turn = starts[i] < seam ? 1 : 0;
      const from = (starts[i] + turn) * scale + before[i];
      const to = (ends[i] + turn) * scale + after[i];
      if (from < low) [low, first] = [from, starts[i] + turn];
      if (to > high) [high, last] = [to, ends[i] + turn];
    }
    return [low, high, last - first];
  }

  /** The largest scale up to `scale` at which all fits into `room` px, by Newton's method. */
  shrink(scale: number, room: number, seam?: number): number {
    for (let round = 0; round < 20; round++) {
      const [low, high, growth] = this.measure(scale, seam);
      const excess = high - low - room;
      if (excess < 0.01 || growth <= 0) break;
      // Icons that are larger than the room never fit; their places still can.
      if (excess >= growth * scale) return Math.min(scale, room / growth);
      scale -= excess / growth;
    }
    return scale;
  }

  /** As `shrink`, with `center` held in the middle of the room. */
  shrinkAbout(center: number, scale: number, room: number, way = (distance: number) => distance): number {
    this.starts.forEach((start, at) => {
      const half = (this.ends[at] - start) / 2;
      const offset = way(start + half - center);
      const overhang = Math.max(0, offset < 0 ? -this.before[at] : this.after[at]);
      scale = Math.min(scale, Math.max(room / 4, room / 2 - overhang) / (Math.abs(offset) + half));
    });
    return scale;
  }
}

/** Gathers what a view must show, and finds the closest one that does. */
export class Bounds {
  readonly #x = new Spans();
  readonly #y = new Spans();
  /** Something was added that the map does not show. */
  hasHidden = false;

  /** Without a `world` it is Mercator's, which wraps round. */
  constructor(readonly world?: World) {}

  /** A place, with the box in px that is drawn about it; or with `width` and `height` an area. */
  add(x: number, y: number, overhang = NO_OVERHANG, width = 0, height = 0): void {
    if (isNaN(x)) return void (this.hasHidden = true);
    if (!this.world) x -= Math.floor(x);
    this.#x.add(x, x + width, overhang.x, overhang.x + overhang.width);
    this.#y.add(y, y + height, overhang.y, overhang.y + overhang.height);
  }

  addPlace(lat: number, lon: number): void {
    const { x, y } = (this.world ?? MERCATOR).pointOf(lat, lon);
    this.add(x, y);
  }

  /** An area between two parallels, from one meridian eastward to another. */
  addBox([south, west, north, east]: number[]): void {
    const width = (east - west) / 360 + +(east < west);
    if (!this.world)
      return this.add(worldX(west), worldY(north), undefined, width, worldY(south) - worldY(north));
    for (let row = 0; row <= BOX_SAMPLES; row++) {
      for (let column = 0; column <= BOX_SAMPLES; column++)
        this.addPlace(lerp(south, north, row / BOX_SAMPLES), west + (360 * width * column) / BOX_SAMPLES);
    }
  }

  /** The box round all that was added, in world units. */
  box(): Rect | undefined {
    if (!this.#x.starts.length) return undefined;
    // At this scale, what icons overhang counts for nothing.
    const scale = 1e12;
    const [left, right] = this.#x.measure(scale, this.world ? undefined : this.#x.seam());
    const [top, bottom] = this.#y.measure(scale);
    return { x: left / scale, y: top / scale, width: (right - left) / scale, height: (bottom - top) / scale };
  }

  /** The closest zoom that shows all about a centre, in world units, that is given. */
  zoomAbout(center: Point, { width, height }: Size, padding: number, maxZoom: number): number {
    if (!this.#x.starts.length) return this.fit({ width, height }, padding).zoom;
    const way = this.world ? undefined : shortWay;
    const across = this.#x.shrinkAbout(center.x, scaleAt(maxZoom), roomIn(width, padding), way);
    return zoomAt(this.#y.shrinkAbout(center.y, across, roomIn(height, padding)));
  }

  /** Goes the short way across the antimeridian. With nothing added, it shows the world. */
  fit(size: Size, padding: number, maxZoom = MAX_FIT_ZOOM): MapPosition {
    const { x, y, zoom } = this.fitInWorld(size, padding, maxZoom);
    return { ...latLonAt(x, y), zoom };
  }

  fitInWorld({ width, height }: Size, padding: number, maxZoom: number): WorldPosition {
    if (!this.#x.starts.length) return { x: 0.5, y: 0.5, zoom: Math.max(0, zoomAt(width)) };
    let x = this.#x;
    const seam = this.world ? undefined : x.seam();
    if (seam === undefined && !this.world) {
      // What goes all round the world is shown as atlases do, from 180° west to 180° east.
      const { starts, ends, before, after } = x;
      x = new Spans();
      starts.forEach((start, at) =>
        x.add(ends[at] > 1 ? 0 : start, Math.min(1, ends[at]), before[at], after[at]),
      );
    }
    const scale = this.#y.shrink(
      x.shrink(scaleAt(maxZoom), roomIn(width, padding), seam),
      roomIn(height, padding),
    );
    const middle = ([low, high]: number[]): number => (low + high) / 2 / scale;
    return {
      x: middle(x.measure(scale, seam)),
      y: middle(this.#y.measure(scale)),
      zoom: zoomAt(scale),
    };
  }
}
