import { cached, cachedUpTo } from '../../base/cache.js';
import { MAX_SERIES } from '../../base/limits.js';
import type { Series } from '../../visual/series/series.js';

/** Gives the last result of that name while its inputs are the same. With no `make`, it is the first input. */
export type Keep = <T>(name: string, inputs: unknown[], make?: () => T) => T;

type Kept = Map<string, [inputs: unknown[], result: unknown]>;

const keptByTag = new WeakMap<object, Map<string | undefined, Kept>>();

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!ArrayBuffer.isView(a) || !ArrayBuffer.isView(b) || a.byteLength !== b.byteLength) return false;
  // Bit by bit, so that NaN equals NaN.
  const [first, second] = [a, b].map(
    (view) => new Int32Array(view.buffer, view.byteOffset, view.byteLength / 4),
  );
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false;
  return true;
}

/** What a series keeps from one data pass to the next. Typed arrays count as the same if their contents are. */
export function keeperOf({ spec, key }: Series): Keep {
  const byKey = cached(keptByTag, spec.element as object, () => new Map<string | undefined, Kept>());
  const kept = cachedUpTo(MAX_SERIES, byKey, key, (): Kept => new Map());
  return <T>(name: string, inputs: unknown[], make = (): T => inputs[0] as T): T => {
    if (!kept.get(name)?.[0].every((input, at) => isSame(input, inputs[at])))
      kept.set(name, [inputs, make()]);
    return kept.get(name)![1] as T;
  };
}
