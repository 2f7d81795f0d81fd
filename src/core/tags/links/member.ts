import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { attempt, quote, quoteAll } from '../../base/problem.js';
import type { Layer } from '../../charts/map/layer.js';
import type { MarkSpec } from '../../charts/plane/marks/mark.js';
import { DIRECTIONS, type PlaneModel, type PlaneOptions } from '../../charts/plane/model.js';
import type { Dataset } from '../../table/dataset.js';
import type { Hit } from '../../visual/figure.js';
import type { Series } from '../../visual/series/series.js';
import type { SeriesLink } from '../../visual/series/spec.js';
import type { Scope, Stage } from '../scope.js';
import type { Draft } from '../shaping/draft.js';
import type { Tag } from '../tag.js';
import { testOfHit, testOfRange } from './choose.js';
import { fade } from './fade.js';
import { narrowLayer, testOfPlace, type LayerFields, type MakeLayer, type MapData } from './layers.js';
import { narrowRows } from './narrow.js';
import { choiceOf, Party, type Choice } from './party.js';
import type { Brush, BrushRange } from './range.js';
import { narrowSeries, plannedOf, type LinkedSpec, type Planned } from './series.js';
import { bindSteadily, buildSteadily, type Builder } from './steady.js';
import { anyOf, columnsIn, type Test } from './terms.js';

/** What a member needs of its host. */
interface LinkedHost {
  link?: string;
  linkMode?: string;
  brushes?: Set<Brush>;
  pipeline: { invalidateData(): void };
}

/** What a reader has selected. */
export interface Selected {
  points: Hit[];
  /** One point of each series. */
  series: Hit[];
  clear(): void;
}

/** A tag may have made several tables, as for each panel of facets. A hit is of the one that has its row. */
function homeOf<T>({ index, datum }: Hit, homes: T[], tableOf: (home: T) => Dataset): T | undefined {
  return homes.findLast((home) => {
    const table = tableOf(home);
    if (homes.length === 1 || index >= table.first + table.length) return homes.length === 1;
    const row = table.row(index);
    return row === datum || JSON.stringify(row) === JSON.stringify(datum);
  });
}

/** Made inside `update`, it would keep that pass's model for as long as another chart holds the choice. */
const clearerOf = (brush: Brush) => (): void => brush.clear?.();

/** A host's part in its link: it applies the others' choices to the host's tables, and makes the host's own. */
export class Member extends Party {
  /** The others' choices that the chart is filtered by. */
  readonly applied = new Set<Choice>();
  readonly #host: LinkedHost;
  readonly #selections = new Map<unknown, Choice>();
  /** A selected point keeps its test while others' choices hide it. */
  readonly #tests = [new WeakMap<Hit, Test | undefined>(), new WeakMap<Hit, Test | undefined>()];
  #context!: Context;
  #planned: Planned[] = [];
  #drawn: [Tag, Dataset][] = [];
  #model?: PlaneModel;
  /** A brush's range was reported, which only a new pass over the data takes back. */
  #wasRefused = false;

  constructor(host: LinkedHost) {
    super(() => host.pipeline.invalidateData());
    this.#host = host;
  }

