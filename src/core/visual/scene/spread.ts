import { clamp } from '../../base/geometry.js';

/** The tops of boxes in a column, each as near its wanted top as the others and the bounds allow. */
export function spread(wanted: number[], heights: number[], top: number, bottom: number): number[] {
  let total = 0;
  const above = heights.map((height) => (total += height) - height);
  // Less the boxes above it, no top may be higher than the one before: push down, push up, take the mean.
  const slack = wanted.map((at, i) => at - above[i]);
  return above.map((before, i) => {
    const level = (Math.max(...slack.slice(0, i + 1)) + Math.min(...slack.slice(i))) / 2;
    return clamp(level, top, bottom - total) + before;
  });
}
