import type { Dataset } from '../../table/dataset.js';
import { splitList, unwrap, type Named } from '../../table/formula/lists.js';
import { bracketed } from '../../table/formula/tree.js';
import type { Step } from '../../table/steps/plan.js';
import type { Column } from '../../table/table.js';
import type { HeatSpec } from '../../charts/plane/heatmap/grid.js';
import type { Mark } from '../../charts/plane/marks/mark.js';
import type { AxisSpec } from '../../visual/scale/scale.js';
import { CHANNELS, type Channel } from '../../visual/series/channels.js';
import { requireColumn } from '../../visual/series/fields.js';
import { kebab, type SeriesKind, type SeriesSpec } from '../../visual/series/spec.js';
import type { Scope } from '../scope.js';
import type { Refined } from './moments.js';
import { pooled, run, type Plan } from './stages.js';

/** The spec of any kind of series. */
export type AnySpec = SeriesSpec<SeriesKind & Partial<Omit<Mark, 'space'>>> & Omit<HeatSpec, 'kind'>;

/** A series on its way to being shaped: its plan so far, and a spec that names the fields which that leaves. */
export class Draft implements Plan {
  readonly steps: Step[] = [];
  readonly source: Dataset;
  readonly axes: Partial<Record<'x' | 'y', AxisSpec>> = {};
  /** The fields of y and of a path, which may be lists. */
  readonly lists: Partial<Record<Channel, string[]>> = {};
  /** The formulas that are worked out for each group of rows, by their fields. */
  readonly summaries = new Map<string, Named>();
  /** Its empty bins are to be drawn as zero. */
  fillsBins = false;
  /** What is left to do once the rows are merged. */
  readonly finish: (() => void)[] = [];

  constructor(
    readonly spec: AnySpec,
    readonly scope: Scope,
  ) {
    const { dataset, xBin, yBin, sort, limit, byLimit } = spec;
    // Bins and ranks must hold still through a zoom.
    this.source = ((xBin || yBin || sort || limit || byLimit) && (dataset as Refined).even) || dataset!;
  }

  add(...steps: Step[]): void {
    this.steps.push(...steps.map((step) => pooled(step, this.scope)));
  }

  /** The table so far, or after more steps that do not join the plan. Nothing while it waits. */
  peek(...more: Step[]): Dataset | undefined {
    const steps = [...this.steps, ...more.map((step) => pooled(step, this.scope))];
    return run({ source: this.source, steps }, this.scope);
  }

  /** The column behind a field. Throws if there is none. */
  column(field: string, channel = 'x', table = this.peek()!): Column {
    return requireColumn(table, field, kebab(channel), this.spec.tag);
  }

  splitLists(table: Dataset): void {
    for (const channel of ['y', 'path'] as const) {
      const text = this.spec[channel];
      if (!text) continue;
      const items = table.column(text) ? [text] : splitList(text).filter(Boolean);
      this.set(
        channel,
        items.map((item) => (table.column(item) ? item : unwrap(item))),
      );
    }
  }

  fieldsOf(channel: Channel): string[] {
    return this.lists[channel] ?? [this.spec[channel] ?? []].flat();
  }

  set(channel: Channel, fields: string[]): void {
    this.lists[channel] = undefined;
    if (channel === 'y' || channel === 'path') this.lists[channel] = fields;
    if (channel === 'y') this.spec.ys = fields.length > 1 ? fields : undefined;
    this.spec[channel] = channel === 'path' ? fields.map(bracketed).join() : fields.join();
  }

  /** The channels that carry its values. */
  get measures(): readonly Channel[] {
    const { kind } = this.spec;
    return kind.takesEdges ? ['z'] : kind.measures;
  }

  /** Every field that the series reads. */
  get fields(): string[] {
    return CHANNELS.flatMap((channel) => this.fieldsOf(channel));
  }

  /** The channel that names its categories, slices or outermost boxes. */
  get category(): Channel {
    const { path, from, label, kind } = this.spec;
    return path ? 'path' : from ? 'from' : label && kind.space === 'pie' ? 'label' : 'x';
  }
}
