import { lazy } from '../core/base/cache.js';
import { manifest } from './manifest.js';
import { takeTranslate } from './words.js';

interface Policy {
  createScriptURL(url: string): string;
}

/** What a chunk is given, before the exports of the chunks that it imports. */
interface Tools {
  importChunk(chunk: number): Promise<unknown>;
  policy?: Policy;
  takeTranslate: typeof takeTranslate;
}

type Factory = (tools: Tools, ...imports: unknown[]) => unknown;

declare const trustedTypes: { createPolicy(name: string, rules: object): Policy } | undefined;

/** The loader's own tag. A module has no `currentScript`. */
const own =
  document.currentScript instanceof HTMLScriptElement
    ? document.currentScript
    : document.querySelector<HTMLScriptElement>('script[src*="tagchart.js"]');

/**
 * The kit has one Trusted Types policy, under the name that Lit uses, and a page may allow it to be made only
 * once. So the loader makes it, and hands it to the Lit in its chunks.
 */
const policy = lazy(() => {
  const same = (text: string): string => text;
  return typeof trustedTypes === 'undefined'
    ? undefined
    : trustedTypes.createPolicy('lit-html', { createHTML: same, createScriptURL: same });
});

const fetched: (Promise<void> | undefined)[] = [];
const factories: Factory[] = [];
const exported = new Map<number, unknown>();

/** As a classic script, which needs no CORS header. It gives its code to its own tag, and runs none of it. */
const fetchFile = (chunk: number): Promise<void> =>
  new Promise((resolve, reject) => {
    if (!own?.src) throw new Error('Load tagchart.js with a <script src> of its own, or bundle "tagchart".');
    const url = new URL(`${chunk}-${manifest.stamp}.js`, own.src).href;
    const script = document.createElement('script');
    const { nonce, crossOrigin, referrerPolicy } = own;
    Object.assign(script, { nonce, crossOrigin, referrerPolicy, fetchPriority: 'high' });
    Object.assign(script, { provide: (factory: Factory) => (factories[chunk] = factory) });
    script.src = policy()?.createScriptURL(url) ?? url;
    script.onload = script.onerror = (): void => {
      script.remove();
      if (chunk in factories) return resolve();
      reject(new Error(`${url}. Check the connection, and that tagchart.js has its whole folder beside it.`));
    };
    document.head.append(script);
  });

/** After a failure, the next call tries again. */
const fetchOnce = (chunk: number): Promise<void> =>
  (fetched[chunk] ??= fetchFile(chunk).catch((error: Error) => {
    fetched[chunk] = undefined;
    console.error(`Part of tagchart could not be loaded: ${error.message}`);
    throw error;
  }));

/** Asks at once for a chunk and all that it imports. */
export function fetchChunk(chunk: number): Promise<unknown> {
  const needed = new Set([chunk]);
  for (const each of needed) for (const other of importsOf(each)) needed.add(other);
  // Those that most others import are the largest, and are asked for first.
  return Promise.all([...needed].sort((a, b) => a - b).map(fetchOnce));
}

const importsOf = (chunk: number): number[] => manifest.chunks[chunk];

/** Runs a fetched chunk once, and gives its exports. */
export function runChunk(chunk: number): unknown {
  if (!exported.has(chunk)) {
    const tools = { importChunk, policy: policy(), takeTranslate };
    exported.set(chunk, factories[chunk](tools, ...importsOf(chunk).map(runChunk)));
  }
  return exported.get(chunk);
}

/** What `import()` becomes in a chunk. */
const importChunk = (chunk: number): Promise<unknown> => fetchChunk(chunk).then(() => runChunk(chunk));
