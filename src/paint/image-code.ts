import { onDemand } from '../core/base/on-demand.js';

const demanded = onDemand(() => import('./image-paint.js'));

/** For images, and markers of a page's own shape. Icon layers and exports supply it. */
export const imageCode: typeof demanded & {
  /** Some markers were left unpainted for want of it. */
  isMissed?: boolean;
} = demanded;
