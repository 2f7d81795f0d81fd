import { type CSSResultGroup } from '@lit/reactive-element';
import { css } from '../chrome/css.js';
import { PolarTag } from '../../core/tags/hosts/polar.js';
import { withCore } from '../attributes/with-core.js';
import { ChartHost } from './chart-host.js';

/**
 * A chart whose x is an angle and whose y is a radius. Categories make it a radar; numbers are degrees.
 *
 * @tag chart-polar
 * @csspart annotation-label - An annotation's label.
 */
export class ChartPolar extends withCore(ChartHost, PolarTag<HTMLElement>) {
  static override styles: CSSResultGroup = [
    ChartHost.styles,
    css`
      .top {
        justify-content: center;
      }
      [part='plot']:focus-visible {
        border-radius: 50%;
      }
      [part~='y-tick-label'] {
        padding: 0 1px;
        border-radius: 3px;
        line-height: 1;
        background: color-mix(in srgb, var(--backdrop) 80%, transparent);
      }
    `,
  ];
}
