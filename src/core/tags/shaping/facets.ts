import type { Dataset } from '../../table/dataset.js';
import { parseField, reference } from '../../table/formula/lists.js';
import { nodesOf } from '../../table/formula/tree.js';
import { withinOf } from '../../table/steps/field-steps.js';
import { parseSortKeys } from '../../table/steps/plan.js';
import type { Draft } from './draft.js';
import { summarize } from './merging.js';
import { addTotals, calendarRanks, cellsOf, ranksBy, sorted } from './ranking.js';

/**
 * Leaves in `spec.facets` the fields that the table has, which later steps group by as they do by `by`. A table
 * that lacks one is repeated in each of its panels.
 */
export function addFacets(draft: Draft, table: Dataset): void {
  const { spec } = draft;
  spec.facets = spec.facets?.filter((field, at) => {
    if (!table.column(field)) {
      if (field[0] !== '=') return false;
      const named = parseField(field);
      const read = nodesOf(named.formula.root).flatMap((node) => (node.type === 'field' ? node.name : []));
      if (!read.every((name) => table.column(name))) return false;
      draft.add({ type: 'derive', columns: [named], within: withinOf({}) });
    }
    if (spec.panel) draft.add({ type: 'keep', key: field, names: [spec.panel[at]] });
    return true;
  });
}

/** Orders each of a facet's fields by the first series that has them all, or else by the first that has that one. */
export function orderFacets(drafts: Draft[], fields: string[]): void {
  const having = (wanted: string[]): Draft | undefined =>
    drafts.find(({ spec }) => wanted.every((field) => spec.facets!.includes(field)));
  // A map's layers come one at a time, and a later one may have them all.
  const isLayer = (drafts[0]?.spec.kind.space as string) === 'map';
  const sorters = fields.map((field) => having(fields) ?? (!isLayer && having([field])));
  if (!sorters.every(Boolean)) return;
  const order = fields.map((field, at) => rankFacets(sorters[at] as Draft, field));
  for (const { spec } of drafts) spec.facetOrder = order;
}

/** The values of a facet's field in the order of its `sort`. */
function rankFacets(draft: Draft, key: string): string[] {
  const { spec, scope } = draft;
  const { locale } = scope.context;
  // Grouped, so that a server need not send its rows.
  const panels = draft.peek({ type: 'group', by: [{ formula: reference(key), field: key }], compute: [] });
  const cells = cellsOf(draft.column(key, 'by', panels));
  const sort = spec.facetSort!.replace(/^=\s*/, '');
  let names = [...cells.keys()];
  if (/^(asc|desc)$/i.test(sort)) {
    const hasValues = spec.value ?? spec[draft.measures.at(-1)!];
    const totals = hasValues ? addTotals(draft, key) : ranksBy(draft, key, summarize('count', key));
    return sorted(names, totals, /^d/i.test(sort), locale);
  }
  for (const { formula, descending } of parseSortKeys(sort).reverse()) {
    const isByName = /^x$/i.test(formula.text) || formula.text === key;
    const ranks = isByName ? (calendarRanks(names, locale) ?? cells) : ranksBy(draft, key, formula);
    names = sorted(names, ranks, descending, locale);
  }
  return names;
}
