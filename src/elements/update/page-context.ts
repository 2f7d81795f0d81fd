import { cached } from '../../core/base/cache.js';
import { needsCascade } from '../../core/visual/color/rgba.js';
import type { Context, FormatSettings, Rgba, Theme } from '../../core/base/context.js';
import { quote, type Problem } from '../../core/base/problem.js';
import { imageFor } from '../../paint/images.js';
import { parseColor, textWidth } from '../../paint/measure.js';

/** Problems by message, so that each is listed once. */
export type Problems = Map<string, Problem>;

const MAX_PROBLEMS = 50;

export interface Page extends FormatSettings {
  theme: Theme;
  memory: Context['memory'];
  /** An element in the chart with no transition, on which colours such as `var(--brand)` can be resolved. */
  swatch: HTMLElement;
  wait(load: Promise<unknown>): void;
}

/** The context that core works in, on a real page. What it reports goes to `problems`. */
export function pageContext({ swatch, wait, ...settings }: Page, problems: Problems): Context {
  const { fontSize, fontFamily } = settings.theme;
  const resolved = new Map<string, Rgba | undefined>();
  const report = (severity: Problem['severity'], message: string): void => {
    if (problems.size < MAX_PROBLEMS) cached(problems, message, () => ({ severity, message }));
  };
  return {
    ...settings,
    pixelRatio: devicePixelRatio,
    error: (message) => report('error', message),
    warn: (message) => report('warning', message),
    measure: (text, bold) => textWidth(text, `${bold ? 600 : 400} ${fontSize}px ${fontFamily}`),
    rgba(color) {
      if (!needsCascade(color)) return parseColor(color);
      return cached(resolved, color, () => {
        // Unlike `color`, a shadow that names an unset variable computes to none rather than inheriting.
        swatch.style.textShadow = `0 0 ${color}`;
        const [computed] = /^[a-z]+\([^)]*\)/.exec(getComputedStyle(swatch).textShadow) ?? [];
        swatch.style.textShadow = '';
        return computed ? parseColor(computed) : undefined;
      });
    },
    image(url, onFailure = 'error') {
      const { element, state, settled } = imageFor(url);
      if (state === 'loading') wait(settled);
      if (state === 'failed')
        report(onFailure, `The image ${quote(url)} could not be loaded. Check its URL.`);
      return state === 'ready' ? { width: element.width, height: element.height } : undefined;
    },
  };
}
