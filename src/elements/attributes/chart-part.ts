import { ReactiveElement } from '@lit/reactive-element';
import { PartTag, type PartHost } from '../../core/tags/part.js';
import type { Attributed } from '../../core/tags/tag.js';
import { withCore } from './with-core.js';

/** The core of one of our elements. It is known by shape, not by class, as it may come from another copy. */
export function coreOf(element: Element): Partial<PartTag & PartHost> | undefined {
  const { core } = element as Partial<Attributed>;
  return core?.faults && core;
}

export function hostOf(element: Element): PartHost | undefined {
  let parent = element.parentElement;
  while (parent && !coreOf(parent)?.partChanged) parent = parent.parentElement;
  return parent ? (coreOf(parent) as PartHost) : undefined;
}

/** The element of a child tag. It joins the nearest host for as long as it is on the page. */
export abstract class ChartPart extends withCore(ReactiveElement, PartTag) {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.adopt(hostOf(this));
    this.core.attributeSet('');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const { core } = this;
    core.host?.partChanged();
    this.adopt(undefined);
    // One that is back at once was only moved, and its request runs on.
    queueMicrotask(() => (this.isConnected && core.host) || core.release());
  }

  /** Joins or leaves a host. Also called by a host that is defined after its children. @internal */
  adopt(host: PartHost | undefined): void {
    this.core.host = host;
  }
}
