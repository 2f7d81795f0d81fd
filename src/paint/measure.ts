import { cachedUpTo, lazy } from '../core/base/cache.js';
import type { Rgba } from '../core/base/context.js';

const ruler = lazy(() => document.createElement('canvas').getContext('2d', { willReadFrequently: true })!);
const widths = new Map<string, number>();
const colors = new Map<string, Rgba | undefined>();

export const textWidth = (text: string, font: string): number =>
  cachedUpTo(2000, widths, font + text, () => {
    ruler().font = font;
    return ruler().measureText(text).width;
  });

/** A font that has just loaded has other widths than its fallback. */
export const forgetTextWidths = (): void => widths.clear();

/** Reads a colour in any syntax the browser knows by painting one pixel with it. */
export const parseColor = (color: string): Rgba | undefined =>
  cachedUpTo(20_000, colors, color, () => {
    if (!CSS.supports('color', color) || /^\s*(inherit|initial|unset|revert)/i.test(color)) return undefined;
    const canvas = ruler();
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
    return [...canvas.getImageData(0, 0, 1, 1).data] as unknown as Rgba;
  });
