import type { Context, Rgba } from '../../base/context.js';
import { quote } from '../../base/problem.js';

/** Throws when the stops cannot be read. */
export function parseStops(text: string, absolute: boolean, context: Context): { at: number; rgba: Rgba }[] {
  const items = text.split(/,(?![^(]*\))/).filter((item) => item.trim());
  const fail = (why: string): never => {
    throw new Error(`stops=${quote(text)}: ${why}. Write colors with offsets, as in "navy 0, gold 1".`);
  };
  if (items.length < 2) fail('a gradient needs two stops or more');
  let previous = -Infinity;
  return items.map((item, index) => {
    const [, color, number, percent] = /^(.*?)(?:\s+([-+]?[\d.]+(?:e[-+]?\d+)?)(%)?)?$/is.exec(item.trim())!;
    const at = number ? +number / (percent ? 100 : 1) : absolute ? NaN : index / (items.length - 1);
    const rgba = context.rgba(color) ?? fail(`${quote(color)} is not a color`);
    if (isNaN(at)) fail(`${quote(item.trim())} has no offset`);
    if (!absolute && (at < 0 || at > 1)) fail(`${at} is outside 0–1 (add "absolute" for data values)`);
    if (at < previous) fail('the offsets must rise');
    previous = at;
    return { at, rgba };
  });
}
