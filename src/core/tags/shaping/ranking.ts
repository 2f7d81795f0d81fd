import { cached } from '../../base/cache.js';
import { dateFormat } from '../../base/format/intl.js';
import { quote } from '../../base/problem.js';
import { asValue } from '../../table/as-value.js';
import type { Dataset } from '../../table/dataset.js';
import { encodeColumn } from '../../table/encode.js';
import { parseField, reference } from '../../table/formula/lists.js';
import { summarizes } from '../../table/formula/signatures.js';
import type { Formula } from '../../table/formula/tree.js';
import { parseSortKeys, type Step } from '../../table/steps/plan.js';
import { cellText, type Column } from '../../table/table.js';
import type { Channel } from '../../visual/series/channels.js';
import { countable } from '../../visual/series/aggregate.js';
import type { Draft } from './draft.js';
import { mergedField, mergesRows, mergeStep, summarize } from './merging.js';

/** A category or a series: its name, and what it is sorted by. */
type Ranks = Map<string, number | string>;

function keyOf(draft: Draft, channel: Channel, attribute: string): string {
  const [field] = draft.fieldsOf(channel);
  if (!field) throw new Error(`<${draft.spec.tag} ${attribute}> needs a field in ${channel}.`);
  draft.column(field, channel);
  return field;
}

/** A series' points: its rows once they are merged. */
const pointsOf = (draft: Draft): Dataset => draft.peek(...(mergesRows(draft) ? [mergeStep(draft)] : []))!;

/** The distinct cells of a column by their names, in the order that they come. */
export function cellsOf(column: Column, cells: Ranks = new Map()): Ranks {
  const { codes, names } = encodeColumn(column);
  const seen = new Uint8Array(names.length + 1);
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row] + 1 || 0;
    if (!seen[code]) cached(cells, names[code - 1] ?? '', () => column.values[row]);
    seen[code] = 1;
  }
  return cells;
}

/** Adds up what a series plots for each name in a field. */
export function addTotals(draft: Draft, key: string, totals: Ranks = new Map()): Ranks {
  const { spec } = draft;
  const { reduce, takesEdges } = spec.kind;
  // Raw values are ranked by their middle, which is what a box or an interval shows.
  if (reduce && !takesEdges && spec.y && !draft.summaries.size)
    return ranksBy(draft, key, summarize(/box/.test(spec.tag) ? 'median' : 'mean', draft.fieldsOf('y')[0]));
  const table = pointsOf(draft);
  const measure = draft.measures.at(-1)!;
  const channel = !spec[measure] && spec.value ? 'value' : measure;
  const fields = spec[channel] ? draft.fieldsOf(channel) : [measure.slice(1) || measure];
  const { codes, names } = encodeColumn(table.column(key)!);
  for (const field of fields) {
    const column = table.column(mergedField(draft, field, channel)) ?? draft.column(field, channel, table);
    const values = countable(asValue(table, column));
    for (let row = 0; row < codes.length; row++) {
      const name = names[codes[row]] ?? '';
      if (!isNaN(values[row])) totals.set(name, +(totals.get(name) ?? 0) + values[row]);
    }
  }
  return totals;
}

/** The place of each name in the year or the week, if they all are months or all are days. */
export function calendarRanks(names: string[], locale: string): Ranks | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/\.$/, '');
  for (const part of ['month', 'weekday']) {
    const places: Ranks = new Map([[part === 'month' ? 'sept' : 'thurs', part === 'month' ? 8 : 3]]);
    for (const language of ['en', locale])
      for (const style of ['long', 'short'])
        for (let at = part === 'month' ? 12 : 7; at--;) {
          // 2024 began on a Monday.
          const date = part === 'month' ? Date.UTC(2024, at) : Date.UTC(2024, 0, at + 1);
          places.set(plain(dateFormat(language, { [part]: style, timeZone: 'UTC' }).format(date)), at);
        }
    if (names.every((name) => !name || places.has(plain(name))))
      return new Map(names.map((name) => [name, places.get(plain(name)) ?? NaN]));
  }
  return undefined;
}

/** A field's value for each category. Numbers that differ within one are merged as the series' own are. */
export function ranksBy(draft: Draft, key: string, given: Formula): Ranks {
  const { names } = draft.peek()!;
  // A formula of the series may be named by its alias.
  const own =
    given.listed && draft.fields.find((field) => field[0] === '=' && parseField(field).name === given.text);
  const named =
    own &&
    !names.includes(given.text) &&
    (draft.summaries.has(own) ? parseField(own).formula : reference(own));
  const formula = named || given;
  const isSummary = summarizes(formula.root) && !(formula.listed && names.includes(formula.text));
  const rows: Step[] = isSummary
    ? []
    : [{ type: 'derive', columns: [{ formula, field: 'rank by' }], within: { by: [], order: [] } }];
  const group = (summary: Formula): Dataset =>
    draft.peek(...rows, {
      type: 'group',
      by: [{ formula: reference(key), field: key }],
      compute: [{ formula: summary, field: 'rank of' }],
    })!;
  let table = group(isSummary ? formula : summarize('min', 'rank by'));
  const least = table.column('rank of')!;
  if (!isSummary && least.type === 'number') {
    const most = group(summarize('max', 'rank by')).column('rank of')!.values;
    const how = /^(mean|median|min|max|first|last)$/.exec(draft.spec.aggregate ?? '')?.[0] ?? 'sum';
    if (least.values.some((value, at) => value < +most[at])) table = group(summarize(how, 'rank by'));
  }
  const [keys, { values }] = [key, 'rank of'].map((field) => table.column(field)!);
  return new Map(Array.from(values as ArrayLike<number>, (value, row) => [cellText(keys, row), value]));
}

