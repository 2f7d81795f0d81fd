import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import type { Frame, Mark, MarkSpec, Track } from '../../charts/plane/marks/mark.js';
import { isStacked } from '../../charts/plane/track.js';
import { encodeColumn } from '../../table/encode.js';
import { cellText, type Column } from '../../table/table.js';
import { cssColor, mix } from '../../visual/color/rgba.js';
import type { Scene, Shape } from '../../visual/scene/scene.js';
import type { Series } from '../../visual/series/series.js';
import type { PointStyle } from '../../visual/series/spec.js';

/** Beyond this many rows, numbers and dates are measures rather than names. */
const MAX_NUMBERED = 5000;

/** The name, among those looked for, of the row at a position. */
type Finder = (position: number) => string | undefined;

const namesOfSeries = ({ name, key }: Series): string[] => [name, ...(key ? [key, ...key.split(' · ')] : [])];

const columnNames = new WeakMap<Column, Set<string>>();

function namesInColumn(column: Column): Set<string> {
  if (column.type === 'text') return new Set(encodeColumn(column).names);
  const { length } = column.values;
  return cached(
    columnNames,
    column,
    () =>
      new Set(Array.from({ length: length > MAX_NUMBERED ? 0 : length }, (_, at) => cellText(column, at))),
  );
}

/** The columns that name a series' points. Numbers along a line name none. */
function namingColumns({ columns: { label, x, colorBy, legendLabel }, spec }: Series): Column[] {
  const { banded, space } = spec.kind as Mark;
  const hasSlots = banded || space !== 'plane';
  return [label, x, legendLabel, colorBy].filter(
    (column) => column && (column.type === 'text' || (hasSlots && column !== colorBy)),
  ) as Column[];
}

/** Gives series and categories their colours by name, and greys all but those that are picked out. */
export class Recoloring {
  /** Every name that the chart has. */
  readonly known = new Set<string>();
  readonly #picks: Set<string>;
  readonly #context: Context;
  readonly #grey: string;
  /** How each series is drawn: its shapes in place, and those on top of all others. */
  readonly #painters = new Map<Series, (draw: (style: Partial<Series>) => Shape[]) => [Shape[], Shape[]]>();
  readonly #raised = new WeakMap<Shape[], Shape[]>();

  constructor(
    readonly named: Map<string, string>,
    picks: string[],
    context: Context,
  ) {
    const { background, text, dark } = context.theme;
    this.#picks = new Set(picks);
    this.#context = context;
    this.#grey = cssColor(mix(context.rgba(background)!, context.rgba(text)!, dark ? 0.3 : 0.24));
  }

