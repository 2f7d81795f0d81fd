import { css } from './css.js';
import type { ColorBar } from '../../core/visual/figure.js';
import type { Side } from '../../core/visual/scale/scale.js';
import { adoptStyles } from '../../paint/adopt-styles.js';
import { createElement, swatch, withPart } from './dom.js';

const styles = css`
  [part='color-bar'] {
    flex-wrap: wrap;
    row-gap: 0;
  }
  :is(.left, .right) > [part='color-bar'] {
    display: block;
  }
  .key {
    position: relative;
  }
  .key > * {
    position: absolute;
    unicode-bidi: plaintext;
  }
  .key > :not(.dot) {
    border-radius: 0;
  }
`;

function colorBar({ name, stops, layOut }: ColorBar, place: Side): HTMLElement {
  const gradient = `linear-gradient(90deg,${stops.map(({ color, offset }) => `${color} ${offset * 100}%`)})`;
  const { pieces = [], width, height } = layOut?.(place === 'left' || place === 'right') ?? {};
  const key = createElement('div', 'key');
  key.style.cssText = `width:${width}px;height:${height}px`;
  for (const { x, y, width, height, text, color = gradient, isDot } of pieces) {
    const piece = text ? createElement('span', '', text) : swatch(isDot ? 'dot' : '', color);
    piece.style.cssText += `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
    key.append(piece);
  }
  return withPart('div', 'color-bar', name && createElement('b', '', name), key);
}

/** The legend's bars of colours and sizes. */
export function colorBars(root: ShadowRoot, bars: ColorBar[], place: Side): HTMLElement[] {
  adoptStyles(root, styles.cssText);
  return bars.map((bar) => colorBar(bar, place));
}
