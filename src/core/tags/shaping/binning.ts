import { lazy } from '../../base/cache.js';
import { numberText, timeText } from '../../base/format/default-text.js';
import type { Pair } from '../../base/geometry.js';
import { joinExtents } from '../../base/numbers/extremes.js';
import { isAscending } from '../../base/numbers/order.js';
import { quote } from '../../base/problem.js';
import { UNIT_LENGTHS, type CalendarUnit } from '../../base/time/intervals.js';
import { defineWords } from '../../base/words.js';
import { asBars, asPoints } from '../../charts/plane/marks/binned.js';
import type { Mark } from '../../charts/plane/marks/mark.js';
import { parseField, reference } from '../../table/formula/lists.js';
import { lookupOf, type Lookup } from '../../table/formula/lookup.js';
import { parseFormula } from '../../table/formula/parse.js';
import { spelled } from '../../table/formula/tree.js';
import { binnedExtent } from '../../table/steps/bins.js';
import type { Bins, BinStep } from '../../table/steps/plan.js';
import type { Column } from '../../table/table.js';
import { stepNear } from '../../visual/scale/round-steps.js';
import { STEPS } from '../../visual/scale/time-ticks.js';
import type { Draft } from './draft.js';

const say = defineWords({ binEnd: '{name} (end)' });

type Direction = 'x' | 'y';

const USUAL_COUNT = 20;

/** What one series asks of the bins along a direction. */
interface Wish {
  bins?: Bins;
  isTime: boolean;
  base?: number;
  extent(): Pair;
  /** The least width that tells its values apart. */
  grain(): number;
}

/** Of a column on a server, the values that decide its bins: the least, the greatest, and one that is not whole. */
function tellingValues(draft: Draft, field: string, { type }: Column, isLog: unknown): Float64Array {
  const fine = type === 'time' ? 'hour(#) + minute(#) > 0' : '# != floor(#)';
  const compute = [isLog ? 'min(if(# > 0, #))' : 'min(#)', 'max(#)', `max(if(${fine}, #))`].map((form) => ({
    formula: parseFormula(form.replaceAll('#', () => spelled(field))),
    field: form,
  }));
  const table = draft.peek({ type: 'group', by: [], compute })!;
  return Float64Array.from(compute, ({ field }) => +table.column(field)!.values[0]);
}

/** Throws for a width or a field that cannot make bins. */
export function wishOf(draft: Draft, direction: Direction): Wish {
  const { spec, axes } = draft;
  const given = spec[`${direction}Bin`]!;
  const where = `<${spec.tag} ${direction}-bin=${quote(given === 'auto' ? '' : given)}>`;
  const [field, extra] = draft.fieldsOf(direction);
  if (!field || extra || spec[`${direction}2`] || draft.summaries.has(field))
    throw new Error(`${where} needs one field in ${direction}, and no ${direction}2.`);
  if (direction === 'y' && draft.measures[0] !== 'z' && (spec.kind.merge || spec.kind.space !== 'plane'))
    throw new Error(
      `${where} is for scatters and heat maps. Use x-bin, with horizontal on the chart to lay it down.`,
    );
  const column = draft.column(field, direction);
  if (column.type === 'text')
    throw new Error(`${where}: ${quote(column.name)} holds text. Bins need numbers or dates.`);
  const axis = axes[direction];
  const isTime = column.type === 'time' || axis?.type === 'time';
  const base = !isTime && (axis?.type ? axis.type === 'log' : axis?.base) ? (axis!.base ?? 10) : undefined;
  const values = lazy((): Lookup =>
    draft.source.remote ? [tellingValues(draft, field, column, base)] : lookupOf(column),
  );
  const [, count, name] = /^([^a-z]*(?:e-?\d+)?)\s*([a-z]*?)s?$/.exec(given.toLowerCase()) ?? [];
  const unit = (name || (isTime ? 'day' : undefined)) as CalendarUnit | undefined;
  const width = count?.trim() ? +count : name ? 1 : NaN;
  const suits = isTime
    ? Object.hasOwn(UNIT_LENGTHS, unit!) && (width % 1 === 0 || UNIT_LENGTHS[unit!] <= UNIT_LENGTHS.day)
    : !unit;
  if (given !== 'auto' && !(width > 0 && width < Infinity && suits))
    throw new Error(
      `${where}: use a width such as ${isTime ? '"1 month" or "15 minutes"' : '5, since the field holds numbers'}.`,
    );
  const step = isTime ? UNIT_LENGTHS.day : 1;
  return {
    bins: given === 'auto' ? undefined : { width, unit, base },
    isTime,
    base,
    extent: () => binnedExtent(values(), base),
    grain() {
      const [table, codes] = values();
      return base || (codes ?? table).subarray(0, 1000).some((own) => (codes ? table[own] : own) % step)
        ? 0
        : step;
    },
  };
}

