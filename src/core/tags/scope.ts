import { cached } from '../base/cache.js';
import type { Context } from '../base/context.js';
import type { Layer } from '../charts/map/layer.js';
import type { Converter, Dataset } from '../table/dataset.js';
import type { ParseOptions } from '../table/read/options.js';
import type { colorBy } from '../visual/color/color-by.js';
import type { Figure } from '../visual/figure.js';
import type { PartTag } from './part.js';
import type { Tag } from './tag.js';

/** A `<table>` among a tag's children. Only a page can read it. */
export interface TablePart {
  partRole: 'table';
  element: object;
}

/** How to read a tag's data. */
export interface DataRequest {
  options: ParseOptions;
  convert?: Converter;
  /** The seconds after which a file is fetched again. */
  refresh?: number;
}

/** A tag that has a filter or steps, with the scope that knows its children. */
export type Stage = [owner: Tag & { filter?: string }, scope: Scope];

/** Gives the value of the form control with an id, or undefined when there is none. */
export type Controls = (id: string) => string | number | boolean | null | undefined;

/** One tag's tie to data outside it: a file, or an element of the page. */
export interface Feed {
  /** `target` is a URL, an `#id` or an element. Nothing while it loads; throws when it cannot be read. */
  read(target: string | object, request: DataRequest, scope: Scope): Dataset | undefined;
  /** After a `read` of another `<chart-data>`: the stages that are yet to shape its rows. */
  stages?: Stage[];
  /** Stops loading, refreshing and watching, until the next `read`. */
  stop(): void;
}

/** A `<chart-source>`'s tie to its server. */
export interface Connection {
  /** The rows for the chart of `scope`. Nothing while the first are on their way; throws when there are none to show. */
  read(scope: Scope): Dataset | undefined;
  /** Asks again, as `refresh` and `invalidate()` call for. */
  refresh?(): void;
  /** Ends every request and timer, for good. */
  stop(): void;
}

/** What layers and annotations are given while they make one panel of facets. */
export interface PanelScope {
  /** The panel's rows of a table, or all of one that lacks the facet's fields. */
  pick(table: Dataset, layer: Tag): Dataset;
  /** Colours a layer's rows on the scale that all panels share. */
  colorBy?(layer: Tag): typeof colorBy;
}

/** A host's part in its link, as its series and layers meet it. See links/member.ts. */
export interface Linked {
  narrow(draft: object): object[];
  shaped(specs: object[], count: number): object[];
  rows(source: Dataset, stages: Stage[], scope: Scope): Dataset | undefined;
  layer(
    tag: Tag,
    make: (scope: Scope, shared: () => Dataset | undefined) => Layer | undefined,
    data: { shared(): Dataset | undefined; raw(): [Dataset | null | undefined, Stage[]] },
    scope: Scope,
  ): Layer | undefined;
  drew(tag: Tag, dataset: Dataset): void;
}

/** What a tag can ask of its host while the chart's data is gathered. */
export interface Scope {
  context: Context;
  panel?: PanelScope;
  host?: Tag;
  /** Rises when `invalidate()` asks for all data to be read again. */
  generation: number;
  /** The descendants with a role that belong to a tag, in document order. */
  parts<T>(owner: Tag, role: string): T[];
  /** Set while the host has a link or a brush. */
  link?: Linked;
  /** While a map's layer takes the link's choices: what shapes its rows. */
  narrowRows?: Linked['rows'];
  /** Makes `updateComplete` wait for a load, and the chart update when it ends. */
  wait(load: Promise<unknown>): void;
  /** Calls back with each figure that is laid out, until the next pass over the data. */
  watch?(laidOut: (figure: Figure) => void): void;
  /** On a server: what connects a `<chart-source>`. */
  connect?(tag: Tag): Connection;
  /** A new feed, which calls `changed` when it has other data. */
  feed(owner: Tag, changed: () => void): Feed;
  hasText(tag: Tag): boolean;
  /** Nothing while the code that reads them loads. The chart is updated when one that it has read changes. */
  controls(): Controls | undefined;
}

/** How to go through the elements of a page, or the nodes of a tree. */
export interface Walker<Node> {
  childrenOf(node: Node): Iterable<Node>;
  partOf(node: Node): PartTag | TablePart | undefined;
}

/**
 * Sorts a host's descendants by owner and role, and reports their faults. Any depth will do, since editors
 * wrap tags in paragraphs and HTML nests self-closed ones.
 */
export function sortParts<Node>(
  host: Tag,
  root: Node,
  walker: Walker<Node>,
  context: Context,
): Scope['parts'] {
  const owned = new Map<Tag, Map<string, unknown[]>>();
  const visit = (parent: Node, owners: PartTag[]): void => {
    for (const node of walker.childrenOf(parent)) {
      const part = walker.partOf(node);
      if (part) {
        const owner = owners.findLast(({ ownedRoles }) => ownedRoles.includes(part.partRole)) ?? host;
        const roles = cached(owned, owner, () => new Map<string, unknown[]>());
        cached(roles, part.partRole, () => []).push(part);
        // A table can be huge, and holds no tags of ours.
        if (!('faults' in part)) continue;
        for (const fault of part.faults.values()) context.error(fault);
      }
      visit(node, part?.ownedRoles.length ? [...owners, part] : owners);
    }
  };
  visit(root, []);
  return <T>(owner: Tag, role: string) => (owned.get(owner)?.get(role) ?? []) as T[];
}
