import { onDemand } from '../../base/on-demand.js';

export const bubbleKeyCode = onDemand(() => import('./bubble-key.js'));
