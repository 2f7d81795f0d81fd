import { unsafeCSS, type CSSResult } from '@lit/reactive-element';

/** As Lit's `css`, without its checks on values, which here are only the kit's own constants. */
export const css = (texts: TemplateStringsArray, ...values: unknown[]): CSSResult =>
  unsafeCSS(String.raw({ raw: texts }, ...values));
