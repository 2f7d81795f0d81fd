// The work in the editor, what follows from each change to it, and the way back.
import { findColumn } from '../../src/core/table/fields.js';
import { splitList, unwrap } from '../../src/core/table/formula/lists.js';
import { CHARTS, suggestChart } from '../../src/suggest/charts.js';
import type { Columns } from '../../src/suggest/columns.js';
import { carryPicks, changeChart } from './change-chart.js';
import { isHost } from './hosts.js';
import { attributesOf, namesColumn } from './kit.js';
import type { Work } from './link.js';
import { READING } from './reading.js';
import { Source, type Tag, type Value } from './source.js';
import { holderIn, type Survey } from './survey.js';
import { hostIn, partIn, readChoice, seriesIn, within } from './tags.js';

const MOST_STEPS_BACK = 100;
/** The attributes that speak of one table's columns or values, beyond those that name a field. */
const OF_THE_DATA = ['filter', 'emphasis', 'sort', 'limit', 'other', 'totals', 'aggregate'];

/** The host, its first series, a child by its name, or any tag by its place in the text. */
export type Target = string | number;

const namesOf = ({ all }: Columns): string[] => all.map(({ name }) => name);
const shapeOf = ({ all }: Columns): string => JSON.stringify(all.map(({ name, type }) => [name, type]));

export class Session {
  data = '';
  source = new Source('');
  /** What the last change could not keep. */
  lost: string[] = [];
  readonly past: Work[] = [];
  readonly future: Work[] = [];
  readonly #survey: (source: Source, data: string) => Survey;
  /** Changes in a row with one key, such as typing in one field, are one step back. */
  #key?: string;
  /** The columns that the chart was last fitted to. */
  #fitted?: Columns;

  readonly #borrowed: string[];

  /** `borrowed` are the headings of samples, which other data should not inherit. */
  constructor(survey: (source: Source, data: string) => Survey, borrowed: string[] = []) {
    this.#borrowed = borrowed;
    this.#survey = survey;
  }

  get work(): Work {
    return { data: this.data, tags: this.source.text };
  }

  get survey(): Survey {
    return this.#survey(this.source, this.data);
  }

