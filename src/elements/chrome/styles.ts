import { unsafeCSS } from '@lit/reactive-element';
import { css } from './css.js';
import { tableStyles } from './data-table.js';
import { THEME_SHADOWS, WHITE } from '../update/theme.js';

const frameStyles = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    width: 100%;
    min-width: 0;
    min-height: 0;
    isolation: isolate;
    break-inside: avoid;
    background: var(--chart-background, none);
  }
  /* All that shows lies out of the flow. These two give the usual size, from which a host shrinks freely. */
  :host::before,
  :host::after {
    content: '';
    display: grid;
  }
  :host::before {
    grid-template-columns: minmax(0, 300px);
  }
  :host::after {
    width: 0;
    height: 360px;
    max-height: 100%;
  }
  :host([sparkline]) {
    display: inline-block;
    width: 6em;
    height: 1.2em;
    vertical-align: text-bottom;
  }
  :host([sparkline]) [part~='message'] {
    grid-area: stage;
    margin: 0;
    padding-block: 0;
    overflow: hidden;
    white-space: nowrap;
  }
  :host([sparkline])::before,
  :host([sparkline])::after,
  :host([sparkline]) :is(header, footer),
  :host([hidden]),
  .low > :is(header, [part='legend']),
  [hidden] {
    display: none !important;
  }
  .frame {
    position: absolute;
    inset: 0;
    padding: inherit;
    display: grid;
    grid-template: 'head head head' auto '. top .' fit-content(36%) 'left stage right' minmax(0, 1fr) '. bottom .' fit-content(36%) 'note note note' fit-content(40%) 'foot foot foot' auto / auto minmax(0, 1fr) auto;
    color: var(--chart-text-color, inherit);
    font-size: var(--chart-font-size, 12px);
    font-style: normal;
    font-weight: 400;
    line-height: 1.25;
    letter-spacing: normal;
    word-spacing: normal;
    white-space: normal;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    --muted: var(--chart-text-color, color-mix(in srgb, currentColor 75%, transparent));
    --backdrop: ${WHITE};
    print-color-adjust: exact;
  }
  /* With only the stage in it, a grid would be slower to lay out for nothing. */
  .bare {
    display: flex;
  }
  .stage {
    grid-area: stage;
    flex: 1;
    pointer-events: none;
    /* These show nothing. They hold the theme and the font's measures, and a transition reports any change. */
    forced-color-adjust: none;
    box-shadow: ${THEME_SHADOWS};
    perspective-origin: 1ch 1ex;
    transition: 1ms step-start;
    transition-property: box-shadow, color, perspective-origin;
  }
  .picture,
  .picture > *,
  .labels > * {
    position: absolute;
    top: 0;
    left: 0;
  }
  .picture {
    direction: ltr;
    user-select: none;
    -webkit-user-select: none;
  }
  .labels {
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .labels > * {
    width: max-content;
    height: fit-content;
    margin: auto;
    white-space: pre;
    transform-origin: 0 0;
    unicode-bidi: plaintext;
  }
  .labels > [title]:not([title='']) {
    pointer-events: auto;
  }
  [part~='tick-label'],
  [part~='axis-label'],
  [part='description'] {
    color: var(--muted);
  }
  [part='facet-label'],
  [part~='axis-label'] {
    font-weight: 600;
  }
  [part~='annotation-label'],
  [part~='point-label']:not([style*='color']) {
    text-shadow: 0 0 2px var(--backdrop), 0 0 2px var(--backdrop), 0 0 3px var(--backdrop);
  }
  header,
  [part='legend'],
  [part~='message'] {
    position: relative;
    overflow-wrap: anywhere;
  }
  header {
    grid-area: head;
    margin-bottom: 0.7em;
  }
  [part='heading'] {
    font-size: 1.4em;
    font-weight: 700;
  }
  [part='description'] {
    margin-top: 0.2em;
    font-size: 1.08em;
  }
  [part='legend'] {
    display: flex;
    flex-flow: wrap;
    align-content: safe center;
    gap: 0 1.1em;
    min-width: 0;
    overflow: hidden auto;
    animation: legend linear;
    animation-timeline: scroll(self);
  }
  /* Fades the last row of a legend that scrolls, where the system shows no scrollbar. It has no effect on one that fits. */
  @keyframes legend {
    0%,
    95% {
      mask-image: linear-gradient(0deg, #0000, #000 2.5em);
    }
  }
  .top {
    grid-area: top;
    margin-bottom: 0.5em;
  }
  .bottom {
    grid-area: bottom;
    margin-top: 0.4em;
    justify-content: center;
  }
  .left,
  .right {
    grid-area: left;
    flex-flow: column;
    justify-content: safe center;
    max-width: 11em;
    margin: 0 0.8em;
    /* Firefox takes a scroll bar's room out of the names, unless it is set aside. */
    @supports (-moz-user-select: none) {
      scrollbar-gutter: stable;
    }
  }
  /* Grid columns follow the writing direction, but left must stay left. */
  .right,
  .left:dir(rtl) {
    grid-area: right;
  }
  .right:dir(rtl) {
    grid-area: left;
  }
  [part~='legend-item'],
  [part='color-bar'] {
    all: unset;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.45em;
    max-width: 100%;
    min-height: 2em;
    white-space: nowrap;
  }
  button[part~='legend-item'] {
    cursor: pointer;
  }
  [part~='legend-item'] span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  :focus-visible {
    outline: 2px solid !important;
    outline-offset: -2px !important;
    border-radius: 3px;
  }
  [aria-pressed='false'] span {
    color: var(--muted);
    text-decoration: line-through;
  }
  i {
    flex: none;
    width: 0.9em;
    height: 0.9em;
    border-radius: 2px;
    forced-color-adjust: none;
  }
  [aria-pressed='false'] i {
    opacity: 0.25;
  }
  i.line {
    width: 1.2em;
    height: 3px;
  }
  i.dot {
    border-radius: 50%;
  }
  [part~='message'] {
    grid-area: note;
    box-sizing: border-box;
    overflow: auto;
    white-space: pre-line;
  }
  [part~='error'] {
    margin-top: 0.5em;
    padding: 0.5em 0.8em;
    border-inline-start: 3px solid #d13438;
    background: color-mix(in srgb, #d13438 9%, var(--backdrop));
  }
  .alone {
    grid-area: stage;
    place-self: center;
    max-width: min(100%, 40em);
    max-height: 100%;
  }
  [part~='status'] {
    color: var(--muted);
    font-size: 1.08em;
  }
  .covered > :not(.data) {
    visibility: hidden;
  }
  @media (forced-colors) {
    .frame {
      color: CanvasText;
    }
  }
  @media print {
    .picture,
    .picture > :is(canvas, svg) {
      width: 100% !important;
      height: 100% !important;
    }
  }
`;

/** One sheet, since each takes time to adopt in every host. */
export const hostStyles = unsafeCSS(`${frameStyles}${tableStyles}`);
