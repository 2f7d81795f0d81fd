import { onDemand } from '../../base/on-demand.js';

/** Formulas and steps. A step's tag brings them; an attribute that calls for them loads them. */
export const shapingCode = onDemand(() => import('./shaping.js'));
