import type { Context } from '../../base/context.js';
import { gather } from '../../base/numbers/arrays.js';
import { derive, haveSameValues } from '../../base/numbers/growable.js';
import { keptUnion } from '../../base/numbers/stream-code.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { ascendingOrder, smallestStep } from '../../base/numbers/order.js';
import { DAY } from '../../base/time/zone.js';
import { bandWidthOf, clusters } from './marks/mark.js';
import type { Axis, PlaneTrack } from './model.js';
import { stackKey } from './stack.js';

/** The x of all the tracks, ascending. */
function unitsOf(tracks: PlaneTrack[]): Numbers {
  const all = tracks.map(({ x, sorted }) => (sorted ? x : gather(x, ascendingOrder(x)!)));
  return all.every((x) => haveSameValues(x, all[0])) ? all[0] : keptUnion('pitch', all);
}

/** The parts of a series in facets take one place in a cluster. */
const seatOf = ({ series }: PlaneTrack): object => series.whole ?? series;

/**
 * Shares the width at each x among an axis's bars: side by side in a cluster, one place for each stack. Lines
 * and markers that cluster share it among themselves, so the nth lies on the nth bar.
 */
export function assignBands(axis: Axis, context: Context): void {
  const { scale, spec } = axis;
  const bars = axis.tracks.filter((track) => track.series.spec.kind.banded);
  const others = axis.tracks.filter((track) => clusters(track) && !bars.includes(track));
  const seats = [...new Set(others.map(seatOf))];
  if (!bars.length && seats.length < 2) return;
  const units = scale.slots === undefined && unitsOf(bars.length ? bars : others);
  const step = units ? smallestStep(units) : 1;
  axis.pitch = isFinite(step) ? step : scale.type === 'time' ? DAY : 1;
  const width = bandWidthOf(axis);
  const keys = bars.map((track) => stackKey(track) ?? (clusters(track) ? seatOf(track) : undefined));
  const places = [...new Set(keys.filter(Boolean))];
  bars.forEach((track, at) => {
    const place = places.indexOf(keys[at]);
    const [from, to] = place < 0 ? [0, 1] : [place / places.length, (place + 1) / places.length];
    track.band = [(from - 0.5) * width, (to - 0.5) * width];
  });
  others.forEach((track) => {
    const shift = ((seats.indexOf(seatOf(track)) + 0.5) / seats.length - 0.5) * width;
    track.unshifted = track.x;
    track.x = derive(track.x, `shift ${shift}`, (unit) => unit + shift);
    spec.plotMode ??= 'between-ticks';
  });
  bars[0]?.series.spec.kind.fitAxis?.(axis, units || undefined, context);
}
