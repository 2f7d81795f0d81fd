import type { CSSResult } from 'lit';
import { cached } from '../../core/base/cache.js';
import type { ControllerHost } from '../host.js';

type Shared = { value: unknown; teardown: Teardown; users: number };

const sharedByHost = new WeakMap<ControllerHost, Map<unknown, Shared>>();

/** Records all that is done to a host and its page, so that `release` can undo it. */
export class Teardown {
  #undo: (() => unknown)[] = [];

  constructor(readonly host: ControllerHost) {}

  defer(undo: () => unknown): void {
    this.#undo.push(undo);
  }

  listen<Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.defer(() => target.removeEventListener(type, listener as EventListener, options));
  }

  /** Adds a style sheet to the tree that the host renders into. */
  adopt({ styleSheet }: CSSResult): void {
    const root = this.host.renderRoot.getRootNode() as ShadowRoot;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet!];
    this.defer(() => {
      const last = root.adoptedStyleSheets.lastIndexOf(styleSheet!);
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((_, at) => at !== last);
    });
  }

  /** The host's one instance of a class, which lives until the last that asked for it is released. */
  share<T>(Kind: new (teardown: Teardown) => T): T {
    const all = cached(sharedByHost, this.host, () => new Map<unknown, Shared>());
    const shared = cached(all, Kind, (): Shared => {
      const teardown = new Teardown(this.host);
      return { value: new Kind(teardown), teardown, users: 0 };
    });
    shared.users++;
    this.defer(() => --shared.users || (all.delete(Kind) && shared.teardown.release()));
    return shared.value as T;
  }

  release(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }
}
