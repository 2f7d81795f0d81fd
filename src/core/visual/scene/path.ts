import type { Point } from '../../base/geometry.js';

/** What a path is drawn with. A canvas context, a `Path2D` and d3's curves all speak it. */
export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

const MOVE = 0;
const LINE = 1;
const CURVE = 2;
const CLOSE = 3;

/** A recorded outline in pixels. */
export class Path implements Pen {
  readonly #steps: number[] = [];

  get empty(): boolean {
    return !this.#steps.length;
  }

  moveTo(x: number, y: number): void {
    this.#steps.push(MOVE, x, y);
  }

  lineTo(x: number, y: number): void {
    this.#steps.push(LINE, x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#steps.push(CURVE, x1, y1, x2, y2, x, y);
  }

  closePath(): void {
    this.#steps.push(CLOSE);
  }

  /** Starts a new line that joins these points. */
  through(points: Point[]): void {
    points.forEach(({ x, y }, at) => (at ? this.lineTo(x, y) : this.moveTo(x, y)));
  }

  replay(pen: Pen): void {
    const steps = this.#steps;
    for (let i = 0; i < steps.length;) {
      const step = steps[i++];
      if (step === LINE) pen.lineTo(steps[i++], steps[i++]);
      else if (step === MOVE) pen.moveTo(steps[i++], steps[i++]);
      else if (step === CLOSE) pen.closePath();
      else pen.bezierCurveTo(steps[i++], steps[i++], steps[i++], steps[i++], steps[i++], steps[i++]);
    }
  }
}