  isPicked(series: Series): boolean {
    return namesOfSeries(series).some((name) => this.#picks.has(name));
  }

  /** The colour of a group in a treemap, or a node in a Sankey diagram. */
  colorOf(name: string, usual: string): string {
    this.known.add(name);
    return this.#picks.size && !this.#picks.has(name) ? this.#grey : (this.named.get(name) ?? usual);
  }

  apply(all: Series[]): void {
    const names = new Map<Column, Set<string>>();
    const namesOf = (column: Column): Set<string> => cached(names, column, () => namesInColumn(column));
    /** Finds, for the row at a position, the first of some names that it has. Nothing if no row has any. */
    const finder = (series: Series, wanted: Set<string> | Map<string, string>): Finder | undefined => {
      const { rows, dataset } = series;
      const columns = (wanted.size ? namingColumns(series) : []).filter((column) =>
        [...wanted.keys()].some((name) => namesOf(column).has(name)),
      );
      if (!columns.length) return undefined;
      return (position: number): string | undefined =>
        columns
          .map((column) => cellText(column, rows.indexAt(position) - dataset.first))
          .find((name) => wanted.has(name));
    };
    // Trees and flows ask for their colours themselves.
    const flat = all.filter(
      ({ spec }) => /plane|pie/.test(spec.kind.space) && !(spec as { path?: string }).path,
    );
    for (const series of all) {
      const { spec } = series;
      const name = namesOfSeries(series).find((own) => this.named.has(own));
      if (name !== undefined && !(spec.color ?? spec.fill)) series.color = this.named.get(name)!;
    }
    for (const series of flat) {
      const { styleAt, coloring, spec } = series;
      const nameAt = !coloring && !(spec.kind as Mark).connected && finder(series, this.named);
      if (!nameAt) continue;
      series.styleAt = (position) => {
        const style = styleAt?.(position);
        return { ...style, color: style?.color ?? this.named.get(nameAt(position)!) };
      };
    }

    if (!this.#picks.size) return;
    const finders = flat.map((series) => finder(series, this.#picks));
    for (const series of flat) for (const name of namesOfSeries(series)) this.known.add(name);
    for (const series of flat) for (const column of namingColumns(series)) namesOf(column);
    for (const own of names.values()) for (const name of own) this.known.add(name);
    // A misspelt name must not turn the whole chart grey.
    if (![...this.#picks].some((name) => this.known.has(name))) return;
    flat.forEach((series, at) => this.#emphasize(series, finders[at]));
    for (const coloring of new Set(flat.map((series) => series.coloring))) {
      const items = coloring?.items ?? [];
      if (items.some(({ name }) => this.#picks.has(name)))
        for (const item of items) if (!this.#picks.has(item.name)) item.color = this.#grey;
    }
    for (const spec of new Set(flat.map((series) => series.spec as MarkSpec))) {
      const { kind } = spec;
      if (kind.space === 'plane')
        spec.kind = { ...kind, draw: (track, frame) => this.#draw(kind, track, frame) };
    }
  }

  /** Puts what is picked out after the last of the other marks. */
  raise(scene: Scene): Scene {
    const tops: Shape[] = [];
    let end = 0;
    scene.shapes.forEach((shape, at) => {
      const top = shape.kind === 'group' && this.#raised.get(shape.shapes);
      if (!top) return;
      tops.push({ ...shape, shapes: top });
      end = at + 1;
    });
    return { ...scene, shapes: [...scene.shapes.slice(0, end), ...tops, ...scene.shapes.slice(end)] };
  }

  #emphasize(series: Series, pickAt?: Finder): void {
    if (this.isPicked(series)) return void this.#painters.set(series, (draw) => [[], draw({})]);
    const { styleAt, spec } = series;
    const { connected, banded, space } = spec.kind as Mark;
    const color = this.#grey;
    const own = series.color;
    const style = (position: number): PointStyle => ({
      ...styleAt?.(position),
      ...(pickAt?.(position) === undefined && { color }),
    });
    if (styleAt || pickAt || space !== 'plane') series.styleAt = style;
    series.isPickedAt = (position) => pickAt?.(position) !== undefined;
    if (pickAt && !connected) {
      const only = (isPicked: boolean): Partial<Series> => ({
        styleAt: (position) =>
          (pickAt(position) !== undefined) === isPicked ? style(position) : { size: 0 },
      });
      this.#painters.set(series, (draw) => (banded ? [draw({}), []] : [draw(only(false)), draw(only(true))]));
      return;
    }
    series.color = color;
    if (pickAt)
      series.styleAt = (at) => (pickAt(at) === undefined ? { color, size: 0 } : { color: own, ...style(at) });
    const greyed = (paint?: string): string | undefined => (paint && paint !== 'none' ? color : paint);
    const dull = {
      ...spec,
      fill: greyed(spec.fill),
      stroke: greyed(spec.stroke),
      upColor: color,
      downColor: color,
    };
    // Grey layers of a stack would run together without a seam.
    if (isStacked(spec as MarkSpec) && spec.kind.swatch === 'box')
      Object.assign(dull, { stroke: this.#context.theme.background, strokeWidth: banded ? 1 : 1.5 });
    this.#painters.set(series, (draw) => [draw({ spec: dull }), []]);
  }

  #draw(kind: Mark, track: Track, frame: Frame): Shape[] {
    const painter = this.#painters.get(track.series);
    // A copy of a series, as a selection draws it, has colours of its own.
    if (!painter) return kind.draw(track, frame);
    const [shapes, top] = painter((style) =>
      kind.draw({ ...track, series: { ...track.series, ...style } as Track['series'] }, frame),
    );
    this.#raised.set(shapes, top);
    return shapes;
  }
}
