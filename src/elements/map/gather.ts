import { paletteColor } from '../../core/visual/color/color-by.js';
import { paintable } from '../../core/visual/color/rgba.js';
import type { Legend, LegendItem } from '../../core/visual/figure.js';
import { keepGeo } from '../../core/charts/map/features.js';
import type { Layer } from '../../core/charts/map/layer.js';
import { attempt } from '../../core/base/problem.js';
import type { ChartHost } from '../hosts/chart-host.js';
import type { Scope } from '../update/scope.js';
import type { LayerTag } from './map-layer.js';

/** The visible layers of a map, from the bottom up, and their legend. */
export function gatherLayers(host: ChartHost, scope: Scope): [Layer[], Legend] {
  const { context } = scope;
  const shared = host.source.offer(scope, keepGeo);
  const named: LegendItem[] = [];
  let colors = 0;
  if (scope.parts(host, 'icon').length) context.error('<map-icon> must be inside a <map-icon-layer>.');
  const tags = scope.parts<LayerTag>(host, 'series');
  if (!tags.length && shared()) context.warn(`<${host.localName}> has data, but no layer to draw it.`);
  const layers = tags.flatMap((element) => {
    const { name, visible, localName } = element;
    if (element.kind.space !== 'map') {
      context.error(`<${localName}> cannot be drawn in <${host.localName}>. Move it to a chart of its kind.`);
      return [];
    }
    // Tiles and outlines are a backdrop, and use up no colour unless they have a name.
    const color =
      paintable(element.color, 'color', context) ??
      paletteColor(context, name || element.fold ? colors++ : 0);
    if (name) named.push({ name, color, visible, element, swatch: 'dot' });
    return (visible && attempt(context, () => element.layer(scope, { shared, color }))) || [];
  });
  const keys = layers.flatMap((layer) => layer.coloring?.items ?? []);
  const bars = layers.flatMap((layer) => layer.coloring?.bar ?? []);
  const items = named.length < 2 && keys.length + bars.length ? keys : [...named, ...keys];
  return [layers, { items, bars, wanted: named.length > 1 || keys.length + bars.length > 0 }];
}
