import { cached, groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { clamp, type Rect } from '../../base/geometry.js';
import { attempt } from '../../base/problem.js';
import type { Annotation } from '../../charts/cartesian/annotations.js';
import type { CartesianFigure } from '../../charts/cartesian/figure.js';
import type { LayoutRequest } from '../../charts/cartesian/layout.js';
import { cartesianFacets, type CartesianCode, type CartesianPanels } from '../../charts/facets/cartesian.js';
import { cartesianWish } from '../../charts/facets/cartesian-wish.js';
import { joinRepeats } from '../../charts/facets/figure.js';
import { Grid, type Wish } from '../../charts/facets/grid.js';
import { Panels, type Keys } from '../../charts/facets/panels.js';
import { buildPanels, type PlaneBuilder } from '../../charts/facets/plane.js';
import { shareColors, splitSeries } from '../../charts/facets/split.js';
import type { MarkSpec } from '../../charts/plane/marks/mark.js';
import type { Direction, PlaneModel } from '../../charts/plane/model.js';
import type { Converter, Dataset } from '../../table/dataset.js';
import type { Figure, Legend } from '../../visual/figure.js';
import type { AxisSpec } from '../../visual/scale/scale.js';
import { bindSeries } from '../../visual/series/bind.js';
import { requireColumn } from '../../visual/series/fields.js';
import { NO_ROWS } from '../../visual/series/no-rows.js';
import type { Series } from '../../visual/series/series.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import type { DataSource } from '../data/source.js';
import type { Scope } from '../scope.js';
import type { Tag } from '../tag.js';
import { gatherPanels } from './map.js';
import { Picker } from './picker.js';

/** The attributes of `<chart-facet>`. */
interface Settings {
  by?: string;
  rowBy?: string;
  columns?: number;
  free?: Direction[];
  sort?: string;
}

type Host = Tag & { figure: Figure; usualHeight: number; source: DataSource; pipeline: { area: Rect } };

/** What one panel draws. A host reads the member that it gave. */
export interface PanelPart {
  series: Series[];
  model: PlaneModel;
  annotations: Annotation[];
  layers: unknown[];
  isLast: boolean;
}

interface Note {
  bind(model: PlaneModel, scope: Scope, shared: DataSource): Annotation[];
}

const MAX_HEIGHT = 16_000;
const GAP = { width: 12, height: 8 };

/** One pass of a `<chart-facet>` over its host: the host hands it each stage of its work. */
export class Facets {
  /** That of the rows first. */
  readonly fields: string[];
  /** Absent until a series with the fields has rows. The host then draws as it would alone. */
  panels?: Panels;
  readonly host: Host;
  // By panel.
  #series: Series[][] = [];
  #models: PlaneModel[] = [];
  #annotations: Annotation[][] = [];
  #layers: unknown[][] = [];
  readonly #settings: Settings;
  readonly #scope: Scope;
  readonly #finish?: (series: Series[]) => void;
  #shapeEach?: (names: string[]) => SeriesSpec[];
  #cartesian?: CartesianPanels;
  /** Some table is still loading, or empty. */
  #lacksRows = false;
  #wantedHeight = 0;
  /** The px of the stage that a navigator takes. */
  #reserved = 0;

  constructor(settings: Settings, host: Host, scope: Scope) {
    this.#settings = settings;
    this.host = host;
    this.#scope = scope;
    this.fields = [settings.rowBy, settings.by].filter(Boolean) as string[];
    // Emphasis must see the series as they are drawn, after they are split.
    const { finish } = scope.context.theme;
    this.#finish = finish?.bound;
    if (finish) finish.bound = () => {};
  }

  get sort(): string | undefined {
    return this.#settings.sort;
  }

  /** Shapes the series with the facet's fields among the keys of their plans. */
  shape<Spec extends SeriesSpec>(given: Spec[], shape: (specs: Spec[], must?: unknown) => Spec[]): Spec[] {
    const must = this.sort ?? this.fields.find((field) => field[0] === '=');
    const specs = given.map((spec) => ({ ...spec, facets: this.fields, facetSort: this.sort }));
    const { free } = this.#settings;
    const sharesOrder = specs[0]?.kind.space === 'plane' && !free?.includes('x');
    const ranksEach = !sharesOrder && specs.some(({ sort, limit }) => sort || limit);
    const binsEach =
      free?.includes('x') &&
      specs.some(({ xBin, yBin }) => xBin === 'auto' && (yBin !== 'auto' || free.includes('y')));
    // With no axis in common, each panel ranks its own categories, and picks its own bins.
    if (ranksEach || binsEach)
      this.#shapeEach = (panel) => shape(specs.map((spec) => ({ ...spec, facetSort: undefined, panel })));
    const unranked = (spec: Spec): Spec => ({
      ...spec,
      sort: undefined,
      limit: undefined,
      other: spec.byLimit && spec.other,
    });
    const shaped = shape(ranksEach ? specs.map(unranked) : specs, must ?? ranksEach);
    this.#lacksRows = shaped.some(({ dataset }) => !dataset?.length);
    return shaped;
  }

  /** Finds the panels of some tables. A field that none has is an error, unless it may be in one that lacks rows. */
  #findPanels(tables: Dataset[], order?: string[][]): Panels | undefined {
    const { context } = this.#scope;
    const missing = this.fields.find((field) => !tables.some((table) => table.column(field)));
    if (!tables.length || (missing && this.#lacksRows)) return undefined;
    return (this.panels = attempt(context, () => {
      if (missing)
        requireColumn(tables[0], missing, missing === this.#settings.by ? 'by' : 'row-by', 'chart-facet');
      if (this.sort && !order && !tables.some((table) => this.#keysOf(table).every(Boolean)))
        context.warn('<chart-facet sort> needs a table with both by and row-by.');
      return new Panels(
        tables.map((table): [Dataset, Keys] => [table, this.#keysOf(table)]),
        order,
        context,
      );
    }));
  }

  #keysOf(table: Dataset): Keys {
    return this.fields.map((field) => table.column(field));
  }

  /** The series of all panels, in place of the whole ones. None if the panels cannot be made. */
  split<S extends Series>(wholes: S[]): S[] {
    const { context } = this.#scope;
    const tables = [...new Set(wholes.map((whole) => (whole.unfiltered ?? whole).dataset))];
    const order = wholes.find(({ spec }) => spec.facetOrder)?.spec.facetOrder;
    const panels = this.#findPanels(tables, order);
    if (!panels) return [];
    const shapeEach = this.#shapeEach;
    const shares = shapeEach ? [] : wholes.map((whole) => this.#share(whole, panels));
    this.#series = panels.all.map(({ levels }, at) => {
      const fellows = shapeEach
        ? this.#bindEach(shapeEach(levels.map(({ name }) => name)), wholes)
        : shares.flatMap((own) => own[at] ?? []);
      for (const series of fellows) series.fellows = fellows;
      return fellows;
    });
    const all = this.#series.flat();
    const colored = [...groupBy(shapeEach ? all : [], ({ coloring }) => coloring)];
    shareColors(
      colored.flatMap(([coloring, [series]]) =>
        coloring ? [[series, coloring, series.columns.colorBy!]] : [],
      ),
      context,
    );
    this.#finish?.(all);
    return all as S[];
  }

  /** Under a link's choices, a series keeps its place in each panel that it has with all its rows. */
  #share(whole: Series, panels: Panels): (Series | undefined)[] {
    const [parts, twins] = [whole, whole.unfiltered].map(
      (one) => one && splitSeries(one, this.#keysOf(one.dataset), panels),
    );
    const bare = { ...whole, whole, rows: NO_ROWS };
    return twins?.map((unfiltered, at) => unfiltered && { ...(parts![at] ?? bare), unfiltered }) ?? parts!;
  }

  /** Binds the specs of one panel, in the names and colours that the whole series have. */
  #bindEach(specs: SeriesSpec[], wholes: Series[]): Series[] {
    return bindSeries(specs, this.#scope.context).map((series) => {
      const whole = wholes.find(
        ({ spec, key }) => spec.element === series.spec.element && key === series.key,
      );
      return Object.assign(series, whole && { whole, name: whole.name, color: whole.color });
    });
  }

  /** Builds each panel's model, and gives the first with points. `wholes` become what the legend should show. */
  plane(wholes: Series<MarkSpec>[], axes: AxisSpec[], context: Context, build: PlaneBuilder): PlaneModel {
    const { free = [] } = this.#settings;
    const all = this.split(wholes);
    const order = wholes.splice(0);
    const { panels } = this;
    if (!panels) return build([], axes, context, {});
    const models = (this.#models = buildPanels(
      this.#series as Series<MarkSpec>[][],
      axes,
      free,
      build,
      context,
    ));

    const colorings = new Map<unknown, Series['coloring']>();
    const parts = groupBy(all, (series) => series.whole ?? series);
    for (const whole of new Set([...order, ...parts.keys()])) {
      const series = parts.get(whole)?.find(({ coloring }) => coloring) ?? parts.get(whole)?.[0];
      const coloring = series?.coloring && cached(colorings, series.spec.element, () => series.coloring);
      if (series) wholes.push({ ...series, coloring });
    }

    const lead = models.find(({ tracks }) => tracks.length);
    const notes = lead ? this.#scope.parts<Note>(this.host, 'annotation') : [];
    const scope = this.#scope;
    const picker = new Picker(this.fields, undefined, scope);
    const annotations = (this.#annotations = models.map((model, at) => {
      const own = { ...scope, panel: { pick: picker.pickFor(panels, at) } };
      const bind = (note: Note): Annotation[] =>
        attempt(context, () => note.bind(model, own, this.host.source)) ?? [];
      return model.tracks.length ? notes.flatMap(bind) : [];
    }));
    this.#cartesian = { panels, models, annotations, free };
    return { axes: (lead ?? models[0]).axes, tracks: models.flatMap(({ tracks }) => tracks) };
  }

  /** Gathers the layers of each panel of a map, and gives them all. */
  layers<Layer>(
    scope: Scope,
    gather: (scope: Scope) => [Layer[], Legend],
    convert: Converter,
  ): [Layer[], Legend] {
    const picker = new Picker(this.fields, this.sort, scope);
    const [layers, legend] = gatherPanels(
      picker,
      (tables, order) => {
        // A base map may have come before the rows.
        const sources = [this.host, ...scope.parts<Partial<Host>>(this.host, 'series')].map(
          ({ source }) => source,
        );
        this.#lacksRows =
          tables.length < picker.shaped.size ||
          sources.some((source) => source?.isWanted && source.readRaw(scope, convert) === null);
        return this.#findPanels(tables, order);
      },
      gather,
    );
    this.#layers = layers;
    return [layers.flat(), legend];
  }

  /** Lays out a cartesian chart. Nothing if it has no panels. */
  cartesian(request: LayoutRequest, context: Context, ...code: CartesianCode): CartesianFigure | undefined {
    const state = this.#cartesian;
    if (!state) return undefined;
    const grid = this.#gridIn(request.area, cartesianWish(state, request.horizontal, context), context);
    return cartesianFacets(state, grid, request, code, context);
  }

  /** Lays out a chart whose panels share no margins. `shape` is the height of one, as a share of its width. */
  repeat<F extends Figure>(
    area: Rect,
    context: Context,
    draw: (box: Rect, part: PanelPart) => F,
    shape = 1,
  ): F | undefined {
    const { panels } = this;
    if (!panels) return undefined;
    const wish = {
      width: 150,
      height: (width: number) => clamp(shape * width, 60, 320) + GAP.height,
      spare: { width: 0, height: 0 },
    };
    const grid = this.#gridIn(area, wish, context);
    const boxes = grid.boxes(area, GAP);
    const figures = boxes.map((box, at) =>
      draw(box, {
        series: this.#series[at],
        model: this.#models[at],
        annotations: this.#annotations[at],
        layers: this.#layers[at],
        isLast: at === boxes.length - 1,
      }),
    );
    return joinRepeats(figures, boxes, panels, () => grid.titles(boxes, 0.5));
  }

  /** The height that the host takes when none is set, of which heading and legend take `chrome` px. */
  autoHeight(chrome: number): number {
    const { figure, usualHeight } = this.host;
    return figure.empty || !this.panels
      ? usualHeight
      : Math.min(Math.ceil(chrome + this.#wantedHeight + this.#reserved), MAX_HEIGHT);
  }

  #gridIn(area: Rect, wish: Wish, context: Context): Grid {
    const { by, columns } = this.#settings;
    const grid = new Grid(this.panels!, by ? columns && Math.floor(columns) : 1, area, wish, context);
    this.#wantedHeight = grid.wantedHeight;
    this.#reserved = this.host.pipeline.area.height - area.height;
    return grid;
  }
}
