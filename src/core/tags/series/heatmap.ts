import { Memo } from '../../base/memo.js';
import { attempt } from '../../base/problem.js';
import type { HeatSpec } from '../../charts/plane/heatmap/grid.js';
import { heatmapMark } from '../../charts/plane/marks/heatmap.js';
import { rowsOfMatrix } from '../../charts/surface/matrix.js';
import type { Dataset } from '../../table/dataset.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import type { HostTag } from '../hosts/host.js';
import { attribute } from '../tag.js';
import { needsShaping } from './gather.js';
import { contours, rowLength } from './matrix.js';
import { PlaneSeriesTag } from './plane.js';

/** `<chart-heatmap-series>` */
export class HeatmapSeriesTag extends PlaneSeriesTag {
  /** Reads one flat list of values as a matrix with this many to a row. */
  @attribute(rowLength) rowLength?: number;
  /** Draws lines of equal value: at round values, about as many as one number says, or at a list of values. */
  @attribute(contours) contours?: number[];

  /** @internal */
  readonly kind = heatmapMark;
  readonly #matrix = new Memo<Dataset>();

  /** @internal */
  override spec(...given: Parameters<PlaneSeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given);
    const { x = 'x', y = 'y', aggregate, dataset: data } = spec;
    let z = spec.z ?? spec.value ?? spec.colorBy;
    let dataset = data;
    const isRows = (spec.x ?? spec.y ?? z) || (data?.column('x') && data.column('y'));
    // Shaping, links and facets read x and y row by row.
    const [scope] = given;
    const isLazy = !(
      needsShaping(spec) ||
      spec.by ||
      spec.x ||
      spec.y ||
      scope.link ||
      (scope.host as HostTag).facets
    );
    if (data?.length && (this.rowLength || !isRows))
      dataset = attempt(scope.context, () =>
        this.#matrix.get([data, data.first, data.length, this.rowLength, isLazy], () =>
          rowsOfMatrix(data, this.rowLength, isLazy),
        ),
      );
    if (!spec.x && !spec.y && dataset?.column('z')) z ??= 'z';
    const cellAggregate = aggregate === 'none' ? 'last' : aggregate;
    const unused = { aggregate: undefined, colorBy: undefined, value: undefined, combine: undefined };
    return { ...spec, ...unused, x, y, z, dataset, cellAggregate } as HeatSpec;
  }
}
