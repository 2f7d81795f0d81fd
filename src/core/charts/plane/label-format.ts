import { isNone } from '../../visual/series/spec.js';
import type { PlaneTrack } from './model.js';

/** The expression for a track's point labels; empty when it has none. */
export function labelFormatOf({ series }: PlaneTrack): string {
  const { labelFormat = '' } = series.spec;
  return isNone(labelFormat) ? '' : labelFormat;
}

/** A label of nothing but a stack's sum belongs past the end of the stack. */
export const showsTotal = (track: PlaneTrack): boolean =>
  /^[^#]*#STSUM(\{[^}]*\})?[^#]*$/.test(labelFormatOf(track));

/** The px that a value axis should leave past a track's farthest point, for its label. */
export function labelRoom(track: PlaneTrack): number {
  const format = labelFormatOf(track);
  const { kind, combine } = track.series.spec;
  const isInside = track.stack && (combine === 'stack100' || (kind.banded && !showsTotal(track)));
  return format && !isInside ? 4 + 16 * format.split(/\n|\\n/).length : 0;
}
