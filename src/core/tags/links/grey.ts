import type { Context } from '../../base/context.js';
import { cssColor, mix } from '../../visual/color/rgba.js';
import type { Shape } from '../../visual/scene/scene.js';

/** How much of a picture still shows, where it cannot take one colour. */
const FAINT = 0.3;

function faint(given: Uint8ClampedArray<ArrayBuffer>): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(given.length);
  for (let i = 0; i < pixels.length; i += 4) {
    if (!given[i + 3]) continue;
    pixels[i] = pixels[i + 1] = pixels[i + 2] = (given[i] + 2 * given[i + 1] + given[i + 2]) >> 2;
    pixels[i + 3] = given[i + 3] * FAINT;
  }
  return pixels;
}

/** The same shapes with no colour, whichever mark drew them. */
export function greyed(shapes: Shape[], { theme, rgba }: Context): Shape[] {
  const { background, text, dark } = theme;
  const grey = cssColor(mix(rgba(background)!, rgba(text)!, dark ? 0.26 : 0.18));
  const dull = (color?: string): string | undefined =>
    color && color !== 'none' && color !== background ? grey : color;
  const convert = (shape: Shape): Shape => {
    if (shape.kind === 'group') return { ...shape, shapes: shape.shapes.map(convert) };
    if (shape.kind === 'direct') return { kind: 'group', shapes: shape.shapes().map(convert) };
    if (shape.kind === 'raster') return { ...shape, pixels: faint(shape.pixels), isOpaque: false };
    if (shape.kind === 'image') return { ...shape, opacity: FAINT };
    return { ...shape, fill: dull(shape.fill), stroke: dull(shape.stroke) };
  };
  return shapes.map(convert);
}
