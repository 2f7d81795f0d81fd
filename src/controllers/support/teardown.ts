import { cached } from '../../core/base/cache.js';
import { adoptStyles } from '../../paint/adopt-styles.js';
import type { ControllerHost } from '../host.js';

type Shared = { value: unknown; teardown: Teardown; users: number };

const sharedByHost = new WeakMap<ControllerHost, Map<unknown, Shared>>();
/** Who needs each sheet of a tree, which several controllers and hosts may share. */
const sheetUsers = new WeakMap<Node, Map<unknown, Set<Teardown>>>();

/** Records all that is done to a host and its page, so that `release` can undo it. */
export class Teardown {
  #undo: (() => unknown)[] = [];

  constructor(readonly host: ControllerHost) {}

  /** The window that the host is in now, which after a move to a frame or a pop-out is not this script's. */
  get window(): Window {
    return this.host.ownerDocument.defaultView ?? window;
  }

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

  /** Adds CSS to the tree that the host renders into. */
  adopt(text: string): void {
    const root = this.host.renderRoot.getRootNode() as ShadowRoot;
    const sheet = adoptStyles(root, text);
    const sheets = cached(sheetUsers, root, () => new Map<unknown, Set<Teardown>>());
    const users = cached(sheets, sheet, () => new Set<Teardown>()).add(this);
    this.defer(() => {
      users.delete(this);
      if (users.size) return;
      sheets.delete(sheet);
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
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
