import type { Context } from '../../core/base/context.js';
import type { PartHost, PartTag } from '../../core/tags/part.js';
import { sortParts, type Scope, type Walker } from '../../core/tags/scope.js';
import type { Tag } from '../../core/tags/tag.js';
import { coreOf, type ChartPart } from '../attributes/chart-part.js';
import { loaderOnPage } from '../attributes/loader-link.js';

/** The hosts that have had series, with the code of all their tags at hand. */
const begun = new WeakSet<PartHost>();

/** Sorts the tags inside an element. Those with no host yet join this one. */
export function scanParts(
  host: PartHost,
  root: Element,
  context: Context,
  owner: Tag = host,
): Scope['parts'] {
  let isWaiting = false;
  const walker: Walker<Element> = {
    *childrenOf(parent) {
      for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
        const core = coreOf(child);
        // Another host has its own children, and what is slotted is the page's.
        if (core?.partRole || child.localName === 'table' || !(core || child.slot)) yield child;
      }
    },
    partOf(element) {
      const { localName } = element;
      const part = coreOf(element) as PartTag | undefined;
      if (localName === 'table') return { partRole: localName, element };
      if (part && !part.host && element.isConnected) (element as ChartPart).adopt(host);
      if (!part && /^(chart|map)-/.test(localName) && !customElements.get(localName)) {
        const code = loaderOnPage()?.codeFor(localName);
        if (code) isWaiting = (!context.need(code) && !code.failure) || isWaiting;
        else {
          context.warn(
            `<${localName}> is not a defined tag. Check its spelling, or import "tagchart/${localName}.js".`,
          );
        }
      }
      return part;
    },
  };
  const parts = sortParts(owner, root, walker, context);
  if (isWaiting) {
    // What seems to be wrong now may be mended by the tags that are on their way.
    context.error = context.warn = (): void => {};
    // A chart on screen goes on without them. A new one gives up this pass, rather than be drawn by halves.
    if (!begun.has(host)) {
      return () => {
        throw new Error();
      };
    }
  } else if (parts(host, 'series').length) begun.add(host);
  return parts;
}
