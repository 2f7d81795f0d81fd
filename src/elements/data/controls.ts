import { cached } from '../../core/base/cache.js';
import type { Controls } from '../../core/tags/scope.js';

interface Reader {
  invalidateData(): void;
}

/** A checkbox is true or false, and a group of radio buttons has the value of the chosen one. */
function valueOf(element: Element | null): ReturnType<Controls> {
  if (!element) return undefined;
  const { type, checked, value, id } = element as HTMLInputElement;
  if (type === 'checkbox' || type === 'radio') return checked;
  if (type === 'select-multiple') throw new Error(`@${id} can hold several values. Remove its multiple.`);
  if (value !== undefined) return typeof value === 'object' && value ? String(value) : value;
  if (element.querySelector('[type=radio]'))
    return element.querySelector<HTMLInputElement>('[type=radio]:checked')?.value ?? null;
  // A control of another library has no value until its tag is defined.
  return element.localName.includes('-') ? null : undefined;
}

/** The form controls that one chart has read. It updates the chart when any of them has another value. */
class Watch {
  readonly seen = new Map<string, unknown>();
  readonly #roots = new WeakSet<Node>();

  constructor(
    readonly host: Element,
    readonly reader: Reader,
  ) {}

  read(id: string): ReturnType<Controls> {
    const roots = [this.host.getRootNode(), this.host.ownerDocument] as Document[];
    for (const root of roots) {
      if (!this.#roots.has(root)) listen(root, new WeakRef(this));
      this.#roots.add(root);
    }
    const element = roots[0].getElementById?.(id) ?? roots[1].getElementById(id);
    if (element && !element.matches(':defined') && element.localName.includes('-'))
      void customElements.whenDefined(element.localName).then(() => this.check());
    return valueOf(element);
  }

  check(): void {
    const differs = ([id, value]: [string, unknown]): boolean => {
      try {
        return !Object.is(this.read(id), value);
      } catch {
        return true;
      }
    };
    if (this.host.isConnected && [...this.seen].some(differs)) this.reader.invalidateData();
  }
}

/** The page holds a chart only weakly, so that one which is removed can be freed. */
function listen(root: Node, watch: WeakRef<Watch>): void {
  const listening = new AbortController();
  const check = (): void => {
    const alive = watch.deref();
    if (alive) return alive.check();
    listening.abort();
    observer.disconnect();
  };
  // A control may arrive later, or be replaced.
  const observer = new MutationObserver(check);
  observer.observe(root, {
    childList: true,
    subtree: true,
    attributeFilter: ['id', 'value', 'checked', 'selected'],
  });
  const options = { capture: true, signal: listening.signal };
  for (const type of ['input', 'change']) root.addEventListener(type, check, options);
  // A form takes its first values again only after this event.
  root.addEventListener('reset', () => setTimeout(check), options);
}

const watches = new WeakMap<Element, Watch>();

export function controlsFor(host: Element, reader: Reader): Controls {
  const watch = cached(watches, host, () => new Watch(host, reader));
  return (id) => {
    watch.seen.set(id, undefined);
    const value = watch.read(id);
    watch.seen.set(id, value);
    return value;
  };
}
