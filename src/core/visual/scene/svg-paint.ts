import type { Paint } from './scene.js';

/** Those that are undefined are left out. */
export type Attributes = Record<string, string | number | undefined>;

/** A stroke's lengths, for an element that is drawn `scale` times its own size. */
export function penOf({ strokeWidth = 1, dash }: Paint, scale = 1): Attributes {
  const length = (px: number): string => String(+(px / scale).toPrecision(4));
  return {
    'stroke-width': length(strokeWidth),
    'stroke-dasharray': dash?.map(length).join(' ') || undefined,
  };
}

/** A paint as SVG, in an `svg` whose lines have round joins. `write` gives each colour's text. */
export const paintAttributes = (
  { fill = 'none', stroke, ...paint }: Paint,
  write: (color: string) => string,
  scale?: number,
): Attributes => ({
  fill: write(fill),
  'fill-opacity': paint.opacity,
  ...(stroke && {
    stroke: write(stroke),
    ...penOf(paint, scale),
    'stroke-opacity': paint.opacity,
    // Round caps would close the gaps of a dashed line.
    'stroke-linecap': paint.dash?.length ? undefined : 'round',
  }),
});
