import type { Point } from '../core/base/geometry.js';

/** One line of text in an export. x, y is the point it turns about; its middle lies `shift` px below that. */
export interface TextRun extends Point {
  text: string;
  /** 0 puts its left end at x, 1 its right. */
  anchor: number;
  shift: number;
  rotate: number;
  color: string;
  family: string;
  size: number;
  weight: string;
  italic?: boolean;
  /** The colour of an outline that keeps it readable over lines. */
  halo?: string;
}

/** From a line's middle down to its baseline, in ems. */
export const BASELINE = 0.35;

export function paintText(canvas: CanvasRenderingContext2D, runs: TextRun[]): void {
  for (const { text, x, y, anchor, shift, rotate, color, family, size, weight, italic, halo } of runs) {
    canvas.save();
    canvas.translate(x, y);
    canvas.rotate((rotate * Math.PI) / 180);
    Object.assign(canvas, {
      globalAlpha: 1,
      font: `${italic ? 'italic ' : ''}${weight} ${size}px ${family}`,
      fillStyle: color,
    });
    const at = [-anchor * canvas.measureText(text).width, shift + size * BASELINE] as const;
    if (halo) {
      Object.assign(canvas, { strokeStyle: halo, lineWidth: 3, lineJoin: 'round' }).setLineDash([]);
      canvas.strokeText(text, ...at);
    }
    canvas.fillText(text, ...at);
    canvas.restore();
  }
}
