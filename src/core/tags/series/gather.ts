import type { SeriesSpec } from '../../visual/series/spec.js';
import type { HostTag } from '../hosts/host.js';
import type { Scope } from '../scope.js';
import type { SeriesTag } from './series.js';

/** Hands the specs of a host's series to `use`, then reports what reading their columns brought up. */
export function withSeries<Spec extends SeriesSpec, Result>(
  host: HostTag,
  scope: Scope,
  space: string,
  use: (specs: Spec[]) => Result,
): Result {
  const { context } = scope;
  const shared = host.source.offer(scope);
  const tags = scope.parts<SeriesTag>(host, 'series');
  const specs = tags.flatMap((series) => {
    if (series.kind.space === space) return series.spec(scope, shared) as Spec;
    context.error(
      `<${series.localName}> cannot be drawn in <${host.localName}>. Move it to a chart of its kind.`,
    );
    return [];
  });
  if (!tags.length && shared()?.length)
    context.warn(`<${host.localName}> has data, but no series tag to draw it.`);
  const result = use(specs);
  for (const { dataset } of specs) dataset?.warnings.forEach(context.warn);
  return result;
}
