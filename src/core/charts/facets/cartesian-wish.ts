import type { Context } from '../../base/context.js';
import { clamp } from '../../base/geometry.js';
import type { Axis, Direction, PlaneModel } from '../plane/model.js';
import type { Wish } from './grid.js';

/** The directions that run across the screen and up it. */
export const onScreen = (horizontal: boolean): [level: Direction, upright: Direction] =>
  horizontal ? ['y', 'x'] : ['x', 'y'];

/** The longest list of names along a direction, and the px of the widest name. */
function namesAlong(
  models: PlaneModel[],
  direction: Direction,
  context: Context,
): [count: number, px: number] {
  const axes = [...new Set(models.flatMap((model) => model.axes[direction]))].filter(
    ({ scale }: Axis) => scale.type === 'category',
  );
  const names = axes.flatMap(({ scale }) => scale.ticks([0, scale.slots! - 1], 60));
  return [
    Math.max(0, ...axes.map(({ scale }) => scale.slots!)),
    names.reduce((widest, { text }) => Math.max(widest, context.measure(text)), 0),
  ];
}

/** The size that suits a cartesian panel, guessed before any axis is laid out. */
export function cartesianWish(
  { models, free }: { models: PlaneModel[]; free: Direction[] },
  horizontal: boolean,
  context: Context,
): Wish {
  const { lineHeight } = context.theme;
  const [level, upright] = onScreen(horizontal);
  const [listed, widest] = namesAlong(models, upright, context);
  const [across, longest] = namesAlong(models, level, context);
  const beside = listed ? Math.min(widest, 140) + 10 : 36;
  const below = lineHeight + 8 + (across * longest > 200 ? Math.min(longest, 90) * 0.7 : 0);
  // A few panels can afford more height.
  const least = models.length > 6 ? 85 : 130;
  const hasOwn = (direction: Direction): number => +free.includes(direction);
  const title = (direction: Direction): number =>
    models[0].axes[direction].some(({ spec }) => spec.label) ? lineHeight + 6 : 0;
  return {
    width: Math.max(125, Math.min(across, 20) * 14) + hasOwn(upright) * (beside - 20),
    height: (width) =>
      (listed ? Math.min(listed, 100) * (lineHeight + 5) + 10 : clamp(0.6 * width, least, 250)) +
      hasOwn(level) * below,
    spare: {
      width: (1 - hasOwn(upright)) * beside + title(upright),
      height: (1 - hasOwn(level)) * below + title(level),
    },
  };
}
