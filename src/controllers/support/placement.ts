import type { Point } from '../../core/base/geometry.js';

/** How far the second and third pin lie from the first, in the host's px. */
const SPAN = 100;

/** Converts between a host's pixels and the viewport's, under any CSS `zoom` and any flat transform. */
export class Placement {
  /** Three points to put inside the host. Where they show tells how it is scaled, turned and mirrored. */
  readonly pins = ['0', `${-SPAN}px`, `0 ${-SPAN}px`].map((translate) => {
    const pin = document.createElement('div');
    pin.style.translate = translate;
    return pin;
  });
  readonly #host: HTMLElement;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  toViewport({ x, y }: Point): Point {
    const [corner, across, down] = this.#measure();
    return { x: corner.x + x * across.x + y * down.x, y: corner.y + x * across.y + y * down.y };
  }

  fromViewport(point: Point): Point {
    const [corner, across, down] = this.#measure();
    const [x, y] = [point.x - corner.x, point.y - corner.y];
    const area = across.x * down.y - across.y * down.x;
    return { x: (x * down.y - y * down.x) / area, y: (y * across.x - x * across.y) / area };
  }

  /** In the viewport: the host's top-left corner, and one of its px in each direction. */
  #measure(): [corner: Point, across: Point, down: Point] {
    const host = this.#host;
    const [first, ...others] = this.pins.map((pin) => pin.getBoundingClientRect());
    // Rounding takes out the noise of 32-bit layout, so that with no transform a px is exactly 1.
    const step = (distance: number): number => Math.round((distance / SPAN) * 1e5) / 1e5;
    const [across, down] = others.map(({ x, y }) => ({ x: step(first.x - x), y: step(first.y - y) }));
    const box = host.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = host;
    const [x, y] = (['x', 'y'] as const).map(
      (way) => box[way] - Math.min(0, across[way] * offsetWidth) - Math.min(0, down[way] * offsetHeight),
    );
    // The pins of a host that does not show its layer have no place.
    return across.x || across.y ? [{ x, y }, across, down] : [box, { x: 1, y: 0 }, { x: 0, y: 1 }];
  }
}
