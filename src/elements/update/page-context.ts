import { cached } from '../../core/base/cache.js';
import type { Rgba, Theme } from '../../core/base/context.js';
import type { Reporter } from '../../core/base/problem.js';
import type { Surroundings } from '../../core/tags/pipeline.js';
import { needsCascade } from '../../core/visual/color/rgba.js';
import { imageCode } from '../../paint/image-code.js';
import { parseColor, textWidth } from '../../paint/measure.js';

export interface Page {
  locale: string;
  /** An element in the chart with no transition, on which colours such as `var(--brand)` can be resolved. */
  swatch: HTMLElement;
  wait(load: Promise<unknown>): void;
}

/** What core learns of a real page. */
export function pageSurroundings(
  { locale, swatch, wait }: Page,
  theme: Theme,
  { error, warn }: Reporter,
): Surroundings {
  const { fontSize, fontFamily } = theme;
  const resolved = new Map<string, Rgba | undefined>();
  const need: Surroundings['need'] = (demanded) => {
    if (demanded.failure) error(demanded.failure);
    else if (!demanded.code) wait(demanded.load());
    return demanded.code;
  };
  return {
    locale,
    pixelRatio: devicePixelRatio,
    measure: (text, bold) => textWidth(text, `${bold ? 600 : 400} ${fontSize}px ${fontFamily}`),
    rgba(color) {
      if (!needsCascade(color)) return parseColor(color);
      return cached(resolved, color, () => {
        // Unlike `color`, a box's shadow that names an unset variable computes to none rather than inheriting.
        swatch.style.boxShadow = `0 0 ${color}`;
        const [computed] = /^[a-z]+\([^)]*\)/.exec(getComputedStyle(swatch).boxShadow) ?? [];
        swatch.style.boxShadow = '';
        return computed ? parseColor(computed) : undefined;
      });
    },
    image: (url, onFailure = 'error') =>
      need(imageCode)?.imageSize(url, wait, onFailure === 'error' ? error : warn),
    need,
  };
}
