import type { ChartOptions } from '../core/standalone/create-chart.js';

/** What a page, and the server that it came from, would otherwise tell a chart. */
export interface ServerOptions extends ChartOptions {
  /** The only folder that markup may read, and what `/` means in `src`. Without it no file is read. */
  base?: string | URL;
  /** Where the markup lies in `base`, such as `blog/post.html`. A relative `src` starts from there. */
  page?: string;
  /** Requests an http or https URL. Without it none is requested. */
  fetch?: (url: string, init: { signal: AbortSignal; method?: string; body?: string }) => Promise<Response>;
  /** Hears each warning. By default they go to `console.warn`. */
  onWarning?: (message: string) => void;
}

export interface PictureOptions extends ServerOptions {
  /** The `id` of the chart to draw, in markup with several. */
  id?: string;
}

export interface PngOptions extends PictureOptions {
  /** The PNG's pixels for each px; 1 by default. */
  scale?: number;
  /** Paths of fonts to draw text with, in place of the machine's. */
  fontFiles?: string[];
}

export interface PageOptions extends ServerOptions {
  /** For each picture's `<style>`, under a content security policy. */
  nonce?: string;
}
