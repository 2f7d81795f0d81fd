import type { Size } from '../core/geometry.js';
import type { Label } from '../core/scene/scene.js';

const shown = new WeakMap<Element, Label>();

/** Makes a layer's children show these labels, touching only what changed. */
export function paintLabels(layer: HTMLElement, labels: Label[], size: Size): void {
  let next = layer.firstElementChild as HTMLElement | null;
  for (const label of labels) {
    const span = next ?? layer.appendChild(document.createElement('span'));
    next = span.nextElementSibling as HTMLElement | null;
    const { text, x, y, anchorX, anchorY, rotate = 0, part, color = '', title = '' } = label;
    const before = shown.get(span);
    const { style } = span;
    if (before?.text !== text) span.textContent = text;
    if (before?.part !== part) span.setAttribute('part', part);
    if ((before?.title ?? '') !== title) span.title = title;
    if ((before?.color ?? '') !== color) style.color = color;
    if (before?.anchorX !== anchorX || before.anchorY !== anchorY || (before.rotate ?? 0) !== rotate) {
      style.transform = `rotate(${rotate}deg) translate(${-100 * anchorX}%, ${-100 * anchorY}%)`;
      style.textAlign = ['left', 'center', 'right'][Math.round(2 * anchorX)];
    }
    // Shares rather than px, so that labels keep to the picture when a printed page stretches it.
    style.left = `${(100 * x) / size.width}%`;
    style.top = `${(100 * y) / size.height}%`;
    shown.set(span, label);
  }
  while (next) {
    const surplus = next;
    next = next.nextElementSibling as HTMLElement | null;
    surplus.remove();
  }
}
