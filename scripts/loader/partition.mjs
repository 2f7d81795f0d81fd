// Decides which modules share a chunk, from the import graph alone.

/** What one more file costs a page, in gzipped bytes: its headers, its imports and a fresh dictionary. */
const FILE_COST = 900;
/** The most code, in gzipped bytes, that a page may get and not need. */
const MOST_SPARE = 11_000;

/** All that is reached from `starts`, where `next` gives what one item leads to. */
export function reach(starts, next) {
  const reached = new Set(starts);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

/**
 * Starts with a chunk for each set of pages that need the same modules. Then joins two chunks for as long as
 * that makes the pages cheaper in sum: one file fewer for those that need both, against the bytes that the
 * others get for nothing.
 *
 * `modules` maps an id to `{ size, imports }`, and a page is `{ entries, weight }`. Gives lists of ids, those that
 * most pages need first.
 */
export function partition(modules, pages) {
  const needs = pages.map(({ entries }) => reach(entries, (id) => modules.get(id).imports));
  const neededBytes = needs.map((ids) => [...ids].reduce((sum, id) => sum + modules.get(id).size, 0));
  const byUsers = new Map();
  const chunkOf = new Map();
  for (const [id, { size }] of modules) {
    // Bit n stands for page n.
    const users = needs.reduce((bits, need, at) => (need.has(id) ? bits | (1n << BigInt(at)) : bits), 0n);
    if (!users || !size) continue;
    if (!byUsers.has(users)) byUsers.set(users, { users, ids: [], cost: FILE_COST });
    const chunk = byUsers.get(users);
    chunk.ids.push(id);
    chunk.cost += size;
    chunkOf.set(id, chunk);
  }
  const chunks = new Set(byUsers.values());
  for (const chunk of chunks) {
    const ids = reach(chunk.ids, (id) => modules.get(id).imports);
    chunk.below = new Set([...ids].flatMap((id) => chunkOf.get(id) ?? []));
  }

  const weights = new Map([[0n, 0]]);
  function weightOf(users) {
    if (!weights.has(users)) {
      const sum = pages.reduce((all, { weight }, at) => all + weight * Number((users >> BigInt(at)) & 1n), 0);
      weights.set(users, sum);
    }
    return weights.get(users);
  }

  function gainOf(a, b) {
    const users = a.users | b.users;
    let gain = FILE_COST * weightOf(users);
    for (const chunk of new Set([...a.below, ...b.below])) {
      gain -= chunk.cost * weightOf(users & ~chunk.users);
      // With a third chunk between the two, they would import each other.
      if (chunk !== a && chunk !== b && (chunk.below.has(a) || chunk.below.has(b))) return 0;
    }
    return gain;
  }

  /** The bytes that each page would get and not need, were these two chunks one. */
  function spareWith(a, b) {
    const joined = new Set([...a.below, ...b.below]);
    return pages.map((_, at) => {
      const loads = ({ users }) => (users >> BigInt(at)) & 1n;
      const got = [...chunks].filter(
        (chunk) => loads(chunk) || ((loads(a) || loads(b)) && joined.has(chunk)),
      );
      return got.reduce((sum, { cost }) => sum + cost - FILE_COST, 0) - neededBytes[at];
    });
  }

  function closeOver() {
    for (const chunk of chunks) chunk.below = reach([chunk], (each) => each.below);
    for (const chunk of chunks) for (const other of chunk.below) other.users |= chunk.users;
  }

  for (;;) {
    closeOver();
    let best = { gain: 0 };
    const list = [...chunks];
    list.forEach((a, at) => {
      for (const b of list.slice(at + 1)) {
        const gain = a.users & b.users ? gainOf(a, b) : 0;
        if (gain > best.gain && Math.max(...spareWith(a, b)) <= MOST_SPARE) best = { gain, a, b };
      }
    });
    const { a, b } = best;
    if (!a) return list.sort((p, q) => weightOf(q.users) - weightOf(p.users)).map(({ ids }) => ids);
    a.ids.push(...b.ids);
    a.cost += b.cost - FILE_COST;
    a.users |= b.users;
    a.below = new Set([...a.below, ...b.below]);
    chunks.delete(b);
    for (const chunk of chunks) if (chunk.below.delete(b)) chunk.below.add(a);
  }
}
