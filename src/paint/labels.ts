import type { Size } from '../core/base/geometry.js';
import type { Label } from '../core/visual/scene/scene.js';

const shown = new WeakMap<Element, Pick<Label, 'text' | 'part' | 'title' | 'color'> & { css: string }>();

/** The two insets that put a box's start (0), middle (0.5, with auto margins) or end (1) at a percentage. */
const insetsAt = (at: number, anchor: number): string[] => [
  anchor < 1 ? `${(at - 200 * anchor).toFixed(4)}%` : 'auto',
  anchor > 0 ? `${(200 * anchor - 100 - at).toFixed(4)}%` : 'auto',
];

function styleOf({ x, y, anchorX, anchorY, rotate = 0 }: Label, size: Size): string {
  // The browser goes through every transform on the page in each frame, so labels do without where they can.
  const isPlain = !rotate && anchorX % 0.5 === 0 && anchorY % 0.5 === 0;
  // Shares rather than px, so that labels keep to the picture when a printed page stretches it.
  const [left, right] = insetsAt((100 * x) / size.width, isPlain ? anchorX : 0);
  const [top, bottom] = insetsAt((100 * y) / size.height, isPlain ? anchorY : 0);
  return (
    `inset:${top} ${right} ${bottom} ${left};text-align:${['left', 'center', 'right'][Math.round(2 * anchorX)]}` +
    (isPlain ? '' : `;transform:rotate(${rotate}deg) translate(${-100 * anchorX}%,${-100 * anchorY}%)`)
  );
}

/** Makes a layer's children show these labels, touching only what changed. */
export function paintLabels(layer: HTMLElement, labels: Label[], size: Size): void {
  let next = layer.firstElementChild as HTMLElement | null;
  for (const label of labels) {
    const span = next ?? layer.appendChild(document.createElement('span'));
    next = span.nextElementSibling as HTMLElement | null;
    const { text, part, color = '', title = '' } = label;
    const before = shown.get(span);
    const css = styleOf(label, size);
    if (before?.text !== text) span.textContent = text;
    if (before?.part !== part) span.setAttribute('part', part);
    if ((before?.title ?? '') !== title) span.title = title;
    if (before?.css !== css || before.color !== color) {
      span.style.cssText = css;
      if (color) span.style.color = color;
    }
    shown.set(span, { text, part, title, color, css });
  }
  while (next) {
    const surplus = next;
    next = next.nextElementSibling as HTMLElement | null;
    surplus.remove();
  }
}
