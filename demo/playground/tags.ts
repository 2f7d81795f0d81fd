// The tags are the one record of what is chosen: the controls read them and edit them.
import type { Attributes, Chart, Picks } from '../../src/suggest/chart.js';
import { CHARTS, writeTags } from '../../src/suggest/charts.js';
import type { Columns, Profile } from '../../src/suggest/columns.js';
import { isHost } from './hosts.js';
import { describe, familyOf, isSeries } from './kit.js';
import { Source, type Tag } from './source.js';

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

/** The columns for another kind of chart, staying as near as it can to those in use. */
export function carryPicks({ kind, picks }: Choice, chart: Chart, columns: Columns): Picks {
  if (kind && CHARTS[kind].fields === chart.fields) return picks;
  const first = (list: Profile[], name?: string): Profile[] =>
    list.toSorted((a, b) => +(b.name === name) - +(a.name === name));
  const measure = picks.z ?? picks.value ?? picks.y ?? picks['color-by'] ?? picks.x;
  const measures = first(columns.measures, measure);
  return chart.suggest({ ...columns, measures, texts: first(columns.texts, picks.label ?? picks.x) });
}

/** Changes the attributes that differ between two lists. One that the user has altered since is theirs. */
function update(source: Source, find: typeof hostIn, before: Attributes, after: Attributes): void {
  for (const name of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [tag, old] = [find(source)!, before[name]];
    const isOurs = tag.attributes[name] === (old === true ? '' : old);
    if (old !== after[name] && isOurs) source.set(tag, name, after[name]);
  }
}

export const hasFacets = (host: string): boolean =>
  !!familyOf('chart-facet') && /^(chart-(cartesian|pie|polar)|map-view)$/.test(host);

/** Whether a child of one host would work in another. */
function suits(name: string, host: string): boolean {
  if (isSeries(name) || name.startsWith('map-')) return false;
  if (name === 'chart-facet') return hasFacets(host);
  if (/^chart-(tooltip|toolbar|selection|transition)$/.test(name)) return true;
  if (!/^(guides|behaviors)$/.test(familyOf(name) ?? '')) return true;
  return /^chart-[xy]-axis$/.test(name) && /cartesian|polar|surface/.test(host);
}

/**
 * Makes the first chart this kind, of these columns, and keeps all else that the new tags can hold.
 * Gives the names of what they could not.
 */
export function changeChart(
  source: Source,
  kind: string,
  picks: Picks,
  columns: Columns,
  oldColumns = columns,
): string[] {
  const chart = CHARTS[kind];
  if (!hostIn(source)) {
    source.add(writeTags(chart, picks, columns, { host: {}, data: {} }));
    return [];
  }
  if (!seriesIn(source)) source.append(hostIn(source)!, `<${chart.series}></${chart.series}>`);
  const old = readChoice(source);
  const oldChart: Chart | undefined = CHARTS[old.kind!];
  const lost: string[] = [];
  const clear = (find: typeof hostIn, names: string[]): void => {
    for (const name of names) source.set(find(source)!, name, undefined);
  };
  const removeParts = (test: (tag: Tag) => unknown): void => {
    const next = (): Tag | undefined =>
      hostIn(source)!.children.find((tag) => tag !== seriesIn(source) && test(tag));
    for (let tag; (tag = next());) source.remove(tag);
  };

  const [oldExtras, extras] = [oldChart?.extras(old.picks, oldColumns) ?? [], chart.extras(picks, columns)];
  removeParts((tag) => oldExtras.includes(source.textOf(tag)) && !extras.includes(source.textOf(tag)));
  if (hostIn(source)!.name !== chart.host)
    removeParts(
      (tag) =>
        !extras.includes(source.textOf(tag)) && !suits(tag.name, chart.host) && lost.push(`<${tag.name}>`),
    );

  update(source, seriesIn, oldChart?.implied?.(old.picks, oldColumns) ?? {}, {});
  update(
    source,
    hostIn,
    { height: oldChart?.heightFor?.(old.picks, oldColumns) },
    { height: chart.heightFor?.(picks, columns) },
  );
  if (old.kind !== kind) {
    clear(hostIn, Object.keys(oldChart?.hostOptions ?? {}));
    clear(seriesIn, Object.keys(oldChart?.options ?? {}));
    clear(
      seriesIn,
      Object.keys(old.picks).filter((name) => !picks[name]),
    );
    update(source, seriesIn, oldChart?.starts?.(old.picks, oldColumns) ?? {}, {});
    // Its file is of shapes, which no other series can draw.
    if (old.picks.join) clear(seriesIn, ['src']);
    for (const [find, to] of [
      [seriesIn, chart.series],
      [hostIn, chart.host],
    ] as const) {
      const { name, attributes } = find(source)!;
      const unknown = Object.keys(attributes).filter((each) => describe(name, each) && !describe(to, each));
      lost.push(...unknown);
      clear(find, unknown);
      source.rename(find(source)!, to);
    }
  }
  for (const { attribute } of chart.fields) source.set(seriesIn(source)!, attribute, picks[attribute]);
  update(source, seriesIn, {}, chart.implied?.(picks, columns) ?? {});
  if (old.kind !== kind) {
    update(source, hostIn, {}, chart.hostOptions ?? {});
    update(source, seriesIn, {}, { ...chart.options, ...chart.starts?.(picks, columns) });
    // Tags typed by hand may still read as the kind that they were.
    if (readChoice(source).kind !== kind) {
      const marks = ['combine', 'x-bin', 'size-by', 'icon'].filter((name) => !picks[name]);
      for (const name of marks) source.set(seriesIn(source)!, name, chart.options?.[name]);
    }
  }
  for (const extra of extras) {
    const isWanted = old.kind !== kind || !oldExtras.includes(extra);
    if (isWanted && !partIn(source, new Source(extra).tags[0].name)) source.append(hostIn(source)!, extra);
  }
  return lost;
}
