import type { Rect } from '../../base/geometry.js';
import type { Path } from './path.js';

// All coordinates are CSS px from the host's top-left corner.

export interface Paint {
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dash?: readonly number[];
  opacity?: number;
}

export interface PathShape extends Paint {
  kind: 'path';
  path: Path;
}

export interface RectsShape extends Paint {
  kind: 'rects';
  /** x, y, width, height of each. */
  rects: number[];
}

export interface MarkersShape extends Paint {
  kind: 'markers';
  /** A named shape, SVG path data or an image URL. */
  shape: string;
  /** x, y, diameter of each. */
  points: number[];
}

/** Pixels that core worked out itself, one per device pixel of `box`. */
export interface RasterShape {
  kind: 'raster';
  box: Rect;
  columns: number;
  pixels: Uint8ClampedArray<ArrayBuffer>;
  /** Nothing shows through any pixel. */
  isOpaque?: boolean;
}

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export interface ImageShape {
  kind: 'image';
  url: string;
  box: Rect;
  /** The part of the image to show, in shares of its size. */
  crop?: Rect;
  transform?: Matrix;
  opacity?: number;
}

export interface GroupShape {
  kind: 'group';
  clip?: Rect;
  /** Clips to the circle inside `clip`, which is then a square. */
  round?: boolean;
  shapes: Shape[];
}

/** Content with a faster way onto a canvas than shapes, such as WebGL. `shapes` gives the same for SVG. */
export interface DirectShape {
  kind: 'direct';
  /** `clips` are those of the groups round it, which the canvas already has. */
  paint(canvasContext: never, clips: (Rect | undefined)[]): void;
  shapes(): Shape[];
}

export type Shape =
  PathShape | RectsShape | MarkersShape | RasterShape | ImageShape | GroupShape | DirectShape;

export interface Label {
  /** May hold line breaks. */
  text: string;
  x: number;
  y: number;
  /** The point of the text's box that lies at x, y: 0 is left or top, 1 right or bottom. */
  anchorX: number;
  anchorY: number;
  /** Degrees clockwise about x, y. */
  rotate?: number;
  /** CSS part names, separated by spaces. */
  part: string;
  /** Overrides the part's own colour, as on a filled bar. */
  color?: string;
  /** Its `color` when these shapes, such as a selection's, lie over the picture. */
  colorWith?(overlay: Shape[]): string | undefined;
  /** The whole text, when `text` is shortened. */
  title?: string;
}

export interface Scene {
  shapes: Shape[];
  labels: Label[];
}
