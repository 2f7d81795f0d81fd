import type { AxisValue } from '../../visual/scale/scale.js';

export const BRUSH_MODES = ['x', 'y', 'both'] as const;
export type BrushMode = (typeof BRUSH_MODES)[number];

/** What a brush covers, with both ends: numbers, times, or the first and last category. */
export type BrushRange = Partial<Record<'x' | 'y', readonly [AxisValue, AxisValue]>>;

/** A brush, as its chart knows it. */
export interface Brush {
  readonly range?: BrushRange | null;
  /** Takes the range away, as the reader asks. */
  clear?(): void;
}

const isEnd = (end: unknown): boolean =>
  typeof end === 'string' || ((typeof end === 'number' || end instanceof Date) && !isNaN(+end));

/** Takes the object, its JSON, or the two ends of x as text. */
export function brushRange(given: unknown): BrushRange | undefined {
  let range = given;
  if (typeof given === 'string') {
    const text = given.trim();
    if (!text) return undefined;
    try {
      range = JSON.parse(text);
    } catch {
      range = { x: text.split(text.includes(',') ? /\s*,\s*/ : /\s+/) };
    }
  }
  if (range === null) return undefined;
  const sides = Object.entries(range as object).filter(([, ends]) => ends != null);
  const isRight = ([name, ends]: [string, unknown]): boolean =>
    /^[xy]$/.test(name) && Array.isArray(ends) && ends.length === 2 && ends.every(isEnd);
  if (typeof range !== 'object' || !sides.every(isRight))
    throw new Error('use two ends such as "10 20", { x: [from, to] }, or null');
  return sides.length ? Object.fromEntries(sides.map(([name, ends]) => [name, [...ends]])) : undefined;
}
