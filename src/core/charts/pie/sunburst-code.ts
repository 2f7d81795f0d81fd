import { onDemand } from '../../base/on-demand.js';

/** Only a pie with a `path` loads it. */
export const sunburstCode = onDemand(() => import('./sunburst.js'));
