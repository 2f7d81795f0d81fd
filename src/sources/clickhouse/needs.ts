// Which columns to fetch for a series.
import { splitList, unwrap } from '../../core/table/formula/lists.js';
import type { Scope } from '../../core/tags/scope.js';
import type { AnySpec } from '../../core/tags/shaping/draft.js';
import { CHANNELS } from '../../core/visual/series/channels.js';
import { readsY, type SeriesSpec } from '../../core/visual/series/spec.js';
import { formatsOf } from '../partial.js';
import type { Needs } from './table.js';

/** The channels whose columns are among the keys or the results of merged rows. */
const MERGED = 'x y by value size path from to'.split(' ');

/** The fields that a series reads, apart from any that it leaves to the data. */
export function fieldsOf(
  spec: SeriesSpec,
  scope: Scope,
  channels: readonly string[] = [...CHANNELS, 'facets'],
): string[] {
  const own = channels.flatMap((channel) => spec[channel as 'x'] ?? []);
  const tokens = formatsOf(spec, scope).matchAll(/#DATAITEM\.(\[.*?\]|[\p{L}\d_.]+)/gu);
  const names = [
    ...own,
    ...own.flatMap((field) => splitList(field)),
    ...Array.from(tokens, ([, name]) => name),
  ];
  return names.flatMap((name) => [name, unwrap(name), name.replace(/\.$/, '')]);
}

export function needsOf(spec: AnySpec, scope: Scope): Needs {
  const { kind, x, y, value, path, from, label, xBin, aggregate, pointStyle, other } = spec;
  const isNamed =
    path || from || ((x || label) && (y || value || xBin || aggregate === 'count' || !readsY(kind)));
  // A link finds what "other" leaves out by the names that were kept.
  const merged = [...(other ? [] : MERGED), ...kind.measures, kind.takesEdges && 'z'];
  const carried = CHANNELS.filter((channel) => !merged.includes(channel));
  // Prices and heights are found by these names when no field is given.
  const usual = [
    ...kind.measures.flatMap((channel) => (spec[channel] ? [] : [channel, channel.slice(1)])),
    ...(kind.space === 'surface' ? 'xyz' : ''),
  ];
  return ({ isMerged }) => {
    if (pointStyle || !(isMerged || isNamed)) return undefined;
    return isMerged ? fieldsOf(spec, scope, carried) : [...fieldsOf(spec, scope), ...usual];
  };
}
