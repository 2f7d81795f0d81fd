import type { Context } from '../../base/context.js';
import { rareRules } from './rare-rules.js';

/** How files start: a workbook, Parquet, an old workbook, and with no group, Arrow's file and stream forms. */
const SIGNS = /^(?:(PK\x03\x04)|(PAR1)|(ÐÏ\x11à)|ARROW1\0|ÿ{4}[^]{3}\0[^]\0\0\0)/; // eslint-disable-line no-control-regex

/** Something if the data needs one of the readers that are loaded apart: it is such a file, or an Arrow table. */
export const signOf = (data: unknown): unknown[] | null | undefined =>
  data instanceof Uint8Array || data instanceof ArrayBuffer
    ? SIGNS.exec(String.fromCharCode(...new Uint8Array(data.slice(0, 12))))
    : (data as { getChildAt?: [] } | undefined)?.getChildAt && [];

/** Whether the data must wait for its reader. Throws when none is coming; should one come after all, `changed` is called. */
export const awaitsReader = (data: unknown, context: Context, changed: () => void): unknown =>
  signOf(data) && !rareRules()?.hasReader(data, context, changed);
