import { DataTag } from '../tags/data/data.js';
import { readShared } from '../tags/data/shared.js';
import { SourceTag } from '../tags/data/source-tag.js';
import type { Feed, Scope } from '../tags/scope.js';
import type { Branch } from './tree.js';

const flatten = (branches: Branch[]): Branch[] =>
  branches.flatMap((branch) => [branch, ...flatten(branch.children)]);

/** The tag that an `#id` names outside the chart, with its own children. */
export type FindShared = (target: string | object) => { part?: unknown; parts: Scope['parts'] } | undefined;

/** A feed that also finds a `chart-data` by its `id`: in the tree, or else where `findElsewhere` looks. */
export const sharingFeed = (feed: Feed, branches: Branch[], findElsewhere: FindShared): Feed => ({
  read(target, request, scope) {
    const inside = flatten(branches).find(({ node }) => node?.id && `#${node.id}` === target);
    const { part, parts } = (inside ? undefined : findElsewhere(target)) ?? {
      part: inside?.part,
      parts: scope.parts,
    };
    this.stages = [];
    return part instanceof DataTag || part instanceof SourceTag
      ? readShared(part, this, request.options, request.convert, { ...scope, parts })
      : feed.read(target, request, scope);
  },
  stop: () => feed.stop(),
});