  /** Starts a pass over the host's data. Without a page, it has no peers. */
  begin(context: Context, page?: object): this {
    this.#context = context;
    this.#planned = [];
    this.#drawn = [];
    this.#model = undefined;
    this.#wasRefused = false;
    this.applied.clear();
    this.join(page, this.#host.link);
    return this;
  }

  /** Applies the choices to a series whose plan is complete. Gives any more specs to fetch. */
  narrow(draft: Draft): LinkedSpec[] {
    return narrowSeries(draft, this.others);
  }

  /** Takes the specs of `count` series, and after them those that `narrow` gave. Gives the first, ready to bind. */
  shaped(specs: LinkedSpec[], count: number): LinkedSpec[] {
    return specs.slice(0, count).map((spec) => {
      const planned = plannedOf(spec, specs.slice(count));
      if (!planned) return spec;
      const { applied, ignored, whole, shown } = planned;
      this.#planned.push(planned);
      for (const choice of applied) this.applied.add(choice);
      for (const choice of ignored) this.#ignore(choice, spec.tag);
      const link: SeriesLink = {
        bind: (own, bind) =>
          applied.length ? (bindSteadily(own as MarkSpec, whole, bind as never) as never) : bind(own),
        build: (all, options, build) => this.#build(all as never, options as never, build as never) as never,
      };
      return { ...spec, dataset: shown, link: spec.kind.space === 'plane' ? link : undefined };
    });
  }

  /** Clears the brushes of the link's other charts. */
  clearBrushes(): void {
    for (const choice of this.others) if (choice.isBrushed) choice.clear();
  }

  /** A table after its stages and the choices, for what is no series. */
  rows(source: Dataset, stages: Stage[], scope: Scope): Dataset | undefined {
    return narrowRows(source, stages, this.others, [], scope);
  }

  /** A map's layer under the choices. */
  layer(tag: Tag, make: MakeLayer, data: MapData, scope: Scope): Layer | undefined {
    const fades = this.#host.linkMode === 'fade';
    const [layer, applied] = narrowLayer(tag as LayerFields, make, data, this.others, fades, scope);
    for (const choice of applied) this.applied.add(choice);
    return layer;
  }

  /** Notes the rows that a layer draws, which its hits point into. */
  drew(tag: Tag, dataset: Dataset): void {
    this.#drawn.push([tag, dataset]);
  }

  /** Makes the host's choices anew: after a pass over its data, and when a brush moves. */
  update(): void {
    const context = this.#context;
    const { link, brushes = [] } = this.#host;
    const steps = this.#planned.flatMap(({ draft }) => draft.steps);
    const choices: Choice[] = [];
    if (this.#wasRefused) this.changed();
    // A backdrop has none of the columns, so one layer that has them is enough.
    if (this.#drawn.length)
      for (const choice of this.others) if (!this.applied.has(choice)) this.#ignore(choice, 'map-view');
    for (const brush of brushes)
      for (const direction of DIRECTIONS) {
        const ends = brush.range?.[direction];
        const [first] = this.#model?.axes[direction] ?? [];
        const axis = first?.whole ?? first;
        if (!ends || !axis?.members.length) continue;
        const isDone = attempt(context, () => {
          const test = testOfRange(ends, axis, this.#planned, context);
          if (test) choices.push({ ...choiceOf(test, clearerOf(brush), steps), isBrushed: true });
          else if (link)
            context.warn(
              `<chart-brush> cannot filter other charts by ${direction}, which is no field of the rows.`,
            );
          return true;
        });
        this.#wasRefused ||= !isDone;
      }
    this.choose([...choices, ...this.#selections.values()]);
  }

  /** Makes a choice of what one controller has selected, or with nothing takes it back. */
  select(owner: unknown, selected?: Selected): void {
    const testOf = (isSeries: boolean) => (hit: Hit) =>
      cached(this.#tests[+isSeries], hit, () => attempt(this.#context, () => this.#testOf(hit, isSeries))) ??
      [];
    const { points = [], series = [], clear } = this.#host.link && selected ? selected : {};
    const wholes = series.filter((hit) => [testOf(true)(hit)].flat().length);
    const others = points.filter((hit) => !wholes.some((own) => own.series === hit.series));
    const tests = [...wholes.flatMap(testOf(true)), ...others.flatMap(testOf(false))];
    const steps = this.#planned.flatMap(({ draft }) => draft.steps);
    if (tests.length) this.#selections.set(owner, choiceOf(anyOf(tests), clear!, steps));
    else if (!this.#selections.delete(owner)) return;
    this.update();
  }

  #testOf(hit: Hit, isSeries: boolean): Test | undefined {
    const layers = this.#drawn.filter(([tag]) => tag.element === hit.element);
    const [tag, table] = homeOf(hit, layers, ([, own]) => own) ?? [];
    if (tag) return isSeries ? undefined : testOfPlace(tag as LayerFields, table!, hit.index, this.#context);
    const plans = this.#planned.filter(({ draft }) => draft.spec.element === hit.element);
    const plan = homeOf(hit, plans, ({ shown }) => shown);
    return plan && testOfHit(plan, hit, isSeries, this.#planned.length === 1);
  }

  #ignore({ step }: Choice, tag: string): void {
    const columns = quoteAll([...new Set(columnsIn(step.where.root))]);
    this.#context.warn(
      `<${tag}> ignores a choice in link=${quote(this.#host.link)}: its data lacks ${columns}.`,
    );
  }

  #build(all: Series<MarkSpec>[], options: PlaneOptions, build: Builder): PlaneModel {
    const { linkMode, brushes = [] } = this.#host;
    const fades = linkMode === 'fade';
    const range = (): BrushRange => Object.assign({}, ...[...brushes].map((brush) => brush.range));
    // An axis that is brushed holds still under its brush.
    const [model, twins] = all.some(({ unfiltered }) => unfiltered)
      ? buildSteadily(all, options, build, fades || !!range().y)
      : [build(all, options), []];
    fade(model, fades ? twins : [], range);
    this.#model ??= model;
    return model;
  }
}
