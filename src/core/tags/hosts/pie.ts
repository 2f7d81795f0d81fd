import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import { pieFigure, type PieFigure } from '../../charts/pie/figure.js';
import { buildPie, type PieSpec, type Ring } from '../../charts/pie/model.js';
import type { Legend } from '../../visual/figure.js';
import { bindSeries } from '../../visual/series/bind.js';
import type { Scope } from '../scope.js';
import { withSeries } from '../series/gather.js';
import { HostTag } from './host.js';

/** `<chart-pie>` */
export class PieTag<Element = unknown> extends HostTag<PieFigure, Element> {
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
}
