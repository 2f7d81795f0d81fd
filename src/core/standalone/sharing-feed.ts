import { DataTag } from '../tags/data/data.js';
import { readShared } from '../tags/data/shared.js';
import type { Feed } from '../tags/scope.js';
import type { Branch } from './tree.js';

const flatten = (branches: Branch[]): Branch[] =>
  branches.flatMap((branch) => [branch, ...flatten(branch.children)]);

/** A feed that also finds the `chart-data` of a tree by its `id`. */
export const sharingFeed = (feed: Feed, branches: Branch[]): Feed => ({
  read(target, request, scope) {
    const { part } = flatten(branches).find(({ node }) => node?.id && `#${node.id}` === target) ?? {};
    this.stages = [];
    return part instanceof DataTag
      ? readShared(part, this, request.options, request.convert, scope)
      : feed.read(target, request, scope);
  },
  stop: () => feed.stop(),
});
