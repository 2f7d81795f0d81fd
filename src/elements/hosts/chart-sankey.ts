import { SankeyTag } from '../../core/tags/hosts/sankey.js';
import { withCore } from '../attributes/with-core.js';
import { ChartHost } from './chart-host.js';

/**
 * Flows from left to right between named nodes, each as wide as its value.
 *
 * @tag chart-sankey
 */
export class ChartSankey extends withCore(ChartHost, SankeyTag<HTMLElement>) {}
