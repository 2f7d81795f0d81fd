import { lazy } from '../../core/base/cache.js';
import type { Legend, LegendItem } from '../../core/visual/figure.js';
import type { Side } from '../../core/visual/scale/scale.js';
import { createElement, setChildren, swatch, withPart, withText } from './dom.js';

/** A tag whose series, or slices, the legend can switch. */
export interface Toggleable {
  toggle(key?: string): void;
}

/** The text round the picture. */
export interface ChromeContent {
  heading?: string;
  description?: string;
  /** Absent when there is no legend. */
  place?: Side;
  legend: Legend;
  /** Makes the legend's bars of colours and sizes, when it has any. */
  bars(place: Side): HTMLElement[];
  errors: string[];
  /** Why there is no picture, when there is none. */
  status?: string;
}

const looks = new WeakMap<Element, string>();

/** A button stays the same element from one update to the next, so that it keeps the focus. */
function legendItem(
  { name, color, swatch: kind, clip, dash, visible, element, key }: LegendItem,
  old?: Element,
): HTMLElement {
  const content = [swatch(kind, color, clip, dash), createElement('span', '', name)];
  if (!element) return withPart('div', 'legend-item', ...content);
  const button = old?.localName === 'button' ? (old as HTMLButtonElement) : withPart('button', 'legend-item');
  const look = JSON.stringify([name, color, kind, dash]);
  // A click is lost if what it began on is replaced, as it would be many times a second in a stream.
  if (looks.get(button) !== look) button.replaceChildren(...content);
  looks.set(button, look);
  button.type = 'button';
  button.ariaPressed = `${visible}`;
  button.onclick = () => (element as Toggleable).toggle(key);
  return button;
}

/** The heading, legend and message round a picture. Each is made when it is first needed. */
export class Chrome {
  readonly #header = lazy(() => createElement('header', ''));
  readonly #heading = lazy(() => withPart('div', 'heading'));
  readonly #description = lazy(() => withPart('div', 'description'));
  readonly #legend = lazy(() => withPart('div', 'legend'));
  readonly #message = lazy(() => createElement('div', ''));
  #shown?: Legend;

  /** Brings the elements up to date, and gives those that show. */
  update({ heading, description, place, legend, bars, errors, status }: ChromeContent): HTMLElement[] {
    const shown: HTMLElement[] = [];
    if (heading || description) {
      setChildren(this.#header(), [
        heading && withText(this.#heading(), heading),
        description && withText(this.#description(), description),
      ]);
      shown.push(this.#header());
    }
    if (place) {
      const element = this.#legend();
      if (element.className !== place) element.className = place;
      if (legend !== this.#shown) {
        const items = legend.items.map((item, at) => legendItem(item, element.children[at]));
        setChildren(element, [...items, ...bars(place)]);
      }
      // Until its bars' code is here, a legend is not whole.
      this.#shown = element.children.length < legend.items.length + legend.bars.length ? undefined : legend;
      shown.push(element);
    }
    const message = errors.join('\n') || status;
    if (message) {
      const element = withText(this.#message(), message);
      element.part = errors.length ? 'message error' : 'message status';
      element.role = errors.length ? 'alert' : 'status';
      // A sparkline has room for a few letters only.
      element.title = message;
      element.className = status ? 'alone' : '';
      shown.push(element);
    }
    return shown;
  }
}
