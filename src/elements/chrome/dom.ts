// The frame is built with these rather than with Lit's templates, which would add 3 kB to every page.

export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function withPart<Tag extends 'div' | 'button'>(
  tag: Tag,
  part: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = createElement(tag, '', ...children);
  element.part = part;
  return element;
}

/** Makes these the children of an element, moving none that is already in its place. */
export function setChildren(parent: Element, wanted: (Element | undefined | false | '')[]): void {
  const children = new Set(wanted.filter(Boolean) as Element[]);
  for (let child = parent.firstElementChild, after; child; child = after) {
    after = child.nextElementSibling;
    if (!children.has(child)) child.remove();
  }
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** Writes text only when it has changed, so that a screen reader does not announce it again. */
export function withText<Target extends Element>(element: Target, text: string): Target {
  if (element.textContent !== text) element.textContent = text;
  return element;
}

/** The style is set through the CSSOM, which a strict style-src allows; a style attribute it does not. */
export function swatch(kind: string, background: string, clip = '', dash?: number[]): HTMLElement {
  const element = createElement('i', kind);
  element.style.background = background;
  element.style.clipPath = clip;
  if (kind === 'line' && dash?.[0]) {
    let end = 0;
    // Twice over, since a list of odd length swaps its dashes and gaps.
    const stops = [...dash, ...dash].map((length, at) => `#000${at % 2 ? 0 : ''} 0 ${(end += length)}px`);
    element.style.maskImage = `repeating-linear-gradient(90deg,${stops})`;
    element.style.width = '2.4em';
    element.dataset.dash = `${dash}`;
  }
  return element;
}
