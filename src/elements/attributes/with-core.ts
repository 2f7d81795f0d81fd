import type { ReactiveElement } from '@lit/reactive-element';
import { onDemand } from '../../core/base/on-demand.js';
import { observeAttribute, Tag, type Attributed } from '../../core/tags/tag.js';
import { kebab } from '../../core/visual/series/spec.js';

export const spellingCode = onDemand(() => import('./misspelt.js'));

/** Global attributes that have no property of the same name, and those of frameworks. */
const FOREIGN = /^((data|aria|ng|v|hx)-|x-(data|init|ref|show)|class$|tabindex|exportparts|item|_)|[^\w-]/;

const camel = (name: string): string => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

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

    /** Lit is not told of it, as it would read each of some fifty properties when an element first updates. */
    static observe(name: string): void {
      this.attributes = [...this.attributes, name];
    }

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, ...this.attributes.map(kebab)];
    }

    declare ['constructor']: {
      Core: new (localName: string, element: unknown) => Tag;
      attributes: readonly string[];
      observedAttributes: string[];
    };
    readonly core = new this.constructor.Core(this.localName, this);
    /** The properties that were set before the tag was defined. They outrank its attributes. */
    #early?: Record<string, unknown>;

    constructor() {
      super();
      this.core.onChange = (name) => this.coreChanged(name);
      for (const name of this.constructor.attributes as (keyof this & string)[]) {
        if (!Object.hasOwn(this, name)) continue;
        (this.#early ??= {})[name] = this[name];
        delete this[name];
      }
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      if (this.#knows(name)) this[camel(name) as 'title'] = value!;
      else super.attributeChangedCallback(name, old, value);
    }

    override connectedCallback(): void {
      super.connectedCallback();
      Object.assign(this, this.#early);
      this.#early = undefined;
      for (const name of this.getAttributeNames()) {
        if (this.#knows(name) || name in HTMLElement.prototype || FOREIGN.test(name)) continue;
        const known = this.constructor.observedAttributes;
        void spellingCode.load().then(() => spellingCode.code?.warnIfMisspelt(this.localName, name, known));
      }
    }

    #knows(attribute: string): boolean {
      return this.constructor.attributes.includes(camel(attribute));
    }

    coreChanged(_name: string): void {}
  };
}

type Holder = ReactiveElement & { core: Record<string, unknown> };

/** Makes an element's member stand for that of its core. */
function forward(target: object, name: string, { value, set }: PropertyDescriptor): void {
  const method = {
    writable: true,
    value(this: Holder, ...args: unknown[]): unknown {
      return (this.core[name] as (...args: unknown[]) => unknown)(...args);
    },
  };
  const accessor = {
    get(this: Holder): unknown {
      return this.core[name];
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
      if (name !== 'constructor') forward(element.prototype, name, member);
      if (attributes.includes(name)) observeAttribute(element.prototype as unknown as Attributed, name);
    }
  }
  return element as never;
}
