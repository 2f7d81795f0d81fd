import { cached } from '../../core/base/cache.js';
import type { Pair } from '../../core/base/geometry.js';
import type { Grid } from '../../core/table/sql/reduce.js';
import type { Scope } from '../../core/tags/scope.js';
import type { Asker, Requests } from '../requests.js';
import { watchView, type Span, type View } from '../view.js';

/** How far a view may be moved, as a share of its length, before other rows are asked for. */
export const SLACK = 1 / 8;
/** Rows are fetched a little further out, so that a line has a point to leave the view towards. */
export const MARGIN = 1.25 * SLACK;
/** New rows can change the margins, and so the pixels. This many rounds settle that, or nothing will. */
const MAX_ROUNDS = 6;

/** The view that one series has asked for. */
export interface Following {
  view?: View;
  /** What the data covered then. */
  extent?: string;
  /** It has the rows themselves, which suit any pixels. */
  hasRows?: boolean;
  setting?: string;
  rounds: number;
}

const unitsOf = ({ range, isLog }: Span): Pair => (isLog ? (range.map(Math.log2) as Pair) : range);

/** The device's pixels along an axis, or squares of `size` of them. */
export function gridOf(span: Span, size = 1): Grid {
  const [from, to] = unitsOf(span);
  const [start, end] = span.pixels.map((pixel) => pixel / size);
  const beyond = Math.abs(end - start) * MARGIN + 1;
  const ends: Pair = [Math.floor(Math.min(start, end) - beyond), Math.ceil(Math.max(start, end) + beyond)];
  return { origin: from, scale: (end - start) / (to - from), shift: start, isLog: span.isLog, ends };
}

/** The values in view, and a share of their length to either side. */
export function widened(span: Span, share: number): Pair {
  const [from, to] = unitsOf(span);
  const ends = [from - (to - from) * share, to + (to - from) * share];
  return (span.isLog ? ends.map((unit) => 2 ** unit) : ends) as Pair;
}

function suits(
  held: Span | undefined,
  span: Span | undefined,
  isAligned: boolean,
  hasRows?: boolean,
): boolean {
  if (!held || !span) return held === span;
  const [low, high] = widened(held, SLACK);
  if (span.range[0] < low || span.range[1] > high || span.isLog !== held.isLog) return false;
  const { origin, scale, shift } = gridOf(held);
  const [first, last] = unitsOf(span).map((unit, at) => shift + (unit - origin) * scale - span.pixels[at]);
  const length = Math.abs(span.pixels[1] - span.pixels[0]);
  // A move by whole pixels keeps every row in its column.
  const isSame = Math.abs(last - first) + Math.abs(first - Math.round(first)) < 1e-3;
  return hasRows || (isAligned ? isSame : Math.abs(last - first) < length / 4);
}

/** The view to fetch a series' rows for. When the chart shows another, it reads its data again. */
export function follow(
  scope: Scope,
  requests: Requests,
  series: object,
  extent: string,
  hasCells: boolean,
  asker: Asker,
): Following {
  const all = cached(scope.context.memory, follow, () => new WeakMap()) as WeakMap<object, Following>;
  const state = cached(all, series, (): Following => ({ rounds: 0 }));
  // Other data makes another view of the whole.
  if (state.extent !== extent && state.view?.x?.isWhole) state.view = state.setting = undefined;
  state.extent = extent;
  const hear = (view: View, setting: string): void => {
    const { x, y } = state.view ?? {};
    if (suits(x, view.x, !hasCells, state.hasRows) && (!hasCells || suits(y, view.y, false))) return;
    state.rounds = setting === state.setting ? state.rounds + 1 : 0;
    if (state.rounds > MAX_ROUNDS) return;
    Object.assign(state, { view, setting, hasRows: false });
    scope.wait(requests.pause(scope, asker));
  };
  watchView(
    scope,
    (view, room) =>
      hear(
        view,
        JSON.stringify([
          room,
          ...[view.x, hasCells && view.y].map((span) => span && (span.isWhole || span.range)),
        ]),
      ),
    series,
  );
  return state;
}
