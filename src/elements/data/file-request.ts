import { limitSize } from '../../core/table/read/limits.js';
import { loaderOnPage } from '../attributes/loader-link.js';
import { LARGE, largeCode } from './large-code.js';
import type { Loading } from './large-file.js';

export interface FileContent {
  bytes: Uint8Array;
  /** The encoding that the server named. */
  charset?: string;
}

/** One request for a data file. */
export class FileRequest extends AbortController {
  /** When it began, or last received something. */
  heardAt = performance.now();
  /** The seconds that a refusing server asked to be left alone for, or the date until which. */
  retryAfter?: string | null;

  async read(url: string, cache: RequestCache, loading: Loading): Promise<FileContent> {
    const { signal } = this;
    signal.throwIfAborted();
    const [reply, early] = loaderOnPage()?.takeRequest(url) ?? [fetch(url, { signal, cache })];
    signal.onabort = (): void => early?.abort();
    const response = await reply.catch(() => {
      throw new Error(
        url.startsWith('file:')
          ? 'A page opened from disk cannot load files. Serve it over HTTP, or put the data in <chart-data>.'
          : 'It could not be loaded. Check the URL in src; a file on another site must allow CORS.',
      );
    });
    const { ok, status, headers, body } = response;
    if (!ok) {
      this.retryAfter = headers.get('retry-after');
      throw new Error(`It could not be loaded (HTTP ${status}). Check the URL in src.`);
    }
    const total = +headers.get('content-length')!;
    limitSize(total);
    const chunks: Uint8Array[] = [];
    let size = 0;
    let large: Promise<void> | undefined;
    // Chromium drains a body that is all there in one long task, but not a blob's own stream.
    const reader = (url.startsWith('blob:') ? (await response.blob()).stream() : body)?.getReader();
    for (let chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      limitSize((size += chunk.length));
      this.heardAt = performance.now();
      if (Math.max(size, total) > LARGE) {
        // Without that code, the file is still read, all at once.
        await (large ??= largeCode.load());
        await largeCode.code?.showFetched(loading, size, total);
      }
    }
    const bytes = new Uint8Array(size);
    for (const chunk of chunks.reverse()) {
      bytes.set(chunk, (size -= chunk.length));
      if (large) await largeCode.code?.breathe();
    }
    return { bytes, charset: /charset="?([^\s";]+)/i.exec(headers.get('content-type')!)?.[1] };
  }
}
