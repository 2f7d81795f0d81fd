import type { Context } from '../../base/context.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import type { AxisSpec } from '../../visual/scale/scale.js';
import type { BandAxis, MarkSpec, Track } from './marks/mark.js';

export type Direction = 'x' | 'y';
export const DIRECTIONS = ['x', 'y'] as const;

export interface Axis extends BandAxis {
  tracks: PlaneTrack[];
  /** All its series, hidden ones too. */
  members: Track['series'][];
  /** On an x axis with bars: the units from one bar, or cluster of bars, to the next. */
  pitch: number;
  /** In a panel of facets: the axis that all panels share, which is laid out in its place. */
  whole?: Axis;
}

export interface PlaneTrack extends Track {
  axes: Record<Direction, Axis>;
  /** For a line or markers in a cluster: x before it was moved aside. */
  unshifted?: Numbers;
}

/** Series and axes made ready for any projection of the plane. It knows nothing of size or view. */
export interface PlaneModel {
  axes: Record<Direction, Axis[]>;
  /** The visible series, in drawing order. */
  tracks: PlaneTrack[];
}

export interface PlaneOptions {
  /** With facets: makes an axis for each panel. */
  axesFor?(spec: AxisSpec, members: Axis['members'], create: (members: Axis['members']) => Axis): Axis[];
  /** With facets: gives bars their places on the axes that panels share, and leaves the other axes. */
  toBand?(axes: Axis[], assign: (axis: Axis, context: Context) => void): Axis[];
  /** With no x, rows are categories even for lines, as on a radar. */
  numberedSlots?: boolean;
  /** A stacked line runs along all of its stack, even beyond its own ends, so that it can close. */
  wholeOutlines?: boolean;
  /** Gives other x units for a series, as a round axis does. Its rows that then share one are merged. */
  fold?(x: Numbers, axis: Axis, spec: MarkSpec): Numbers | undefined;
}
