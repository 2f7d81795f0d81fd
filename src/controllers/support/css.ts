import { cachedUpTo } from '../../core/base/cache.js';

/** Marks a template as CSS, for the build to minify. Lit's own tag would tie its sheet to one document. */
export const css = String.raw;

const COLOR_FUNCTIONS = /\b(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc|var)\(/gi;

/** A trackball asks for the same colours at every move. */
const checked = new Map<string, string>();

/** A hit's colour, which may be a cell of anyone's file, if it is one colour and nothing else; otherwise ''. */
export const asColor = (text: string): string =>
  cachedUpTo(500, checked, text, () =>
    // A browser takes any text at all for a colour once `var()` or `env()` is in it.
    /^[\w\s#%.,/*+)-]+$/.test(String(text).replace(COLOR_FUNCTIONS, '')) && CSS.supports('color', text)
      ? text
      : '',
  );
