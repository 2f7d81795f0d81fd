import { cached } from '../../core/base/cache.js';
import type { Context } from '../../core/base/context.js';
import { faultsOf } from '../attributes/attribute.js';
import type { ChartPart, PartHost } from '../attributes/part.js';

/** What a tag can ask of its host while the chart's data is gathered. */
export interface Scope {
  context: Context;
  /** Rises when `invalidate()` asks for all data to be read again. */
  generation: number;
  /** The descendants with a role that belong to an element, in document order. */
  parts<T extends Element>(owner: Element, role: string): T[];
  /** Makes `updateComplete` wait for a load, and the chart update when it ends. */
  wait(load: Promise<unknown>): void;
}

/**
 * Sorts a host's descendants by owner and role, and reports their faults. Any depth will do, since editors
 * wrap tags in paragraphs and HTML nests self-closed ones.
 */
export function scanParts(host: PartHost, context: Context): Scope['parts'] {
  const owned = new Map<Element, Map<string, Element[]>>();
  const visit = (element: Element, owners: ChartPart[]): void => {
    const part = element as ChartPart;
    const { localName } = element;
    const role = localName === 'table' ? localName : part.partRole;
    if (role) {
      const owner = owners.findLast((candidate) => candidate.ownedRoles.includes(role)) ?? host;
      cached(
        cached(owned, owner, () => new Map()),
        role,
        () => [],
      ).push(element);
    }
    if (part.partRole) {
      if (!part.chartHost && part.isConnected) part.adopt(host);
      for (const fault of faultsOf(part)) context.error(fault);
      if (part.ownedRoles.length) owners = [...owners, part];
    } else if ('partChanged' in element || element.slot) return;
    else if (/^(chart|map)-/.test(localName) && !customElements.get(localName)) {
      context.warn(
        `<${localName}> is not a defined tag. Check its spelling, or import "tagchart/${localName}.js".`,
      );
    }
    // A table can be huge, and holds no tags of ours.
    if (role !== 'table') visitChildren(element, owners);
  };
  const visitChildren = (parent: Element, owners: ChartPart[]): void => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) visit(child, owners);
  };
  visitChildren(host, []);
  return <T>(owner: Element, role: string) => (owned.get(owner)?.get(role) ?? []) as T[];
}
