// The preview: a sandboxed frame with an origin of its own, whose policy forbids requests.
import type { Problem } from '../../src/core/base/problem.js';
import { escapeAttribute } from '../escape.js';
import { HOSTS } from './hosts.js';

export type Picture = 'png' | 'svg';

export interface Showing {
  markup: string;
  /** What the markup's `src` attributes name, by URL. */
  files: Map<string, Blob>;
}

export interface Shown {
  problems: Problem[];
  /** The first address that the frame was not allowed to load. */
  blocked?: string;
  height: number;
  /** The colour of each name in the first chart's legend. */
  colours: Map<string, string>;
}

/** `turn` counts the requests, so that a late answer is not taken for the latest. */
type Request = (Showing & { turn: number; scheme: string }) | { picture: Picture };
type Answer = (Shown & { turn: number }) | { picture: Blob | string };

interface Host extends Element {
  updateComplete: Promise<unknown>;
  problems: Problem[];
  toBlob(): Promise<Blob>;
  toSVG(): Promise<string>;
}

/** Goes into the frame as text, so it may use nothing from outside itself. */
function runFrame(selector: string): void {
  let port: MessagePort;
  let turn = 0;
  let files: Showing['files'];
  let blocked: string | undefined;
  const hosts = (): Host[] => Array.from(document.querySelectorAll<Host>(selector));
  const answer = (message: Answer): void => port.postMessage(message);

  async function report(): Promise<void> {
    const asked = turn;
    await Promise.all(hosts().map((host) => host.updateComplete));
    const problems: Problem[] = customElements.get('chart-data')
      ? hosts().flatMap((host) => host.problems ?? [])
      : [{ severity: 'error', message: `${document.scripts[0].src} could not be loaded.` }];
    const colours = new Map<string, string>();
    for (const item of hosts()[0]?.shadowRoot?.querySelectorAll('[part~=legend-item]') ?? [])
      colours.set(item.textContent, getComputedStyle(item.firstElementChild ?? item).backgroundColor);
    answer({ turn: asked, problems, blocked, colours, height: document.body.offsetHeight });
  }

  async function draw(picture: Picture): Promise<Blob> {
    const [host] = hosts();
    if (!host) throw new Error('There is no chart yet.');
    return picture === 'png' ? host.toBlob() : new Blob([await host.toSVG()], { type: 'image/svg+xml' });
  }

  function receive({ data }: MessageEvent<Request>): void {
    if ('picture' in data) {
      const drawn = draw(data.picture).catch((error: Error) => error.message);
      return void drawn.then((picture) => answer({ picture }));
    }
    [turn, files, blocked] = [data.turn, data.files, undefined];
    document.documentElement.style.colorScheme = data.scheme;
    // eslint-disable-next-line no-restricted-properties -- Markup that `compose` wrote afresh, in a sandbox.
    document.body.innerHTML = data.markup;
    report();
  }

  const request = fetch;
  window.fetch = async (url, options) => {
    const file = files.get(String(url));
    return file ? new Response(file) : request(url, options);
  };
  addEventListener('message', ({ ports }) => {
    if (port || !ports[0]) return;
    [port] = ports;
    port.onmessage = receive;
    new ResizeObserver(report).observe(document.body);
    addEventListener('change', report);
    addEventListener('securitypolicyviolation', ({ blockedURI }) => {
      if (blocked) return;
      blocked = blockedURI;
      report();
    });
  });
}

// A nonce, because browsers differ on what 'self' is in a sandbox. Markup arrives with no script in it.
const page = (scripts: string[], language: string): string => `<!doctype html>
<html lang="${escapeAttribute(language)}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-preview'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">
<title>Preview</title>
<style>
  :root { font: 16px/1.5 Inter, system-ui, sans-serif; color: light-dark(#1c1f23, #e6e8eb); background: light-dark(#fff, #14171a); }
  body { display: flow-root; margin: 0; }
</style>
${scripts.map((url) => `<script nonce="preview" src="${escapeAttribute(url)}"></script>`).join('')}
<script nonce="preview">(${runFrame})(${JSON.stringify(HOSTS)})</script>
<body>`;

export class Preview {
  readonly element: HTMLIFrameElement;
  readonly #language: string;
  #port?: MessagePort;
  #scripts = '';
  #latest?: Showing;
  #turn = 0;
  #awaited: ((picture: Blob | string) => void)[] = [];

  constructor(owner: Document, language: string, onShown: (shown: Shown) => void) {
    this.#language = language;
    this.element = Object.assign(owner.createElement('iframe'), {
      id: 'preview',
      title: 'Preview of the chart',
    });
    this.element.setAttribute('sandbox', 'allow-scripts');
    // A frame also loads afresh each time that it is moved in its page.
    this.element.addEventListener('load', () => {
      this.close();
      const { port1, port2 } = new MessageChannel();
      this.#port = port1;
      port1.onmessage = ({ data }: MessageEvent<Answer>) => {
        if ('picture' in data) this.#awaited.shift()?.(data.picture);
        else if (data.turn === this.#turn) onShown(data);
      };
      this.element.contentWindow?.postMessage('', '*', [port2]);
      this.#send();
    });
  }

  #send(): void {
    if (!this.#latest) return;
    const scheme = getComputedStyle(this.element).colorScheme;
    this.#port?.postMessage({ ...this.#latest, turn: this.#turn, scheme } satisfies Request);
  }

  /** Ignores what the frame has yet to say about the markup that it has. */
  outdate(): void {
    this.#turn++;
    this.#latest = undefined;
  }

  show(showing: Showing, scripts: string[]): void {
    this.outdate();
    this.#latest = showing;
    if (this.#scripts === String(scripts)) return this.#send();
    this.#scripts = String(scripts);
    this.close();
    this.element.srcdoc = page(scripts, this.#language);
  }

  /** The first chart, as it is shown. */
  async picture(picture: Picture): Promise<Blob> {
    const port = this.#port;
    if (!port) throw new Error('The preview is still loading.');
    const result = await new Promise<Blob | string>((resolve) => {
      this.#awaited.push(resolve);
      port.postMessage({ picture } satisfies Request);
    });
    if (typeof result === 'string') throw new Error(result);
    return result;
  }

  close(): void {
    this.#port?.close();
    this.#port = undefined;
    for (const resolve of this.#awaited.splice(0)) resolve('The preview was closed.');
  }
}
