import { type ReactiveController, type ReactiveElement } from '@lit/reactive-element';
import { css } from '../chrome/css.js';
import { cached } from '../../core/base/cache.js';
import type { Context } from '../../core/base/context.js';
import { defineWords } from '../../core/base/words.js';
import type { HostTag } from '../../core/tags/hosts/host.js';
import { Member } from '../../core/tags/links/member.js';
import type { Choice } from '../../core/tags/links/party.js';
import { adoptStyles } from '../../paint/adopt-styles.js';
import { createElement, setChildren, withPart } from '../chrome/dom.js';

const say = defineWords({ filters: 'Filters', clearFilter: 'Clear {filter}' });

/** The strip is there from the start, so that the plot holds still when a choice is made. */
const styles = css`
  .frame:has(> [part='filters']) > .stage {
    margin-top: 1.75em;
  }
  .frame.low > .stage.stage {
    margin-top: 0;
  }
  :host([sparkline]) .frame > .stage.stage {
    margin-top: 0;
  }
  :host([sparkline]) [part='filters'],
  .low > [part='filters'] {
    display: none;
  }
  [part='filters'] {
    position: relative;
    grid-area: stage;
    align-self: start;
    display: flex;
    justify-content: end;
    gap: 0.3em;
    pointer-events: none;
  }
  /* By its class, or the browser would style every part of the chart again whenever a label changes. */
  .frame:has([part='reset-button']) > .filters {
    margin-right: 7.5em;
  }
  [part='filter'] {
    position: relative;
    display: flex;
    gap: 0.4em;
    min-width: 3em;
    padding: 0.1em 0.6em;
    font: inherit;
    color: inherit;
    background: color-mix(in srgb, currentColor 9%, transparent);
    border: 1px solid transparent;
    border-radius: 1em;
    white-space: nowrap;
    cursor: pointer;
    pointer-events: auto;
  }
  [part='filter']:hover {
    border-color: currentColor;
  }
  [part='filter'] > span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [part='filter']::before {
    content: '';
    position: absolute;
    inset: -5px 0;
  }
  [part='filter']::after {
    content: '×';
  }
`;

interface Host extends ReactiveElement {
  readonly core: HostTag;
  readonly fittings: Set<() => HTMLElement>;
}

/** Keeps a host in its link while it is on the page, and shows the choices that it makes or obeys. */
class PageLink implements ReactiveController {
  readonly member: Member;
  /** A pass over the data has begun since the host's choices were made. */
  isStale = false;
  locale = 'en';
  readonly #host: Host;
  readonly #bar = withPart('div', 'filters');
  readonly #buttons: HTMLButtonElement[] = [];

  constructor(host: Host) {
    this.#host = host;
    this.member = host.core.linked = new Member(host.core);
    this.member.chose = () => host.requestUpdate();
    Object.assign(this.#bar, { role: 'group', className: 'filters' });
    host.addController(this);
  }

  hostUpdate(): void {
    const { core, fittings } = this.#host;
    if (this.isStale) this.member.update();
    this.isStale = false;
    fittings[core.link ? 'add' : 'delete'](this.#show);
  }

  hostDisconnected(): void {
    this.member.join();
  }

  readonly #show = (): HTMLElement => {
    const { choices, applied } = this.member;
    adoptStyles(this.#host.shadowRoot!, styles.cssText);
    this.#bar.ariaLabel = say('filters', this.locale);
    // A spare button would hold on to its choice, and so to a chart that may have left the page.
    this.#buttons.splice(applied.size + choices.length);
    setChildren(
      this.#bar,
      [...applied, ...choices].map((choice, at) => this.#buttonFor(choice, at)),
    );
    return this.#bar;
  };

  #buttonFor(choice: Choice, at: number): HTMLElement {
    const button = (this.#buttons[at] ??= withPart('button', 'filter', createElement('span', '', '')));
    const filter = choice.step.where.text;
    const title = say('clearFilter', this.locale, { filter });
    if (button.title !== title) Object.assign(button, { type: 'button', title, ariaLabel: title });
    button.onclick = (): void => {
      choice.clear();
      // The button is about to go, and the keyboard must not lose its place.
      this.#host.shadowRoot!.querySelector<HTMLElement>('[part~=plot]')?.focus({ preventScroll: true });
    };
    const text = button.firstChild!.firstChild as Text;
    if (text.data !== filter) text.data = filter;
    return button;
  }
}

const links = new WeakMap<object, PageLink>();

/** Begins a pass over the data of a host that has a link or a brush, or has had one. */
export function beginLink(element: ReactiveElement, context: Context): Member | undefined {
  const host = element as Host;
  const { link, brushes } = host.core;
  const own = cached(links, host, () => new PageLink(host));
  Object.assign(own, { isStale: true, locale: context.locale });
  own.member.begin(context, host.isConnected ? host.ownerDocument : undefined);
  return link || brushes?.size ? own.member : undefined;
}
