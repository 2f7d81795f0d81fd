import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { clamp } from '../../base/geometry.js';

/** Beyond this many names, those that are not on show are forgotten. */
const MAX_REMEMBERED = 2000;
/** Beyond this many names, a new one takes the colour of its position, free or not. */
const MAX_KEPT_APART = 50;

/**
 * The palette index of each name, which it keeps through a chart's changes of data. A new name takes the index
 * of its position, or the next that no other name has. An entry with no name does so each time.
 */
export function paletteIndices(
  scope: string,
  names: (string | undefined)[],
  { memory, theme }: Context,
  positionOf = (at: number): number => at,
): number[] {
  const kept = cached(memory, `colors ${scope}`, () => new Map()) as Map<string | undefined, number>;
  const { length } = theme.palette;
  const period = theme.wraps ? length : Infinity;
  const size = theme.wraps ? length : clamp(names.length, length, MAX_KEPT_APART);
  const present = new Set(names);
  if (kept.size > MAX_REMEMBERED) for (const name of kept.keys()) if (!present.has(name)) kept.delete(name);
  const taken = new Set<number>();
  for (const name of names) {
    // Names that shared a colour in a crowd part once there are colours for all.
    if (names.length <= size && taken.has(kept.get(name)! % period)) kept.delete(name);
    if (kept.has(name)) taken.add(kept.get(name)! % period);
  }
  return names.map((name, at) => {
    let index = kept.get(name) ?? positionOf(at);
    if (!kept.has(name) && taken.size < size) {
      const free = Array.from({ length: size }, (_, step) => (index + step) % size).filter(
        (next) => !taken.has(next),
      );
      const holders = (next: number): (string | undefined)[] =>
        name ? [...kept.keys()].filter((other) => kept.get(other)! % period === next) : [];
      // A name that is away gives up its colour only when there is no other.
      index = free.find((next) => !holders(next).length) ?? free[0];
      for (const other of holders(index)) kept.delete(other);
      taken.add(index);
    }
    if (name) kept.set(name, index);
    return index;
  });
}
