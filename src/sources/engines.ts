import { onDemand, type OnDemand } from '../core/base/on-demand.js';
import type { Engine } from './engine.js';

/** By the name that `engine` takes. */
export const ENGINES: Record<string, OnDemand<Engine>> = {
  clickhouse: onDemand(() => import('./clickhouse/index.js')),
  prometheus: onDemand(() => import('./prometheus/engine.js')),
  stream: onDemand(() => import('./stream/engine.js')),
};
