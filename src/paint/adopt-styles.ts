import { cached } from '../core/base/cache.js';

/** A constructed sheet can be used only in the document that made it. */
const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * Adds CSS to a tree, unless it is there already, and gives its sheet. A shadow root loses its sheets when it
 * moves to another document, so call this each time that its host is connected.
 */
export function adoptStyles(root: ShadowRoot | Document, text: string): CSSStyleSheet | undefined {
  const page = root.ownerDocument ?? root;
  const view = page.defaultView;
  // A document with no window, such as a template's, shows nothing.
  if (!view) return undefined;
  const sheets = cached(sheetsByDocument, page, () => new Map<string, CSSStyleSheet>());
  const sheet = cached(sheets, text, () => {
    const made = new view.CSSStyleSheet();
    made.replaceSync(text);
    return made;
  });
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return sheet;
}
