import { cached } from '../base/cache.js';
import type { Context } from '../base/context.js';
import { quote, type Reporter } from '../base/problem.js';
import { datasetOfValues } from '../table/read/from-values.js';
import type { PartHost } from '../tags/part.js';
import type { Surroundings } from '../tags/pipeline.js';
import { sortParts, type Feed, type Scope, type TablePart, type Walker } from '../tags/scope.js';
import { sharingFeed, type FindShared } from './sharing-feed.js';
import { branchesOf, type Branch, type ChartTree } from './tree.js';

/** What lies outside a tree: files, images, and the page that it was read from. Only a server has one. */
export interface Outside {
  /** What a page would add to the scope. */
  scope: Partial<Omit<Scope, 'context' | 'generation' | 'parts'>>;
  surroundings(reporter: Reporter): Partial<Surroundings>;
  /** The `<chart-data>` that an `#id` names elsewhere on the page; the same tree at every call. */
  dataAt(target: string | object): ChartTree | undefined;
  /** For a node that is none of the kit's tags: its table, or else a warning. */
  partOf(node: ChartTree, reporter: Reporter): TablePart | undefined;
}

/** There is no page to look in, and no request is ever made. */
const NO_FEED: Feed = {
  read(target) {
    if (typeof target !== 'string') return datasetOfValues([]);
    throw new Error(`createChart does not load src=${quote(target)}. Give the file's text as data.`);
  },
  stop() {},
};

/** The scope of a tag that is read from a tree. `elsewhere` keeps the tags that its `#id`s name, from pass to pass. */
export function scopeOfTree(
  host: PartHost,
  branches: Branch[],
  elsewhere: Map<ChartTree, Branch>,
  { outside, inputs = {} }: { outside?: Outside; inputs?: Record<string, string | number | boolean | null> },
  context: Context,
): Omit<Scope, 'context' | 'generation'> {
  const walker: Walker<Branch> = {
    childrenOf: (branch) => branch.children,
    partOf({ name, node, part }) {
      if (!part && outside) return outside.partOf(node!, context);
      if (!part) context.warn(`createChart knows no tag ${quote(name)}. Check its spelling.`);
      return part;
    },
  };
  const findElsewhere: FindShared = (target) => {
    const tree = outside?.dataAt(target);
    if (!tree) return undefined;
    const branch = cached(elsewhere, tree, () => branchesOf({ tag: '', children: [tree] }, host)[0]);
    return { part: branch.part, parts: sortParts(branch.part!, branch, walker, context) };
  };
  return {
    parts: sortParts(host, { name: '', children: branches }, walker, context),
    wait() {},
    hasText: () => false,
    controls: () => (id) => (Object.hasOwn(inputs, id) ? inputs[id] : undefined),
    ...outside?.scope,
    feed: (...given) =>
      sharingFeed((outside?.scope.feed ?? (() => NO_FEED))(...given), branches, findElsewhere),
  };
}
