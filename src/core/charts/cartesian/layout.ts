import type { Context } from '../../base/context.js';
import type { Pair, Rect } from '../../base/geometry.js';
import { SIDES, type Side } from '../../visual/scale/scale.js';
import { limitedExtentOf, marginOf, xDomain, yDomain, yExtentOf, yReach } from '../plane/domain.js';
import type { Ruler } from '../plane/marks/mark.js';
import { DIRECTIONS, type Axis, type Direction, type PlaneModel } from '../plane/model.js';
import type { GridCode, Wish } from './shared-grid.js';
import { fitTicks, isNamed, tickCount, type FittedTicks } from './tick-labels.js';
import { applyWindow, isWhole, WHOLE, type Window } from './view.js';

export type Margins = Record<Side, number>;

export interface LayoutRequest {
  model: PlaneModel;
  /** The room for the plot and its axes. */
  area: Rect;
  horizontal: boolean;
  windows: Partial<Record<Direction, Window>>;
  /** The reader can zoom y, so it must not follow the points in view. */
  yIsFree?: boolean;
  /** y units that an axis must reach besides its data, such as those of annotations. */
  includes?(axis: Axis): number[];
  /** The margins to keep at least, so that the plot holds still while the view changes. */
  margins?: Margins;
  /** The `margins` are exact, whatever the labels need. */
  keepsMargins?: boolean;
  /** The layout itself, for a panel of facets. */
  layout?: Layout;
  /** It has no axes, and its data fills the area. */
  sparkline?: boolean;
  /** The px to leave free right of the plot and its axes. */
  endRoom?: number;
  /** The page chose the height, so categories that it leaves unnamed need no warning. */
  heightIsSet?: boolean;
}

export interface PlacedAxis {
  axis: Axis;
  /** It runs up the screen. */
  upright: boolean;
  side: Side;
  /** All of it, in units; the ruler has the part in view. */
  domain: Pair;
  ruler: Ruler;
  fitted: FittedTicks;
  /** Its `label`, if that is shown. */
  title?: string;
  /** From the plot's edge to where the axis, its labels and its title begin. */
  offsets: { axis: number; labels: number; title: number };
}

export interface Layout {
  plot: Rect;
  margins: Margins;
  axes: Record<Direction, PlacedAxis[]>;
  /** The part of each direction in view, 0–1. */
  shares: Record<Direction, Pair>;
}

export const STRIP_DEPTH = 14;
export const TICK_LENGTH = 4;
const EDGE = 4;

/** What the axes give up so that the data has room: 0 nothing, 1 their titles, 2 their labels too. */
type Cuts = Record<'level' | 'upright', number>;

const edges = (edge = EDGE): Margins => ({ left: edge, right: edge, top: edge, bottom: edge });

const hasValues = (extents: Pair[]): boolean => extents.some(([min, max]) => min <= max);

function sideOf({ spec }: Axis, upright: boolean, order: number): Side {
  const far = spec.side ? spec.side === 'right' || spec.side === 'top' : order % 2 === 1;
  return upright ? (far ? 'right' : 'left') : far ? 'top' : 'bottom';
}

function rulerFor(axis: Axis, range: Pair, plot: Rect, upright: boolean): Ruler {
  const { spec, scale, pitch } = axis;
  // Categories and bars read from the top down, as a list does.
  const isList = spec.direction === 'x' && (scale.slots !== undefined || pitch > 0);
  const length = upright ? plot.height : plot.width;
  const [from, to] = (spec.span ?? WHOLE).map((share) =>
    upright ? plot.y + (1 - share) * length : plot.x + share * length,
  );
  const [start, end] = !!spec.inverse !== (upright && isList) ? [to, from] : [from, to];
  return { origin: range[0], start, scale: (end - start) / (range[1] - range[0]), range };
}

