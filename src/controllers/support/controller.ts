import type { ReactiveController } from 'lit';
import { kitHostOf } from './kit-host.js';
import type { ControllerHost } from '../host.js';
import { PlotLayer } from './plot-layer.js';
import { Teardown } from './teardown.js';

/** Listens to a host while it is on the page. A subclass calls `attach` at the end of its constructor. */
export abstract class Controller<Host extends ControllerHost, Options> implements ReactiveController {
  /** Set while connected. @internal */
  protected plot?: PlotLayer;
  readonly #teardown: Teardown;
  #options: Options;
  #isDue = false;

  constructor(
    readonly host: Host,
    options: Options,
  ) {
    this.#options = options;
    this.#teardown = new Teardown(host);
  }

  /** Assign a new object to change them. */
  get options(): Options {
    return this.#options;
  }

  set options(options: Options) {
    this.#options = options;
    this.refreshSoon();
  }

  /** Starts again after `detach`. */
  attach(): void {
    this.host.addController(this);
  }

  /** Removes every listener, element and style that the controller added. */
  detach(): void {
    this.host.removeController(this);
    this.hostDisconnected();
  }

  hostConnected(): void {
    // Before its first render a host has no plot to listen to.
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    if (!this.plot && this.host.isConnected) {
      this.connect((this.plot = this.#teardown.share(PlotLayer)), this.#teardown);
    }
    this.refreshSoon();
  }

  hostDisconnected(): void {
    this.#teardown.release();
    this.plot = undefined;
  }

  /** Adds listeners and elements, all through `teardown`. It must not ask the host for its layout. @internal */
  protected abstract connect(plot: PlotLayer, teardown: Teardown): void;

  /** The picture or the options have changed. @internal */
  protected refresh(_plot: PlotLayer): void {}

  /** A chart also renders in mid-update, when it has no layout to ask about. @internal */
  protected refreshSoon(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      const chart = kitHostOf(this.host);
      if (!this.plot || (chart && !chart.pipeline.context)) return;
      this.plot.mount();
      this.refresh(this.plot);
    });
  }

  /** @internal */
  protected emit(type: string, detail: object): void {
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
