import type { Context } from '../../base/context.js';
import { onDemand } from '../../base/on-demand.js';
import { labelFormatOf, totalFormatOf } from './label-format.js';
import type { PlaneTrack } from './model.js';

export const labelCode = onDemand(() => import('./point-labels.js'));

/** The code that places point labels, which only a chart with a `label-format` loads. */
export const labelCodeFor = (tracks: PlaneTrack[], context: Context): typeof labelCode.code =>
  tracks.some((track) => labelFormatOf(track) || totalFormatOf(track)) ? context.need(labelCode) : undefined;