export function arrange(
  request: LayoutRequest,
  margins: Margins,
  cuts: Cuts,
  context: Context,
): [Layout, Margins] {
  const { lineHeight } = context.theme;
  const { model, area, horizontal, windows } = request;
  const plot: Rect = {
    x: area.x + margins.left,
    y: area.y + margins.top,
    width: Math.max(1, area.width - margins.left - margins.right),
    height: Math.max(1, area.height - margins.top - margins.bottom),
  };
  const isUpright = (direction: Direction): boolean => (direction === 'x') === horizontal;
  const lengthOf = (direction: Direction, span = WHOLE): number =>
    (isUpright(direction) ? plot.height : plot.width) * (span[1] - span[0]);
  const wishOf = (axis: Axis, extents: Pair[]): Wish => {
    const length = lengthOf('y', axis.spec.span);
    const count = tickCount(length, !horizontal, context);
    const extra = (request.includes?.(axis) ?? []).map((unit): Pair => [unit, unit]);
    const reach = yReach(axis, [...extents, ...extra], length, horizontal ? context : undefined);
    return { axis, count, reach, domain: request.sparkline ? reach : yDomain(axis, reach, count) };
  };
  let wishes = model.axes.y.map((axis) => {
    const limited = axis.spec.fit === 'all' ? [] : axis.tracks.map(limitedExtentOf);
    return wishOf(axis, hasValues(limited) ? limited : axis.tracks.map((track) => yExtentOf(track)));
  });
  const grid = model.axes.y.find(({ spec }) => spec.code)?.spec.code as GridCode | undefined;
  grid?.shareGrid(wishes);
  const domains = {
    x: model.axes.x.map((axis) => xDomain(axis, lengthOf('x', axis.spec.span))),
    y: wishes.map(({ domain }) => domain),
  };
  const [x, y] = DIRECTIONS.map((direction) =>
    applyWindow(windows[direction], model.axes[direction], domains[direction], lengthOf(direction)),
  );
  if (!isWhole(x.shares) && isWhole(y.shares)) {
    wishes = wishes.map((whole) => {
      const { axis } = whole;
      const follows = (axis.spec.fit ?? (request.yIsFree ? 'all' : 'visible')) !== 'all';
      const extents = follows
        ? axis.tracks.map((track) =>
            yExtentOf(track, x.ranges[model.axes.x.indexOf(track.axes.x.whole ?? track.axes.x)]),
          )
        : [];
      // An axis that does not follow the view holds still, and the others suit their ticks to it.
      return hasValues(extents)
        ? wishOf(axis, extents)
        : { ...whole, axis: { ...axis, limits: whole.domain } };
    });
    grid?.shareGrid(wishes);
    y.ranges = wishes.map(({ domain }) => domain);
  }

  const needed = edges();
  const taken: Record<Side, [span: Pair, end: number][]> = { left: [], right: [], top: [], bottom: [] };
  const [xAxes, yAxes] = DIRECTIONS.map((direction) => {
    const { ranges, shares } = direction === 'x' ? x : y;
    const upright = isUpright(direction);
    const bounds: Pair = upright ? [area.y, area.y + area.height] : [area.x, area.x + area.width];
    const all = model.axes[direction];
    const room = upright ? Math.min(area.width * 0.38, area.width / 2 - 32) : area.height * 0.3;
    const depth = room / Math.min(all.length, 2);
    const cut = cuts[upright ? 'upright' : 'level'];
    return all.map((axis, at): PlacedAxis => {
      const { spec } = axis;
      const span = spec.span ?? WHOLE;
      const isAlongside = ([from, to]: Pair): boolean => from < span[1] && span[0] < to;
      const side = sideOf(
        axis,
        upright,
        all.slice(0, at).filter((other) => isAlongside(other.spec.span ?? WHOLE)).length,
      );
      const ruler = rulerFor(axis, ranges[at], plot, upright);
      // No scale can be read from a very short axis, though a name beside a lone bar can.
      const isBare = cut > 1 || (bounds[1] - bounds[0] < 4 * lineHeight && !(upright && isNamed(axis)));
      const title = axis.tracks.length && !cut && !isBare ? spec.label : undefined;
      // An axis with nothing on it has no scale to show, unless it was given one.
      const fitted: FittedTicks =
        !isBare && (axis.tracks.length || !isNaN(axis.limits[0] + axis.limits[1]))
          ? fitTicks(
              grid && direction === 'y' ? grid.withStep(wishes[at], shares, context) : axis,
              ruler,
              upright,
              { bounds, depth },
              context,
            )
          : { ticks: [], labels: [], depth: 0, reach: [Infinity, -Infinity] };
      const start = Math.max(
        0,
        ...taken[side].filter(([other]) => isAlongside(other)).map(([, end]) => end + 10),
      );
      const labels = start + (spec.strips?.length ?? 0) * (STRIP_DEPTH + 2) + TICK_LENGTH + (upright ? 4 : 3);
      const beyond = labels + Math.ceil(fitted.depth) + 6;
      const end = title ? beyond + lineHeight : isBare ? labels - 8 : beyond - 5;
      taken[side].push([span, end]);
      needed[side] = Math.max(needed[side], end);
      // While zoomed, end labels come and go; they are pushed inward rather than moving the plot.
      if (isWhole(shares)) {
        const [before, after] = upright ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
        const from = upright ? plot.y : plot.x;
        const most = (bounds[1] - bounds[0]) / 4;
        needed[before] = Math.max(needed[before], Math.min(most, from - fitted.reach[0]));
        needed[after] = Math.max(needed[after], Math.min(most, fitted.reach[1] - from - lengthOf(direction)));
      }
      return {
        axis,
        upright,
        side,
        ruler,
        fitted,
        title,
        domain: domains[direction][at],
        offsets: { axis: start, labels, title: beyond },
      };
    });
  });
  if (request.endRoom) needed.right = request.endRoom + Math.max(0, ...taken.right.map(([, end]) => end));
  return [{ plot, margins, axes: { x: xAxes, y: yAxes }, shares: { x: x.shares, y: y.shares } }, needed];
}

/** Margins depend on labels, and labels on the plot's size; margins only grow, so a few rounds settle it. */
function settle(request: LayoutRequest, margins: Margins, cuts: Cuts, context: Context): Layout {
  for (let round = 0; ; round++) {
    const [layout, needed] = arrange(request, margins, cuts, context);
    if (round === 4 || request.keepsMargins || SIDES.every((side) => needed[side] <= margins[side] + 0.01))
      return layout;
    margins = { ...margins };
    for (const side of SIDES) margins[side] = Math.max(margins[side], Math.ceil(needed[side] - 0.01));
  }
}

/** Where the axes would leave a small plot less than half of the room, their text gives way. */
export function layOut(request: LayoutRequest, context: Context): Layout {
  const { lineHeight } = context.theme;
  // Half of a marker, or of a line's width, must still fit.
  if (request.sparkline)
    return arrange(
      request,
      edges(1 + Math.min(EDGE, marginOf(request.model.axes.y[0]))),
      { level: 2, upright: 2 },
      context,
    )[0];
  const cuts: Cuts = { level: 0, upright: 0 };
  let margins = { left: 16, right: EDGE, top: Math.ceil(lineHeight / 2), bottom: lineHeight + 8 };
  for (; ; margins = edges()) {
    const layout = settle(request, request.margins ?? margins, cuts, context);
    const isCramped = (side: 'width' | 'height'): boolean =>
      layout.plot[side] < Math.min(request.area[side] / 2, 5 * lineHeight);
    if (cuts.level < 2 && isCramped('height')) cuts.level++;
    else if (cuts.upright < 2 && isCramped('width')) cuts.upright++;
    else return layout;
  }
}
