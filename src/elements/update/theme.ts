import { cached, cachedUpTo, lazy } from '../../core/base/cache.js';
import type { Rgba, Theme } from '../../core/base/context.js';
import { LIGHT_PALETTE } from '../../core/visual/color/palettes.js';
import { createTheme } from '../../core/visual/color/theme.js';
import { parseColor } from '../../paint/measure.js';

// The stage lists every theme colour as a shadow. One computed style then resolves them all, whatever their
// syntax, and a transition on it reports any change. This colour stands for a property that is not set.
const UNSET = 'rgb(1, 2, 3)';
const PROPERTIES = [
  'background',
  'grid-color',
  'axis-color',
  ...LIGHT_PALETTE.map((_, at) => `color-${at + 1}`),
];

export const WHITE = 'rgb(255, 255, 255)';

export const THEME_SHADOWS = PROPERTIES.map((name) => `0 0 var(--chart-${name}, ${UNSET})`).join();

const highContrast = lazy(() => matchMedia('(forced-colors: active), (prefers-contrast: more)'));

/** The parent in the rendered tree, across shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** The colour behind each element that has been asked about. Charts that update together share their ancestors. */
export type Backdrops = Map<Element, Rgba | undefined>;

const backdropOf = (element: Element | undefined, known: Backdrops): Rgba | undefined =>
  element &&
  cached(known, element, () => {
    const color = parseColor(getComputedStyle(element).backgroundColor);
    return color && color[3] > 240 ? color : backdropOf(parentOf(element), known);
  });

/** Whether it is in an element that fills the screen with no background, behind which the browser puts black. */
export function isOnBlack(host: Element): boolean {
  const { fullscreenElement, documentElement } = host.ownerDocument;
  if (!fullscreenElement || fullscreenElement === documentElement) return false;
  for (let element: Element | undefined = host; element; element = parentOf(element)) {
    if (getComputedStyle(element).backgroundImage !== 'none') return false;
    if (element.matches(':fullscreen')) return true;
  }
  return false;
}

/** The computed shadows, colour, font size and font family of a host's stage. They change whenever the theme does. */
export function lookOf(stage: Element): string[] {
  const { boxShadow, color, fontSize, fontFamily } = getComputedStyle(stage);
  return [boxShadow, color, fontSize, fontFamily];
}

const themes = new Map<string, Theme>();

/** Charts that look alike get the same object. */
export function themeOf(host: Element, look: string[], backdrops: Backdrops): Theme {
  const behind = backdropOf(host, backdrops);
  const contrast = highContrast().matches ? 2.5 : 1;
  return cachedUpTo(50, themes, [look, behind, contrast].join(), () => {
    const [shadows, text, fontSize, fontFamily] = look;
    const [background, grid, axis, ...series] = (shadows.match(/[a-z]+\([^)]*\)/g) ?? []).map((color) =>
      color === UNSET ? undefined : color,
    );
    const own = background ? parseColor(background) : undefined;
    return createTheme({
      text: parseColor(text) ?? [0, 0, 0, 255],
      backdrop: own?.[3] ? own : behind,
      contrast,
      fontSize: parseFloat(fontSize) || undefined,
      fontFamily,
      series,
      grid,
      axis,
    });
  });
}

/** The language of the nearest `lang` that `Intl` accepts, else the reader's. */
export function localeOf(element: Element | undefined): string {
  for (; element; element = parentOf(element)) {
    const lang = element.getAttribute('lang');
    try {
      if (lang) return Intl.getCanonicalLocales(lang.trim().replace('_', '-'))[0];
    } catch {
      // A malformed `lang` is the page's business, not the chart's.
    }
  }
  return /^[\w-]+/.exec(navigator.language)?.[0] ?? 'en';
}
