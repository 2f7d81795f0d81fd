import { onDemand } from '../../base/on-demand.js';

// What one attribute of a series calls for.

export const shapeByCode = onDemand(() => import('./shape-by.js'));
export const swellCode = onDemand(() => import('./marks/swell.js'));
