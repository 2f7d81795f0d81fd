import type { ReactiveController } from '@lit/reactive-element';
import type { Problem } from '../../core/base/problem.js';
import type { ChartPart } from '../attributes/chart-part.js';

/** The ms, from when the page has loaded, that scripts have to give a layer its map. */
const GRACE = 500;
const STYLE = 'padding:.5em .8em;border-inline-start:3px solid #d13438;background:#d1343817;font-size:12px';

/** Tells of a layer that is on the page but in no map, as there is no host to do so. */
export class MissingMap implements ReactiveController {
  readonly #layer: ChartPart;
  readonly #message: () => string | undefined;
  #timer?: ReturnType<typeof setTimeout>;
  #note?: HTMLElement;

  /** `message` gives nothing if the layer needs no `<map-view>`. */
  constructor(
    layer: ChartPart,
    message = (): string | undefined => `<${layer.localName}> has no map. Put it inside a <map-view>.`,
  ) {
    this.#layer = layer;
    this.#message = message;
    layer.addController(this);
  }

  get problem(): Problem | undefined {
    const layer = this.#layer;
    // A <map-view> may be defined later than its layers.
    const message = layer.isConnected && !layer.core.host && !layer.closest('map-view') && this.#message();
    return message ? { severity: 'error', message } : undefined;
  }

  /** Takes an outdated message away at once, but waits before it shows one. */
  check(): void {
    clearTimeout(this.#timer);
    if (!this.problem) return this.#note?.remove();
    const isLoaded = this.#layer.ownerDocument.readyState === 'complete';
    this.#timer = setTimeout(() => (isLoaded ? this.show() : this.check()), GRACE);
  }

  show(): void {
    const { problem } = this;
    const layer = this.#layer;
    if (!problem || (this.#note?.isConnected && this.#note.textContent === problem.message)) return;
    // In a shadow root, since the layer's children belong to the page and its framework.
    const root = layer.shadowRoot ?? layer.attachShadow({ mode: 'open' });
    const note = (this.#note ??= document.createElement('div'));
    note.setAttribute('part', 'message error');
    note.setAttribute('role', 'alert');
    note.style.cssText = STYLE;
    note.textContent = problem.message;
    root.append(note);
    layer.dispatchEvent(new CustomEvent('chart-problem', { detail: problem, bubbles: true, composed: true }));
  }

  hostConnected(): void {
    // The layer has yet to join its host.
    queueMicrotask(() => this.check());
  }

  hostDisconnected(): void {
    this.check();
  }
}
