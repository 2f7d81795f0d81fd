import type { Context } from '../../base/context.js';
import { formatCode } from '../../base/format/format-code.js';
import { extentOf } from '../../base/numbers/extremes.js';
import { isNone } from '../../visual/series/spec.js';
import type { PlaneTrack } from './model.js';
import { stackKey } from './stack.js';

/** A label of nothing but a stack's sum is the stack's, whichever of its series asks for it. */
const isTotal = (format = ''): boolean => /^[^#]*#STSUM(\{[^}]*\})?[^#]*$/.test(format);

/** The expression for a track's own point labels; empty when it has none. */
export function labelFormatOf({ series, stack }: PlaneTrack): string {
  const { labelPoints, labelFormat = labelPoints ? '#Y' : '' } = series.spec;
  return isNone(labelFormat) || (stack && isTotal(labelFormat)) ? '' : labelFormat;
}

/** The expression for the totals of a track's stack; empty when it has none. A hidden series' counts too. */
export function totalFormatOf(track: PlaneTrack): string {
  if (!track.stack) return '';
  const asker = track.axes.y.members.findLast(
    (series) => isTotal(series.spec.labelFormat) && stackKey({ ...track, series }) === stackKey(track),
  );
  return asker?.spec.labelFormat ?? '';
}

/** The px that a value axis should leave past a track's farthest point. `lying` measures along a level axis. */
export function labelRoom(track: PlaneTrack, lying?: Context): number {
  const { kind, combine } = track.series.spec;
  const total = totalFormatOf(track);
  const code = total && lying?.need(formatCode);
  if (code && lying) {
    // The sums of a 100% stack are not at hand, so its first stands in for them.
    const sums =
      combine === 'stack100' ? [10 * track.stack!(0)[0]] : extentOf(track.y).map(track.axes.y.scale.toValue);
    const format = code.compileExpression(total, lying, 'Y');
    return 8 + Math.max(...sums.map((value) => lying.measure(format(() => ({ value })))));
  }
  const isInside = track.stack && (combine === 'stack100' || kind.banded);
  const format = total || (isInside ? '' : labelFormatOf(track));
  return format ? 4 + 16 * format.split(/\n|\\n/).length : 0;
}
