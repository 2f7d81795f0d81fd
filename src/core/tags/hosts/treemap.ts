import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import type { TreeFigure } from '../../charts/hierarchy/figure.js';
import { buildHierarchy, type Hierarchy } from '../../charts/hierarchy/model.js';
import { treemapFigure } from '../../charts/treemap/figure.js';
import type { Legend } from '../../visual/figure.js';
import type { Scope } from '../scope.js';
import { withSeries } from '../series/gather.js';
import { DrillableTag } from './drillable.js';

/** `<chart-treemap>` */
export class TreemapTag<Element = unknown> extends DrillableTag<TreeFigure, Element> {
  #model?: Hierarchy;

  /** @internal */
  prepare(scope: Scope): Legend {
    this.#model = undefined;
    return withSeries(this, scope, 'treemap', (specs) => {
      this.#model = buildHierarchy(specs, scope.context);
      return this.#model.legend;
    });
  }

  /** @internal */
  layOut(area: Rect, context: Context): TreeFigure {
    return treemapFigure(this.#model, this.wantedPath, area, context);
  }
}
