import { onDemand } from '../../core/base/on-demand.js';

/** Links and brushes. A brush's tag brings them; `link` loads them. */
export const linkingCode = onDemand(() => import('./linking.js'));
