import type { Context } from '../../base/context.js';
import type { Rect, Size } from '../../base/geometry.js';
import type { Label } from './scene.js';

export function textSize(text: string, context: Context, bold?: boolean): Size {
  const lines = text.split('\n');
  return {
    width: lines.reduce((widest, line) => Math.max(widest, context.measure(line, bold)), 0),
    height: lines.length * context.theme.lineHeight,
  };
}

/** The box of a label that is not rotated. */
export function labelBox({ text, x, y, anchorX, anchorY }: Label, context: Context): Rect {
  const { width, height } = textSize(text, context);
  return { x: x - width * anchorX, y: y - height * anchorY, width, height };
}

/** Cuts each line that is wider than `width`, ending it with an ellipsis. */
export function shorten(text: string, width: number, context: Context, bold?: boolean): string {
  return text.replace(/.+/g, (line) => {
    if (context.measure(line, bold) <= width) return line;
    const letters = [...line];
    const cut = (count: number): string => letters.slice(0, count).join('').trimEnd() + '…';
    let fits = 0;
    for (let tooLong = letters.length; tooLong - fits > 1;) {
      const middle = (fits + tooLong) >> 1;
      if (context.measure(cut(middle), bold) <= width) fits = middle;
      else tooLong = middle;
    }
    return cut(fits);
  });
}

/** Chinese and Japanese letters and signs. They are written without spaces, and break almost anywhere. */
const UNSPACED = '[\\u2e80-\\u9fff\\uf900-\\ufaff\\uff00-\\uff9f\\u{20000}-\\u{3ffff}]';

// No line ends with an opening bracket, or starts with a closing one, a stop or a small kana.
const BREAK = RegExp(
  `(?<= )|(?<![\\p{Ps}\\p{Pi}])(?:(?<=${UNSPACED})|(?=${UNSPACED}))(?![ \\p{Pe}\\p{Pf}\\p{Po}\\p{Lm}\\p{M}ぁぃぅぇぉっゃゅょァィゥェォッャュョ])`,
  'u',
);

export const isUnspaced = (text: string): boolean => RegExp(UNSPACED, 'u').test(text);

/** Breaks text between words into at most `maxLines`; a long word or the last line may still be too wide. */
export function wrap(text: string, width: number, maxLines: number, context: Context): string {
  if (text.includes('\n') || context.measure(text) <= width) return text;
  const lines: string[] = [];
  for (const word of text.split(BREAK)) {
    const joined = lines.at(-1) + word;
    if (lines.length && (lines.length >= maxLines || context.measure(joined.trimEnd()) <= width)) {
      lines[lines.length - 1] = joined;
    } else lines.push(word);
  }
  return lines.map((line) => line.trimEnd()).join('\n');
}
