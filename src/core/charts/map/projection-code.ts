import { onDemand } from '../../base/on-demand.js';

/** Every projection but Mercator, with d3-geo. */
export const projectionCode = onDemand(() => import('./projections.js'));
