import type { Theme } from '../base/context.js';
import type { Surroundings } from '../tags/pipeline.js';
import { rgbaOf } from './css-color.js';

export const FONT_FAMILY = "Arial, 'Liberation Sans', Helvetica, sans-serif";

// The advance of each character from space to ~ in Arial and its twins, in thousandths of an em.
const REGULAR = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556,
  556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278,
  500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469,
  556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500,
  278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
const BOLD = [
  278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556,
  556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667, 611, 778, 722, 278,
  556, 722, 611, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584,
  556, 333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556, 278, 889, 611, 611, 611, 611, 389, 556,
  333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584,
];
const FULL_WIDTH = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{EPres}\u3000-\u30ff\uff00-\uff60…—]/u;

/** The width in px of one line of text in a CSS font, such as `600 12px Arial`. */
export type Measure = (text: string, font: string) => number;

/** Exact for Latin letters, kerning aside. Other scripts are estimated. */
export const estimateWidth: Measure = (text, font) => {
  const [weight, size] = font.split(' ').map(parseFloat);
  const widths = weight > 500 ? BOLD : REGULAR;
  let width = 0;
  for (const letter of text
    .normalize('NFD')
    .replace(/[\p{M}\p{Cf}\u1160-\u11ff]/gu, '')
    .replace(/\s/g, ' ')) {
    const estimate = FULL_WIDTH.test(letter)
      ? 1000
      : letter === '°'
        ? 400
        : /\p{Lu}/u.test(letter)
          ? 700
          : 584;
    width += widths[letter.codePointAt(0)! - 32] ?? estimate;
  }
  return (width * size) / 1000;
};

/** What core is told where there is no page. */
export const plainSurroundings = (theme: Theme, locale: string, measure: Measure): Surroundings => ({
  locale,
  pixelRatio: 1,
  measure: (text, bold) => measure(text, `${bold ? 600 : 400} ${theme.fontSize}px ${theme.fontFamily}`),
  rgba: (color) => rgbaOf(color, theme),
  // Nothing is requested, so an image is taken to be square.
  image: () => ({ width: 32, height: 32 }),
  need: ({ code }) => code,
});
