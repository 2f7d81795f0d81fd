import { BASELINE, type TextRun } from '../core/visual/export/text-run.js';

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
