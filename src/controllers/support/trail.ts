import { defineWords } from '../../core/base/words.js';
import type { Opened } from '../../core/charts/hierarchy/figure.js';
import type { ControllerHost } from '../host.js';
import { css } from './css.js';
import { kitHostOf, localeOf } from './kit-host.js';
import { createPart, PlotLayer } from './plot-layer.js';
import type { Teardown } from './teardown.js';

const say = defineWords({ trailStart: 'All', trailHint: 'Choose a group to open it' });

/** The trail has a strip of its own above the picture, so that nothing moves when a group opens. */
const styles = css`
  .stage {
    position: relative;
    margin-top: 24px;
  }
  [part='trail'] {
    position: absolute;
    inset: auto 0 100%;
    forced-color-adjust: auto;
    display: flex;
    align-items: center;
    gap: 0.4em;
    height: 24px;
    color: var(--muted);
    white-space: nowrap;
  }
  [part='trail'] > * {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [part='trail'] > [aria-hidden] {
    flex: none;
  }
  [part='trail-button'] {
    min-width: 24px;
    height: 24px;
    padding: 0;
    border: 0;
    color: inherit;
    background: none;
    font: inherit;
    text-align: start;
    text-decoration: underline;
    cursor: pointer;
    pointer-events: auto;
  }
`;

/** The groups that are open, as in All › Asia › India. Each but the last is a button that leads back to it. */
export class Trail {
  readonly #host: ControllerHost;
  readonly #plot: PlotLayer;
  readonly #go: (path: string[]) => void;
  readonly #element = createPart('trail');
  #shown?: string;

  constructor(teardown: Teardown, go: (path: string[]) => void) {
    const { pipeline } = kitHostOf((this.#host = teardown.host))!;
    this.#plot = teardown.share(PlotLayer);
    this.#go = go;
    teardown.adopt(styles);
    pipeline.invalidateLayout();
    teardown.defer(() => {
      this.#element.remove();
      pipeline.invalidateLayout();
    });
  }

  textOf(opened?: Opened): string {
    return this.#texts(opened).join(', ');
  }

  update(opened?: Opened): void {
    const element = this.#element;
    const { trail = [], hasGroups } = opened ?? {};
    const texts = this.#texts(opened);
    const state = JSON.stringify([texts, trail, hasGroups]);
    if (!element.isConnected) this.#host.renderRoot.querySelector('.stage')?.append(element);
    if (state === this.#shown) return;
    this.#shown = state;
    const textIn = (tag: string, textContent: string, part = ''): HTMLElement =>
      Object.assign(createPart(part, '', tag), { textContent });
    const steps = texts.slice(0, -1).flatMap((text, depth) => {
      const button = Object.assign(textIn('button', text, 'trail-button'), { type: 'button' });
      button.addEventListener('click', () => {
        // The button is about to go, and the focus must not go with it.
        this.#plot.element.focus({ preventScroll: true });
        this.#go(trail.slice(0, depth).map(({ name }) => name));
      });
      const arrow = textIn('span', '›');
      arrow.setAttribute('aria-hidden', 'true');
      return [button, arrow];
    });
    const hint = hasGroups ? say('trailHint', localeOf(this.#host)) : '';
    element.replaceChildren(...steps, trail.length ? textIn('b', texts.at(-1)!) : textIn('span', hint));
  }

  #texts(opened?: Opened): string[] {
    return [say('trailStart', localeOf(this.#host)), ...(opened?.trail.map(({ text }) => text) ?? [])];
  }
}
