import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import type { TokenValue } from '../../base/format/tokens.js';
import { enforceLimit } from '../../base/limits.js';
import { quote } from '../../base/problem.js';
import { findColumn } from '../../table/fields.js';
import { cellText } from '../../table/table.js';
import {
  bySize,
  mergeAmounts,
  nameToken,
  orCounting,
  sumOf,
  type Amount,
  type AmountSpec,
  type MergedRows,
} from '../../visual/series/amounts.js';
import type { Series } from '../../visual/series/series.js';

export const MAX_FLOWS = 20_000;
const MAX_COLUMNS = 100;

/** Its value is the larger of what enters and what leaves it. Its row is that of a flow that leaves it, if any does. */
export interface FlowNode extends Amount {
  name: string;
  token: TokenValue;
  entering: Flow[];
  leaving: Flow[];
  column: number;
  color: string;
}

export interface Flow extends MergedRows {
  from: FlowNode;
  to: FlowNode;
  color: string;
}

/** The same series with `from`, `to` and its value named, by what its columns are called or by their order. */
export function withEnds(spec: AmountSpec, context: Context): AmountSpec {
  const { dataset, tag } = spec;
  if (!dataset?.length) return spec;
  const { names } = dataset;
  const called = (...wanted: string[]): string | undefined =>
    wanted.map((name) => names[findColumn(names, name)]).find(Boolean);
  let from = spec.from ?? called('from', 'source');
  let to = spec.to ?? called('to', 'target');
  const free = names.filter((name) => ![from, to, spec.value, spec.y, spec.by, spec.colorBy].includes(name));
  from ??= free.shift();
  to ??= free.shift();
  if (!from || !to || (dataset.literal && !(spec.from && spec.to)))
    throw new Error(`<${tag}> needs two columns of names. Name them with from="…" and to="…".`);
  const isBare = !spec.from && !spec.to && !spec.y && !called('value');
  const value =
    spec.value ?? (isBare ? free.find((name) => dataset.column(name)!.type === 'number') : undefined);
  return orCounting({ ...spec, from, to, value }, context);
}

/** A series' flows, between nodes that are added to `nodes` as they come up. They are not yet joined to them. */
export function flowsOf(series: Series<AmountSpec>, nodes: Map<string, FlowNode>, context: Context): Flow[] {
  const { columns, rows, name } = series;
  const ends = { from: rows.pick(columns.from!), to: rows.pick(columns.to!) };
  const keys = [ends.from, ends.to];
  // Flows of different colours stay apart.
  const shades = columns.colorBy?.type === 'text' ? [rows.pick(columns.colorBy)] : [];
  const nameOf = (row: number): string => keys.map((key) => cellText(key, row)).join(' → ');
  const nodeAt = (end: 'from' | 'to', row: number): FlowNode => {
    const name = cellText(ends[end], row);
    return cached(nodes, name, () => {
      const token = nameToken(series, columns[end]!, row, context);
      return { series, row, name, token, value: 0, entering: [], leaving: [], column: 0, color: '' };
    });
  };
  let lost = 0;
  const flows = mergeAmounts(series, [...keys, ...shades], nameOf, [MAX_FLOWS, 'flows'], context).flatMap(
    (amount) => {
      const { row } = amount;
      if (keys.every((key) => cellText(key, row)))
        return { ...amount, from: nodeAt('from', row), to: nodeAt('to', row), color: '' };
      lost += amount.rows.length;
      return [];
    },
  );
  if (lost) context.warn(`${quote(name)}: rows with no "from" or no "to" are left out: ${lost}.`);
  return flows;
}

/** Names a loop among nodes that each have a flow from another of them. */
function cycleError(stuck: Set<FlowNode>): Error {
  const walked = new Set<FlowNode>();
  let [node] = stuck;
  while (!walked.has(node)) {
    walked.add(node);
    node = node.entering.find(({ from }) => stuck.has(from))!.from;
  }
  const line = [...walked];
  const names = [...line.slice(line.indexOf(node)), node].reverse().map(({ name }) => quote(name));
  if (names.length > 12) names.splice(10, names.length - 11, '…');
  return new Error(
    `The flows form a cycle: ${names.join(' → ')}. Leave one of them out, or give a node another name at each stage.`,
  );
}

/** Joins flows to their nodes, and gives those nodes, column by column. Throws for a cycle. */
export function connect(flows: Flow[]): FlowNode[][] {
  enforceLimit(flows.length, MAX_FLOWS, 'flows');
  const waiting = new Map<FlowNode, number>();
  for (const flow of flows) {
    const { from, to } = flow;
    if (!waiting.has(from)) waiting.set(from, 0);
    from.leaving.push(flow);
    waiting.set(to, to.entering.push(flow));
  }
  const ready = [...waiting.keys()].filter((node) => !node.entering.length);
  for (const node of ready) {
    waiting.delete(node);
    for (const { to } of node.leaving) {
      to.column = Math.max(to.column, node.column + 1);
      if (!waiting.set(to, waiting.get(to)! - 1).get(to)) ready.push(to);
    }
  }
  if (waiting.size) throw cycleError(new Set(waiting.keys()));
  const last = ready.reduce((most, { column }) => Math.max(most, column), 0);
  enforceLimit(last + 1, MAX_COLUMNS, 'stages of flows');
  const columns: FlowNode[][] = [];
  for (const node of ready) {
    const [{ series, row }] = node.leaving.length ? node.leaving : node.entering;
    Object.assign(node, { series, row });
    node.value = Math.max(sumOf(node.entering), sumOf(node.leaving));
    // Where flows end, all names line up at the right.
    if (!node.leaving.length) node.column = last;
    (columns[node.column] ??= []).push(node);
  }
  return columns.map((column) => column.sort(bySize));
}
