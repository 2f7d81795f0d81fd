import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import type { TreeFigure } from '../../charts/hierarchy/figure.js';
import { pieFigure, type PieFigure } from '../../charts/pie/figure.js';
import { buildPie, type PieSpec, type Ring } from '../../charts/pie/model.js';
import { sunburstCode } from '../../charts/pie/sunburst-code.js';
import type { Legend } from '../../visual/figure.js';
import { bindSeries } from '../../visual/series/bind.js';
import type { Scope } from '../scope.js';
import { withSeries } from '../series/gather.js';
import type { Tag } from '../tag.js';
import { DrillableTag } from './drillable.js';

/** `<chart-pie>` */
export class PieTag<Element = unknown> extends DrillableTag<PieFigure & TreeFigure, Element> {
  #rings: Ring[] = [];
  /** Set when a series has a `path`. */
  #sunburst?: (area: Rect, context: Context) => PieFigure;

  /** @internal */
  prepare(scope: Scope): Legend {
    const { context } = scope;
    this.#rings = [];
    this.#sunburst = undefined;
    return withSeries(this, scope, 'pie', (specs: PieSpec[]) => {
      const isSunburst = specs.some(({ path }) => path);
      const code = isSunburst && context.need(sunburstCode);
      if (code) {
        const { root, lists, legend } = code.buildSunburst(specs, context);
        if (root)
          this.#sunburst = (...room) =>
            code.sunburstFigure({ root, lists, legend }, this.wantedPath, ...room);
        return legend;
      }
      if (!isSunburst && scope.parts<Tag>(this, 'behavior').some((tag) => tag.localName === 'chart-pan-zoom'))
        context.error(
          '<chart-pan-zoom> needs a pie with a path. Add one, or use it in <chart-cartesian> or <map-view>.',
        );
      const { rings, legend } = buildPie(bindSeries(isSunburst ? [] : specs, context), context);
      this.#rings = rings;
      return legend;
    });
  }

  /** @internal */
  layOut(area: Rect, context: Context): PieFigure {
    return this.#sunburst?.(area, context) ?? pieFigure(this.#rings, area, context);
  }
}
