/** Sets a host's height through a style sheet, since the `style` attribute belongs to the page and its framework. */
export class HeightRule {
  readonly #host: HTMLElement;
  #sheet?: CSSStyleSheet;
  #text = '';

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** With `isAuto` the height is that of the content, to which padding adds. True if anything changed. */
  set(height: number | undefined, isAuto = false): boolean {
    const { shadowRoot: root, ownerDocument } = this.#host;
    const text = height === undefined ? '' : `:host${isAuto ? '::after' : ':host'}{height:${height}px}`;
    // A tree loses its sheets when it moves to another document.
    const isAdopted = root?.adoptedStyleSheets.includes(this.#sheet!);
    if (!root || !ownerDocument.defaultView || text === (isAdopted ? this.#text : '')) return false;
    if (!isAdopted) {
      this.#sheet = new ownerDocument.defaultView.CSSStyleSheet();
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    }
    this.#sheet!.replaceSync((this.#text = text));
    return true;
  }
}
