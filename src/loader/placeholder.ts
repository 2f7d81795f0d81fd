// A chart whose code is on its way already has the shadow root that it will draw in. That hides its raw data,
// and sizes it as elements/chrome/styles.ts will, with rules that the page's own CSS overrides alike.
import { cached } from '../core/base/cache.js';

const sheets = new Map<string, CSSStyleSheet>();

function sheetFor(host: Element): CSSStyleSheet {
  const usual = host.localName === 'chart-surface' ? 440 : 360;
  const height = parseFloat(String((host as { height?: unknown }).height ?? host.getAttribute('height')));
  const rules =
    `:host{display:block;position:relative;box-sizing:border-box;width:100%;min-width:0;min-height:0;height:${height}px}` +
    `:host([sparkline]){display:inline-block;width:6em;height:1.2em;height:${height}px;vertical-align:text-bottom}` +
    ':host([hidden]){display:none!important}' +
    `:host::after{content:'';display:grid;grid-template-columns:minmax(0,300px);height:${usual}px;max-height:100%}` +
    'p{position:absolute;inset:0;margin:0;padding:12px;overflow:auto;overflow-wrap:anywhere;font-size:12px;border:1px dashed}';
  return cached(sheets, rules, () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(rules);
    return sheet;
  });
}

export function keepRoom(host: Element): void {
  if (host.shadowRoot || customElements.get(host.localName)) return;
  // The parser is about to give it one, with a server's picture.
  if (!host.firstChild && host.hasAttribute('data-prerendered')) return;
  const root = host.attachShadow({ mode: 'open' });
  const sheet = sheetFor(host);
  root.adoptedStyleSheets = [sheet];
  void customElements.whenDefined(host.localName).then(() => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  });
}

/** For a host that has no code to say so itself. */
export function showFailure(host: Element, textContent?: string): void {
  // A server's picture is of more use than the message.
  if (host.shadowRoot?.querySelector('#prerendered')) return;
  const message = Object.assign(document.createElement('p'), { textContent, part: 'message error' });
  message.setAttribute('role', 'alert');
  host.shadowRoot?.replaceChildren(message);
  void customElements.whenDefined(host.localName).then(() => message.remove());
}
