import { haveSameValues } from '../../base/numbers/growable.js';
import { keptUnion } from '../../base/numbers/keep-up.js';
import { smallestStep } from '../../base/numbers/order.js';
import { DAY } from '../../base/time/zone.js';
import type { Axis, PlaneTrack } from './model.js';
import { stackKey } from './stack.js';

const DEFAULT_GAP = 0.3;

function pitchOf({ scale }: Axis, tracks: PlaneTrack[]): number {
  if (scale.slots !== undefined) return 1;
  const all = tracks.map((track) => track.x);
  const step = smallestStep(all.every((x) => haveSameValues(x, all[0])) ? all[0] : keptUnion('pitch', all));
  return isFinite(step) ? step : scale.type === 'time' ? DAY : 1;
}

/** Shares the width at each x among an axis's bars: side by side in a cluster, one place for each stack. */
export function assignBands(axis: Axis): void {
  const tracks = axis.tracks.filter((track) => track.series.spec.kind.banded);
  if (!tracks.length) return;
  axis.pitch = pitchOf(axis, tracks);
  const width = axis.pitch * (1 - (axis.spec.gap ?? DEFAULT_GAP));
  const keys = tracks.map((track) => {
    const { combine, kind } = track.series.spec;
    return stackKey(track) ?? ((combine ?? kind.combine) === 'cluster' ? track : undefined);
  });
  const places = [...new Set(keys.filter(Boolean))];
  tracks.forEach((track, at) => {
    const place = places.indexOf(keys[at]);
    const [from, to] = place < 0 ? [0, 1] : [place / places.length, (place + 1) / places.length];
    track.band = [(from - 0.5) * width, (to - 0.5) * width];
  });
}
