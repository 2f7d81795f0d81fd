// Turns the tags into another kind of chart, or of other columns, and keeps all else that they can hold.
import type { Attributes, Chart, Picks } from '../../src/suggest/chart.js';
import { CHARTS, writeTags } from '../../src/suggest/charts.js';
import type { Columns, Profile } from '../../src/suggest/columns.js';
import { describe, familyOf, isSeries } from './kit.js';
import { Source, type Tag } from './source.js';
import { hasFacets, hostIn, partIn, readChoice, seriesIn, type Choice } from './tags.js';

/** Each edit moves the tags, so they are found afresh. */
type Finder = (source: Source) => Tag | undefined;

/** The attributes that hold a chart's values, in the order that they are looked for. */
const MEASURES = ['z', 'value', 'y', 'color-by', 'x'];

/** The columns for another kind of chart, staying as near as it can to those in use. */
export function carryPicks({ kind, picks }: Choice, chart: Chart, columns: Columns): Picks {
  if (kind && CHARTS[kind].fields === chart.fields) return picks;
  const first = (list: Profile[], name?: string): Profile[] =>
    list.toSorted((a, b) => +(b.name === name) - +(a.name === name));
  const measure = MEASURES.map((name) => picks[name]).find(Boolean);
  const [measures, texts] = [first(columns.measures, measure), first(columns.texts, picks.label ?? picks.x)];
  const next = chart.suggest({ ...columns, measures, texts });
  const place = MEASURES.find((name) => next[name]);
  return place && measure?.startsWith('=') ? { ...next, [place]: measure } : next;
}

/** Changes the attributes that differ between two lists. One that the user has altered since is theirs. */
function update(source: Source, find: Finder, before: Attributes = {}, after: Attributes = {}): void {
  for (const name of Object.keys({ ...before, ...after })) {
    const [tag, old] = [find(source)!, before[name]];
    const isOurs = tag.attributes[name] === (old === true ? '' : old);
    if (old !== after[name] && isOurs) source.set(tag, name, after[name]);
  }
}

function clear(source: Source, find: Finder, names: string[]): void {
  for (const name of names) source.set(find(source)!, name, undefined);
}

/** Does the same for the tags that come with a chart, such as its tooltip and the titles of its axes. */
function updateExtras(source: Source, before: string[], after: string[], isNewKind: boolean): void {
  const byName = (texts: string[]): Record<string, Attributes | undefined> =>
    Object.fromEntries(new Source(texts.join('')).tags.map(({ name, attributes }) => [name, attributes]));
  const [old, next] = [byName(before), byName(after)];
  for (const name of Object.keys({ ...old, ...next })) {
    const find: Finder = () => partIn(source, name);
    if (find(source)) {
      update(source, find, old[name], next[name]);
      const tag = find(source)!;
      if (!next[name] && !Object.keys(tag.attributes).length && !tag.children.length) source.remove(tag);
    } else if (next[name] && (isNewKind || !old[name])) {
      source.append(
        hostIn(source)!,
        after.find((text) => text.startsWith(`<${name}`))!,
      );
    }
  }
}

/** Whether a child of one host would work in another. */
function suits(name: string, host: string): boolean {
  if (isSeries(name) || name.startsWith('map-')) return false;
  if (name === 'chart-facet') return hasFacets(host);
  if (/^chart-(tooltip|toolbar|selection|transition)$/.test(name)) return true;
  if (name === 'chart-pan-zoom') return /cartesian|map-view/.test(host);
  if (!/^(guides|behaviors)$/.test(familyOf(name) ?? '')) return true;
  return /^chart-[xy]-axis$/.test(name) && /cartesian|polar|surface/.test(host);
}

/** Gives the names of the children that had to go. */
function removeMisfits(source: Source, host: string, extras: string[]): string[] {
  const isMisfit = (tag: Tag): boolean =>
    tag !== seriesIn(source) &&
    !suits(tag.name, host) &&
    !extras.some((text) => text.startsWith(`<${tag.name}`));
  const names: string[] = [];
  for (let tag; (tag = hostIn(source)!.children.find(isMisfit)); source.remove(tag))
    names.push(`<${tag.name}>`);
  return names;
}

/** Gives the names of the attributes that the new tag does not have. */
function rename(source: Source, find: Finder, to: string): string[] {
  const { name, attributes } = find(source)!;
  const unknown = Object.keys(attributes).filter((each) => describe(name, each) && !describe(to, each));
  clear(source, find, unknown);
  source.rename(find(source)!, to);
  return unknown;
}

/** Works on the first chart. Gives the names of what it could not keep. */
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
  const old = readChoice(source);
  const oldChart = old.kind ? CHARTS[old.kind] : undefined;
  const isNewKind = old.kind !== kind;
  const lost: string[] = [];
  if (!seriesIn(source)) source.append(hostIn(source)!, `<${chart.series}></${chart.series}>`);

  const extras = chart.extras(picks, columns);
  updateExtras(source, oldChart?.extras(old.picks, oldColumns) ?? [], extras, isNewKind);
  if (hostIn(source)!.name !== chart.host) lost.push(...removeMisfits(source, chart.host, extras));
  const [oldHeight, height] = [
    oldChart?.heightFor?.(old.picks, oldColumns),
    chart.heightFor?.(picks, columns),
  ];
  update(source, hostIn, { height: oldHeight }, { height });
  update(source, seriesIn, oldChart?.implied?.(old.picks, oldColumns));
  if (isNewKind) {
    const unused = Object.keys(old.picks).filter((name) => !picks[name]);
    clear(source, hostIn, Object.keys(oldChart?.hostOptions ?? {}));
    // The file of a layer that joins is of shapes, which no other series can draw.
    clear(source, seriesIn, [
      ...Object.keys(oldChart?.options ?? {}),
      ...unused,
      ...(old.picks.join ? ['src'] : []),
    ]);
    update(source, seriesIn, oldChart?.starts?.(old.picks, oldColumns));
    lost.push(...rename(source, seriesIn, chart.series), ...rename(source, hostIn, chart.host));
    const kept = Object.values(picks);
    lost.push(
      ...Object.values(old.picks).flatMap((pick) =>
        pick?.startsWith('=') && !kept.includes(pick) ? pick : [],
      ),
    );
  }

  for (const { attribute } of chart.fields) source.set(seriesIn(source)!, attribute, picks[attribute]);
  update(source, seriesIn, {}, chart.implied?.(picks, columns));
  if (!isNewKind) return lost;
  update(source, hostIn, {}, chart.hostOptions);
  update(source, seriesIn, {}, { ...chart.options, ...chart.starts?.(picks, columns) });
  // Tags typed by hand may still read as another kind.
  const marks = readChoice(source).kind === kind ? [] : ['combine', 'x-bin', 'size-by', 'icon'];
  for (const name of marks) source.set(seriesIn(source)!, name, picks[name] ?? chart.options?.[name]);
  return lost;
}
