import type { Column } from '../../table/table.js';

export const CHANNELS = [
  'x',
  'y',
  'z',
  'x2',
  'y2',
  'size',
  'yOpen',
  'yHigh',
  'yLow',
  'yClose',
  'yQ1',
  'yMedian',
  'yQ3',
  'label',
  'value',
  'tooltip',
  'legendLabel',
  'colorBy',
  'shapeBy',
  'widthBy',
  'hrefBy',
  'by',
  'path',
  'from',
  'to',
] as const;

/** Something a series can read from a field. */
export type Channel = (typeof CHANNELS)[number];

/** The column behind each channel that has one. */
export type Columns = Partial<Record<Channel, Column>>;
