import { cached } from '../../base/cache.js';
import type { Panels } from '../../charts/facets/panels.js';
import type { Dataset } from '../../table/dataset.js';
import { Picked } from '../../table/steps/views.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import type { PanelScope, Scope } from '../scope.js';
import { shapingCode } from '../shaping/shaping-code.js';
import type { Tag } from '../tag.js';

/** Splits the tables of tags that are no series: a map's layers, and annotations. */
export class Picker {
  /** Each table that it has met, with the facet's formulas and the order that its `sort` gives. */
  readonly shaped = new Map<Dataset, Partial<SeriesSpec> | undefined>();
  readonly #shares = new Map<Dataset, Dataset[]>();

  constructor(
    readonly fields: string[],
    readonly sort: string | undefined,
    readonly scope: Scope,
  ) {}

  meet(table: Dataset, tag: Tag): Dataset {
    const { fields, sort, scope } = this;
    const shape = (): Partial<SeriesSpec> | undefined => {
      if (!sort && !fields.some((field) => field[0] === '=')) return { dataset: table };
      const { sizeBy, widthBy, colorBy } = tag as Tag & Record<string, string | undefined>;
      const isAmount = (field = ''): boolean => field[0] === '=' || table.column(field)?.type === 'number';
      const spec: SeriesSpec = {
        kind: { space: 'map', measures: ['y'], swatch: 'box' },
        element: tag.element,
        tag: 'chart-facet',
        dataset: table,
        stages: [],
        y: [sizeBy, widthBy, colorBy].filter(Boolean).find(isAmount),
        aggregate: 'none',
        facets: fields,
        facetSort: sort,
      };
      return scope.context.need(shapingCode)?.shapeSeries([spec], [], scope)[0];
    };
    return cached(this.shaped, table, shape)?.dataset ?? table;
  }

  /** What picks the rows of one panel. */
  pickFor(panels: Panels, at: number): PanelScope['pick'] {
    return (given, tag) => {
      const table = this.meet(given, tag);
      const keys = this.fields.map((field) => table.column(field));
      if (!keys.some(Boolean)) return given;
      const pick = (rows: number[]): Dataset =>
        new Picked(
          table,
          Float64Array.from(rows, (row) => row + table.first),
        );
      return cached(this.#shares, given, () => panels.deal(keys, table.length, (row) => row).map(pick))[at];
    };
  }
}
