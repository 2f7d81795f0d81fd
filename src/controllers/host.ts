import type { ReactiveControllerHost } from 'lit';
import type { Hit } from '../core/visual/figure.js';
import type { Point, Rect } from '../core/base/geometry.js';
import type { Lookup } from '../core/charts/plane/lookup.js';

/** The least that a controller needs of an element. Pixels are CSS px from its top-left corner. */
export interface ControllerHost extends ReactiveControllerHost, HTMLElement {
  readonly renderRoot: HTMLElement | DocumentFragment;
  readonly hasUpdated: boolean;
  readonly plotRect: Rect;
}

/** An element whose view can be moved. x and y are the data's directions. */
export interface ZoomHost extends ControllerHost {
  /** What `detail.view` of `chart-view-change` holds. */
  readonly view: unknown;
  /** Magnifies by a factor in each direction, keeping what lies at `about` in place. False if nothing changed. */
  zoomBy(factor: Point, about: Point, maxScale?: number): boolean;
  /** Moves the picture by px on screen. False if nothing changed. */
  panBy(distance: Point): boolean;
  resetZoom(): void;
  /** x runs up the screen and y across. */
  readonly horizontal?: boolean;
  /** Whether there is anything to reset. */
  readonly zoomed?: boolean;
  /** The part in view, in shares of the whole picture on screen. With it, there are scrollbars. */
  readonly viewport?: Rect;
  /** The controllers that let a reader zoom; a map shows its buttons while it has one. @internal */
  readonly zoomers?: Set<unknown>;
  /** @internal */
  freeY?(owner: unknown, isFree: boolean): void;
  /** Turns a globe to a point that has no pixel. @internal */
  turnTo?(point: Point): boolean;
  /** The view is a map: both directions zoom as one, and a drag pans, unless the options say otherwise. */
  readonly isMap?: boolean;
}

/** An element with a range to choose. x and y are the data's directions. */
export interface BrushHost extends ControllerHost {
  toPixel(point: object): Point;
  toValue(pixel: Point): { x: number | string; y?: number | string };
  /** x runs up the screen and y across. */
  readonly horizontal?: boolean;
}

/** An element that draws points. */
export interface PointHost extends ControllerHost {
  /** The pixel of a point. It is given a whole hit, or for a trackball just `x` and `y`. */
  toPixel?(point: object): Point;
  /** Every point, for the keyboard to step through. */
  readonly hits?: readonly Hit[];
  /** Shows a point as hovered, or with `null` none. */
  highlight?(hit: Hit | null): void;
}

/** An element with points to pick, for a tooltip or a selection. */
export interface HitHost extends PointHost {
  /** The point at a pixel, or failing that the nearest within `reach` px. */
  hitTest(pixel: Point, reach?: number): Hit | null;
}

/** An element whose series can be read at any x. */
export interface TrackballHost extends PointHost {
  toPixel(point: object): Point;
  toValue(pixel: Point): { x: number | string };
  /** One hit for each series that has a value at x. */
  valuesAt(x: number | string, lookup: Lookup): Hit[];
  /** x runs up the screen and y across. */
  readonly horizontal?: boolean;
}
