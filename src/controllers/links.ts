import { cached } from '../core/base/cache.js';
import { quote } from '../core/base/problem.js';
import type { Spot } from '../core/visual/emphasis.js';
import type { Hit, Lane } from '../core/visual/figure.js';
import type { HitHost } from './host.js';
import { Controller } from './support/controller.js';
import { contextOf, findSpot, lanesOf, reachOf } from './support/hits.js';
import { KeyboardCursor } from './support/keyboard-cursor.js';
import type { PlotLayer } from './support/plot-layer.js';
import type { Teardown } from './support/teardown.js';

/** How many points of a series are searched for wrong links, to warn of them before anyone clicks. */
const MAX_CHECKED = 2000;

const textAt = ({ lane, position }: Spot): string =>
  String(lane.tokens(position)('HREF')?.value || '').trim();

/** The whole URL, if the text makes one of http or https. */
function urlOf(text: string, base: string): string | undefined {
  try {
    const { protocol, href } = new URL(text, base);
    return text && /^https?:$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

/** Opens the `href-by` link of a point on a click, or on Enter at the keyboard's cursor. */
class LinkController extends Controller<HitHost, undefined> {
  /** The legend that the links were checked for, which is new with each change of data. */
  checked?: object;
  wrong: string[] = [];

  #urlAt(hit?: Hit | null): string | undefined {
    const spot = hit && findSpot(this.host, hit);
    return spot ? urlOf(textAt(spot), this.host.baseURI) : undefined;
  }

  #open(url: string | undefined, event: MouseEvent | KeyboardEvent): void {
    if (!url) return;
    const link = this.host.ownerDocument.createElement('a');
    link.href = url;
    link.rel = 'noopener';
    if (event.ctrlKey || event.metaKey || event.shiftKey || (event as MouseEvent).button)
      link.target = '_blank';
    link.click();
  }

  protected connect(plot: PlotLayer, teardown: Teardown): void {
    const { host } = this;
    const { style } = plot.element;
    const cursor = teardown.share(KeyboardCursor);
    let release: PointerEvent | undefined;
    let isPointing = false;
    const urlUnder = (event: MouseEvent, pointer?: PointerEvent): string | undefined => {
      const pixel = plot.locate(event);
      return this.#urlAt(pixel && host.hitTest(pixel, reachOf(pointer?.pointerType !== 'touch')));
    };
    const point = (isOnLink: boolean): void => {
      if (isOnLink !== isPointing) style.cursor = isOnLink ? 'pointer' : '';
      isPointing = isOnLink;
    };
    teardown.listen(host, 'pointerup', (event) => (release = event));
    for (const type of ['click', 'auxclick'] as const) {
      teardown.listen(host, type, (event) => {
        // The end of a drag is no click, and nor is one that opened a group.
        const isUsed = event.defaultPrevented || release?.defaultPrevented || event.button > 1;
        if (!isUsed) this.#open(urlUnder(event, release), event);
        release = undefined;
      });
    }
    // Not through `onKey`: a selection uses the same key, and Ctrl asks for a new tab.
    const press = (event: KeyboardEvent): void => {
      if (event.key === 'Enter' && !event.defaultPrevented && event.composedPath()[0] === plot.element)
        this.#open(this.#urlAt(cursor.hit), event);
    };
    teardown.listen(plot.element, 'keydown', press, { capture: true });
    teardown.listen(host, 'pointermove', (event) => point(!plot.owner && !!urlUnder(event, event)));
    teardown.defer(() => point(false));
  }
}

function wrongLinkIn(lane: Lane, base: string): string[] {
  for (let position = 0; position < Math.min(lane.length, MAX_CHECKED); position++) {
    const text = textAt({ lane, position });
    if (text && !urlOf(text, base)) return [`href-by: ${quote(text)} is left out. Use http or https links.`];
  }
  return [];
}

const controllers = new WeakMap<HitHost, LinkController>();

/** Keeps a host listening for as long as one of its series has links. `legend` stands for its present data. */
export function followLinks(host: HitHost, hasLinks: boolean, legend: object): void {
  if (!hasLinks) {
    controllers.get(host)?.detach();
    return void controllers.delete(host);
  }
  const controller = cached(controllers, host, () => {
    const made = new LinkController(host, undefined);
    made.attach();
    return made;
  });
  if (controller.checked !== legend)
    controller.wrong = lanesOf(host).flatMap((lane) => wrongLinkIn(lane, host.baseURI));
  controller.checked = legend;
  controller.wrong.forEach(contextOf(host).warn);
}
