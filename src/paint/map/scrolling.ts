import type { ShapeSpec } from '../../core/charts/map/shapes.js';
import { paintShapes } from '../canvas.js';
import { blankBuffer, isIntact } from './buffer.js';

/** Makes a painter that keeps its last picture: a pan shifts it, and draws only the strips that came into view. */
export function scrollingPainter(): ShapeSpec['paint'] {
  // Two that take turns, as a canvas that is copied onto itself comes out blurred.
  let buffers: CanvasRenderingContext2D[] = [];
  let last = { setting: '', x: 0, y: 0, world: undefined as unknown };
  return (canvas: CanvasRenderingContext2D, { plot, origin, scale, world }, shapesIn) => {
    const ratio = canvas.getTransform().a;
    const [width, height] = [plot.x + plot.width, plot.y + plot.height].map((end) => Math.ceil(end * ratio));
    if (!width || !height) return;
    // On whole device pixels, the old picture and the new strips join exactly.
    const [x, y] = [Math.round(origin.x * ratio), Math.round(origin.y * ratio)];
    const setting = [ratio, scale, width, height].join();
    const isKept = setting === last.setting && world === last.world && isIntact(buffers[0]);
    const [dx, dy] = isKept ? [x - last.x, y - last.y] : [width, 0];
    last = { setting, x, y, world };
    if (dx || dy) buffers = [blankBuffer(width, height, buffers[1]), buffers[0]];
    const [buffer, old] = buffers;
    const redraw = (left: number, top: number, across: number, down: number): void => {
      const clip = { x: left / ratio, y: top / ratio, width: across / ratio, height: down / ratio };
      if (!across || !down) return;
      buffer.save();
      buffer.clearRect(left, top, across, down);
      buffer.scale(ratio, ratio);
      paintShapes(buffer, [{ kind: 'group', clip, shapes: shapesIn(clip, { x: x / ratio, y: y / ratio }) }]);
      buffer.restore();
    };
    if (Math.abs(dx) >= width || Math.abs(dy) >= height) redraw(0, 0, width, height);
    else if (dx || dy) {
      buffer.drawImage(old.canvas, dx, dy);
      redraw(dx < 0 ? width + dx : 0, 0, Math.abs(dx), height);
      redraw(0, dy < 0 ? height + dy : 0, width, Math.abs(dy));
    }
    canvas.drawImage(buffer.canvas, 0, 0, width / ratio, height / ratio);
  };
}
