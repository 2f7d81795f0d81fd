import { lazy } from '../../core/base/cache.js';
import type { Rgba, Theme } from '../../core/base/context.js';
import { LIGHT_PALETTE } from '../../core/visual/color/palettes.js';
import { createTheme } from '../../core/visual/color/theme.js';
import { parseColor } from '../../paint/measure.js';

// The probe lists every theme colour as a shadow. One computed style then resolves them all, whatever their
// syntax, and a transition on it reports any change. This colour stands for a property that is not set.
const UNSET = 'rgb(1, 2, 3)';
const PROPERTIES = [
  'background',
  'grid-color',
  'axis-color',
  ...LIGHT_PALETTE.map((_, at) => `color-${at + 1}`),
];

export const PROBE_SHADOWS = PROPERTIES.map((name) => `0 0 var(--chart-${name}, ${UNSET})`).join();

const highContrast = lazy(() => matchMedia('(forced-colors: active), (prefers-contrast: more)'));

/** The parent in the rendered tree, across shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

function backdropOf(element: Element | undefined): Rgba | undefined {
  for (; element; element = parentOf(element)) {
    const color = parseColor(getComputedStyle(element).backgroundColor);
    if (color && color[3] > 240) return color;
  }
  return undefined;
}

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

/** Changes whenever the theme does. */
export function themeSignature(probe: Element): string {
  const { boxShadow, color, fontSize, fontFamily } = getComputedStyle(probe);
  return boxShadow + color + fontSize + fontFamily;
}

export function readTheme(host: Element, probe: Element): Theme {
  const style = getComputedStyle(probe);
  const [background, grid, axis, ...series] = (style.boxShadow.match(/[a-z]+\([^)]*\)/g) ?? []).map(
    (color) => (color === UNSET ? undefined : color),
  );
  const own = background ? parseColor(background) : undefined;
  return createTheme({
    text: parseColor(style.color) ?? [0, 0, 0, 255],
    backdrop: own?.[3] ? own : backdropOf(host),
    contrast: highContrast().matches ? 2.5 : 1,
    fontSize: parseFloat(style.fontSize) || undefined,
    fontFamily: style.fontFamily,
    series,
    grid,
    axis,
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
