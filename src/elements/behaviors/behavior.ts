import type { ControllerHost } from '../../controllers/host.js';
import type { Controller } from '../../controllers/support/controller.js';
import { BehaviorTag } from '../../core/tags/behaviors/behavior.js';
import { expected } from '../../core/tags/parsers.js';
import type { PartHost } from '../../core/tags/part.js';
import { settingsOf } from '../../core/tags/tag.js';
import { ChartPart } from '../attributes/chart-part.js';
import { withCore } from '../attributes/with-core.js';

/** A tag that keeps a controller attached to its host, with the tag's attributes for options. */
export abstract class ChartBehavior<C extends Controller<ControllerHost, object>> extends withCore(
  ChartPart,
  BehaviorTag,
) {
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
    const made = host && this.control(host.element as HTMLElement, settingsOf(this));
    const isRefused = typeof made === 'string';
    this.#controller = isRefused ? undefined : made;
    this.core.write('in', isRefused ? host!.localName : null, () => expected(`it in ${made}`));
  }

  /** @internal */
  protected override coreChanged(): void {
    if (this.#controller) this.#controller.options = settingsOf(this);
  }
}
