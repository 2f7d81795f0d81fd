import { cached } from '../core/base/cache.js';
import { onDemand, type OnDemand } from '../core/base/on-demand.js';
import { fetchChunk, runChunk } from './chunks.js';
import { manifest } from './manifest.js';

const demands = new Map<string, OnDemand<true>>();

export const codeFor = (tag: string): OnDemand<true> | undefined =>
  tag in manifest.tags
    ? cached(demands, tag, () =>
        onDemand(async () => {
          await fetchChunk(manifest.tags[tag]);
          // Another copy of the kit may have arrived meanwhile.
          if (!customElements.get(tag)) runChunk(manifest.tags[tag]);
          return true as const;
        }),
      )
    : undefined;
