import type { Context } from '../../base/context.js';
import { enforceLimit, MAX_POINTS, MAX_SERIES } from '../../base/limits.js';
import { attempt, messageOf } from '../../base/problem.js';
import { colorBy, paletteColor } from '../color/color-by.js';
import { paletteIndices } from '../color/names.js';
import { paintable } from '../color/rgba.js';
import { resolveColumns } from './fields.js';
import { checkTooltipFormat } from './row-tokens.js';
import { allRows, splitRows } from './rows.js';
import type { Series } from './series.js';
import type { PointStyle, SeriesSpec } from './spec.js';

function styler({ spec, dataset, rows, coloring }: Series, context: Context): Series['styleAt'] {
  if (!coloring && !spec.pointStyle) return undefined;
  return (position) => {
    const index = rows.indexAt(position);
    let style: PointStyle | null | undefined;
    try {
      style = spec.pointStyle?.(dataset.row(index));
    } catch (error) {
      context.error(`The pointStyle function of <${spec.tag}> threw: ${messageOf(error)}`);
    }
    const color = style?.color ?? coloring?.colorAt(index - dataset.first);
    return { ...style, color: paintable(color, 'color', context) };
  };
}

function bindTag<Spec extends SeriesSpec>(given: Spec, before: number, context: Context): Series<Spec>[] {
  const { dataset, kind } = given;
  if (!dataset?.length) return [];
  const spec = { ...given };
  for (const paint of ['color', 'fill', 'stroke'] as const)
    spec[paint] = paintable(spec[paint], paint, context);
  const variants = resolveColumns(spec, dataset, context.warn);
  const { by, colorBy: colorColumn } = variants[0];
  const groups = by ? splitRows(dataset, by) : new Map([['', allRows(dataset)]]);
  enforceLimit(before + groups.size * variants.length, MAX_SERIES, 'series');
  const coloring = colorColumn && attempt(context, () => colorBy(colorColumn, spec.colorizer, context));
  const ownColor = [spec.color, kind.swatch !== 'line' && spec.fill, !spec.outlined && spec.stroke].find(
    (color) => color && color !== 'none',
  ) as string | undefined;

  const all: Series<Spec>[] = [];
  for (const [group, rows] of groups) {
    enforceLimit(rows.length, MAX_POINTS, 'points in a series');
    for (const columns of variants) {
      const number = before + all.length;
      const { name: measure } = columns[kind.measures.at(-1)!]!;
      const parts = [...(by ? [group || '(blank)'] : []), ...(variants.length > 1 ? [measure] : [])];
      const key = parts.length ? parts.join(' · ') : undefined;
      const to = kind.measures[0] === 'y2' ? ` – ${columns.y2!.name}` : '';
      const unnamed = dataset.literal || /^\$[A-Z]+$/.test(measure);
      const series: Series<Spec> = {
        spec,
        dataset,
        columns,
        rows,
        key,
        coloring,
        name:
          spec.name && key
            ? `${spec.name} · ${key}`
            : spec.name || ((by || !unnamed) && (key ?? measure + to)) || `Series ${number + 1}`,
        color: ownColor ?? kind.defaultColor?.(context.theme) ?? '',
        visible: (spec.visible ?? true) !== (key !== undefined && !!spec.toggled?.has(key)),
      };
      series.styleAt = styler(series, context);
      checkTooltipFormat(series, context);
      all.push(series);
    }
  }
  return all;
}

/** A series that `by` made keeps its colour as others come and go. The rest go by their position. */
function assignColors(all: Series[], context: Context): void {
  const seen = new Map<string, number>();
  const names = all.map(({ columns, key }) => {
    if (!columns.by) return undefined;
    // Two tags that split by one column have colours of their own.
    seen.set(key!, (seen.get(key!) ?? 0) + 1);
    return `${seen.get(key!)} ${key}`;
  });
  const scope = `by ${all.find(({ columns }) => columns.by)?.columns.by!.name}`;
  (seen.size ? paletteIndices(scope, names, context) : [...all.keys()]).forEach(
    (index, at) => (all[at].color ||= paletteColor(context, index)),
  );
}

/** Turns tags into series. A tag that cannot be bound reports why and leaves the others be. */
export function bindSeries<Spec extends SeriesSpec>(specs: Spec[], context: Context): Series<Spec>[] {
  const all: Series<Spec>[] = [];
  const bind = (spec: Spec): Series<Spec>[] =>
    attempt(context, () => bindTag(spec, all.length, context)) ?? [];
  for (const spec of specs) all.push(...(spec.link?.bind(spec, bind) ?? bind(spec)));
  assignColors(all, context);
  context.theme.finish?.bound(all);
  return all;
}
