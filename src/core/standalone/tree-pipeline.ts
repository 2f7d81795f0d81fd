import type { Context, Theme } from '../base/context.js';
import type { Problem, Reporter } from '../base/problem.js';
import type { HostTag } from '../tags/hosts/host.js';
import { PieTag } from '../tags/hosts/pie.js';
import { PolarTag } from '../tags/hosts/polar.js';
import { Member } from '../tags/links/member.js';
import type { Choice } from '../tags/links/party.js';
import { growthFor, isNarrow, Pipeline, type Surroundings } from '../tags/pipeline.js';
import type { Scope } from '../tags/scope.js';
import type { Figure } from '../visual/figure.js';
import type { Scene } from '../visual/scene/scene.js';
import { layOutChrome, type ChromeLayout } from './chrome-layout.js';
import { plainSurroundings, type Measure } from './surroundings.js';
import { scopeOfTree, type Outside } from './tree-scope.js';
import type { Branch, ChartTree } from './tree.js';

export interface TreeSettings {
  outside?: Outside;
  /** Charts that are given the same object can share a link. */
  page?: object;
  inputs?: Record<string, string | number | boolean | null>;
  width: number;
  height?: number;
  theme: Theme;
  locale: string;
  measure: Measure;
}

/** Keeps the figure of a tree current. All its work is done at once, when a result is asked for. */
export class TreePipeline extends Pipeline<Figure> {
  hasStarted = false;
  branches: Branch[] = [];
  chrome!: ChromeLayout;
  /** The px that its tag would be high. The picture is higher if its legend needs that. */
  tagHeight = 0;
  readonly #host: HostTag;
  readonly settings: TreeSettings;
  readonly #elsewhere = new Map<ChartTree, Branch>();
  #drawn?: [Figure, Scene];

  constructor(host: HostTag, settings: TreeSettings) {
    super(host);
    this.#host = host;
    this.settings = settings;
  }

  get isLive(): boolean {
    return this.hasStarted;
  }

  get hasOwnHeight(): boolean {
    return this.settings.height !== undefined;
  }

  /** Some faults, such as a wrong `label-format`, show only in drawing. */
  get problems(): Problem[] {
    void this.scene;
    return this.reported;
  }

  get scene(): Scene {
    const { figure } = this;
    if (this.#drawn?.[0] !== figure) {
      const scene = figure.empty ? undefined : this.attempt(() => figure.scene());
      this.#drawn = [figure, scene ?? { shapes: [], labels: [] }];
      this.#host.drawn(figure);
    }
    return this.#drawn[1];
  }

  /** The choices of its link that the chart obeys or makes, where it has a strip to list them. */
  get choices(): Choice[] {
    const { link, linked, sparkline } = this.#host;
    return link && linked && !sparkline ? [...linked.applied, ...linked.choices] : [];
  }

  /** Why there is no picture, when there is none and no error says so. */
  get status(): string | undefined {
    const isExplained = this.problems.some(({ severity }) => severity === 'error');
    return this.figure.empty && !isExplained ? this.emptyStatus(this.context.locale) : undefined;
  }

  protected catchUp(): void {
    if (this.isPrepared) return;
    const host = this.#host;
    const context = this.prepareIn(this.settings.theme);
    host.linked?.update();
    const errors = this.reported.flatMap(({ severity, message }) => (severity === 'error' ? message : []));
    const { width, height: asked = host.height } = this.settings;
    const height = typeof asked === 'number' ? asked : host.usualHeight;
    this.isNarrow = isNarrow({ width, height }, context.theme);
    const {
      heading,
      description,
      note,
      creditHref,
      credit = creditHref,
    } = host.sparkline ? ({} as HostTag) : host;
    const content = {
      heading,
      description,
      foot: [note, credit],
      legend: this.legend,
      place: host.legendPlace,
      centered: host instanceof PieTag || host instanceof PolarTag,
      strip: this.#strip,
      hasToolbar: this.branches.some(({ name }) => name === 'chart-toolbar'),
      errors: [...new Set([...errors, ...host.faults.values()])],
    };
    const fit = (height: number): void => {
      this.tagHeight = height;
      this.chrome = layOutChrome(content, { width, height }, context);
      this.area = this.chrome.stage;
      this.forgetFigure();
    };
    fit(height);
    if (asked === undefined && this.isNarrow)
      fit(height + growthFor(this.chrome.legendHeight, context.theme));
    if (asked === 'auto' || (host.facets && !asked))
      fit((host.facets ?? host).autoHeight(this.chrome.size.height - this.area.height));
  }

  /** As the controllers' style sheets have it, so that a page's chart starts where its picture was. */
  get #strip(): number {
    const host = this.#host;
    if (host.link && !host.sparkline) return 1.75 * this.settings.theme.fontSize;
    if (!this.branches.some(({ name }) => name === 'chart-pan-zoom')) return 0;
    return 'drillTo' in host ? 24 : 'viewport' in host ? 1.25 * this.settings.theme.fontSize : 0;
  }

  protected surroundings(theme: Theme, reporter: Reporter): Surroundings {
    const { locale, measure, outside } = this.settings;
    return {
      ...plainSurroundings(theme, this.#host.locale ?? locale, measure),
      ...outside?.surroundings(reporter),
    };
  }

  protected scopeFor(context: Context): Omit<Scope, 'context' | 'generation'> {
    const host = this.#host;
    return {
      ...scopeOfTree(host, this.branches, this.#elsewhere, this.settings, context),
      link:
        (host.link ?? host.brushes ?? host.linked)
          ? (host.linked ??= new Member(host)).begin(context, this.settings.page)
          : undefined,
    };
  }
}
