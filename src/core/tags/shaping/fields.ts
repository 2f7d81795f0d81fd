import { isCount, type Summary } from '../../base/numbers/aggregate.js';
import type { Dataset } from '../../table/dataset.js';
import { parseField, reference, type Named } from '../../table/formula/lists.js';
import { isConstant, reachOf, summarizes } from '../../table/formula/signatures.js';
import { nodesOf, type Term } from '../../table/formula/tree.js';
import { fieldSteps, withinOf } from '../../table/steps/field-steps.js';
import { orCounting, say } from '../../visual/series/amounts.js';
import { resolveColumns } from '../../visual/series/fields.js';
import { readsY } from '../../visual/series/spec.js';
import type { AnySpec, Draft } from './draft.js';
import { measuresOf, mergesRows, summaryOf } from './merging.js';

/** A field that is 1 on every row, under the name Count. */
const countField = ({ scope }: Draft): string => `=1 as [${say('rowCount', scope.context.locale)}]`;

/** Names the fields that a series leaves to the data, since the steps must know them. */
function nameFields(draft: Draft, table: Dataset): void {
  const { spec } = draft;
  const { kind, xBin, yBin } = spec;
  const { names, literal } = table;
  const has = (name: string): string | undefined => table.column(name) && name;
  if (kind.space === 'sankey') {
    const isBare = !spec.from && !spec.to;
    const free = names.filter((name) => ![spec.from, spec.to, spec.value].includes(name));
    spec.from ??= has('from') ?? has('source') ?? free[0];
    spec.to ??= has('to') ?? has('target') ?? free.find((name) => name !== spec.from);
    const others = names.filter((name) => name !== spec.from && name !== spec.to);
    if (isBare) spec.value ??= has('value') ?? others.find((name) => table.column(name)!.type === 'number');
  }
  if (literal) {
    spec.x ??= has('x') ?? has('label');
    // A histogram of `values` counts those.
    if (xBin && !spec.x) spec.x = has('y');
    else if (readsY(kind) && !spec.value && !spec.y) draft.set('y', [has('y') ?? 'value']);
  }
  if (kind.space === 'surface')
    for (const channel of ['x', 'y', 'z'] as const) spec[channel] ??= has(channel);
  else if (!readsY(kind))
    for (const channel of kind.measures) spec[channel] ??= has(literal ? channel : channel.slice(1));
  if (literal) for (const channel of ['size', 'y2'] as const) spec[channel] ??= has(channel);
  if (spec.value || !spec.y) spec.x ??= spec.label;
  if (xBin && names.length === 1) spec.x ??= names[0];
  if (spec.path || spec.from)
    Object.assign(spec, orCounting({ ...spec, dataset: table }, draft.scope.context));

  // Boxes with no x stand side by side, one for each `by`.
  if (kind.reduce && kind.banded && (spec.sort || spec.limit)) spec.x ??= spec.by;
  const measure = draft.measures.at(-1)!;
  if (kind.takesEdges && !spec.z) Object.assign(spec, { z: countField(draft), cellAggregate: 'count' });
  const isCounted = measure === 'y' ? xBin || isCount(spec.aggregate) : measure === 'z' && (xBin || yBin);
  if (isCounted && !spec[measure] && !spec.value && !kind.reduce) {
    if (!spec.path && !spec.from) spec.x ??= xBin ? undefined : names[0];
    draft.set(measure, [countField(draft)]);
    spec.aggregate = 'count';
  }
}

/** Chooses the columns that a series with no x or y would take, where rows are to be merged or ranked. */
function chooseFields(draft: Draft): void {
  const { spec } = draft;
  if (spec.y || spec.value || spec.kind.reduce || spec.kind.space === 'surface') return;
  const known = Object.entries(spec).filter(([, field]) => !draft.summaries.has(field));
  const variants = resolveColumns(Object.fromEntries(known) as AnySpec, draft.peek()!);
  spec.x ??= variants[0].x?.name;
  if (readsY(spec.kind))
    draft.set(
      'y',
      variants.map(({ y }) => y!.name),
    );
}

const hasWindow = (root: Term): boolean => nodesOf(root).some((node) => reachOf(node) === 'window');

/**
 * Windows run after rows are merged, so `running_sum(a * b)` on bars is `running_sum(sum(a * b))`. This gives that
 * formula, and adds to `parts` the columns that it needs for each row.
 */
function overMerged(named: Named, how: Summary, parts: Named[]): Named {
  const { text } = named.formula;
  const rewrite = (root: Term): Term => {
    if (isConstant(root)) return root;
    if ('args' in root && hasWindow(root)) return { ...root, args: root.args.map(rewrite) };
    const field = `${named.field} ${parts.length}`;
    parts.push({ formula: { text, root }, field });
    // A summary of the whole series is the same on every row.
    return {
      type: 'call',
      at: root.at,
      name: summarizes(root) ? 'first' : how,
      args: [reference(field).root],
    };
  };
  // With no summary in it, as in row_number(), it is still one value for each group.
  return { ...named, formula: { text, root: rewrite(named.formula.root) } };
}

/** Adds the steps that work out a series' formulas for each row, and notes those that wait for groups. */
export function addFields(draft: Draft, table: Dataset): void {
  const { spec, summaries } = draft;
  draft.splitLists(table);
  const isRanked = spec.sort || spec.limit || spec.byLimit;
  if (isRanked || spec.xBin || spec.yBin || draft.fields.some((field) => field[0] === '='))
    nameFields(draft, table);
  const { facets, by, x } = spec;
  const formulas = draft.fields.filter((field) => field[0] === '=' && !table.names.includes(field));
  if (x && formulas.includes(x) && !draft.peek(...fieldSteps({ facets, by, x }, [], table.names))) return;
  for (const [channel, field] of Object.entries({ by, x }))
    if (field && !formulas.includes(field)) draft.column(field, channel, table);
  draft.add(...fieldSteps({ facets, by, x }, [], table.names));

  const others = formulas.filter((field) => field !== by && field !== x).map(parseField);
  for (const named of others) if (summarizes(named.formula.root)) summaries.set(named.field!, named);
  const columns: Named[] = [];
  const measures = new Map(measuresOf(draft));
  const merges = others.length && mergesRows(draft);
  for (const named of others) {
    const { field, formula } = named;
    if (summarizes(formula.root)) continue;
    if (merges && measures.has(field!) && hasWindow(formula.root))
      summaries.set(field!, overMerged(named, summaryOf(draft, measures.get(field!)!), columns));
    else columns.push(named);
  }
  if (columns.length) draft.add({ type: 'derive', columns, within: withinOf({ facets, by, x }) });
  if ((isRanked || summaries.size) && !spec.path && !spec.from && draft.peek()) chooseFields(draft);
}
