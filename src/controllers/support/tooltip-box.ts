import { clamp, type Point, type Size } from '../../core/base/geometry.js';
import { css } from './css.js';
import { createPart, PlotLayer, slideTo } from './plot-layer.js';
import type { Teardown } from './teardown.js';
import { TooltipContent } from './tooltip-content.js';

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
  readonly #content = new TooltipContent(this.#element);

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
    this.#content.show(note.content);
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
