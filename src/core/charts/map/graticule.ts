import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import { degreesText, type PlacedLayer } from './layer.js';
import { latLonAt, shortWay, worldX, worldY, type Viewport } from './mercator.js';

const MIN_SPACING = 90;

export function stepFor(scale: number): number {
  const least = (360 * MIN_SPACING) / scale;
  const power = 10 ** Math.floor(Math.log10(least));
  const steps = least > 10 ? [15, 30, 60] : [power, 2 * power, 5 * power, 10 * power];
  return steps.find((step) => step >= least) ?? 90;
}

/** Meridians and parallels at round degrees, within `area`. */
export function graticule(view: Viewport, area: Rect, labelled: boolean, context: Context): PlacedLayer {
  const { origin, scale } = view;
  const { x, y, width, height } = area;
  const { pixelRatio, theme } = context;
  const step = stepFor(scale);
  const [from, to] = [view.worldAt(area), view.worldAt({ x: x + width, y: y + height })];
  const linesBetween = (low: number, high: number): number[] => {
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => (first + at) * step);
  };
  const lons = linesBetween((from.x - 0.5) * 360, (to.x - 0.5) * 360);
  const lats = linesBetween(latLonAt(0, to.y).lat, latLonAt(0, from.y).lat);
  const snap = (pixel: number): number => Math.round((pixel - 0.5) * pixelRatio) / pixelRatio;
  const xOf = (lon: number): number => snap(origin.x + worldX(lon) * scale);
  const yOf = (lat: number): number => snap(origin.y + worldY(lat) * scale);
  return {
    shapes: () => [
      {
        kind: 'rects',
        fill: theme.grid,
        opacity: labelled ? 1 : 0.6,
        rects: [
          ...lons.flatMap((lon) => [xOf(lon), y, 1, height]),
          ...lats.flatMap((lat) => [x, yOf(lat), width, 1]),
        ],
      },
    ],
    label(placer) {
      if (!labelled) return;
      for (const lon of lons) {
        const text = degreesText(shortWay(lon / 360) * 360, false, context, 8);
        placer.place(text, xOf(lon) + 4, y + height - 2, 0, 1, 'tick-label');
      }
      for (const lat of lats)
        placer.place(degreesText(lat, true, context, 8), x + 2, yOf(lat) - 1, 0, 1, 'tick-label');
    },
  };
}
