import { clamp, RADIANS, type Point, type Rect } from '../../base/geometry.js';
import {
  scaleAt,
  shortWay,
  Viewport,
  type LatLon,
  type MapPosition,
  type WorldPosition,
} from './mercator.js';
import type { Atlas } from './worlds.js';

/** A centre may lie off the map, where no place names it. So a position remembers the point that it came from. */
interface Pinned extends MapPosition {
  pin?: LatLon & Point & { world: Atlas };
}

export function positionIn(world: Atlas, { x, y, zoom }: WorldPosition): Pinned {
  const place = world.placeNear({ x, y });
  return { ...place, zoom, pin: { ...place, x, y, world } };
}

function centerIn(world: Atlas, { lat, lon, pin }: Pinned): Point {
  return pin?.world === world && pin.lat === lat && pin.lon === lon ? pin : world.centerOf(lat, lon);
}

/** A view of a map that shows the world once. */
export class ProjectedView extends Viewport {
  declare readonly world: Atlas;
  readonly #room?: Rect;

  /** A pan keeps the centre within `room`. */
  constructor(position: MapPosition, plot: Rect, world: Atlas, room?: Rect) {
    super(position, plot, world, centerIn(world, position));
    this.#room = room;
  }

  override placeAt(pixel: Point): LatLon {
    const point = this.worldAt(pixel);
    const place = this.world.placeNear(point);
    const { x, y } = this.world.pointOf(place.lat, place.lon);
    const isOnMap = this.world.isFlat || Math.hypot(x - point.x, y - point.y) < 1e-6;
    return isOnMap ? place : { lat: NaN, lon: NaN };
  }

  override positionAt({ x, y, zoom }: WorldPosition): MapPosition {
    const { center } = this;
    const room = this.#room;
    const within = (at: number, was: number, start: number, length: number): number =>
      clamp(at, Math.min(was, start), Math.max(was, start + length));
    return positionIn(this.world, {
      x: room ? within(x, center.x, room.x, room.width) : x,
      y: room ? within(y, center.y, room.y, room.height) : y,
      zoom,
    });
  }
}

/** A view of a globe, which turns rather than slides. North stays up. */
export class GlobeView extends ProjectedView {
  readonly #worldAt: (center: LatLon) => Atlas;

  constructor(position: MapPosition, plot: Rect, worldAt: (center: LatLon) => Atlas) {
    super(position, plot, worldAt(position));
    this.#worldAt = worldAt;
  }

  override moved(from: Point, to: Point, zoom: number): MapPosition {
    const { plot, position } = this;
    const radius = scaleAt(zoom) / 2 / Math.PI;
    const turned = ({ lat, lon }: LatLon, across: number, down: number): MapPosition => ({
      lat: clamp(lat + down / radius / RADIANS, -90, 90),
      lon: shortWay((lon - across / radius / RADIANS / Math.max(0.3, Math.cos(lat * RADIANS))) / 360) * 360,
      zoom,
    });
    if (zoom === this.zoom) return turned(position, to.x - from.x, to.y - from.y);
    // A zoom keeps a place under the pointer, where some turn does so.
    const { lat, lon } = this.placeAt(from);
    let next = turned(position, 0, 0);
    for (let round = 0; round < 40 && !isNaN(lat); round++) {
      const { x, y } = new ProjectedView(next, plot, this.#worldAt(next)).pixelOfPlace(lat, lon);
      const miss = Math.hypot(to.x - x, to.y - y);
      if (isNaN(miss)) break;
      if (miss < 0.05) return next;
      next = turned(next, to.x - x, to.y - y);
    }
    return turned(position, 0, 0);
  }
}
