import { messageOf, quote } from '../base/problem.js';
import { kebab } from '../visual/series/spec.js';

/** Turns attribute text, or a value of the property's own type, into that type. Throws what it expected. */
export type Parser<T> = (given: unknown) => T | undefined;

/** A tag, or the element that stands for it on a page. */
export interface Attributed {
  /** @internal */
  readonly core: Tag;
}

/**
 * A tag apart from any page: its parsed attributes, and what it keeps between updates. An element has one
 * for its `core`, and `createChart` makes one for each node of its tree.
 */
export abstract class Tag {
  /** In camelCase. @internal */
  static attributes: readonly string[] = [];

  /** @internal */
  static observe(name: string): void {
    this.attributes = [...this.attributes, name];
  }

  /** @internal */
  readonly core: Tag = this;
  /** The parsed value of each attribute that is set. @internal */
  readonly parsed = new Map<string, unknown>();
  /** A message for each attribute that could not be parsed. @internal */
  readonly faults = new Map<string, string>();
  /** @internal */
  readonly localName: string;
  /** What hits give as their `element`. @internal */
  readonly element: unknown;
  /** Called after each change, for the element. @internal */
  onChange?: (name: string) => void;
  readonly #given = new Map<string, unknown>();

  /** @internal */
  constructor(localName: string, element: unknown) {
    this.localName = localName;
    this.element = element;
  }

  /** Parses and stores a value. A bad one is kept as a fault, and the default applies. @internal */
  write<T>(name: string, given: unknown, parse: Parser<T>): T | undefined {
    let value: T | undefined;
    this.faults.delete(name);
    try {
      value = given == null ? undefined : parse(given);
    } catch (error) {
      this.faults.set(name, `<${this.localName} ${kebab(name)}=${quote(given)}>: ${messageOf(error)}.`);
    }
    this.#given.set(name, given);
    this.parsed.set(name, value);
    return value;
  }

  /** An object may have changed inside, so only other values can be passed over as the same. @internal */
  holds(name: string, given: unknown): boolean {
    return typeof (given ?? 0) !== 'object' && (this.#given.get(name) ?? null) === (given ?? null);
  }

  /** Called at once whenever an attribute takes a new value. @internal */
  attributeSet(name: string): void {
    this.onChange?.(name);
  }
}

/** Declares an attribute whose accessors are written out. */
export function observeAttribute(prototype: Attributed, name: string): void {
  (prototype.constructor as typeof Tag).observe(name);
}

/**
 * Declares a live attribute and property. Lit's own `@property` parses only attributes, while frameworks
 * assign the same text to properties; here both go through one parser.
 */
export function attribute<T>(parse: Parser<T>, fallback?: T) {
  return (prototype: Attributed, name: string): void => {
    observeAttribute(prototype, name);
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Attributed) {
        return this.core.parsed.get(name) ?? fallback;
      },
      set(this: Attributed, given: unknown) {
        const { core } = this;
        if (core.holds(name, given)) return;
        core.write(name, given, parse);
        core.attributeSet(name);
      },
    });
  };
}

/** The attributes of a tag that have a value, as plain data, which later changes to the tag leave be. */
export function settingsOf<T extends Attributed>(tag: T): T {
  const settings = {} as T;
  for (const name of (tag.constructor as typeof Tag).attributes as (keyof T)[]) {
    const value = tag[name];
    if (value !== undefined) settings[name] = value;
  }
  return settings;
}
