import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { clamp, type Point, type Size } from '../../core/base/geometry.js';
import { asColor, css } from './css.js';
import { createPart, PlotLayer, slideTo } from './plot-layer.js';
import type { Teardown } from './teardown.js';

const GAP = 14;
const EDGE = 4;

const styles = css`
  .chart-layer > [part='tooltip'] {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 1;
    width: max-content;
    max-width: calc((100vw - 8px) / var(--zoom, 1));
    max-height: calc((100vh - 8px) / var(--zoom, 1));
    margin: 0;
    padding: 0.5em 0.7em;
    overflow: clip;
    overflow-wrap: anywhere;
    white-space: pre-line;
    border: 1px solid var(--rule);
    border-radius: 4px;
    color: inherit;
    background: var(--paper);
    will-change: transform;
    contain: content;
    font-variant-numeric: tabular-nums;
    line-height: 1.5;
  }
  [part='tooltip']:dir(rtl) {
    direction: rtl;
  }
  .chart-columns {
    display: flex;
    align-items: start;
    gap: 1.4em;
  }
  /* One flat grid lays out faster than a box for each row. */
  .chart-rows {
    display: grid;
    grid-template-columns: auto minmax(0, auto) minmax(min-content, auto);
    min-width: 0;
    max-width: 32em;
  }
  .chart-rows > i {
    width: 0.75em;
    height: 0.75em;
    margin-block: 0.375em;
    margin-inline-end: 0.5em;
    border-radius: 50%;
  }
  .chart-rows > span {
    max-width: 14em;
    padding-inline-end: 0.9em;
    overflow: clip;
    white-space: nowrap;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }
  .chart-rows > b {
    justify-self: end;
    white-space: pre-wrap;
    unicode-bidi: plaintext;
  }
  .chart-rows > i + b {
    grid-column: span 2;
    justify-self: start;
  }
  .chart-rows small {
    unicode-bidi: plaintext;
    margin-inline-end: 0.3em;
    font-weight: 400;
    white-space: nowrap;
    opacity: 0.75;
  }
`;

export interface Row {
  color: string;
  name: string;
  value: string;
  /** Where the point is, when that is not where the box's title says. */
  aside?: string;
}

const rowTemplate = ({ color, name, value, aside }: Row): TemplateResult =>
  html`<i .style=${`background-color:${asColor(color)}`}></i>${name ? html`<span>${name}</span> ` : nothing}<b>${
    aside ? html`<small>${aside}</small> ` : nothing
  }${value}</b> `;

/** A title over rows of values, which fill `columns` from top to bottom. */
export function rowsTemplate(title: string, rows: Row[], columns = 1, footer = ''): TemplateResult {
  const depth = Math.ceil(rows.length / columns);
  const column = (_: unknown, at: number): TemplateResult =>
    html`<div class="chart-rows">${rows.slice(at * depth, (at + 1) * depth).map(rowTemplate)}</div>`;
  return html`<div>${title} </div><div class="chart-columns">${Array.from({ length: columns }, column)}</div>${footer}`;
}

export interface Note {
  content: unknown;
  /** The host's pixel that it is about. */
  at: Point;
  /** It goes over that pixel rather than beside it, as for a finger. */
  above?: boolean;
}

/** A host's one `tooltip` part. It lies in the top layer, where no container can clip it. */
export class TooltipBox {
  readonly #element = createPart('tooltip');
  readonly #plot: PlotLayer;
  readonly #teardown: Teardown;
  readonly #notes: (Note | undefined)[] = [];
  #content: unknown;

  constructor(teardown: Teardown) {
    this.#plot = teardown.share(PlotLayer);
    this.#teardown = teardown;
    this.#element.popover = 'manual';
    teardown.adopt(styles);
    teardown.defer(() => this.#element.remove());
  }

  /** The size of the host's window, in the box's own px. */
  get room(): Size {
    const { window, host } = this.#teardown;
    const zoom = host.currentCSSZoom ?? 1;
    return { width: window.innerWidth / zoom, height: window.innerHeight / zoom };
  }

  /** Sets or clears the note of one rank. The highest is shown. */
  set(rank: number, given?: Note): void {
    const element = this.#element;
    const plot = this.#plot;
    this.#notes[rank] = given;
    const note = this.#notes.findLast(Boolean);
    if (!note || !plot.layer.isConnected) return element.remove();
    if (note.content !== this.#content) render((this.#content = note.content), element);
    if (!element.isConnected) {
      plot.toggle(element, true);
      element.showPopover?.();
    }
    const { x, y } = plot.toViewport(note.at);
    const host = this.#teardown.host.getBoundingClientRect();
    const { innerWidth, innerHeight, document } = this.#teardown.window;
    // The top layer escapes transforms but not `zoom`, which scales the box's own px.
    const zoom = element.currentCSSZoom ?? 1;
    element.style.setProperty('--zoom', String(zoom));
    const [width, height] = [element.offsetWidth * zoom, element.offsetHeight * zoom];
    const right = Math.min(innerWidth, document.documentElement.clientWidth);
    // The point has been scrolled away.
    if (x < 0 || y < 0 || x > right || y > innerHeight) return element.remove();

    const fitsRight = (edge: number): boolean => x + GAP + width <= edge;
    const fitsLeft = x - GAP - width >= EDGE;
    let left = fitsRight(Math.min(host.right, right - EDGE)) || !fitsLeft ? x + GAP : x - GAP - width;
    let top = height < host.height ? clamp(y - height / 2, host.top, host.bottom - height) : y - height / 2;
    if (note.above || !(fitsLeft || fitsRight(right - EDGE))) {
      const over = y - 2 * GAP - height;
      left = x - width / 2;
      top = over < EDGE ? y + 2 * GAP : over;
    }
    slideTo(element, {
      x: Math.round(clamp(left, EDGE, right - EDGE - width)) / zoom,
      y: Math.round(clamp(top, EDGE, innerHeight - EDGE - height)) / zoom,
    });
  }
}
