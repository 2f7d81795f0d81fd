import { LIGHT_PALETTE } from '../../src/core/visual/color/palettes.ts';
import { AXIS_CODE } from '../../src/core/tags/guides/axis-code.ts';
import { supplyCoreCode } from '../../src/core/tags/supply.ts';

supplyCoreCode();

export { seededRandom } from '../bench/support.js';

/** Core's view of a page, faked for Node: every letter is 7 px wide, and colours are `#rrggbb`. */
export function fakeContext(overrides = {}) {
  const errors = [];
  const warnings = [];
  const once = (list) => (message) => list.includes(message) || list.push(message);
  return {
    errors,
    warnings,
    error: once(errors),
    warn: once(warnings),
    locale: 'en-US',
    pixelRatio: 1,
    memory: new Map(),
    theme: {
      dark: false,
      palette: LIGHT_PALETTE,
      background: '#ffffff',
      text: '#000000',
      muted: '#404040',
      axis: '#999999',
      grid: '#e5e5e5',
      stripe: '#f4f4f4',
      fontSize: 12,
      fontFamily: 'sans-serif',
      lineHeight: 15,
    },
    measure: (text) => text.length * 7,
    rgba: (color) =>
      /^#[\da-f]{6}$/i.test(color)
        ? [...color.match(/\w\w/g).map((pair) => parseInt(pair, 16)), 255]
        : undefined,
    image: () => undefined,
    need: ({ code }) => code,
    ...overrides,
  };
}

/** Axis specs as their tags would give them. */
export const asTags = (axes) => axes.map((axis) => ({ code: AXIS_CODE, ...axis }));