/** Names in order of their ranks. Equals stay as they came, and those with no rank go last. */
export function sorted(
  names: string[],
  ranks: Ranks,
  descending: boolean | undefined,
  locale: string,
): string[] {
  const collator = new Intl.Collator(locale, { numeric: true });
  const has = (name: string): boolean => ranks.get(name) === 0 || !!ranks.get(name);
  const compare = (a: number | string, b: number | string): number =>
    typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`);
  return [
    ...names.filter(has).sort((a, b) => (descending ? -1 : 1) * compare(ranks.get(a)!, ranks.get(b)!)),
    ...names.filter((name) => !has(name)),
  ];
}

/** Keeps the rows with some names in a channel. The rest are left out, or take the name `other`. */
function keep(draft: Draft, channel: Channel, names: string[], other?: string, sorts?: boolean): void {
  const [key, ...inner] = draft.fieldsOf(channel);
  const field = `kept ${key}`;
  if (!other) return void draft.finish.unshift(() => draft.add({ type: 'keep', key, names, sorts }));
  draft.add({ type: 'keep', key, names, sorts, other: { label: other, field } });
  draft.set(channel, [field, ...inner]);
}

/** `by-limit` */
export function limitSeries(draft: Draft): void {
  const { byLimit, other } = draft.spec;
  const key = keyOf(draft, 'by', 'by-limit');
  const names = [...cellsOf(pointsOf(draft).column(key)!).keys()];
  if (names.length <= byLimit!) return;
  const largest = sorted(names, addTotals(draft, key), true, draft.scope.context.locale);
  keep(draft, 'by', largest.filter((name) => name !== other).slice(0, byLimit), other);
  // The series that are left out have no say in the order of categories.
  if (!other) draft.finish.shift()!();
}

/** `sort`, `limit` and `other`, for the series that share an axis of categories, or for one pie. */
export function rankCategories(drafts: Draft[]): void {
  const [sorter, limiter] = (['sort', 'limit'] as const).map((name) => drafts.find(({ spec }) => spec[name]));
  const leader = (sorter ?? limiter)!;
  const { spec, scope } = leader;
  const { locale, memory } = scope.context;
  const isPlane = spec.kind.space === 'plane';
  const key = keyOf(leader, leader.category, sorter ? 'sort' : 'limit');
  const members = [leader, ...drafts.filter((draft) => draft !== leader && draft.spec.x)];
  const columns = members.map((draft) =>
    draft.column(draft === leader ? key : draft.spec.x!, 'x', pointsOf(draft)),
  );
  const cells = columns.reduce((all: Ranks, column) => cellsOf(column, all), new Map());
  if (isPlane) cells.delete('');
  let names = [...cells.keys()];

  const sort = spec.sort?.replace(/^=\s*/, '') ?? '';
  if (/^(asc|desc)$/i.test(sort)) {
    const stackOf = ({ spec }: Draft): unknown =>
      spec.combine?.startsWith('stack') && `${spec.stackGroup} ${spec.yAxis}`;
    const totals = addTotals(leader, key);
    for (const draft of members.slice(1))
      if (stackOf(leader) && stackOf(draft) === stackOf(leader)) addTotals(draft, draft.spec.x!, totals);
    names = sorted(names, totals, /^d/i.test(sort), locale);
  } else {
    // The last key is sorted by first, so that it settles the ties of those before it.
    for (const { formula, descending } of parseSortKeys(sort).reverse()) {
      const ranks = /^x$/i.test(formula.text)
        ? (calendarRanks(names, locale) ?? cells)
        : ranksBy(leader, key, formula);
      names = sorted(names, ranks, descending, locale);
    }
  }

  const { limit = Infinity, other: label } = limiter?.spec ?? {};
  const isCut = names.length > limit;
  const other = isCut ? label : undefined;
  names = names.filter((name) => name !== other).slice(0, limit);
  // A row with no x stays, to be warned of.
  if (isCut || !isPlane)
    for (const draft of members)
      keep(draft, draft.category, isPlane ? [...names, ''] : names, other, !isPlane);
  if (!isPlane) return;
  const [{ type }] = columns;
  const order = (
    other || type === 'text' || columns.some((column) => column.type !== type)
      ? { name: '', type: 'text', values: other ? [...names, other] : names }
      : { ...columns[0], zoneless: undefined, values: Float64Array.from(names, (name) => +cells.get(name)!) }
  ) as Column;
  // An axis encodes its rows anew for each new order.
  const kept = cached(memory, `order ${quote(spec.xAxis)}`, () => ({})) as { id?: string; order?: Column };
  const id = JSON.stringify([order.type, names, other, columns[0].name]);
  if (kept.id !== id) Object.assign(kept, { id, order: { ...order, name: columns[0].name } });
  for (const draft of members) draft.spec.xOrder = kept.order;
}
