import { lerp, type Pair } from '../../base/geometry.js';
import { tabulate } from '../../base/numbers/arrays.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { isAscending } from '../../base/numbers/order.js';
import type { Points } from '../plane/marks/mark.js';
import type { Direction, PlaneTrack } from '../plane/model.js';
import { heightOn, outlineBetween } from './outlines.js';
import type { Move, Moves } from './slots.js';

/** Boxes and error bars keep some of their heights in fields of their own. */
type AnyTrack = PlaneTrack & { units?: Numbers[]; middles?: Numbers };

/** Some or all of a series' points, as they are at one moment. The others have no y. */
export interface Piece {
  track: AnyTrack;
  /** What matches each point with one of another state. */
  keys: string[];
  /** Which axes it is on. */
  axes: Record<Direction, number>;
  /** The unit that it rises from, where it has no base. */
  floor: number;
  opacity: number;
  /** For points that are on their way out: how much is left of them. */
  left?: number;
}

/** A piece at a share of the way. */
export type Motion = (share: number) => Piece;

type Read = (track: AnyTrack) => Numbers | undefined;

/** A copy of a track with other places. `heightAt` is given each of its columns of heights, and the way to that column. */
export function reshaped(
  track: AnyTrack,
  xAt: (position: number) => number,
  heightAt: (height: number, position: number, read: Read) => number,
): AnyTrack {
  const { length } = track.x;
  const column = (read: Read): Numbers => {
    const heights = read(track)!;
    return heights && tabulate(length, (at) => heightAt(heights[at], at, read));
  };
  const x = tabulate(length, xAt);
  return {
    ...track,
    x,
    sorted: track.sorted && isAscending(x),
    unshifted: undefined,
    y: column(({ y }) => y),
    base: column(({ base }) => base),
    middles: column(({ middles }) => middles),
    measures: track.measures.map((_, at) => column(({ measures }) => measures[at])),
    units: track.units?.map((_, at) => column(({ units }) => units?.[at])),
  };
}

/** Bars and layers come and go by their size, which keeps a stack whole. All else fades. */
const grows = ({ track: { series, stack } }: Piece): boolean =>
  !!series.spec.kind.grounded && !!(series.spec.kind.banded || stack);

const floorAt = ({ base }: Points, position: number, floor: number): number =>
  isNaN(base?.[position] ?? NaN) ? floor : base![position];

/** The points of a piece that the other state lacks, with so much of their `presence`. That state has the `span` of x. */
function alone(
  piece: Piece,
  isAlone: (position: number) => boolean,
  [moveX, moveY]: Move[],
  share: number,
  presence: number,
  span: Pair,
): Piece {
  const { track, floor } = piece;
  const heightAt = (points: Points, height: number, at: number): number => {
    if (!grows(piece)) return moveY(height, share);
    // Where the other state has no layers, those above this one hold still, and so must it.
    const isBeyond = track.series.spec.kind.connected && (points.x[at] < span[0] || points.x[at] > span[1]);
    return isBeyond ? height : lerp(floorAt(points, at, floor), height, presence);
  };
  const { outline } = track;
  const moved = reshaped(
    track,
    (at) => moveX(track.x[at], share),
    (height, at) => (isAlone(at) ? heightAt(track, height, at) : NaN),
  );
  if (outline) {
    const x = outline.x.map((unit) => moveX(unit, share));
    const y = outline.y.map((height, at) => heightAt(outline, height, at));
    moved.outline = { ...outline, x, y };
  }
  return { ...piece, track: moved, opacity: piece.opacity * (grows(piece) ? 1 : presence) };
}

/**
 * The motions that turn what was shown of a series into its new `piece`, or with none take it away.
 * `moves` are those of its x and y axes.
 */
export function motionsOf(
  olds: Piece[],
  piece: Piece | undefined,
  moves: Moves[],
  isRound: boolean,
): Motion[] {
  const [xMoves, yMoves] = moves;
  const has = ({ track }: Piece, at: number): boolean => !isNaN(track.x[at] + track.y[at]);
  const { kind, curve = 'linear' } = (piece ?? olds[0]).track.series.spec;
  const lineOf = ({ track }: Piece): Points => track.outline ?? track;
  const line = olds.at(-1);
  const outlineAt =
    kind.connected &&
    piece &&
    line &&
    outlineBetween(lineOf(line), lineOf(piece), xMoves, curve, piece.floor, isRound);
  // Lines that cannot turn into each other share no points.
  const partners = !kind.connected ? olds : outlineAt ? [line] : [];
  const shown = new Map(
    partners.flatMap((old) =>
      old.keys.flatMap((key, at) => (has(old, at) ? [[key, { old, at }] as const] : [])),
    ),
  );
  const matches = piece?.keys.map((key, at) => (has(piece, at) ? shown.get(key) : undefined)) ?? [];
  const staying = new Set(piece?.keys.filter((_, at) => matches[at]));

  const motions = olds.flatMap((old): Motion | never[] => {
    const leaves = (at: number): boolean => has(old, at) && !staying.has(old.keys[at]);
    if (outlineAt ? old === line : !old.keys.some((_, at) => leaves(at))) return [];
    return (share) => ({
      ...alone(
        old,
        (at) => !!kind.connected || leaves(at),
        [xMoves.old, yMoves.old],
        share,
        1 - share,
        xMoves.spans[1],
      ),
      left: (old.left ?? 1) * (1 - share),
    });
  });
  if (!piece) return motions;

  const { track, floor } = piece;
  const isNew = (at: number): boolean => !matches[at];
  const entering: Motion = (share) =>
    alone(piece, isNew, [xMoves.fresh, yMoves.fresh], share, share, xMoves.spans[0]);
  if (!outlineAt && !staying.size) return [...motions, entering];
  if (!outlineAt && !grows(piece) && matches.some((_, at) => isNew(at) && has(piece, at)))
    motions.push(entering);
  const model = line!.track;
  const opacity = Math.max(...partners.map((old) => old.opacity));
  motions.push((share) => {
    const outline = outlineAt ? outlineAt(share) : undefined;
    const xAt = (at: number): number => {
      const match = matches[at];
      return match ? lerp(match.old.track.x[match.at], track.x[at], share) : xMoves.fresh(track.x[at], share);
    };
    const moved = reshaped(track, xAt, (height, at, read) => {
      const match = matches[at];
      if (match) {
        const start = read(match.old.track)?.[match.at] ?? NaN;
        return lerp(isNaN(start) ? match.old.floor : start, height, share);
      }
      if (!outline) return grows(piece) ? lerp(floorAt(track, at, floor), height, share) : NaN;
      // A new point's marker rides on the line.
      return height === track.y[at] ? (heightOn(outline, outline.y, curve, xAt(at)) ?? height) : height;
    });
    const sizes = track.sizes && {
      max: lerp(model.sizes?.max ?? track.sizes.max, track.sizes.max, share),
      values: tabulate(track.x.length, (at) => {
        const size = track.sizes!.values[at];
        return lerp(matches[at]?.old.track.sizes?.values[matches[at].at] ?? size, size, share);
      }),
    };
    const band = track.band.map((side, at) => lerp(model.band[at], side, share)) as Pair;
    return { ...piece, track: { ...moved, outline, sizes, band }, opacity: lerp(opacity, 1, share) };
  });
  return motions;
}
