import { onDemand } from '../core/base/on-demand.js';

/** For pages of many charts. They do not wait for it, as a canvas gives the same picture. */
export const vectorCode = onDemand(() => import('./vector.js'));
