import { type CSSResultGroup } from '@lit/reactive-element';
import { css } from '../chrome/css.js';
import type { TreeFigure } from '../../core/charts/hierarchy/figure.js';
import type { PieFigure } from '../../core/charts/pie/figure.js';
import { PieTag } from '../../core/tags/hosts/pie.js';
import { withCore } from '../attributes/with-core.js';
import { createElement } from '../chrome/dom.js';
import { placeAt } from '../chrome/picture.js';
import { ChartHost } from './chart-host.js';

/**
 * A pie, a doughnut, rings of them, or a sunburst.
 *
 * @tag chart-pie
 * @csspart ring-label - The line that names the rings.
 * @slot center - What goes in a doughnut's hole.
 */
export class ChartPie extends withCore(ChartHost, PieTag<HTMLElement>) {
  static override styles: CSSResultGroup = [
    ChartHost.styles,
    css`
      .top {
        justify-content: center;
      }
      slot[name='center'] {
        position: absolute;
        display: grid;
        place-content: center;
        font-size: 1.25em;
        text-align: center;
        pointer-events: none;
      }
      ::slotted([slot='center']) {
        pointer-events: auto;
      }
    `,
  ];

  readonly #center = Object.assign(createElement('slot', ''), { name: 'center', hidden: true });

  /** @internal */
  override painted(figure: PieFigure & TreeFigure): void {
    const { hole, empty, opened } = figure;
    const { x, y } = this.pipeline.box;
    this.#center.hidden = empty || !!opened?.trail.length;
    placeAt(this.#center, { ...hole, x: hole.x + x, y: hole.y + y });
    super.painted(figure);
  }

  /** @internal */
  protected override updateExtras(): HTMLElement {
    return this.#center;
  }
}