/** About 20 bins of a round width for all that share an axis, unless one of them gives a width. */
export function sharedBins(wishes: Wish[]): Bins {
  const given = wishes.find(({ bins }) => bins)?.bins;
  if (given) return given;
  const [{ isTime, base }] = wishes;
  const [least, most] = joinExtents(wishes.map(({ extent }) => extent()));
  const span = base ? Math.log(most / least) / Math.log(base) : most - least;
  const grain = Math.min(...wishes.map((wish) => wish.grain()));
  const wanted = Math.max(grain, span > 0 ? span / USUAL_COUNT : 1);
  if (!isTime) return { width: +stepNear(wanted).length.toPrecision(1), base };
  const misfit = ({ width, unit }: Bins): number =>
    Math.abs(Math.log((width * UNIT_LENGTHS[unit!]) / wanted));
  // Two months make a step for ticks, but no period that people count by.
  return STEPS.filter(([unit, width]) => width <= 1000 && (unit !== 'month' || width !== 2))
    .map(([unit, width]): Bins => ({ width, unit }))
    .reduce((best, bins) => (misfit(bins) < misfit(best) ? bins : best));
}

/** Whether the bins are slices or categories, which have names rather than places. */
export const namesBins = ({ spec, axes }: Draft, direction: Direction): boolean =>
  spec.kind.space === 'plane'
    ? axes[direction]?.type
      ? axes[direction].type === 'category'
      : direction === 'x' && !!(spec.sort || spec.limit)
    : spec.kind.space !== 'surface';

/** Whether a series plots counts or sums, which are zero where there are no rows. */
const isAdded = (draft: Draft): boolean =>
  draft.fieldsOf('y').every((field) => {
    const root = draft.summaries.get(field)?.formula.root;
    return /^(count|distinct|sum)$/.test(
      root ? (root.type === 'call' ? root.name : '') : `${draft.spec.aggregate}`,
    );
  });

/** Puts each row at the start of its bin. The other edges are added once the rows are merged. */
export function addBins(draft: Draft, direction: Direction, bins: Bins): void {
  const { spec, scope } = draft;
  const { context } = scope;
  const given = spec[direction]!;
  const column = draft.column(given, direction);
  const { name } = column;
  const add = (part: BinStep['part'], of: string, title = name): string => {
    const field = `${part} of ${direction} ${given}`;
    draft.add({ type: 'bin', formula: reference(of), bins, part, name: title, field });
    return field;
  };
  // The first row of a bin is its earliest, also in a file that lists the newest first.
  const summaries = [spec.aggregate, spec.kind.merge, ...draft.summaries.keys()];
  if (
    /first|last/i.test(`${summaries}`) &&
    (draft.source.remote || !isAscending(column.values as Float64Array))
  )
    draft.add({ type: 'sort', by: [{ formula: reference(given) }] });
  const start = add('start', given);
  draft.set(direction, [start]);
  if (namesBins(draft, direction)) {
    const sides = [start, add('end', start)];
    const table = draft.peek({ type: 'group', by: sides.map(parseField), compute: [] });
    const [starts, ends] = sides.map((field) => draft.column(field, direction, table));
    const zone = starts.type === 'time' && starts.zoned ? context.timeZone : 'UTC';
    const text = (edge: number): string =>
      bins.unit ? timeText(edge, zone, context.locale) : numberText(edge, context);
    const edges = new Map(
      Array.from(starts.values as Float64Array, (edge, row) => [edge, +ends.values[row]]),
    );
    const labels = [...edges]
      .filter(([edge]) => !isNaN(edge))
      .map(([from, to]): [number, string] => [from, `${text(from)} – ${text(to)}`]);
    const field = `name of ${start}`;
    draft.add(
      { type: 'sort', by: [{ formula: reference(start) }] },
      { type: 'label', key: start, labels, name, field },
    );
    draft.set(direction, [field]);
    if (spec.kind.space === 'pie') spec.label = undefined;
    if (/^x\b/i.test(spec.sort ?? ''))
      spec.sort = spec.sort!.replace(/^x/i, `[${start.replaceAll(']', ']]')}]`);
    return;
  }
  if (spec.kind.space !== 'plane') return;
  const isFilled = (draft.fillsBins =
    !!spec.kind.connected && !spec.y2 && !spec.kind.reduce && isAdded(draft));
  draft.finish.push(() => {
    // A line must come down to zero where a bin is empty.
    if (isFilled)
      draft.add({
        type: 'fill',
        key: start,
        by: spec.by,
        facets: spec.facets,
        bins,
        zeros: draft.fieldsOf('y'),
      });
    spec[`${direction}2`] = add('end', start, say('binEnd', context.locale, { name }));
    const mark = spec.kind as Mark;
    if (mark.takesEdges) return;

    if (mark.grounded && mark.banded && !mark.reduce) {
      spec.kind = asBars(mark);
      spec.combine ??= mark.combine;
    } else {
      draft.set(direction, [add('middle', start)]);
      spec.kind = asPoints(mark, direction, start);
    }
  });
}
