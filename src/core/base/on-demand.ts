import { messageOf } from './problem.js';

/** Code that a page fetches when it first needs it, unless an entry that holds everything has supplied it. */
export interface OnDemand<Code> {
  code?: Code;
  /** Why the last fetch failed. */
  failure?: string;
  /** Never rejects: it ends with `code` or a `failure`. */
  load(): Promise<void>;
}

export function onDemand<Code>(fetchCode: () => Promise<Code>): OnDemand<Code> {
  let loading: Promise<void> | undefined;
  const run = async (): Promise<void> => {
    try {
      demanded.failure = undefined;
      demanded.code = await fetchCode();
    } catch (error) {
      demanded.failure = `Part of tagchart could not be loaded: ${messageOf(error)}`;
      loading = undefined;
    }
  };
  const demanded: OnDemand<Code> = { load: () => (loading ??= demanded.code ? Promise.resolve() : run()) };
  return demanded;
}

/** The code, for a caller that can wait for it. Rejects when it cannot be loaded. */
export async function codeOf<Code>(demanded: OnDemand<Code>): Promise<Code> {
  await demanded.load();
  if (!demanded.code) throw new Error(demanded.failure);
  return demanded.code;
}
