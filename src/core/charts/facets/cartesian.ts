import { groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { clamp, type Rect, type Size } from '../../base/geometry.js';
import { SIDES, type Side } from '../../visual/scale/scale.js';
import type { Label } from '../../visual/scene/scene.js';
import { shorten } from '../../visual/scene/text.js';
import type { Annotation } from '../cartesian/annotations.js';
import type { AxisNames, CartesianFigure } from '../cartesian/figure.js';
import type { arrange, Layout, LayoutRequest, Margins, PlacedAxis } from '../cartesian/layout.js';
import type { FittedLabel } from '../cartesian/tick-labels.js';
import { isWhole } from '../cartesian/view.js';
import type { Axis, Direction, PlaneModel } from '../plane/model.js';
import { onScreen } from './cartesian-wish.js';
import { joinFigures, type FacetFigure } from './figure.js';
import type { Grid } from './grid.js';
import type { Panels } from './panels.js';

/** The panels of a cartesian chart, before they have a size. */
export interface CartesianPanels {
  panels: Panels;
  models: PlaneModel[];
  annotations: Annotation[][];
  free: Direction[];
  /** The gap between columns when x was last whole, which a zoom must not change. */
  gap?: number;
}

/** The host lends these, so that facets on a pie bring none of them. */
export type CartesianCode = [typeof CartesianFigure, typeof arrange];

const GAP = 18;
const MAX_GAP = 48;

const placedIn = ({ axes }: Layout): PlacedAxis[] => [...axes.x, ...axes.y];

/** Labels that would reach into the next panel are pushed back, or give way to their neighbours. */
function keepWithin(labels: FittedLabel[], from: number, to: number): FittedLabel[] {
  const moved = labels.map((label) => ({
    ...label,
    at: clamp(label.at, from + label.size / 2, to - label.size / 2),
  }));
  const isClear = (label: FittedLabel, other?: FittedLabel): boolean =>
    other?.inset !== label.inset || Math.abs(label.at - other.at) >= (label.size + other.size) / 2 + 3;
  const isPushed = (at: number): boolean => moved[at]?.at !== labels[at]?.at;
  const kept: FittedLabel[] = [];
  moved.forEach((label, at) => {
    const next = isPushed(at + 1) ? undefined : moved[at + 1];
    if (!isPushed(at) || (isClear(label, kept.at(-1)) && isClear(label, next))) kept.push(label);
  });
  return kept;
}

/** A layout moved to another plot. Only the axes that `shows` allows keep their labels, and none its title. */
function moveTo(layout: Layout, plot: Rect, gap: number, shows: (placed: PlacedAxis) => boolean): Layout {
  const move = (placed: PlacedAxis): PlacedAxis => {
    const { upright, ruler, fitted } = placed;
    const by = upright ? plot.y - layout.plot.y : plot.x - layout.plot.x;
    let labels = shows(placed) ? fitted.labels.map((label) => ({ ...label, at: label.at + by })) : [];
    if (!upright && !fitted.slanted)
      labels = keepWithin(labels, plot.x - gap / 2 + 4, plot.x + plot.width + gap / 2 - 4);
    return {
      ...placed,
      title: undefined,
      ruler: { ...ruler, start: ruler.start + by },
      fitted: { ...fitted, labels },
    };
  };
  return { ...layout, plot, axes: { x: layout.axes.x.map(move), y: layout.axes.y.map(move) } };
}

/** Each side's axis titles, once for all the panels. */
function axisTitles(titles: Map<Side, PlacedAxis[]>, area: Rect, plot: Rect, context: Context): Label[] {
  const inset = context.theme.lineHeight / 2 + 1;
  return Array.from(titles, ([side, axes]) => {
    const { upright } = axes[0];
    const whole = [...new Set(axes.map(({ axis }) => axis.spec.label))].join(' · ').replaceAll('\n', ' ');
    const text = shorten(whole, upright ? plot.height : plot.width, context, true);
    return {
      text,
      title: text === whole ? undefined : whole,
      x:
        { left: area.x + inset, right: area.x + area.width - inset }[side as 'left'] ??
        plot.x + plot.width / 2,
      y:
        { top: area.y + inset, bottom: area.y + area.height - inset }[side as 'top'] ??
        plot.y + plot.height / 2,
      anchorX: 0.5,
      anchorY: 0.5,
      rotate: upright ? (side === 'left' ? -90 : 90) : 0,
      part: 'axis-label',
    };
  });
}

/** Equal plots, with one layout for all unless an axis is free. Shared axes are labelled only on the outside. */
export function cartesianFacets(
  state: CartesianPanels,
  grid: Grid,
  request: LayoutRequest,
  [Figure, arrangeAxes]: CartesianCode,
  context: Context,
): CartesianFigure {
  const { panels, models, annotations, free } = state;
  const { area, horizontal } = request;
  const { columns, rows } = grid;
  const [ownLevel, ownUpright] = onScreen(horizontal).map((direction) => free.includes(direction));
  const lead = Math.max(
    0,
    models.findIndex(({ tracks }) => tracks.length),
  );
  const titleRoom = context.theme.lineHeight + 6;

  const notes = groupBy(annotations.flat(), ({ axes }) => axes.y);
  const includes = (axis: Axis): number[] => notes.get(axis)?.flatMap(({ units }) => units.y) ?? [];

  let margins: Margins = request.margins ?? { left: 4, right: 4, top: 0, bottom: 4 };
  let overhang = request.margins ? (state.gap ?? GAP) : GAP;
  let titles = new Map<Side, PlacedAxis[]>();
  let layouts: Layout[];
  let boxes: Rect[];
  let gap: Size;
  // Margins depend on labels, and labels on the plots' size. Margins only grow, so a few rounds settle it.
  for (let round = 0; ; round++) {
    const [left, right, top, bottom] = (['left', 'right', 'top', 'bottom'] as const).map(
      (side) => margins[side] + (titles.has(side) ? titleRoom : 0),
    );
    gap = {
      width: ownUpright ? Math.max(overhang, margins.left + margins.right + 6) : overhang,
      height: (ownLevel ? margins.bottom + margins.top : 0) + (grid.isTable ? GAP : 10),
    };
    const room = {
      x: area.x + left,
      y: area.y + top,
      width: area.width - left - right,
      height: area.height - top - bottom,
    };
    boxes = grid.boxes(room, gap);
    const [plot] = boxes;
    // The room limits how long labels may be, so that of a free axis is one panel's.
    const width = Math.max(area.width / (ownUpright ? columns / 1.3 : 1), plot.width + 2 * MAX_GAP);
    const height = Math.max(area.height / (ownLevel ? rows : 1), plot.height + 4 * titleRoom);
    const around = {
      left: margins.left,
      top: titleRoom,
      right: width - margins.left - plot.width,
      bottom: height - titleRoom - plot.height,
    };
    const cell = { x: plot.x - around.left, y: plot.y - around.top, width, height };
    const arranged = (at: number, windows: LayoutRequest['windows']): [Layout, Margins] => {
      const own = { ...request, model: models[at], area: cell, windows, includes };
      return arrangeAxes(own, around, { level: 1, upright: 1 }, context);
    };
    const first = arranged(lead, request.windows);
    // Free axes follow the first in proportion.
    const windows = { ...request.windows };
    for (const direction of free) windows[direction] &&= { shares: first[0].shares[direction] };
    const all = models.map((_, at) => (free.length && at !== lead ? arranged(at, windows) : first));
    layouts = all.map(([layout]) => layout);

    const before = JSON.stringify([margins, overhang, titles.size]);
    const next = { ...margins };
    for (const [layout, needed] of new Set(all)) {
      const placed = placedIn(layout);
      // The top tick's label has room beside the title.
      if (!placed.some(({ side, fitted }) => side === 'top' && fitted.labels.length)) needed.top = 0;
      for (const side of SIDES) next[side] = Math.max(next[side], Math.ceil(needed[side] - 0.01));
      for (const { upright, fitted, axis } of placed) {
        if (upright || !isWhole(layout.shares[axis.spec.direction as Direction]) || fitted.slanted) continue;
        const past = Math.max(plot.x - fitted.reach[0], fitted.reach[1] - plot.x - plot.width);
        overhang = clamp(
          Math.ceil(2 * past + 8),
          overhang,
          Math.max(GAP, Math.min(MAX_GAP, Math.floor(plot.width / 4))),
        );
      }
    }
    titles = groupBy(
      placedIn(first[0]).filter(({ axis }) => axis.spec.label && axis.tracks.length),
      ({ side }) => side,
    );
    if (round === 4 || before === JSON.stringify([next, overhang, titles.size])) break;
    margins = next;
  }
  state.gap = overhang;

  const moved = layouts.map((layout, at) => {
    const isOuter = {
      left: at % columns === 0,
      right: at % columns === columns - 1 || at === models.length - 1,
      top: at < columns,
      bottom: at + columns >= models.length,
    };
    const shows = ({ side, upright }: PlacedAxis): boolean =>
      (upright ? ownUpright : ownLevel) || isOuter[side];
    return { ...moveTo(layout, boxes[at], columns > 1 ? gap.width : Infinity, shows), margins };
  });
  const figures = moved.map((layout, at) => {
    const { x, y, width, height } = boxes[at];
    const room = { x: x - 4, y: y - 4, width: width + 8, height: height + 8 };
    return new Figure(
      { ...request, model: models[at], area: room, layout, heightIsSet: true },
      annotations[at],
      context,
    );
  });
  const joined: FacetFigure<CartesianFigure> = joinFigures(figures, boxes, panels, () => [
    ...grid.titles(boxes, 0, margins.top, margins.right),
    ...axisTitles(titles, area, joined.plot, context),
  ]);
  const { panelAt, panelOf, facetOf, into } = joined;
  const { axes } = models[lead];
  const chosen = (names?: AxisNames): CartesianFigure =>
    names?.facet === undefined ? figures[lead] : panelOf(names.facet);
  // To the view and the controllers it is its first panel, with the lanes of all.
  const whole = new Figure(
    { ...request, model: { axes, tracks: [] }, layout: moved[lead], heightIsSet: true },
    [],
    context,
  );
  const members: Partial<CartesianFigure> = {
    model: { axes, tracks: models.flatMap(({ tracks }) => tracks) },
    frames: figures.flatMap(({ frames }) => frames),
    into: (pixel, lane = figures[lead].lanes[0]) => into!(pixel, lane),
    axis: (direction, names) => chosen(names).axis(direction, names),
    toPixel: (point, names) => chosen(names).toPixel(point, names),
    toValue: (pixel, names) => ({ ...panelAt(pixel).toValue(pixel, names), facet: facetOf(panelAt(pixel)) }),
    samplesAt(unit, lookup, names) {
      if (names?.facet !== undefined) return chosen(names).samplesAt(unit, lookup, names);
      const { scale } = whole.axis('x', names).axis;
      const x = scale.toDatum(scale.toValue(unit));
      return figures.flatMap((figure) => {
        const own = figure.axis('x', names).axis.scale;
        return figure.samplesAt(own === scale ? unit : own.toUnit(x), lookup, names);
      });
    },
  };
  return Object.assign(whole, joined, members);
}
