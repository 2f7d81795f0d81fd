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

/**
 * Reads a colour in any syntax the browser knows by painting one pixel with it. The canvas is the judge, as
 * `CSS.supports` passes any text at all that has `var()` or `env()` in it.
 */
export const parseColor = (color: string): Rgba | undefined =>
  cachedUpTo(20_000, colors, color, () => {
    const canvas = ruler();
    // The gradient stays in place if the text is refused.
    canvas.fillStyle = canvas.createLinearGradient(0, 0, 0, 0);
    canvas.fillStyle = color as string | CanvasGradient;
    if (typeof canvas.fillStyle !== 'string') return undefined;
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillRect(0, 0, 1, 1);
    return [...canvas.getImageData(0, 0, 1, 1).data] as unknown as Rgba;
  });
