import { css, type CSSResultGroup } from 'lit';
import type { Context } from '../../core/base/context.js';
import type { Legend } from '../../core/visual/figure.js';
import type { Rect } from '../../core/base/geometry.js';
import { pieFigure, type PieFigure } from '../../core/charts/pie/figure.js';
import { buildPie, type PieSpec, type Ring } from '../../core/charts/pie/model.js';
import { bindSeries } from '../../core/visual/series/bind.js';
import { ChartHost } from './chart-host.js';
import { createElement, placeAt } from '../chrome/picture.js';
import type { Scope } from '../update/scope.js';
import { withSeries } from '../series/gather.js';

/**
 * A pie, a doughnut, or rings of them.
 *
 * @tag chart-pie
 * @csspart ring-label - The line that names the rings.
 * @slot center - What goes in a doughnut's hole.
 */
export class ChartPie extends ChartHost<PieFigure> {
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
  #rings: Ring[] = [];

  /** @internal */
  prepare(scope: Scope): Legend {
    this.#rings = [];
    return withSeries(this, scope, 'pie', (specs: PieSpec[]) => {
      const { rings, legend } = buildPie(bindSeries(specs, scope.context), scope.context);
      this.#rings = rings;
      return legend;
    });
  }

  /** @internal */
  layOut(area: Rect, context: Context): PieFigure {
    return pieFigure(this.#rings, area, context);
  }

  /** @internal */
  override drawn(figure: PieFigure): void {
    const { hole, empty } = figure;
    const { x, y } = this.pipeline.box;
    this.#center.hidden = empty;
    placeAt(this.#center, { ...hole, x: hole.x + x, y: hole.y + y });
    super.drawn(figure);
  }

  /** @internal */
  protected override renderExtras(): unknown {
    return this.#center;
  }
}
