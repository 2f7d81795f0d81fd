/** Defines a tag unless the page has it already: when the kit is loaded twice, the first copy wins. */
export function define(name: string, element: CustomElementConstructor): void {
  // A server's stand-in for the DOM has a registry but no page. Undefined, the tags pass through its renderer.
  if (globalThis.document?.documentElement && globalThis.customElements && !customElements.get(name))
    customElements.define(name, element);
}
