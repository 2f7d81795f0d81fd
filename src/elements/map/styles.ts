import { css } from '../chrome/css.js';

export const mapStyles = css`
  [part~='map-label']:not([style*='color']) {
    text-shadow: 0 0 2px var(--backdrop), 0 0 2px var(--backdrop), 0 0 2px var(--backdrop), 0 0 3px var(--backdrop);
  }
  [part='cluster-label'] {
    font-size: 0.92em;
    font-weight: 600;
    forced-color-adjust: none;
  }
  [part='attribution'] {
    background: var(--backdrop);
    box-shadow: 0 0 0 4px var(--backdrop);
    clip-path: inset(-1px -4px);
    opacity: 0.88;
  }
  .on-cluster {
    cursor: pointer !important;
  }
  .zoom {
    grid-area: stage;
    position: relative;
    place-self: start right;
    margin: 8px;
    display: grid;
    border: 1px solid color-mix(in srgb, currentColor 30%, var(--backdrop));
    border-radius: 4px;
    background: var(--backdrop);
  }
  [part~='zoom-button'] {
    all: unset;
    width: 28px;
    font-size: 18px;
    line-height: 28px;
    text-align: center;
    cursor: pointer;
    user-select: none;
    touch-action: manipulation;
  }
  [part~='zoom-out'] {
    border-top: inherit;
  }
  [part~='zoom-button'][aria-disabled='true'] {
    color: color-mix(in srgb, currentColor 35%, transparent);
    cursor: default;
  }
  @media print {
    .zoom {
      display: none;
    }
  }
`;
