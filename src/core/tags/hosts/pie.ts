import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import type { TreeFigure } from '../../charts/hierarchy/figure.js';
import { EDGE, pieFigure, type PieFigure } from '../../charts/pie/figure.js';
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
        if (this.facets)
          context.error('<chart-facet> cannot repeat a pie with a path. Put its field first in the path.');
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
      const series = bindSeries(isSunburst ? [] : specs, context);
      const { rings, legend } = buildPie(this.facets?.split(series) ?? series, context);
      this.#rings = rings;
      return legend;
    });
  }

  /** @internal */
  layOut(area: Rect, context: Context): PieFigure {
    const rings = this.#rings;
    const margin = { x: EDGE, y: EDGE };
    const panels = (): PieFigure | undefined =>
      this.facets?.repeat(area, context, (box, { series }) =>
        pieFigure(
          rings.filter((ring) => ring.series.fellows === series),
          box,
          context,
          margin,
        ),
      );
    // Laid out twice, so that all pies leave the room for labels that any one needs, and are of one size.
    return this.#sunburst?.(area, context) ?? (panels() && panels()) ?? pieFigure(rings, area, context);
  }
}
