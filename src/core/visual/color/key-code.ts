import { onDemand } from '../../base/on-demand.js';

/** The legends of colours and sizes. */
export const keyCode = onDemand(() => import('./keys.js'));
