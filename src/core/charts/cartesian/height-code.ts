import { onDemand } from '../../base/on-demand.js';

/** For `height="auto"`. */
export const heightCode = onDemand(() => import('./height.js'));
