import type { Context } from '../../base/context.js';
import type { MarkSpec } from '../../charts/plane/marks/mark.js';
import type { SurfaceSpec } from '../../charts/surface/spec.js';
import { kebab } from '../../visual/series/spec.js';
import type { HostTag } from '../hosts/host.js';
import type { Scope } from '../scope.js';
import { withSeries } from './gather.js';
import type { SeriesTag } from './series.js';

const FORMS: Record<string, SurfaceSpec['form']> = {
  'chart-bar-series': 'bars',
  'chart-line-series': 'line',
};
/** What only a flat chart can draw. */
const FLAT_ONLY = [
  'curve',
  'dash',
  'size',
  'xAxis',
  'yAxis',
  'x2',
  'y2',
  'baseline',
  'widthBy',
  'shapeBy',
  'cornerRadius',
];
const MARKER_SIZE = 7;

/** A bar or line series as the surface host draws it. */
function inSpace(flat: MarkSpec, { localName, parsed }: SeriesTag, context: Context): SurfaceSpec {
  const form = FORMS[localName];
  const { pointShape, pointSize = pointShape && pointShape !== 'none' ? MARKER_SIZE : undefined } = flat;
  const idle = [...FLAT_ONLY, ...(form === 'line' || flat.combine === 'stream' ? ['combine'] : [])].filter(
    (name) => parsed.get(name) !== undefined,
  );
  if (idle.length)
    context.warn(`<${localName}>: ${idle.map(kebab).join(', ')} cannot be drawn in <chart-surface>.`);
  return {
    ...flat,
    form,
    kind: { space: 'surface', measures: ['z'], swatch: flat.kind.swatch },
    aggregate: flat.aggregate ?? (form === 'bars' ? 'sum' : undefined),
    // Unless asked, a path through space is not sorted.
    order: parsed.get('order') as SurfaceSpec['order'],
    pointSize: pointSize ? [pointSize] : undefined,
    pointShape: pointShape === 'square' ? 'cube' : 'sphere',
  };
}

/** As `withSeries`, for a surface host, which takes bars and lines beside its own series. */
export function withSeriesInSpace<Result>(
  host: HostTag,
  scope: Scope,
  use: (specs: SurfaceSpec[]) => Result,
): Result {
  // They must have their new kind before they are shaped, or y would be merged as a value.
  const tags = scope.parts<SeriesTag>(host, 'series').map((tag) => {
    if (!Object.hasOwn(FORMS, tag.localName)) return tag;
    const spec: SeriesTag['spec'] = (...given) => inSpace(tag.spec(...given) as MarkSpec, tag, scope.context);
    return { kind: { space: 'surface' }, spec };
  });
  const parts = ((owner, role) =>
    owner === host && role === 'series' ? tags : scope.parts(owner, role)) as Scope['parts'];
  return withSeries(host, { ...scope, parts }, 'surface', use);
}
