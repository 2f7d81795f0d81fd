// A browser may take a canvas's pixels away, as when the GPU restarts. It gives the canvas back blank and
// with its settings reset, so a setting that no drawing depends on tells whether the pixels are still there.
const MARK = 7;

/** A blank canvas off the page, to keep a picture on. `old` is used again unless it was lost. */
export function blankBuffer(
  width: number,
  height: number,
  old?: CanvasRenderingContext2D,
): CanvasRenderingContext2D {
  const buffer = old && isIntact(old) ? old : document.createElement('canvas').getContext('2d')!;
  Object.assign(buffer.canvas, { width, height });
  buffer.miterLimit = MARK;
  return buffer;
}

/** Whether a buffer still holds what was drawn on it. */
export const isIntact = (buffer: CanvasRenderingContext2D): boolean =>
  buffer.miterLimit === MARK && !buffer.isContextLost?.();
