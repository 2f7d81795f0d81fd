import { contains, type Point, type Rect } from '../../core/base/geometry.js';
import type { Projection, World, WorldPosition } from '../../core/charts/map/mercator.js';

/** What the maps of Leaflet and MapLibre GL have in common. */
export interface LibraryMap {
  getContainer(): HTMLElement;
  getZoom(): number;
  getCenter(): { lat: number; lng: number };
  getMaxZoom(): number;
  on(type: string, listener: (event: never) => void): unknown;
  off(type: string, listener: (event: never) => void): unknown;
}

/** Another library's map, in our terms. */
export interface Adapter {
  world: World;
  /** The view of this moment, in the container's pixels. Nothing while the map has none. */
  look(plot: Rect): Projection | undefined;
  maxZoom(): number;
  visit(position: WorldPosition): void;
}

export type Listen = (type: string, listener: (event: never) => void) => void;

/** Puts a place where the map itself would, unless only another copy of the world is in view. */
export const inAnyCopy =
  (pixelOf: Projection['pixelOf'], centerX: number, plot: Rect) =>
  (x: number, y: number): Point => {
    const own = pixelOf(x, y);
    const turns = Math.round(x - centerX);
    return turns && !contains(plot, own) ? pixelOf(x - turns, y) : own;
  };
