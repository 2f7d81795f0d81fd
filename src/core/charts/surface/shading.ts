import type { Context, Rgba } from '../../base/context.js';
import { clamp, lerp, type Pair } from '../../base/geometry.js';
import { extentOf, withoutInfinities } from '../../base/numbers/extremes.js';
import { attempt } from '../../base/problem.js';
import { createGradient } from '../../visual/color/gradient.js';
import { cssColor } from '../../visual/color/rgba.js';
import type { ColorBar } from '../../visual/figure.js';
import type { Batch } from './batch.js';
import { DIRECTIONS, type Placed, type SurfaceAxis } from './spec.js';

export const RAMP_LENGTH = 2048;

export interface Shading extends Pick<Batch, 'color' | 'colors' | 'ramp' | 'tones'> {
  bar?: ColorBar;
}

export const toneIndex = (tone: number): number => clamp(Math.floor(tone * RAMP_LENGTH), 0, RAMP_LENGTH - 1);

export function rgbaAt({ color, colors, ramp, tones }: Shading, point: number): Rgba {
  const at = 4 * (tones ? toneIndex(tones[point]) : point);
  return [...((ramp ?? colors)?.subarray(at, at + 4) ?? color)] as unknown as Rgba;
}

export const colorAt = (shading: Shading, point: number): string => cssColor(rgbaAt(shading, point));

/** How a series is coloured: by each row, by a gradient, or plainly. A series that `isAlone` gets a gradient. */
export function shadingOf(placed: Placed, axes: SurfaceAxis[], isAlone: boolean, context: Context): Shading {
  const { series, height } = placed;
  const { spec, rows, dataset, coloring, columns } = series;
  const color = context.rgba(series.color) ?? [0, 0, 0, 0];
  if (columns.colorBy?.type === 'text') {
    const colors = new Uint8Array(4 * rows.length);
    for (let point = 0; point < rows.length; point++) {
      const own = coloring?.colorAt(rows.indexAt(point) - dataset.first);
      colors.set((own && context.rgba(own)) || color, 4 * point);
    }
    return { color, colors };
  }
  const hasColor = [spec.color, spec.fill].some((given) => given && given !== 'none');
  if (!columns.colorBy && !spec.colorizer && (hasColor || !isAlone)) return { color };

  const column = columns.colorBy ?? columns[DIRECTIONS[height]]!;
  const scale = columns.colorBy ? undefined : axes[height].scale;
  const units = scale ? placed.units[height] : withoutInfinities(rows.pick(column).values as Float64Array);
  const valueAt = (unit: number): number => scale?.toValue(unit) ?? unit;
  // All the series of one tag share a range, so that a colour means the same in each.
  const whole = series.key === undefined || spec.aggregate || scale?.slots ? undefined : column;
  const all = whole
    ? withoutInfinities(scale?.unitsOf(scale.valuesOf(whole)) ?? (whole.values as Float64Array))
    : units;
  let extent = extentOf(all);
  if (scale) extent = extent.map((unit) => clamp(unit, ...axes[height].range)) as Pair;
  const [low, high] = extent;
  const values = extent.map(valueAt) as Pair;
  const each = (): Float64Array => Float64Array.from(all, valueAt);
  const gradient =
    low <= high && attempt(context, () => createGradient(spec.colorizer, values, context, each));
  if (!gradient) return { color };

  const [from, to] = gradient.range;
  const { isAbsolute } = gradient;
  const ramp = new Uint8Array(4 * RAMP_LENGTH);
  for (let i = 0; i < RAMP_LENGTH; i++) {
    const share = high > low ? i / (RAMP_LENGTH - 1) : 0.5;
    const offset = isAbsolute ? (valueAt(lerp(low, high, share)) - from) / (to - from) : share;
    ramp.set(gradient.at(clamp(offset || 0, 0, 1)), 4 * i);
  }
  const tones = new Float32Array(units.length);
  for (let i = 0; i < tones.length; i++) tones[i] = (units[i] - low) / (high - low || 1) || 0;

  const isEven = !scale || (!scale.slots && scale.type !== 'time' && (isAbsolute || scale.type === 'linear'));
  const name = axes[height].title ?? (isAlone ? (spec.name ?? '') : '');
  const bar =
    coloring?.bar ??
    gradient.bar(
      name,
      isEven ? { unit: scale?.token(low).unit } : { tokenOf: (value) => scale.token(value) },
    );
  return { color, ramp, tones, bar };
}
