import type { ReactiveElement } from '@lit/reactive-element';
import { onDemand } from '../../core/base/on-demand.js';
import { observeAttribute, Tag, type Attributed } from '../../core/tags/tag.js';
import { kebab } from '../../core/visual/series/spec.js';

export const spellingCode = onDemand(() => import('./misspelt.js'));

/** Global attributes that have no property of the same name, and those of frameworks. */
const FOREIGN = /^((data|aria|ng|v|hx)-|x-(data|init|ref|show)|class$|tabindex|exportparts|item|_)|[^\w-]/;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler asks this of a mixin
type Class<Instance> = abstract new (...args: any[]) => Instance;

export declare abstract class HasCore<Core extends Tag> {
  /** @internal */
  readonly core: Core;
  /** Called after each change to the core's attributes. @internal */
  protected coreChanged(name: string): void;
}

/** An element class with the least that a core needs. */
function holdingCore(base: typeof ReactiveElement): typeof ReactiveElement {
  return class extends base {
    static Core: new (localName: string, element: unknown) => Tag;
    static attributes: readonly string[] = [];

    /** Lets Lit observe the attribute and keep a property that was set before the tag was defined. */
    static observe(name: string): void {
      this.attributes = [...this.attributes, name];
      this.createProperty(name, { attribute: kebab(name), noAccessor: true });
    }

    declare ['constructor']: { Core: new (localName: string, element: unknown) => Tag };
    readonly core = new this.constructor.Core(this.localName, this);

    constructor() {
      super();
      this.core.onChange = (name) => this.coreChanged(name);
    }

    override connectedCallback(): void {
      super.connectedCallback();
      const known = (this.constructor as unknown as typeof ReactiveElement).observedAttributes;
      for (const name of this.getAttributeNames()) {
        if (known.includes(name) || name in HTMLElement.prototype || FOREIGN.test(name)) continue;
        void spellingCode.load().then(() => spellingCode.code?.warnIfMisspelt(this.localName, name, known));
      }
    }

    coreChanged(_name: string): void {}
  };
}

type Holder = ReactiveElement & { core: Record<string, unknown> };

/** Makes an element's member stand for that of its core. */
function forward(
  target: object,
  name: string,
  { value, set }: PropertyDescriptor,
  isAttribute: boolean,
): void {
  const method = {
    writable: true,
    value(this: Holder, ...args: unknown[]): unknown {
      return (this.core[name] as (...args: unknown[]) => unknown)(...args);
    },
  };
  const accessor = {
    get(this: Holder): unknown {
      // Lit reads every attribute as the tag connects. One that needs a layout would lay out the page for each chart.
      return isAttribute && this.isConnected && !this.hasUpdated ? undefined : this.core[name];
    },
    set:
      set &&
      function (this: Holder, given: unknown): void {
        this.core[name] = given;
      },
  };
  Object.defineProperty(target, name, { configurable: true, ...(value ? method : accessor) });
}

/**
 * The class of an element that is a thin user of a tag from core. It has the tag's attributes, methods and
 * accessors, each of which goes to its `core`.
 */
export function withCore<Base extends Class<ReactiveElement>, Core extends Tag>(
  base: Base,
  Core: Class<Core>,
): Base & Class<Core & HasCore<Core>> {
  const parent = base as unknown as typeof ReactiveElement;
  const element = class extends ('Core' in parent ? parent : holdingCore(parent)) {
    static Core = Core;
  };
  const { attributes } = Core as unknown as typeof Tag;
  for (let from = Core.prototype; from !== Tag.prototype; from = Object.getPrototypeOf(from)) {
    // What the base class forwards already, it may also have overridden.
    if (from === (parent as { Core?: typeof Tag }).Core?.prototype) break;
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      const isAttribute = attributes.includes(name);
      if (name !== 'constructor') forward(element.prototype, name, member, isAttribute);
      if (isAttribute) observeAttribute(element.prototype as unknown as Attributed, name);
    }
  }
  return element as never;
}
