import { onDemand } from '../../base/on-demand.js';

/** For `combine="stream"`. */
export const streamgraphCode = onDemand(() => import('./streamgraph.js'));
