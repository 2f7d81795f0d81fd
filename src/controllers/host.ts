import type { ReactiveControllerHost } from 'lit';
import type { Point, Rect } from '../core/geometry.js';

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
  /** The view is a map: both directions zoom as one, and a drag pans, unless the options say otherwise. */
  readonly isMap?: boolean;
}
