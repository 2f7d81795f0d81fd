import type { ReactiveElement } from '@lit/reactive-element';
import { cached } from '../../core/base/cache.js';
import { messageOf, quote } from '../../core/base/problem.js';
import { kebab } from '../../core/visual/series/spec.js';

/** Turns attribute text, or a value of the property's own type, into that type. Throws what it expected. */
export type Parser<T> = (given: unknown) => T | undefined;

export interface Attributed extends ReactiveElement {
  /** Called at once whenever an attribute or its property takes a new value. */
  attributeSet(name: string): void;
}

interface State {
  given: Map<string, unknown>;
  values: Map<string, unknown>;
  faults: Map<string, string>;
}

const states = new WeakMap<object, State>();
const stateOf = (element: object): State =>
  cached(states, element, () => ({ given: new Map(), values: new Map(), faults: new Map() }));

/** Parses and stores a value. A bad one is kept as a fault, and the default applies. */
export function writeAttribute<T>(
  element: Element,
  name: string,
  given: unknown,
  parse: Parser<T>,
): T | undefined {
  const state = stateOf(element);
  let value: T | undefined;
  state.faults.delete(name);
  try {
    value = given == null ? undefined : parse(given);
  } catch (error) {
    state.faults.set(name, `<${element.localName} ${kebab(name)}=${quote(given)}>: ${messageOf(error)}.`);
  }
  state.given.set(name, given);
  state.values.set(name, value);
  return value;
}

export const faultsOf = (element: Element): Iterable<string> => states.get(element)?.faults.values() ?? [];

/** Lets Lit observe the attribute and keep a property that was set before the tag was defined. */
export function observeAttribute(
  prototype: ReactiveElement,
  name: string,
  accessor?: PropertyDescriptor,
): void {
  const read = accessor?.get;
  if (read) {
    // Lit reads every property as the tag connects. One that needs a layout would lay out the page for each chart.
    accessor.get = function (this: ReactiveElement): unknown {
      return this.isConnected && !this.hasUpdated ? undefined : read.call(this);
    };
  }
  (prototype.constructor as typeof ReactiveElement).createProperty(name, {
    attribute: kebab(name),
    noAccessor: true,
  });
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
        return states.get(this)?.values.get(name) ?? fallback;
      },
      set(this: Attributed, given: unknown) {
        // An object may have changed inside, so only other values can be passed over as the same.
        if (typeof (given ?? 0) !== 'object' && (stateOf(this).given.get(name) ?? null) === (given ?? null))
          return;
        writeAttribute(this, name, given, parse);
        this.attributeSet(name);
      },
    });
  };
}

/** Every attribute of an element as plain data, for core. */
export function settingsOf<T extends ReactiveElement>(element: T): T {
  const names = [...(element.constructor as typeof ReactiveElement).elementProperties.keys()] as (keyof T)[];
  return Object.fromEntries(names.map((name) => [name, element[name]])) as unknown as T;
}
