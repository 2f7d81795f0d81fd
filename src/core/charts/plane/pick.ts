import type { Point } from '../../base/geometry.js';
import type { Frame, Pick, Track } from './marks/mark.js';

/** Which track has the best point at a pixel. Tracks are tried from the top down until one is solid there. */
export function pickTrack(
  tracks: Track[],
  frames: Frame[],
  pixel: Point,
  reach: number,
  pickAt = (at: number): Pick | undefined =>
    tracks[at].series.spec.kind.pick(tracks[at], frames[at], pixel, reach),
): { track: number; position: number } | undefined {
  let best: (Pick & { track: number }) | undefined;
  for (let track = tracks.length - 1; track >= 0; track--) {
    const pick = pickAt(track);
    if (pick && !(best && best.distance <= pick.distance)) best = { ...pick, track };
    if (pick?.solid) break;
  }
  return best;
}
