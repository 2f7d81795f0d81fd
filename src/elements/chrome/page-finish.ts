import { css } from './css.js';
import { cached } from '../../core/base/cache.js';
import { adoptStyles } from '../../paint/adopt-styles.js';
import type { HostElement } from '../hosts/host-element.js';
import { createElement, setChildren, withPart, withText } from './dom.js';

const styles = css`
  footer {
    position: relative;
    grid-area: 7 / 1 / auto / -1;
    margin-top: 0.6em;
    font-size: 0.92em;
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  footer a {
    color: inherit;
  }
  footer > * + * {
    margin-top: 0.2em;
  }
  .low > footer {
    display: none;
  }
  /* A hover replaces these, and a click that began on one would be lost. */
  [part~='legend-item'] > * {
    pointer-events: none;
  }
  .labels > [part~='series-label'] {
    font-weight: 600;
    pointer-events: auto;
  }
`;

/** The name of the legend item or direct label that an event is on. */
function nameAt(target: EventTarget | null): string | undefined {
  const item = (target as Element | null)?.closest?.<HTMLElement>(
    '[part~=legend-item], [part~=series-label]',
  );
  // A hidden series has nothing to pick out.
  return item && item.getAttribute('aria-pressed') !== 'false' ? item.title || item.textContent : undefined;
}

/** With `emphasis`, a name under the mouse or with the keyboard's focus is picked out. */
function followReader({ core, pipeline }: HostElement): void {
  const { frame } = pipeline;
  const pick = (name?: string): void => {
    if (core.emphasis === undefined) name = undefined;
    if (name === core.hovered) return;
    core.hovered = name;
    pipeline.invalidateData();
  };
  // A finger cannot hover, and its tap is for switching the series.
  frame.addEventListener('pointermove', ({ target, pointerType, buttons }) => {
    if (pointerType !== 'touch' && !buttons) pick(nameAt(target));
  });
  frame.addEventListener('focusin', ({ target }) => {
    if ((target as Element).matches(':focus-visible')) pick(nameAt(target));
  });
  for (const type of ['pointerleave', 'focusout', 'click']) frame.addEventListener(type, () => pick());
}

interface Footer {
  element: HTMLElement;
  note: HTMLElement;
  credit: HTMLElement;
  link: HTMLAnchorElement;
  plain: HTMLElement;
}

const footers = new WeakMap<HostElement, Footer>();

/** What a page adds for `note`, `credit`, `emphasis` and direct labels. Gives the footer, if there is one. */
export function updateFinish(host: HostElement): HTMLElement | undefined {
  adoptStyles(host.shadowRoot!, styles.cssText);
  const footer = cached(footers, host, () => {
    followReader(host);
    return {
      element: createElement('footer', ''),
      note: withPart('div', 'note'),
      credit: withPart('div', 'credit'),
      link: Object.assign(createElement('a', ''), { target: '_blank', rel: 'noopener' }),
      plain: createElement('span', ''),
    };
  });
  const { note, creditHref, credit = creditHref } = host.core;
  if (creditHref && footer.link.getAttribute('href') !== creditHref) footer.link.href = creditHref;
  if (credit) setChildren(footer.credit, [withText(creditHref ? footer.link : footer.plain, credit)]);
  setChildren(footer.element, [note && withText(footer.note, note), credit && footer.credit]);
  return note || credit ? footer.element : undefined;
}
