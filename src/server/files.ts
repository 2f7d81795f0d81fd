import { readFile, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { cached } from '../core/base/cache.js';
import { messageOf } from '../core/base/problem.js';
import { limitSize } from '../core/table/read/limits.js';
import type { ServerOptions } from './options.js';

/** The ms that a server has for its whole answer. */
const PATIENCE = 60_000;

export interface FileContent {
  bytes: Uint8Array;
  /** The encoding that the server named. */
  charset?: string;
}

/** The options do not allow this file or URL. */
export class Refusal extends Error {}

/** A read that was started. It has neither `file` nor `failure` until `settled` resolves. */
export interface Reading {
  file?: FileContent;
  failure?: unknown;
  settled: Promise<unknown>;
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

async function readInside(base: string, path: string): Promise<FileContent> {
  const outside = new Refusal('It lies outside base, the only folder that may be read.');
  if (!isInside(base, path)) throw outside;
  const folder = await realpath(base).catch(() => {
    throw new Error(`base is "${base}", and there is no such folder.`);
  });
  const real = await realpath(path).catch(({ code }: NodeJS.ErrnoException) => {
    const isMissing = code === 'ENOENT' || code === 'ENOTDIR';
    throw new Error(isMissing ? 'There is no such file in base.' : `It could not be read (${code}).`);
  });
  // A symbolic link may lead out.
  if (!isInside(folder, real)) throw outside;
  const facts = await stat(real);
  // Reading a pipe or a device may never end.
  if (!facts.isFile()) throw new Error('It is not a file.');
  limitSize(facts.size);
  return { bytes: await readFile(real) };
}

function failedToLoad(cause: Error): never {
  const detail = cause?.cause ? `: ${messageOf(cause.cause)}` : '';
  throw new Error(`It could not be loaded (${messageOf(cause)}${detail}).`, { cause });
}

async function contentOf(reply: Promise<Response>): Promise<FileContent> {
  const { ok, status, headers, body } = await reply.catch(failedToLoad);
  if (!ok) throw new Error(`It could not be loaded (HTTP ${status}).`);
  limitSize(Number(headers.get('content-length')));
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = body?.getReader();
  for (let chunk; (chunk = (await reader?.read().catch(failedToLoad))?.value); chunks.push(chunk))
    limitSize((size += chunk.length));
  const charset = /charset="?([^\s";]+)/i.exec(headers.get('content-type') ?? '')?.[1];
  return { bytes: Buffer.concat(chunks), charset };
}

async function download(url: string, request: NonNullable<ServerOptions['fetch']>): Promise<FileContent> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  // The caller's function may take no notice of the signal.
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('The server did not answer in time.')), PATIENCE);
  });
  const reply = Promise.resolve().then(() => request(url, { signal: controller.signal }));
  try {
    return await Promise.race([contentOf(reply), late]);
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

/** The one way by which markup reaches a file or a URL. Each is read once. */
export class Files {
  readonly #base?: string;
  readonly #fetch: ServerOptions['fetch'];
  readonly #root: URL;
  readonly #page: URL;
  readonly #readings = new Map<string, Reading>();

  /** `href` is that of the page's `<base>`. */
  constructor({ base, page = '', fetch }: ServerOptions, href?: string | null) {
    if (fetch != null && typeof fetch !== 'function')
      throw new TypeError('The fetch option must be a function, such as the global fetch.');
    if (base) this.#base = resolve(base instanceof URL ? fileURLToPath(base) : base);
    this.#fetch = fetch;
    this.#root = pathToFileURL(join(this.#base ?? sep, sep));
    this.#page = page ? pathToFileURL(join(this.#base ?? sep, page)) : this.#root;
    this.#page = (href && this.#urlOf(href)) || this.#page;
  }

  /** Whether it is on another server, which only `fetch` can reach. */
  isRemote(src: string): boolean {
    return /^https?:$/.test(this.#urlOf(src)?.protocol ?? '');
  }

  read(src: string): Reading {
    const url = this.#urlOf(src);
    return cached(this.#readings, url?.href ?? src, () => {
      const reading: Reading = {
        settled: this.#load(url).then(
          (file) => (reading.file = file),
          (failure) => (reading.failure = failure),
        ),
      };
      return reading;
    });
  }

  #urlOf(src: string): URL | undefined {
    let [path, from] = [src, this.#page];
    if (from.protocol === 'file:' && src.startsWith('//')) path = `https:${src}`;
    else if (from.protocol === 'file:' && src.startsWith('/')) [path, from] = [`.${src}`, this.#root];
    return URL.canParse(path, from) ? new URL(path, from) : undefined;
  }

  async #load(url: URL | undefined): Promise<FileContent> {
    // A data URL holds its content, so this makes no request.
    if (url?.protocol === 'data:') return contentOf(fetch(url));
    if (url?.protocol === 'file:') {
      if (!this.#base)
        throw new Refusal('No file is read without the base option, the folder that holds it.');
      return readInside(this.#base, fileURLToPath(url));
    }
    if (!url || !this.isRemote(url.href)) throw new Error('It is neither a path nor an http or https URL.');
    if (!this.#fetch) throw new Refusal('No URL is requested without the fetch option.');
    return download(url.href, this.#fetch);
  }
}
