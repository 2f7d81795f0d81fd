import { clamp } from '../../base/geometry.js';
import { shorten } from '../../visual/scene/text.js';
import type { CartesianFigure } from './figure.js';

const SPACING = 10;

/** A sparse line of labels for all of the x axis, each centred `at` px along an overview of that length. */
export function overviewTicks(figure: CartesianFigure, length: number): { text: string; at: number }[] {
  const { context } = figure;
  const { axis, domain, ruler } = figure.axis('x');
  const room = context.theme.fontSize * 7;
  const ticks = axis.scale.ticks(domain, Math.max(2, length / room));
  let end = -Infinity;
  return ticks.flatMap((tick) => {
    const text = shorten(tick.text.replaceAll('\n', ' '), Math.min(length, 1.5 * room), context);
    const half = context.measure(text) / 2;
    const at = clamp(((tick.unit - domain[0]) / (domain[1] - domain[0])) * length, half, length - half);
    if (at - half < end + SPACING) return [];
    end = at + half;
    return { text, at: ruler.scale > 0 ? at : length - at };
  });
}
