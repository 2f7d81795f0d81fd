import { css } from './css.js';
import { tokenText } from '../../core/base/format/tokens.js';
import { clamp } from '../../core/base/geometry.js';
import { Memo } from '../../core/base/memo.js';
import { defineWords } from '../../core/base/words.js';
import { plottedTable, type PlottedTable } from '../../core/visual/export/table.js';
import { adoptStyles } from '../../paint/adopt-styles.js';
import type { HostElement } from '../hosts/host-element.js';
import { createElement, withText } from './dom.js';

export { toCsv } from '../../core/visual/export/csv.js';
export { plottedTable };

const say = defineWords({
  previousPage: 'Previous',
  nextPage: 'Next',
  tableRows: 'Rows {from}–{to} of {count}',
});

const PAGE = 100;
// Joining series on x walks every point, which must not freeze the page.
const JOIN_LIMIT = 200_000;

const styles = css`
  .data.open {
    inset: 0;
    padding: inherit;
    background: var(--backdrop);
  }
  .data div {
    flex: 1;
    overflow: auto;
  }
  table {
    width: 100%;
    font: inherit;
    color: inherit;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }
  caption {
    text-align: start;
    font-weight: 700;
  }
  tr > * {
    padding: 0.3em 0.6em;
    text-align: end;
    border-bottom: 1px solid color-mix(in srgb, currentColor 12%, transparent);
  }
  tr > :first-child {
    text-align: start;
  }
  thead {
    position: sticky;
    top: 0;
    background: var(--backdrop);
  }
  tbody th {
    font-weight: inherit;
  }
`;

const heading = (scope: string, text: string): HTMLElement =>
  Object.assign(createElement('th', '', text), { scope });

/** A host's data table while it is open, a page at a time. */
export class TablePages {
  readonly #host: HostElement;
  readonly #scroller = Object.assign(createElement('div', ''), { tabIndex: 0 });
  readonly #status = createElement('span', '');
  readonly #turners = [-1, 1].map((by) => {
    const button = Object.assign(createElement('button', ''), { type: 'button' });
    button.onclick = () => {
      this.#page += by;
      this.#host.renderNow();
    };
    return button;
  });
  readonly #table = new Memo<PlottedTable>();
  readonly #shown = new Memo<void>();
  #page = 0;

  constructor(host: HostElement) {
    this.#host = host;
    this.#scroller.setAttribute('role', 'group');
    this.#status.setAttribute('role', 'status');
  }

  /** The buttons that turn the page, if there are several, and the table. */
  update(): { paging: HTMLElement[]; table: HTMLElement } {
    const { pipeline, accessibleName, shadowRoot } = this.#host;
    const { legend, painted } = pipeline;
    adoptStyles(shadowRoot!, styles.cssText);
    // Each pass over the data makes a new legend, so it tells when the table is out of date.
    const table = this.#table.get([legend], () => plottedTable(painted!.lanes, JOIN_LIMIT));
    const last = Math.ceil(table.length / PAGE) - 1;
    this.#page = clamp(this.#page, 0, last);
    this.#shown.get([table, this.#page, accessibleName], () => this.#show(table, last));
    return { paging: last > 0 ? [this.#status, ...this.#turners] : [], table: this.#scroller };
  }

  #show({ headers, length, row }: PlottedTable, last: number): void {
    const { pipeline, accessibleName } = this.#host;
    const { context } = pipeline;
    const { locale } = context;
    const start = this.#page * PAGE;
    const rows = Array.from({ length: Math.min(PAGE, length - start) }, (_, at) => {
      const [head, ...cells] = row(start + at).map((cell) => tokenText(cell, context));
      return createElement(
        'tr',
        '',
        heading('row', head),
        ...cells.map((text) => createElement('td', '', text)),
      );
    });
    const table = createElement(
      'table',
      '',
      createElement('caption', '', accessibleName),
      createElement('thead', '', createElement('tr', '', ...headers.map((name) => heading('col', name)))),
      createElement('tbody', '', ...rows),
    );
    table.setAttribute('part', 'table');
    this.#scroller.setAttribute('aria-label', accessibleName);
    this.#scroller.replaceChildren(table);
    const [from, to, count] = [start + 1, start + rows.length, length].map((value) =>
      value.toLocaleString(locale),
    );
    withText(this.#status, say('tableRows', locale, { from, to, count }));
    this.#turners.forEach((button, isNext) => {
      withText(button, say(isNext ? 'nextPage' : 'previousPage', locale));
      button.setAttribute('aria-disabled', String(this.#page === (isNext ? last : 0)));
    });
  }
}