  #show({ data, tags }: Work): void {
    [this.data, this.source] = [data, new Source(tags)];
  }

  /** Call it before each change. */
  begin(key?: string): void {
    if (!key || key !== this.#key) this.past.push(this.work);
    if (this.past.length > MOST_STEPS_BACK) this.past.shift();
    this.future.length = 0;
    [this.#key, this.lost] = [key, []];
  }

  open(work: Work): void {
    if (this.data || this.source.text) this.begin();
    this.#show(work);
    this.#fitted = undefined;
  }

  step(isBack: boolean): void {
    const [from, to] = isBack ? [this.past, this.future] : [this.future, this.past];
    if (!from.length) return;
    to.push(this.work);
    this.#show(from.pop()!);
    [this.#key, this.#fitted, this.lost] = [undefined, undefined, []];
  }

  find(target: Target): Tag | undefined {
    const { source } = this;
    if (typeof target === 'number') return source.tags[target];
    return target === 'host'
      ? hostIn(source)
      : target === 'series'
        ? seriesIn(source)
        : partIn(source, target);
  }

  /** A child that is named comes with its first attribute, and goes with its last. */
  set(target: Target, name: string, value: Value): void {
    const { source } = this;
    this.begin(`${target} ${name}`);
    if (target === 'chart-data' && READING.includes(name)) this.#fitted ??= this.survey.columns;
    const isPart = typeof target === 'string' && target.includes('-');
    const parent = this.find(target === 'chart-colorizer' ? 'series' : 'host');
    if (isPart && value && parent && !this.find(target)) {
      // A map's layers are drawn in order, and shapes belong behind the rest.
      const before = target === 'map-shape-layer' ? this.find('series') : undefined;
      source.append(parent, `<${target}></${target}>`, before);
    }
    if (!this.find(target)) return;
    source.set(this.find(target)!, name, value);
    const tag = this.find(target)!;
    const isBare = !Object.keys(tag.attributes).length && !tag.children.length;
    const isIdle = target === 'chart-facet' ? !tag.attributes.by && !tag.attributes['row-by'] : isBare;
    if (isPart && isIdle && target !== 'chart-data') source.remove(tag);
  }

  typeTags(tags: string): void {
    this.begin('tags');
    this.source = new Source(tags);
  }

  pickChart(kind: string): void {
    // Each kind in a run starts from the same tags, so looking through them loses nothing.
    if (this.#key === 'kind') this.#show(this.past.at(-1)!);
    this.begin('kind');
    const [choice, { columns }] = [readChoice(this.source), this.survey];
    if (choice.kind === kind) return;
    this.lost = changeChart(this.source, kind, carryPicks(choice, CHARTS[kind], columns), columns);
  }

  pickColumn(attribute: string, column: Value): void {
    const { kind, picks } = readChoice(this.source);
    if (!kind || column === true) return;
    this.begin();
    changeChart(this.source, kind, { ...picks, [attribute]: column || undefined }, this.survey.columns);
  }

  /** Call `fit` when the typing stops. */
  typeData(data: string): void {
    this.#fitted ??= this.survey.columns;
    this.begin('data');
    this.data = data;
  }

  /** Takes other data in place of the first chart's own: text, or the address of a file that is loaded. */
  replaceData(data: string, src?: string): void {
    const { source } = this;
    this.#fitted ??= this.survey.columns;
    this.begin();
    this.data = data;
    const holder = holderIn(source);
    const at = source.tags.indexOf(holder!);
    if (holder?.name === 'chart-data' && (holder.hasText || holder.children.length))
      source.replace(holder, '<chart-data></chart-data>');
    else if (holder) for (const name of ['src', 'data']) source.set(source.tags[at], name, undefined);
    const table = hostIn(source)?.children.find(({ name }) => name === 'table');
    if (table) source.remove(table);
    // How one file had to be read says nothing about another.
    this.#clear((tag, name) => tag.name === 'chart-data' && READING.includes(name));
    if (src) {
      if (!hostIn(source)) source.add('<chart-cartesian>\n</chart-cartesian>');
      source.set(hostIn(source)!, 'src', src);
      const reader = partIn(source, 'chart-data');
      if (reader && source.textOf(reader) === '<chart-data></chart-data>') source.remove(reader);
    } else if (hostIn(source) && !partIn(source, 'chart-data'))
      source.append(hostIn(source)!, '<chart-data></chart-data>');
    this.#dropBorrowed();
    this.fit();
  }

  /** Removes attributes from the first chart and its children, and gives their names. */
  #clear(test: (tag: Tag, name: string) => unknown): string[] {
    const host = hostIn(this.source);
    const found = (host ? [host, ...within(host)] : []).flatMap((tag) =>
      Object.keys(tag.attributes).flatMap((name) =>
        test(tag, name) ? { at: this.source.tags.indexOf(tag), name } : [],
      ),
    );
    for (const { at, name } of found) this.source.set(this.source.tags[at], name, undefined);
    return found.map(({ name }) => name);
  }

  #dropBorrowed(): void {
    this.#clear((tag, name) => name === 'heading' && this.#borrowed.includes(tag.attributes.heading!));
  }

  /** Keeps the chart while it fits the data. Otherwise changes it to one that does. */
  fit(): void {
    const [before, { columns }] = [this.#fitted, this.survey];
    if (!before || !columns.all.length) return;
    this.#fitted = undefined;
    const { source } = this;
    const { kind, picks } = readChoice(source);
    const hasSeries = !!seriesIn(source);
    if (hasSeries && shapeOf(before) === shapeOf(columns)) return;
    this.#dropBorrowed();
    const names = namesOf(columns);
    const has = (field: string): boolean => field.startsWith('=') || findColumn(names, unwrap(field)) >= 0;
    const isKnown = (pick?: string): boolean => !pick || has(pick) || splitList(pick).every(has);
    const isNew = before.all.length > 0 && !namesOf(before).some((name) => names.includes(name));
    const suggested = before.all.length ? suggestChart(before) : undefined;
    const isChosen = kind !== suggested;
    const offered = kind && !isChosen ? CHARTS[kind].suggest(before) : undefined;
    const isUntouched =
      offered && Object.keys({ ...picks, ...offered }).every((name) => picks[name] === offered[name]);
    const fits = Object.values(picks).every(isKnown) && (Object.values(picks).some(Boolean) || !isNew);
    if (hasSeries && fits && !isUntouched) return;

    const next = kind && isChosen && !isNew ? kind : suggestChart(columns);
    this.lost = changeChart(source, next, CHARTS[next].suggest(columns), columns, before);
    if (!isNew) return;
    const chosen = readChoice(source).picks;
    const own = { ...CHARTS[next].implied?.(chosen, columns), ...CHARTS[next].starts?.(chosen, columns) };
    const isStale = ({ name: tag, attributes }: Tag, name: string): boolean =>
      (OF_THE_DATA.includes(name) && attributes[name] !== own[name]) ||
      (isHost(tag) && name === 'palette' && attributes.palette!.includes(':')) ||
      attributesOf(tag).some((each) => each.name === name && namesColumn(each) && !isKnown(attributes[name]));
    const facet = partIn(source, 'chart-facet');
    if (facet) source.remove(facet);
    this.lost.push(...this.#clear(isStale), ...(facet ? ['<chart-facet>'] : []));
  }
}
