import { onDemand } from '../on-demand.js';

/** Format expressions. Axes and controllers import them outright; a series loads them when it has a format. */
export const formatCode = onDemand(() => import('./expression.js'));
