/** Defines a tag unless the page has it already: when the kit is loaded twice, the first copy wins. */
export function define(name: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(name)) customElements.define(name, element);
}
