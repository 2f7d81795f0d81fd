import { css } from './css.js';
import { lazy } from '../../core/base/cache.js';
import { onDemand } from '../../core/base/on-demand.js';
import { defineWords } from '../../core/base/words.js';
import type { HostElement } from '../hosts/host-element.js';
import { createElement, setChildren, withPart, withText } from './dom.js';
import type { TablePages } from './table-page.js';

export const TABLE_BUTTONS = ['auto', 'visible', 'none'] as const;
export type TableButton = (typeof TABLE_BUTTONS)[number];

const say = defineWords({
  showTable: 'Show data as a table',
  hideTable: 'Show chart',
});

export const tableCode = onDemand(() => import('./table-page.js'));

export const tableStyles = css`
  .data {
    position: absolute;
    inset: auto 0 0 auto;
    display: flex;
    flex-flow: column-reverse;
    gap: 0.5em;
    z-index: 1;
  }
  .data.visible:not(.open) {
    position: relative;
    grid-area: foot;
    margin-top: 0.4em;
  }
  .data.auto:not(.open, :focus-within) {
    clip-path: inset(50%);
  }
  .data p {
    display: flex;
    flex-flow: wrap;
    align-items: center;
    justify-content: end;
    gap: 0.5em;
    margin: 0;
  }
  .data button {
    min-height: 2em;
    font: inherit;
    color: inherit;
    background: var(--backdrop);
    border: 1px solid var(--muted);
    border-radius: 3px;
    cursor: pointer;
  }
`;

type TableHost = HostElement & { tableButton: TableButton };

/** The plotted data as a table that a reader can lay over the chart. */
export class DataTable {
  open = false;
  readonly #host: TableHost;
  /** Most sparklines never need them. */
  readonly #elements = lazy(() => {
    const button = withPart('button', 'table-button');
    const element = createElement('div', '');
    button.type = 'button';
    button.onclick = () => this.#toggle();
    element.onkeydown = (event) => {
      if (event.key !== 'Escape' || !this.open || event.defaultPrevented) return;
      // A dialog round the chart stays open.
      event.preventDefault();
      button.focus();
      this.#toggle();
    };
    return [element, createElement('p', ''), button];
  });
  #pages?: TablePages;

  constructor(host: TableHost) {
    this.#host = host;
  }

  /** Brings the element up to date, and gives it if it shows. */
  update(): HTMLElement | undefined {
    const { tableButton, pipeline, core } = this.#host;
    const { painted, context } = pipeline;
    const { open } = this;
    const hasButton = core.sparkline ? tableButton === 'visible' : tableButton !== 'none';
    if (!painted || painted.empty || !(hasButton || open)) return undefined;
    const [element, controls, button] = this.#elements();
    const className = `data ${tableButton} ${open ? 'open' : ''}`;
    if (element.className !== className) {
      element.className = className;
      button.ariaExpanded = `${open}`;
    }
    withText(button, say(open ? 'hideTable' : 'showTable', context.locale));
    const code = open && context.need(tableCode);
    this.#pages = code ? (this.#pages ?? new code.TablePages(this.#host)) : undefined;
    const { paging = [], table } = this.#pages?.update() ?? {};
    setChildren(controls, [button, ...paging]);
    setChildren(element, [controls, table]);
    return element;
  }

  #toggle(): void {
    this.open = !this.open;
    this.#host.renderNow();
  }
}
