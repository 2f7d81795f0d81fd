import { expected } from '../../core/tags/parsers.js';
import type { Parser } from '../../core/tags/tag.js';
import type { Adapter, LibraryMap, Listen } from './adapter.js';
import { adaptLeaflet, type Leaflet } from './leaflet.js';
import { adaptMapLibre, type MapLibre } from './maplibre.js';

/** A map of Leaflet or MapLibre GL. */
export interface ForeignMap {
  getContainer(): HTMLElement;
  getZoom(): number;
}

export const foreignMap: Parser<ForeignMap> = (given) =>
  (given as LibraryMap).getContainer && (given as Leaflet).project
    ? (given as ForeignMap)
    : expected('a Leaflet or MapLibre GL map, set as a property');

/** Puts an overlay into a map, and until the signal tells when that moves or is destroyed. */
export function adapt(
  map: ForeignMap,
  overlay: HTMLElement,
  redraw: () => void,
  destroyed: () => void,
  signal: AbortSignal,
): Adapter {
  const listen: Listen = (type, listener) => {
    (map as LibraryMap).on(type, listener);
    signal.addEventListener('abort', () => (map as LibraryMap).off(type, listener));
  };
  for (const type of ['unload', 'remove']) listen(type, destroyed);
  return 'getPane' in map
    ? adaptLeaflet(map as Leaflet, overlay, listen, redraw, signal)
    : adaptMapLibre(map as MapLibre, overlay, listen, redraw);
}
