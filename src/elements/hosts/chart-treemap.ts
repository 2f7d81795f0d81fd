import { TreemapTag } from '../../core/tags/hosts/treemap.js';
import { withCore } from '../attributes/with-core.js';
import { ChartHost } from './chart-host.js';

/**
 * Nested tiles, whose areas show their shares of a whole.
 *
 * @tag chart-treemap
 * @csspart group-label - The heading of a group of tiles.
 */
export class ChartTreemap extends withCore(ChartHost, TreemapTag<HTMLElement>) {}
