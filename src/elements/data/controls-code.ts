import { onDemand } from '../../core/base/on-demand.js';

/** What reads the form controls that formulas name. */
export const controlsCode = onDemand(() => import('./controls.js'));
