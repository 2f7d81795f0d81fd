import { imageMeta } from 'image-meta';
import { cached } from '../core/base/cache.js';
import type { Size } from '../core/base/geometry.js';
import { messageOf, quote, type Problem } from '../core/base/problem.js';
import { Refusal, type Files } from './files.js';

/** What is being made. A page loads its own images, an SVG can link to some, and a PNG needs them all. */
export type Output = 'page' | 'svg' | 'png';

const GUESSED_SIZE = { width: 32, height: 32 };
const PNG_TAKES = ['png', 'jpg', 'gif', 'svg'];
const MEDIA_TYPES = new Map([
  ['jpg', 'jpeg'],
  ['svg', 'svg+xml'],
]);

interface Image {
  size?: Size;
  /** What a picture names it by: a data URL, unless it is only linked to. */
  href: string;
  failure?: { reason: string; severity?: Problem['severity'] };
}

function describe(bytes: Uint8Array): Size & { type: string } {
  try {
    const { type = '', width = 0, height = 0 } = imageMeta(bytes);
    return { type, width, height };
  } catch (cause) {
    // An SVG image may have no size of its own.
    if (Buffer.from(bytes.subarray(0, 4096)).includes('<svg')) return { type: 'svg', width: 0, height: 0 };
    throw new Error('It is not an image.', { cause });
  }
}

/** One chart's icons, markers and tiles. */
export class Images {
  readonly #files: Files;
  readonly #output: Output;
  readonly #wait: (load: Promise<unknown>) => void;
  readonly #known = new Map<string, Image>();
  /** How bad the loss of each is to the tag that asked for its size. */
  readonly #severities = new Map<string, Problem['severity']>();

  constructor(files: Files, output: Output, wait: (load: Promise<unknown>) => void) {
    this.#files = files;
    this.#output = output;
    this.#wait = wait;
  }

  /** One for each reason, since a map's tiles all fail alike. */
  get problems(): Problem[] {
    const problems = new Map<string, Problem>();
    for (const [url, { failure }] of this.#known) {
      if (!failure) continue;
      const { reason, severity = this.#severities.get(url) ?? 'warning' } = failure;
      cached(problems, severity + reason, () => ({
        severity,
        message: `The image ${quote(url)}: ${reason}`,
      }));
    }
    return [...problems.values()];
  }

  sizeOf(url: string, onFailure: Problem['severity'] = 'error'): Size | undefined {
    this.#severities.set(url, onFailure);
    return this.#imageAt(url)?.size;
  }

  link(url: string): string {
    return this.#output === 'page' ? url : (this.#imageAt(url)?.href ?? '');
  }

  #imageAt(url: string): Image | undefined {
    const { file, failure, settled } = this.#files.read(url);
    if (!file && !failure) return void this.#wait(settled);
    return cached(this.#known, url, (): Image => {
      if (failure instanceof Refusal) return this.#refused(url, failure.message);
      try {
        if (!file) throw failure;
        const { type, ...size } = describe(file.bytes);
        if (this.#output === 'png' && !PNG_TAKES.includes(type)) {
          const reason = `A PNG cannot take in ${type}. Use PNG, JPEG, GIF or SVG.`;
          return { href: '', failure: { reason, severity: 'error' } };
        }
        const content = Buffer.from(file.bytes).toString('base64');
        return { size, href: `data:image/${MEDIA_TYPES.get(type) ?? type};base64,${content}` };
      } catch (error) {
        return { href: '', failure: { reason: messageOf(error) } };
      }
    });
  }

  #refused(url: string, reason: string): Image {
    const linked = { size: GUESSED_SIZE, href: url };
    if (this.#output === 'page') return linked;
    if (this.#output === 'png' || !this.#files.isRemote(url))
      return { href: '', failure: { reason, severity: 'error' } };
    return { ...linked, failure: { reason: `${reason} The SVG links to it.`, severity: 'warning' } };
  }
}
