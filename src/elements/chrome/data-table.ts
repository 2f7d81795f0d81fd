import { css, html, nothing, type TemplateResult } from 'lit';
import { tokenText } from '../../core/base/format/expression.js';
import { clamp } from '../../core/base/geometry.js';
import { onDemand } from '../../core/base/on-demand.js';
import { defineWords } from '../../core/base/words.js';
import type { PlottedTable } from '../../core/visual/export/table.js';
import type { HostElement } from '../hosts/host-element.js';

export const TABLE_BUTTONS = ['auto', 'visible', 'none'] as const;
export type TableButton = (typeof TABLE_BUTTONS)[number];

const say = defineWords({
  showTable: 'Show data as a table',
  hideTable: 'Show chart',
  previousPage: 'Previous',
  nextPage: 'Next',
  tableRows: 'Rows {from}–{to} of {count}',
});

export const tableExports = onDemand(() => import('../../core/visual/export/index.js'));

const PAGE = 100;
// Joining series on x walks every point, which must not freeze the page.
const JOIN_LIMIT = 200_000;

export const tableStyles = css`
  .data {
    position: absolute;
    inset: auto 0 0 auto;
    display: flex;
    flex-direction: column-reverse;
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
  .data.open {
    inset: 0;
    padding: inherit;
    background: var(--backdrop);
  }
  .data p {
    display: flex;
    flex-wrap: wrap;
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

type TableHost = HostElement & { tableButton: TableButton };

/** The plotted data as a table that a reader can lay over the chart. */
export class DataTable {
  open = false;
  readonly #host: TableHost;
  #page = 0;
  #built?: { table: PlottedTable; of: unknown };

  constructor(host: TableHost) {
    this.#host = host;
  }

  render(): TemplateResult | typeof nothing {
    const { tableButton, pipeline } = this.#host;
    const figure = pipeline.painted;
    if (!figure || figure.empty || (tableButton === 'none' && !this.open)) return nothing;
    const { locale } = pipeline.context;
    const toggle = (): void => this.#show(!this.open, 0);
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.open || event.defaultPrevented) return;
      // A dialog round the chart stays open.
      event.preventDefault();
      (event.currentTarget as Element).querySelector<HTMLElement>('[part]')!.focus();
      toggle();
    };
    const [paging, table] = this.open ? this.#contents() : [];
    return html`<div class="data ${tableButton} ${this.open ? 'open' : ''}" @keydown=${onKey}><p><button part="table-button" type="button" aria-expanded=${this.open} @click=${toggle}>${say(this.open ? 'hideTable' : 'showTable', locale)}</button>${paging}</p>${table}</div>`;
  }

  #show(open: boolean, page: number): void {
    this.open = open;
    this.#page = page;
    if (!open) this.#built = undefined;
    this.#host.renderNow();
  }

  #contents(): [paging: unknown, table: unknown] {
    const { pipeline, accessibleName } = this.#host;
    const { context, legend, painted } = pipeline;
    const code = context.need(tableExports);
    if (!code) return [nothing, nothing];
    // Each pass over the data makes a new legend, so it tells when the table is out of date.
    if (this.#built?.of !== legend)
      this.#built = { table: code.plottedTable(painted!.lanes, JOIN_LIMIT), of: legend };
    const { headers, length, row } = this.#built.table;
    const last = Math.ceil(length / PAGE) - 1;
    const page = clamp(this.#page, 0, last);
    const from = page * PAGE;
    const rows = Array.from({ length: Math.min(PAGE, length - from) }, (_, at) =>
      row(from + at).map((cell) => tokenText(cell, context)),
    );
    const turn = (to: number, words: 'previousPage' | 'nextPage'): TemplateResult =>
      html`<button type="button" aria-disabled=${to < 0 || to > last} @click=${() => this.#show(true, clamp(to, 0, last))}>${say(words, context.locale)}</button>`;
    const [first, to, count] = [from + 1, from + rows.length, length].map((value) =>
      value.toLocaleString(context.locale),
    );
    return [
      last > 0
        ? html`<span role="status">${say('tableRows', context.locale, { from: first, to, count })}</span>${turn(page - 1, 'previousPage')}${turn(page + 1, 'nextPage')}`
        : nothing,
      html`<div tabindex="0" role="group" aria-label=${accessibleName}><table part="table"><caption>${accessibleName}</caption><thead><tr>${headers.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead><tbody>${rows.map(
        ([head, ...cells]) =>
          html`<tr><th scope="row">${head}</th>${cells.map((text) => html`<td>${text}</td>`)}</tr>`,
      )}</tbody></table></div>`,
    ];
  }
}
