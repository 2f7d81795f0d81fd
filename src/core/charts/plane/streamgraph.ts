import type { Context } from '../../base/context.js';
import { tabulate, union } from '../../base/numbers/arrays.js';
import { extentOf } from '../../base/numbers/extremes.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import type { Points } from './marks/mark.js';
import type { PlaneTrack } from './model.js';

/** Visits each point with the index of its x among all those of the stack. */
function eachJoined(x: Numbers, all: Numbers, visit: (position: number, slot: number) => void): void {
  for (let position = 0, slot = 0; position < x.length; position++) {
    while (all[slot] < x[position]) slot++;
    visit(position, slot);
  }
}

/**
 * Moves a stack so that its middle is level: on zero, so that panels line up. Where the axis has ticks, its widest
 * place rests on zero instead, so that they show no negative values that the data does not have.
 */
export function centreStack(tracks: PlaneTrack[], context: Context): void {
  const [{ axes, series }] = tracks;
  const where = `<${series.spec.tag} combine="stream">`;
  if (axes.y.scale.type !== 'linear') return context.warn(`${where} needs a linear y axis. It is stacked.`);
  const all = union([...new Set(tracks.map(({ x }) => x))]);
  const [lows, highs] = [0, 0].map(() => new Float64Array(all.length));
  for (const { x, y } of tracks) {
    eachJoined(x, all, (position, slot) => {
      if (y[position] < lows[slot]) lows[slot] = y[position];
      if (y[position] > highs[slot]) highs[slot] = y[position];
    });
  }
  if (extentOf(lows)[0] < 0) context.warn(`${where}: negative values look like positive ones. Use "stack".`);
  // Only thickness has a meaning, and ticks would invite reading an edge. An axis tag asks for them.
  const isBare = !axes.y.spec.code && axes.y.tracks.length === tracks.length;
  const widest = isBare ? 0 : extentOf(tabulate(all.length, (slot) => highs[slot] - lows[slot]))[1];
  const lifted = (points: Points): Pick<Points, 'y' | 'base'> => {
    const [y, base] = [0, 0].map(() => new Float64Array(points.x.length));
    eachJoined(points.x, all, (position, slot) => {
      const lift = (widest - (highs[slot] + lows[slot])) / 2;
      y[position] = points.y[position] + lift;
      base[position] = (points.base?.[position] ?? 0) + lift;
    });
    return { y, base };
  };
  for (const track of tracks) {
    Object.assign(track, lifted(track));
    track.measures = [track.base!, track.y];
    track.outline &&= { ...track.outline, ...lifted(track.outline) };
  }
  if (isBare) axes.y.scale = { ...axes.y.scale, hasZero: false, ticks: () => [], nice: (range) => range };
}
