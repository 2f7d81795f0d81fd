import { onDemand } from '../core/base/on-demand.js';

/** Loaded when a chart first asks for an image. Icon layers and exports supply it. */
export const imageCode = onDemand(() => import('./image-paint.js'));
