import { onDemand } from '../on-demand.js';

/** Format expressions. Axes import them outright; a series or a controller loads them when it has a format. */
export const formatCode = onDemand(() => import('./expression.js'));
