import { compileExpression } from '../format/expression.js';
import type { Lane } from '../figure.js';
import { contains, overlaps, type Rect } from '../geometry.js';
import { inView } from '../marks/frame.js';
import type { Frame } from '../marks/mark.js';
import type { Label } from '../scene/scene.js';
import { labelBox } from '../scene/text.js';
import type { PlaneTrack } from './model.js';

const MAX_TRIED = 300;

/** Labels for a series with a `label-format`. One that would leave `bounds` or touch a `taken` box is left out. */
export function pointLabels(
  track: PlaneTrack,
  lane: Lane,
  frame: Frame,
  plot: Rect,
  bounds: Rect,
  taken: Rect[],
): Label[] {
  const { labelFormat } = track.series.spec;
  if (!labelFormat || labelFormat.trim().toLowerCase() === 'none') return [];
  const format = compileExpression(labelFormat, frame.context, 'Y');
  const [from, to] = inView(track, frame);
  const labels: Label[] = [];
  for (let position = from; position < to; position += Math.ceil((to - from) / MAX_TRIED)) {
    const { x, y } = lane.locate(position);
    if (!contains(plot, { x, y }, 1)) continue;
    const label = {
      text: format(lane.tokens(position)),
      x,
      y: y - 4,
      anchorX: 0.5,
      anchorY: 1,
      part: 'point-label',
    };
    const box = labelBox(label, frame.context);
    const isInside = contains(bounds, box) && box.x + box.width <= bounds.x + bounds.width;
    if (!isInside || taken.some((other) => overlaps(other, box))) continue;
    taken.push(box);
    labels.push(label);
  }
  return labels;
}
