import { lazy } from '../../core/base/cache.js';
import type { Rect, Size } from '../../core/base/geometry.js';
import type { Label, Scene, Shape } from '../../core/visual/scene/scene.js';
import { paintCanvas } from '../../paint/canvas.js';
import { paintLabels } from '../../paint/labels.js';
import { vectorCode } from '../../paint/vector-code.js';
import { createElement } from './dom.js';

export function placeAt({ style }: HTMLElement, { x, y, width, height }: Rect): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

/** The layers that cover a host, in its own pixels: marks, an overlay for hover and selection, and text. */
export class Picture {
  readonly plot = createElement('div', '');
  readonly labels = createElement('div', 'labels');
  readonly element = createElement('div', 'picture', this.plot);
  /** Set while a transition plays: brings the picture to its end state. */
  declare finishMoving?: () => void;
  readonly #canvas = lazy(() => createElement('canvas', ''));
  /** The canvas, or the SVG in its place. */
  #marks?: Element;
  #summary?: string;
  #overlay?: HTMLCanvasElement;
  #size: Size = { width: 0, height: 0 };
  #pixelRatio = 1;
  /** The labels, if an overlay can change the colour of any. */
  #tinted?: Label[];

  constructor() {
    this.plot.part = 'plot';
    // The summary speaks for the picture; its tick labels read aloud would be a heap of numbers.
    this.labels.ariaHidden = 'true';
  }

  /** `box` is the host's border box, relative to its padding box. */
  draw({ shapes, labels }: Scene, plot: Rect, box: Rect, pixelRatio: number, isOneOfMany?: boolean): void {
    this.#size = box;
    this.#pixelRatio = pixelRatio;
    this.#tinted = labels.some((label) => label.colorWith) ? labels : undefined;
    placeAt(this.element, box);
    placeAt(this.plot, plot);
    if (labels.length && !this.labels.parentNode) this.plot.after(this.labels);
    paintLabels(this.labels, labels, box);
    // A chart that is still loading needs no canvas.
    if (!shapes.length && !this.#marks) return;
    const marks =
      (isOneOfMany && vectorCode.code?.paintVector(shapes, box, pixelRatio, this.#marks)) || this.#canvas();
    if (marks.localName === 'canvas') paintCanvas(this.#canvas(), shapes, box, pixelRatio);
    if (marks !== this.#marks) {
      this.#marks?.remove();
      this.element.prepend((this.#marks = marks));
      this.describe(this.#summary);
    }
  }

  describe(summary?: string): void {
    this.#summary = summary;
    if (this.#marks)
      Object.assign(this.#marks, { role: summary ? 'img' : 'none', ariaLabel: summary || null });
  }

  /** Hover never repaints the series. The overlay's canvas exists only while it shows something. */
  drawOverlay(shapes: Shape[]): void {
    const labels = this.#tinted?.map((label) => ({
      ...label,
      color: label.colorWith?.(shapes) ?? label.color,
    }));
    if (labels) paintLabels(this.labels, labels, this.#size);
    if (!shapes.length) return this.#overlay?.remove();
    this.#overlay ??= createElement('canvas', '');
    if (!this.#overlay.isConnected) this.plot.before(this.#overlay);
    paintCanvas(this.#overlay, shapes, this.#size, this.#pixelRatio);
  }
}
