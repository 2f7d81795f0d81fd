import { onDemand } from '../../base/on-demand.js';

/** Emphasis, colours by name and direct labels. */
export const finishCode = onDemand(() => import('./finish.js'));
