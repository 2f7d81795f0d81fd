// The tags are the one record of what is chosen: the controls read them and edit them.
import type { Attributes, Picks } from '../../src/suggest/chart.js';
import { CHARTS } from '../../src/suggest/charts.js';
import { isHost } from './hosts.js';
import { familyOf, isSeries } from './kit.js';
import type { Source, Tag } from './source.js';

/** The chart that the controls work on. */
export const hostIn = (source: Source): Tag | undefined => source.tags.find(({ name }) => isHost(name));

/** Self-closed tags nest, so a child may lie deeper than it looks. */
export const within = (tag?: Tag): Tag[] => tag?.children.flatMap((child) => [child, ...within(child)]) ?? [];

export const partIn = (source: Source, name: string): Tag | undefined =>
  within(hostIn(source)).find((tag) => tag.name === name);

/** The first series. A layer of shapes that only lies behind another is passed over. */
export function seriesIn(source: Source): Tag | undefined {
  const all = within(hostIn(source)).filter(({ name }) => isSeries(name));
  const isBackdrop = ({ name, attributes }: Tag): boolean =>
    name === 'map-shape-layer' && !attributes.join && !attributes['color-by'];
  return all.find((tag) => !isBackdrop(tag)) ?? all[0];
}

export interface Choice {
  /** A key of `CHARTS`; absent when the tags are none of those. */
  kind?: string;
  picks: Picks;
}

/** The chart on offer that the tags are nearest to, and its columns. */
export function readChoice(source: Source): Choice {
  const [host, series] = [hostIn(source), seriesIn(source)];
  if (!host || !series) return { picks: {} };
  const { attributes } = series;
  const has = (tag: Tag, options: Attributes = {}): boolean =>
    Object.keys(options).every(
      (name) => ![undefined, 'false', 'cluster', 'none'].includes(tag.attributes[name]),
    );
  const matches = (key: string): boolean => {
    if (key === 'histogram') return 'x-bin' in attributes && !attributes.y;
    if (key === 'symbols' && attributes['size-by']) return true;
    return has(host, CHARTS[key].hostOptions) && has(series, CHARTS[key].options);
  };
  const candidates = Object.keys(CHARTS).filter(
    (key) => CHARTS[key].host === host.name && CHARTS[key].series === series.name,
  );
  const kind = candidates.findLast(matches) ?? candidates[0];
  const picks = Object.fromEntries(
    CHARTS[kind]?.fields.map(({ attribute }) => [attribute, attributes[attribute] || undefined]) ?? [],
  );
  // A pie counts its rows by naming its labels as its values.
  if (attributes.aggregate === 'count' && picks.value === picks.label) delete picks.value;
  return { kind, picks };
}

export const hasFacets = (host: string): boolean =>
  !!familyOf('chart-facet') && /^(chart-(cartesian|pie|polar)|map-view)$/.test(host);
