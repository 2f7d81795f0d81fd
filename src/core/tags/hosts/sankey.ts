import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import { sankeyFigure } from '../../charts/sankey/figure.js';
import { buildSankey, type SankeyModel } from '../../charts/sankey/model.js';
import type { Figure, Legend } from '../../visual/figure.js';
import type { Scope } from '../scope.js';
import { withSeries } from '../series/gather.js';
import { HostTag } from './host.js';

/** `<chart-sankey>` */
export class SankeyTag<Element = unknown> extends HostTag<Figure, Element> {
  #model?: SankeyModel;

  /** @internal */
  prepare(scope: Scope): Legend {
    this.#model = undefined;
    return withSeries(this, scope, 'sankey', (specs) => {
      this.#model = buildSankey(specs, scope.context);
      return this.#model.legend;
    });
  }

  /** @internal */
  layOut(area: Rect, context: Context): Figure {
    return sankeyFigure(this.#model, area, context);
  }
}
