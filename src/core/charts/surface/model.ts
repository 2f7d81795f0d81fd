import { cached, groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import { isCount, summaryOf, type Summary } from '../../base/numbers/aggregate.js';
import { gather, tabulate } from '../../base/numbers/arrays.js';
import { extentOf, joinExtents, withoutInfinities } from '../../base/numbers/extremes.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { attempt, quote } from '../../base/problem.js';
import type { Dataset } from '../../table/dataset.js';
import { findColumn } from '../../table/fields.js';
import type { Column } from '../../table/table.js';
import type { Legend } from '../../visual/figure.js';
import { limitsOf } from '../../visual/scale/axis-limits.js';
import { createScale, widen } from '../../visual/scale/create-scale.js';
import type { AxisSpec, Scale } from '../../visual/scale/scale.js';
import { countable } from '../../visual/series/aggregate.js';
import { bindSeries } from '../../visual/series/bind.js';
import { requireColumn } from '../../visual/series/fields.js';
import { legendOf } from '../../visual/series/legend.js';
import { arrangeBars, createBarSheet } from './bars.js';
import { AXES, type Vector } from './camera.js';
import { createLineSheet } from './lines.js';
import { enforceSide, rowsOfMatrix } from './matrix.js';
import { planeAcross } from './mesh.js';
import { createSheet, type Sheet } from './sheet.js';
import { DIRECTIONS, type Placed, type SurfaceAxis, type SurfaceSpec } from './spec.js';

export interface SurfaceModel {
  /** Half of each side of the box. */
  half: Vector;
  axes: SurfaceAxis[];
  sheets: Sheet[];
  legend: Legend;
}

const matrices = new WeakMap<Dataset, Map<string, Dataset>>();

/** The same series with its data as rows and its fields named. */
function asRows(spec: SurfaceSpec): SurfaceSpec {
  let { dataset } = spec;
  if (!dataset?.length) return spec;
  const { form, rowLength, x = 'x', z = form && spec.aggregate === 'count' ? x : 'z' } = spec;
  // Bars and lines that `by` splits can each have a row of the floor.
  const { y = (form && !dataset.column('y') && spec.by) || 'y' } = spec;
  const { names, first, length } = dataset;
  const isRows =
    (spec.x ?? spec.y ?? spec.z) ||
    (dataset.literal && names.length > 1) ||
    DIRECTIONS.every((name) => findColumn(names, name) >= 0);
  if (rowLength || !isRows) {
    const key = `${[rowLength, first, length]}`;
    if (!matrices.get(dataset)?.has(key)) matrices.set(dataset, new Map());
    dataset = cached(matrices.get(dataset)!, key, () => rowsOfMatrix(spec.dataset!, rowLength));
  }
  if (form && !spec.z && !dataset.column(z))
    throw new Error(`<${spec.tag}> in <chart-surface> needs a height. Name its field with z="…".`);
  enforceSide(Math.sqrt(dataset.length));
  if (spec.colorizer?.field) requireColumn(dataset, spec.colorizer.field, 'field', 'chart-colorizer');
  // A series is named after its height.
  const kind = { ...spec.kind, measures: [spec.heightAxis ?? 'z'] };
  return { ...spec, kind, x, y, z, dataset, colorBy: spec.colorizer?.field ?? spec.colorBy };
}

/** Merges the heights at each place in the plane into the first row there, and marks the other rows. */
function mergeTwins(values: Numbers[], height: number, how: Summary = 'mean'): Uint8Array {
  const [u, v] = planeAcross(height).map((axis) => values[axis]);
  const heights = new Float64Array(u.length).fill(NaN);
  const merged = new Uint8Array(u.length).fill(1);
  for (const twins of groupBy(u.keys(), (row) => `${u[row]} ${v[row]}`).values()) {
    merged[twins[0]] = 0;
    heights[twins[0]] = summaryOf(gather(values[height], new Uint32Array(twins)), how);
  }
  values[height] = heights;
  return merged;
}

function rangeOf(spec: AxisSpec, scale: Scale, extent: Pair, isHeight: boolean, context: Context): Pair {
  const [low, high] = limitsOf(spec, scale, context);
  const limit = ([min, max]: Pair): Pair => [isNaN(low) ? min : low, isNaN(high) ? max : high];
  if (scale.slots !== undefined) {
    const [first, last] = limit([0, scale.slots - 1]);
    const room = last > first && (spec.plotMode ?? 'on-ticks') === 'on-ticks' ? 0 : 0.5;
    return [first - room, Math.max(first, last) + room];
  }
  let range = limit(widen(extent, scale));
  // One limit may lie beyond all the data.
  if (range[0] >= range[1]) range = limit(widen(isNaN(low) ? [high, high] : [low, low], scale));
  return isHeight ? limit(scale.nice(range, 5)) : range;
}

/** `aspect` gives the proportions of the box. */
export function buildSurface(
  specs: SurfaceSpec[],
  axisSpecs: AxisSpec[],
  aspect: Vector,
  context: Context,
): SurfaceModel {
  const half = aspect.map((side) => side / Math.max(...aspect));
  const all = bindSeries(
    specs.flatMap((spec) => attempt(context, () => asRows(spec)) ?? []),
    context,
  );
  const shown = all.filter((series) => series.visible);
  const guides = DIRECTIONS.map((direction) => {
    const given = axisSpecs.find((axis) => axis.direction === direction) ?? { direction };
    const showsShares =
      direction === 'z' && shown.some(({ spec }) => spec.form === 'bars' && spec.combine === 'stack100');
    const spec = showsShares ? { ...given, format: given.format ?? 'P0' } : given;
    const columns = shown.map(({ rows, columns, spec }): Column => {
      const column = rows.pick(columns[direction]!);
      const counts =
        isCount(spec.aggregate) && !spec.triangleIndices && direction === (spec.heightAxis ?? 'z');
      // A count is a plain number, whatever the cells hold.
      return counts ? { name: column.name, type: 'number', values: countable(column) } : column;
    });
    const name = columns[0]?.name ?? '';
    const title = spec.label ?? (/^([xyz]|\$[A-Z]+)$/i.test(name) ? undefined : name);
    return { spec, columns, title, scale: createScale(spec, columns, context) };
  });
  const placed = shown.flatMap(
    (series, index) =>
      attempt(context, (): Placed => {
        const { heightAxis = 'z', aggregate, triangleIndices } = series.spec;
        const height = DIRECTIONS.indexOf(heightAxis);
        const values = guides.map(({ scale, columns }) => withoutInfinities(scale.valuesOf(columns[index])));
        if (series.spec.form === 'bars') {
          // A bar with no place must not stretch the axis or the colours.
          const [x, y, z] = values;
          let lost = 0;
          values[2] = tabulate(z.length, (row) => (isNaN(x[row] + y[row]) ? (lost++, NaN) : z[row]));
          if (lost)
            context.warn(
              `${quote(series.name)}: ${lost} of ${z.length} rows have no x or y and are left out.`,
            );
        }
        const hasSlots = guides.every(({ scale }, axis) => !scale.slots === (axis === height));
        const merges = (aggregate || hasSlots) && aggregate !== 'none' && !triangleIndices;
        const merged = merges ? mergeTwins(values, height, aggregate) : undefined;
        return {
          series,
          height,
          values,
          merged,
          units: guides.map(({ scale }, axis) => scale.unitsOf(values[axis])),
        };
      }) ?? [],
  );
  const { bars, pitches } = arrangeBars(
    placed.filter(({ series }) => series.spec.form === 'bars'),
    guides,
  );
  const extentAlong = (one: Placed, axis: number): Pair => {
    const [min, max] = extentOf(axis === 2 ? (bars.get(one)?.tops ?? one.units[2]) : one.units[axis]);
    if (!bars.has(one)) return [min, max];
    const shift = bars.get(one)!.shifts[axis];
    if (axis < 2) return [min + shift - pitches[axis] / 2, max + shift + pitches[axis] / 2];
    // Bars stand on zero; on a log axis, a little below the lowest.
    return guides[2].scale.type === 'log' ? [min - 1e-6, max] : [Math.min(0, min), Math.max(0, max)];
  };
  const axes = AXES.map((axis): SurfaceAxis => {
    const { scale, title } = guides[axis];
    const spec: AxisSpec = { ...guides[axis].spec, ...(bars.size && { plotMode: 'between-ticks' }) };
    const extent = joinExtents(placed.map((one) => extentAlong(one, axis)));
    const isHeight = placed.some(({ height }) => height === axis);
    const range = rangeOf(spec, scale, extent, isHeight, context);
    const middle = range[0] / 2 + range[1] / 2;
    const factor = ((spec.inverse ? -1 : 1) * half[axis]) / (range[1] - middle);
    return { spec, scale, title, range, place: (unit) => (unit - middle) * factor };
  });
  const sheets = placed.flatMap((one) => {
    if (one.units.some((units) => extentOf(units)[0] === Infinity)) return [];
    const create = (): Sheet => {
      if (bars.has(one)) return createBarSheet(one, bars.get(one)!, axes, half, all.length < 2, context);
      if (one.series.spec.form) return createLineSheet(one, axes, half, context);
      return createSheet(one, axes, half, all.length < 2, context);
    };
    return attempt(context, create) ?? [];
  });
  const legend = legendOf(all);
  // Series that `by` splits share one bar.
  legend.bars = [...new Map(sheets.flatMap(({ bar }) => (bar ? [[JSON.stringify(bar), bar]] : []))).values()];
  if (legend.bars.length) {
    legend.wanted = true;
    if (all.length < 2) legend.items = [];
  }
  return { half, axes, sheets, legend };
}
