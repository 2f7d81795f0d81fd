import { onDemand } from '../../base/on-demand.js';

/** For categories down the side: `height="auto"`, and the warning that names it. */
export const heightCode = onDemand(() => import('./height.js'));
