import type { Mark } from './mark.js';
import { drawMarkers } from './draw-markers.js';
import { emphasizeMarker, markerSize } from './markers.js';
import { pickPoint } from './nearest.js';

export const scatterMark: Mark = {
  space: 'plane',
  measures: ['y'],
  swatch: 'dot',
  margin: (track) => markerSize(track) / 2 + 1,
  draw: drawMarkers,
  pick: pickPoint,
  emphasize: emphasizeMarker,
};
