import { cached } from '../base/cache.js';
import type { Context, FormatSettings, Theme } from '../base/context.js';
import { clamp, type Rect, type Size } from '../base/geometry.js';
import { onDemand } from '../base/on-demand.js';
import { attempt, type Problem, type Reporter } from '../base/problem.js';
import { defineWords } from '../base/words.js';
import { rare } from '../table/read/rare-rules.js';
import { paintable } from '../visual/color/rgba.js';
import type { Figure, Legend } from '../visual/figure.js';
import { finishCode } from './finish/finish-code.js';
import type { FinishSettings } from './finish/settings.js';
import type { Scope } from './scope.js';
import type { Tag } from './tag.js';

const say = defineWords({ loading: 'Loading…', noData: 'No data', allHidden: 'All series are hidden' });

const rareCode = onDemand(async () => (await import('../table/read/supply-rare.js')).supplyRareRules());

const MAX_PROBLEMS = 50;
const NO_LEGEND: Legend = { items: [], bars: [], wanted: false };
export const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** What a pipeline needs of its host. */
export interface PipelineHost<F extends Figure> extends Tag, Partial<FormatSettings>, FinishSettings {
  prepare(scope: Scope): Legend;
  layOut(area: Rect, context: Context): F;
  /** The pass over the data has ended. */
  prepared(): void;
}

/** The part of a context that depends on where the chart is. */
export type Surroundings = Pick<Context, 'locale' | 'pixelRatio' | 'measure' | 'rgba' | 'image' | 'need'>;

/**
 * Keeps a host's figure current, redoing only the grades of work that a change calls for. A subclass supplies
 * the children, the theme and the room: from a page, or from `createChart`'s arguments.
 */
export abstract class Pipeline<F extends Figure> {
  legend = NO_LEGEND;
  /** The chart is as narrow as on a phone. */
  isNarrow = false;
  generation = 0;
  /** The context of the present figure. */
  context!: Context;
  /** The room that heading, legend and message leave for the picture. */
  area = NO_RECT;
  protected isPrepared = false;
  /** The reader lacked a rule, or the colours their code, so the figure may be wrong and must not be shown. */
  protected awaitsRules = false;
  readonly #host: PipelineHost<F>;
  readonly #memory = new Map<unknown, unknown>();
  /** By message, so that each is listed once. */
  readonly #dataProblems = new Map<string, Problem>();
  readonly #viewProblems = new Map<string, Problem>();
  #theme!: Theme;
  #figure?: F;
  #watchers: ((figure: Figure) => void)[] = [];

  constructor(host: PipelineHost<F>) {
    this.#host = host;
  }

  /** The errors and warnings of the present state. */
  abstract readonly problems: Problem[];
  /** The host has taken its first attributes. */
  abstract readonly hasStarted: boolean;
  /** The page or the caller has chosen the height. */
  abstract readonly hasOwnHeight: boolean;
  /** A change of view is laid out at once. */
  abstract readonly isLive: boolean;
  /** Brings the data and the room up to date, by `prepareIn` and `area`. */
  protected abstract catchUp(): void;
  protected abstract surroundings(theme: Theme, reporter: Reporter): Surroundings;
  protected abstract scopeFor(context: Context): Omit<Scope, 'context' | 'generation'>;

  invalidateData(): void {
    this.isPrepared = false;
    this.invalidateLayout();
  }

  invalidateLayout(): void {
    this.forgetFigure();
  }

  /** The figure for the present state, laid out now if need be, but not yet drawn. */
  get figure(): F {
    this.catchUp();
    if (!this.#figure) {
      this.#viewProblems.clear();
      this.context = this.#contextFor(this.#viewProblems);
      for (const fault of this.#host.faults.values()) this.context.error(fault);
      this.#figure = this.#host.layOut(this.area, this.context);
      this.#theme.finish?.laidOut(this.#figure);
      for (const watcher of this.#watchers) watcher(this.#figure);
    }
    return this.#figure;
  }

  protected forgetFigure(): void {
    this.#figure = undefined;
  }

  /** One pass over the children and their data. */
  protected prepareIn(theme: Theme): Context {
    const host = this.#host;
    this.isPrepared = true;
    this.forgetFigure();
    this.#dataProblems.clear();
    this.#theme = { ...theme };
    const context = this.#contextFor(this.#dataProblems);
    const isNamed = `${host.palette}`.includes(':');
    const palette = isNamed
      ? []
      : host.palette?.flatMap((color) => paintable(color, 'palette', context) ?? []);
    if (palette?.length) Object.assign(this.#theme, { palette, wraps: true });
    const wantsFinish = isNamed || host.emphasis !== undefined || host.legend === 'direct';
    const finish = (this.#theme.finish = wantsFinish
      ? context.need(finishCode)?.finishOf(host, context)
      : undefined);
    this.#watchers = [];
    const watch: Scope['watch'] = (watcher) => this.#watchers.push(watcher);
    const scope = { ...this.scopeFor(context), context, host, watch, generation: this.generation };
    this.legend =
      attempt(context, () => {
        const [facet] = scope.parts<{ start(host: unknown, scope: Scope): object }>(host, 'facet');
        host.facets = facet?.start(host, scope);
        return host.prepare(scope);
      }) ?? NO_LEGEND;
    finish?.prepared(this.legend);
    host.prepared();
    this.awaitsRules = !!rare.areMissed;
    if (this.awaitsRules) {
      this.#dataProblems.clear();
      context.need(rareCode);
    }
    if (wantsFinish && !finish && !finishCode.failure) this.awaitsRules = true;
    return context;
  }

  /** Runs work on the figure. What it throws is a problem of the present view. */
  protected attempt<T>(work: () => T): T | undefined {
    return attempt(reporterTo(this.#viewProblems), work);
  }

  /** What has been reported so far. */
  protected get reported(): Problem[] {
    return [...new Map([...this.#dataProblems, ...this.#viewProblems]).values()];
  }

  /** Why a chart with no points has no picture. */
  protected emptyStatus(locale: string, isLoading = false): string {
    const { items } = this.legend;
    const isHidden = items.length > 0 && !items.some((item) => item.visible);
    return say(isLoading ? 'loading' : isHidden ? 'allHidden' : 'noData', locale);
  }

  #contextFor(problems: Map<string, Problem>): Context {
    const { currency, timeZone, numberStyle } = this.#host;
    const reporter = reporterTo(problems);
    const theme = this.#theme;
    const own = { theme, currency, timeZone, numberStyle, memory: this.#memory };
    return { ...own, ...reporter, ...this.surroundings(theme, reporter) };
  }
}

function reporterTo(problems: Map<string, Problem>): Reporter {
  const report = (severity: Problem['severity']) => (message: string) => {
    if (problems.size < MAX_PROBLEMS) cached(problems, message, () => ({ severity, message }));
  };
  return { error: report('error'), warn: report('warning') };
}

/** Whether a chart is so low that its heading and legend must give way to the data. */
export const isLow = (height: number, { fontSize }: Theme): boolean => height > 0 && height < 6 * fontSize;

/** Whether a chart is too narrow for a legend at its side. */
export const isNarrow = ({ width, height }: Size, { fontSize }: Theme): boolean =>
  width > 0 && width < Math.min(36 * fontSize, 1.2 * height);

/** How many px a narrow chart of its usual height grows by, so that a long legend takes only three rows from the plot. */
export const growthFor = (legendHeight: number, { fontSize }: Theme): number =>
  clamp(Math.round(legendHeight - 6 * fontSize), 0, 10 * fontSize);
