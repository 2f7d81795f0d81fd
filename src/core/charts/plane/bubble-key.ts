import type { Context } from '../../base/context.js';
import { sizeKey } from '../../visual/color/keys.js';
import type { Legend } from '../../visual/figure.js';
import { unitOf } from '../../visual/scale/unit-code.js';
import type { Track } from './marks/mark.js';
import { markerSize } from './marks/markers.js';

/** Adds what the sizes of bubbles mean to a legend. All share one scale, unless their `point-size` differs. */
export function explainBubbles(legend: Legend, tracks: Track[], context: Context): void {
  const sized = tracks.filter(({ sizes }) => sizes && sizes.max > 0);
  for (const largest of new Set(sized.map(markerSize).filter(Boolean))) {
    const alike = sized.filter((track) => markerSize(track) === largest).map(({ series }) => series);
    const { max } = sized[0].sizes!;
    const sizing = {
      name: [...new Set(alike.map(({ columns }) => columns.size!.name))].join(', '),
      max,
      least: 3.5,
      unit: unitOf(alike[0].columns.size, context),
      sizeOf: (value: number) => largest * Math.sqrt(value / max),
      color: alike.length < 2 && !alike[0].coloring ? alike[0].color : undefined,
    };
    legend.bars.push(sizeKey(sizing, context));
    // A lone series needs no item of its own.
    if (!legend.wanted) legend.items = [];
    legend.wanted = true;
  }
}
