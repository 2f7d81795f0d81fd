import { bandCode } from './band-code.js';
import * as bands from './bands.js';
import * as swell from './marks/swell.js';
import { shapeByCode, swellCode } from './optional-code.js';
import { streamgraphCode } from './streamgraph-code.js';
import * as shapeBy from './shape-by.js';
import * as streamgraph from './streamgraph.js';

/** Hands over what `optional-code.ts` would fetch. */
export function supplyOptionalCode(): void {
  streamgraphCode.code = streamgraph;
  shapeByCode.code = shapeBy;
  swellCode.code = swell;
  bandCode.code = bands;
}
