import type { Context } from '../../base/context.js';
import { containsBox, type Rect } from '../../base/geometry.js';
import type { Label } from '../../visual/scene/scene.js';
import { labelBox } from '../../visual/scene/text.js';

const CELL = 3;

/** Lets labels onto a map where there is room for them: first come, first served. */
export class LabelPlacer {
  readonly labels: Label[] = [];
  readonly #plot: Rect;
  readonly #context: Context;
  readonly #columns: number;
  readonly #taken: Uint8Array;

  constructor(plot: Rect, context: Context) {
    this.#plot = plot;
    this.#context = context;
    this.#columns = Math.ceil(plot.width / CELL);
    this.#taken = new Uint8Array(this.#columns * Math.ceil(plot.height / CELL));
  }

  /** Keeps labels off a box. */
  take(box: Rect): void {
    this.#visit(box, true);
  }

  isFree(box: Rect): boolean {
    return containsBox(this.#plot, box) && this.#visit(box, false);
  }

  /** Shows a label if it is whole and clear of all that was taken. */
  place(
    text: string,
    x: number,
    y: number,
    anchorX: number,
    anchorY: number,
    part = 'point-label',
    ink?: Partial<Label>,
  ): boolean {
    const label = { text, x, y, anchorX, anchorY, part: `${part} map-label`, ...ink };
    const box = labelBox(label, this.#context);
    if (!this.isFree(box)) return false;
    this.take({ ...box, x: box.x - 4, width: box.width + 8 });
    this.labels.push(label);
    return true;
  }

  /** Marks a box's cells, or tells whether none is marked. */
  #visit({ x, y, width, height }: Rect, marks: boolean): boolean {
    const columns = this.#columns;
    const taken = this.#taken;
    x -= this.#plot.x;
    y -= this.#plot.y;
    const left = Math.max(0, Math.floor(x / CELL));
    const right = Math.min(columns, (x + width) / CELL);
    const bottom = Math.min(taken.length / columns, (y + height) / CELL);
    for (let row = Math.max(0, Math.floor(y / CELL)); row < bottom; row++) {
      for (let column = left; column < right; column++) {
        if (marks) taken[row * columns + column] = 1;
        else if (taken[row * columns + column]) return false;
      }
    }
    return true;
  }
}
