import { attempt } from '../../base/problem.js';
import { keepGeo } from '../../charts/map/features.js';
import type { Layer } from '../../charts/map/layer.js';
import type { World } from '../../charts/map/mercator.js';
import type { Dataset } from '../../table/dataset.js';
import { paletteColor } from '../../visual/color/color-by.js';
import { paintable } from '../../visual/color/rgba.js';
import type { Legend, LegendItem } from '../../visual/figure.js';
import type { HostTag } from '../hosts/host.js';
import type { Scope, Stage } from '../scope.js';
import type { LayerTag, Offer } from './layer.js';

/** The visible layers of a map, from the bottom up, and their legend. */
export function gatherLayers(host: HostTag, scope: Scope, world?: World): [Layer[], Legend] {
  const { context } = scope;
  const shared = host.source.offer(scope, keepGeo);
  const named: LegendItem[] = [];
  let colors = 0;
  if (scope.parts(host, 'icon').length) context.error('<map-icon> must be inside a <map-icon-layer>.');
  const tags = scope.parts<LayerTag>(host, 'series');
  if (!tags.length && shared()) context.warn(`<${host.localName}> has data, but no layer to draw it.`);
  const layers = tags.flatMap((tag) => {
    const { name, visible, localName, element } = tag;
    if (tag.kind.space !== 'map') {
      context.error(`<${localName}> cannot be drawn in <${host.localName}>. Move it to a chart of its kind.`);
      return [];
    }
    // Tiles and outlines are a backdrop, and use up no colour unless they have a name.
    const color =
      paintable(tag.color, 'color', context) ?? paletteColor(context, name || tag.fold ? colors++ : 0);
    if (name) named.push({ name, color, visible, element, swatch: 'dot' });
    const make = (scope: Scope, shared: Offer['shared']): Layer | undefined =>
      tag.layer(scope, { shared, color, world });
    const raw = (): [Dataset | null | undefined, Stage[]] => [
      host.source.readRaw(scope, keepGeo),
      host.source.stages,
    ];
    const draw = (): Layer | undefined =>
      scope.link ? scope.link.layer(tag, make, { shared, raw }, scope) : make(scope, shared);
    return (visible && attempt(context, draw)) || [];
  });
  const keys = layers.flatMap((layer) => layer.coloring?.items ?? []);
  const bars = layers.flatMap((layer) => layer.coloring?.bar ?? []);
  if (host.sizeLegend) bars.push(...layers.flatMap((layer) => layer.sizeKey?.() ?? []));
  const items = named.length < 2 && keys.length + bars.length ? keys : [...named, ...keys];
  return [layers, { items, bars, wanted: named.length > 1 || keys.length + bars.length > 0 }];
}
