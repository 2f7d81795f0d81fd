import { clamp, lerp, RADIANS, type Point, type Rect } from '../../base/geometry.js';

// Places are kept in world units: the Web Mercator square has side 1, with its origin at the top left.

export interface LatLon {
  lat: number;
  lon: number;
}

/** The center of a map, and its zoom: the world is 256 × 2^zoom px round. */
export interface MapPosition extends LatLon {
  zoom: number;
}

export const worldX = (lon: number): number => lon / 360 + 0.5;

/** The poles lie at infinity, so all beyond 85.05° is put on the square's edge, or at most `beyond` past it. */
export const worldY = (lat: number, beyond = 0): number =>
  clamp(0.5 - Math.atanh(Math.sin(lat * RADIANS)) / (2 * Math.PI), 0 - beyond, 1 + beyond);

/** How a map lays places out in world units. Another library's map may have another way than ours. */
export interface World {
  /** NaN for a place that the map does not show. */
  pointOf(lat: number, lon: number): Point;
  /** On a map of the kit's own: what shows of a point, line or polygon, as lists of x, y, x, y… */
  ringsOf?(dimension: number, lists: number[][][], isRoute?: boolean): number[][];
  /** Coordinates are not degrees, as on a floor plan. */
  isFlat?: boolean;
}

export const MERCATOR: World = { pointOf: (lat, lon) => ({ x: worldX(lon), y: worldY(lat) }) };

/** The centre of a map in world units, and its zoom. */
export interface WorldPosition extends Point {
  zoom: number;
}

/** A distance along x by the short way round. */
export const shortWay = (distance: number): number => distance - Math.round(distance);

export const latLonAt = (x: number, y: number): LatLon => ({
  lat: Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) / RADIANS,
  lon: shortWay(x - 0.5) * 360,
});

export const scaleAt = (zoom: number): number => 256 * 2 ** zoom;

export const zoomAt = (scale: number): number => Math.log2(scale / 256);

/** A position on the way between two, along which the picture grows about one fixed point. */
export function between(from: MapPosition, to: MapPosition, share: number): MapPosition {
  const zoom = lerp(from.zoom, to.zoom, share);
  const way = (1 - 2 ** (from.zoom - zoom)) / (1 - 2 ** (from.zoom - to.zoom)) || share;
  const x = worldX(from.lon) + shortWay((to.lon - from.lon) / 360) * way;
  return { ...latLonAt(x, lerp(worldY(from.lat), worldY(to.lat), way)), zoom };
}

/** What icons need to know of a map, which may be another library's. */
export interface Projection {
  plot: Rect;
  zoom: number;
  /** The projection that layers are to be put into. Such a world does not repeat. */
  world?: World | undefined;
  /** The pixel of a place, in the copy of the world nearest the center. */
  pixelOf(x: number, y: number): Point;
}

/** One view of the world in a rectangle. */
export class Viewport implements Projection {
  readonly zoom: number;
  readonly scale: number;
  readonly center: Point;
  /** The pixel of the world's top-left corner. */
  readonly origin: Point;

  constructor(
    readonly position: MapPosition,
    readonly plot: Rect,
    readonly world?: World,
    center = MERCATOR.pointOf(position.lat, position.lon),
  ) {
    const scale = (this.scale = scaleAt((this.zoom = position.zoom)));
    const { x, y } = (this.center = center);
    this.origin = { x: plot.x + plot.width / 2 - x * scale, y: plot.y + plot.height / 2 - y * scale };
  }

  pixelOf(x: number, y: number): Point {
    const { origin, scale, center } = this;
    const turns = this.world ? 0 : Math.round(x - center.x);
    return { x: origin.x + (x - turns) * scale, y: origin.y + y * scale };
  }

  pixelOfPlace(lat: number, lon: number): Point {
    const { x, y } = (this.world ?? MERCATOR).pointOf(lat, lon);
    return this.pixelOf(x, y);
  }

  placeAt(pixel: Point): LatLon {
    const { x, y } = this.worldAt(pixel);
    return latLonAt(x, y);
  }

  /** The position whose centre lies at a point, or as near as it may. */
  positionAt({ x, y, zoom }: WorldPosition): MapPosition {
    return { ...latLonAt(x, clamp(y, 0, 1)), zoom };
  }

  worldAt({ x, y }: Point): Point {
    return { x: (x - this.origin.x) / this.scale, y: (y - this.origin.y) / this.scale };
  }

  /** The position at another zoom that puts what lies at one pixel at another. */
  moved(from: Point, to: Point, zoom: number): MapPosition {
    const { x, y, width, height } = this.plot;
    const place = this.worldAt(from);
    const scale = scaleAt(zoom);
    return this.positionAt({
      x: place.x + (x + width / 2 - to.x) / scale,
      y: place.y + (y + height / 2 - to.y) / scale,
      zoom,
    });
  }
}
