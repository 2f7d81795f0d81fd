import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';

/** Beyond this many names, those that are not on show are forgotten. */
const MAX_REMEMBERED = 2000;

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
  const size = theme.palette.length;
  const present = new Set(names);
  if (kept.size > MAX_REMEMBERED) for (const name of kept.keys()) if (!present.has(name)) kept.delete(name);
  const taken = new Set<number>();
  for (const name of names) {
    // Names that shared a colour in a crowd part once there are colours for all.
    if (names.length <= size && taken.has(kept.get(name)! % size)) kept.delete(name);
    if (kept.has(name)) taken.add(kept.get(name)! % size);
  }
  return names.map((name, at) => {
    let index = kept.get(name) ?? positionOf(at);
    if (!kept.has(name) && taken.size < size) {
      const free = theme.palette.map((_, step) => index + step).filter((next) => !taken.has(next % size));
      const holders = (next: number): (string | undefined)[] =>
        name ? [...kept.keys()].filter((other) => kept.get(other)! % size === next % size) : [];
      // A name that is away gives up its colour only when there is no other.
      index = free.find((next) => !holders(next).length) ?? free[0];
      for (const other of holders(index)) kept.delete(other);
      taken.add(index % size);
    }
    if (name) kept.set(name, index);
    return index;
  });
}
