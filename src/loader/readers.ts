import { cached } from '../core/base/cache.js';
import { onDemand, type OnDemand } from '../core/base/on-demand.js';
import { shelf, type FileReader, type Format } from '../core/table/read/shelf.js';
import { fetchChunk, runChunk } from './chunks.js';
import { manifest } from './manifest.js';

const demands = new Map<Format, OnDemand<FileReader>>();

export const readerFor = (format: Format): OnDemand<FileReader> =>
  cached(demands, format, () =>
    onDemand(async () => {
      await fetchChunk(manifest.readers[format]);
      return (shelf()[format] ??= runChunk(manifest.readers[format]) as FileReader);
    }),
  );
