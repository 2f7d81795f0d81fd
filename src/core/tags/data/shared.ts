import { quote } from '../../base/problem.js';
import type { Converter, Dataset } from '../../table/dataset.js';
import type { ParseOptions } from '../../table/read/options.js';
import type { PartTag } from '../part.js';
import type { Feed, Scope } from '../scope.js';
import type { DataSource } from './source.js';

/** A `<chart-data>` or a `<chart-source>`. */
export type SharedTag = PartTag & { source: DataSource; src?: string };

const reading = new Set<SharedTag>();

/** Gives a feed the rows and the stages of the `<chart-data>` that it names. `scope` knows that tag's children. */
export function readShared(
  tag: SharedTag,
  feed: Feed,
  options: ParseOptions,
  convert: Converter | undefined,
  scope: Scope,
): Dataset | undefined {
  if (reading.has(tag)) throw new Error(`src=${quote(tag.src)} leads back to its own <chart-data>.`);
  reading.add(tag);
  try {
    for (const fault of tag.faults.values()) scope.context.error(fault);
    const rows = tag.source.readRaw(scope, convert, options);
    feed.stages = tag.source.stages;
    return rows ?? undefined;
  } finally {
    reading.delete(tag);
  }
}
