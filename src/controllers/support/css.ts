/** Marks a template as CSS, for the build to minify. Lit's own tag would tie its sheet to one document. */
export const css = String.raw;

const COLOR_FUNCTIONS = /\b(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc|var)\(/gi;

/** A trackball gives its dots the same colours at every move. */
const tints = new WeakMap<HTMLElement, string>();

/** Fills an element with a hit's colour, which may be a cell of anyone's file, if it is one colour and nothing else. */
export function tint(element: HTMLElement, color: string): HTMLElement {
  if (tints.get(element) !== color) {
    // A browser takes any text at all for a colour once `var()` or `env()` is in it.
    const isColor =
      /^[\w\s#%.,/*+)-]+$/.test(String(color).replace(COLOR_FUNCTIONS, '')) && CSS.supports('color', color);
    element.style.backgroundColor = isColor ? color : '';
    tints.set(element, color);
  }
  return element;
}
