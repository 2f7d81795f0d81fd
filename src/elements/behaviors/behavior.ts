import type { Controller } from '../../controllers/support/controller.js';
import type { ControllerHost } from '../../controllers/host.js';
import { settingsOf, writeAttribute } from '../attributes/attribute.js';
import { expected } from '../attributes/parsers.js';
import { ChartPart, type PartHost } from '../attributes/part.js';

/** A tag that keeps a controller attached to its host, with the tag's attributes for options. */
export abstract class ChartBehavior<C extends Controller<ControllerHost, object>> extends ChartPart {
  /** @internal */
  readonly partRole = 'behavior';
  #controller?: C;

  /** The controller behind the tag, while the tag is in a host. */
  get controller(): C | undefined {
    return this.#controller;
  }

  /** Attaches a controller, or for a host that cannot take one gives the tags of those that can. @internal */
  protected abstract control(host: HTMLElement, options: this): C | string;

  /** @internal */
  override adopt(host: PartHost | undefined): void {
    super.adopt(host);
    this.#controller?.detach();
    const made = host && this.control(host, settingsOf(this));
    const isRefused = typeof made === 'string';
    this.#controller = isRefused ? undefined : made;
    writeAttribute(this, 'in', isRefused ? host!.localName : null, () => expected(`it in ${made}`));
  }

  /** @internal */
  override attributeSet(name: string): void {
    super.attributeSet(name);
    if (this.#controller) this.#controller.options = settingsOf(this);
  }
}
