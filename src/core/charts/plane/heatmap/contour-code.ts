import { onDemand } from '../../../base/on-demand.js';

/** Traces contours, which only a heat map that has them loads. */
export const contourCode = onDemand(() => import('./contours.js'));
