import { DataPart } from './data-part.js';

/**
 * Data for a host or a series: a file, a table, or text inside the tag.
 *
 * @tag chart-data
 */
export class ChartData extends DataPart {
  /** @internal */
  readonly partRole = 'data';
  /** @internal */
  override readonly ownedRoles = ['table'];
}
