import { onDemand } from '../../base/on-demand.js';

/** Bars and their like supply it; lines load it if they cluster. */
export const bandCode = onDemand(() => import('./bands.js'));
