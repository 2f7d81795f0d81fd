import { onDemand } from '../../core/base/on-demand.js';

/** From this many bytes on, a file is read in slices and shows its progress. */
export const LARGE = 2 ** 22;

export const largeCode = onDemand(async () => (await import('./large-file.js')).largeFiles());
