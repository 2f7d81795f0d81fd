import { lazy } from '../../base/cache.js';
import { CHANNELS } from '../../visual/series/channels.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { axisSpecsOf } from '../guides/gather.js';
import type { HostTag } from '../hosts/host.js';
import type { Scope } from '../scope.js';
import { shapingCode } from '../shaping/shaping-code.js';
import type { SeriesTag } from './series.js';

export const needsShaping = (spec: SeriesSpec): unknown =>
  spec.stages!.length ||
  (spec.xBin ?? spec.yBin ?? spec.sort ?? spec.limit ?? spec.byLimit ?? spec.other) ||
  CHANNELS.some((channel) => /(^|,)\s*=/.test(spec[channel]!) && !spec.dataset?.column(spec[channel]!));

/** Hands the specs of a host's series to `use`, then reports what reading their columns brought up. */
export function withSeries<Spec extends SeriesSpec, Result>(
  host: HostTag,
  scope: Scope,
  space: string,
  use: (specs: Spec[]) => Result,
): Result {
  const { context } = scope;
  const shared = lazy(() => host.source.readRaw(scope) ?? undefined);
  const tags = scope.parts<SeriesTag>(host, 'series');
  let specs = tags.flatMap((series) => {
    if (series.kind.space === space) return series.spec(scope, shared) as Spec;
    context.error(
      `<${series.localName}> cannot be drawn in <${host.localName}>. Move it to a chart of its kind.`,
    );
    return [];
  });
  if (!tags.length && shared()?.length)
    context.warn(`<${host.localName}> has data, but no series tag to draw it.`);
  const shape = (all: Spec[], must?: unknown): Spec[] =>
    must || scope.link || all.some(needsShaping)
      ? (context.need(shapingCode)?.shapeSeries(all, axisSpecsOf(host, scope), scope) ?? [])
      : all;
  specs = host.facets?.shape(specs, shape) ?? shape(specs);
  const result = use(specs);
  for (const { dataset } of specs) dataset?.warnings.forEach(context.warn);
  return result;
}
