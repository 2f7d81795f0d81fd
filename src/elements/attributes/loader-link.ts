import type { OnDemand } from '../../core/base/on-demand.js';

/** A request for a data file that is already under way. */
export type EarlyRequest = [response: Promise<Response>, request: AbortController];

/** What the loader offers to the tags on its page, whichever copy of the kit they come from. */
export interface Loader {
  /** The code that defines a tag; nothing for a name that is not the kit's. */
  codeFor(tag: string): OnDemand<unknown> | undefined;
  /** Hands over the request that the loader made for a file, if any. It makes none for that file later. */
  takeRequest(url: string): EarlyRequest | undefined;
}

/** With more hosts than this on a page, plain scenes are drawn as SVG. */
export const MANY_CHARTS = 8;

export const LOADER = Symbol.for('tagchart.loader');

export const loaderOnPage = (): Loader | undefined => (globalThis as { [LOADER]?: Loader })[LOADER];
