import type { Dataset } from '../../table/dataset.js';
import type { Coloring } from '../color/color-by.js';
import type { LegendItem } from '../figure.js';
import type { Columns } from './channels.js';
import type { Rows } from './rows.js';
import type { PointStyle, SeriesSpec } from './spec.js';

/** One legend entry's worth of data: a tag gives several with `by` or a list in `y`. */
export interface Series<Spec extends SeriesSpec = SeriesSpec> {
  /** Its colours are ready to paint with. */
  spec: Spec;
  dataset: Dataset;
  /** Whole columns of the dataset; `rows` picks this series' share. */
  columns: Columns;
  rows: Rows;
  /** In a panel of facets: the series that it is a part of, and all the series of that panel. */
  whole?: Series;
  fellows?: Series[];
  /** Tells it from the tag's other series; absent when it is the only one. */
  key?: string;
  name: string;
  color: string;
  visible: boolean;
  coloring?: Coloring;
  /** Under a link's choices: the same series with all its rows. */
  unfiltered?: Series<Spec>;
  /** Whether `emphasis` picks out the row at a position; absent when the series is not greyed. */
  isPickedAt?(position: number): boolean;
  /** How the legend shows it, where that is not as for the rest of its kind. With an empty name it is left out. */
  sample?: Partial<Pick<LegendItem, 'swatch' | 'clip' | 'name'>>;
  /** What `color-by` and `pointStyle` say of the row at a position; absent when neither is set. */
  styleAt?(position: number): PointStyle;
}
