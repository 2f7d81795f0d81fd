import { quote, quoteAll } from '../base/problem.js';
import { BehaviorTag } from '../tags/behaviors/behavior.js';
import { CameraTag } from '../tags/behaviors/camera.js';
import { NavigatorTag } from '../tags/behaviors/navigator.js';
import { ToolbarTag } from '../tags/behaviors/toolbar.js';
import { TransitionTag } from '../tags/behaviors/transition.js';
import { DataTag } from '../tags/data/data.js';
import { PointTag } from '../tags/data/point.js';
import { SourceTag } from '../tags/data/source-tag.js';
import { FacetTag } from '../tags/facets/facet.js';
import { AnnotationTag } from '../tags/guides/annotation.js';
import { AxisStripTag } from '../tags/guides/axis-strip.js';
import { XAxisTag, YAxisTag, ZAxisTag } from '../tags/guides/axis.js';
import { ColorizerTag } from '../tags/guides/colorizer.js';
import { CartesianTag } from '../tags/hosts/cartesian.js';
import type { HostTag } from '../tags/hosts/host.js';
import { PieTag } from '../tags/hosts/pie.js';
import { PolarTag } from '../tags/hosts/polar.js';
import { SankeyTag } from '../tags/hosts/sankey.js';
import { SurfaceTag } from '../tags/hosts/surface.js';
import { TreemapTag } from '../tags/hosts/treemap.js';
import { BrushTag } from '../tags/links/brush.js';
import { IconLayerTag } from '../tags/map/icon-layer.js';
import { MapIconTag } from '../tags/map/icon.js';
import { LineLayerTag } from '../tags/map/line-layer.js';
import { ShapeLayerTag } from '../tags/map/shape-layer.js';
import { TileLayerTag } from '../tags/map/tile-layer.js';
import { MapViewTag } from '../tags/map/view.js';
import type { PartHost, PartTag } from '../tags/part.js';
import { AreaSeriesTag } from '../tags/series/area.js';
import { BarSeriesTag } from '../tags/series/bar.js';
import { BoxSeriesTag } from '../tags/series/box.js';
import { CandlestickSeriesTag } from '../tags/series/candlestick.js';
import { DensitySeriesTag } from '../tags/series/density.js';
import { ErrorSeriesTag } from '../tags/series/error.js';
import { FunnelSeriesTag } from '../tags/series/funnel.js';
import { HeatmapSeriesTag } from '../tags/series/heatmap.js';
import { LineSeriesTag } from '../tags/series/line.js';
import { OhlcSeriesTag } from '../tags/series/ohlc.js';
import { PieSeriesTag } from '../tags/series/pie.js';
import { SankeySeriesTag } from '../tags/series/sankey.js';
import { ScatterSeriesTag } from '../tags/series/scatter.js';
import { SurfaceSeriesTag } from '../tags/series/surface.js';
import { TreemapSeriesTag } from '../tags/series/treemap.js';
import { TrendSeriesTag } from '../tags/series/trend.js';
import { WaterfallSeriesTag } from '../tags/series/waterfall.js';
import {
  DeriveTag,
  FilterTag,
  FoldTag,
  GroupTag,
  JoinTag,
  PivotTag,
  SortTag,
} from '../tags/shaping/step-tags.js';
import type { Tag } from '../tags/tag.js';
import { kebab } from '../visual/series/spec.js';

/** A tag with its attributes in camelCase, as values or as attribute text, and its children. */
export interface ChartTree {
  tag: string;
  children?: readonly (ChartTree | null | undefined | false)[];
  [attribute: string]: unknown;
}

type TagClass<T extends Tag> = (new (localName: string, element: unknown) => T) &
  Pick<typeof Tag, 'attributes'>;

const HOSTS: Record<string, TagClass<HostTag>> = {
  'chart-cartesian': CartesianTag,
  'chart-pie': PieTag,
  'chart-polar': PolarTag,
  'chart-sankey': SankeyTag,
  'chart-surface': SurfaceTag,
  'chart-treemap': TreemapTag,
  'map-view': MapViewTag,
};

const PARTS: Record<string, TagClass<PartTag>> = {
  'chart-annotation': AnnotationTag,
  'chart-area-series': AreaSeriesTag,
  'chart-axis-strip': AxisStripTag,
  'chart-bar-series': BarSeriesTag,
  'chart-box-series': BoxSeriesTag,
  'chart-brush': BrushTag,
  'chart-camera': CameraTag,
  'chart-candlestick-series': CandlestickSeriesTag,
  'chart-colorizer': ColorizerTag,
  'chart-data': DataTag,
  'chart-density-series': DensitySeriesTag,
  'chart-error-series': ErrorSeriesTag,
  'chart-funnel-series': FunnelSeriesTag,
  'chart-derive': DeriveTag,
  'chart-facet': FacetTag,
  'chart-filter': FilterTag,
  'chart-fold': FoldTag,
  'chart-group': GroupTag,
  'chart-join': JoinTag,
  'chart-heatmap-series': HeatmapSeriesTag,
  'chart-line-series': LineSeriesTag,
  'chart-navigator': NavigatorTag,
  'chart-ohlc-series': OhlcSeriesTag,
  'chart-pan-zoom': BehaviorTag,
  'chart-pie-series': PieSeriesTag,
  'chart-pivot': PivotTag,
  'chart-point': PointTag,
  'chart-sankey-series': SankeySeriesTag,
  'chart-scatter-series': ScatterSeriesTag,
  'chart-selection': BehaviorTag,
  'chart-sort': SortTag,
  'chart-source': SourceTag,
  'chart-surface-series': SurfaceSeriesTag,
  'chart-toolbar': ToolbarTag,
  'chart-tooltip': BehaviorTag,
  'chart-trackball': BehaviorTag,
  'chart-transition': TransitionTag,
  'chart-treemap-series': TreemapSeriesTag,
  'chart-trend-series': TrendSeriesTag,
  'chart-waterfall-series': WaterfallSeriesTag,
  'chart-x-axis': XAxisTag,
  'chart-y-axis': YAxisTag,
  'chart-z-axis': ZAxisTag,
  'map-icon': MapIconTag,
  'map-icon-layer': IconLayerTag,
  'map-line-layer': LineLayerTag,
  'map-shape-layer': ShapeLayerTag,
  'map-tile-layer': TileLayerTag,
};

/** A node of the tree, with its tag when that is a known one. */
export interface Branch {
  name: string;
  node?: ChartTree;
  part?: PartTag;
  children: Branch[];
}

/** In the order that the class declares them, so that a range wins over a zoom as it does in markup. */
export function setAttributes(tag: Tag, node: ChartTree): void {
  for (const name of (tag.constructor as typeof Tag).attributes) {
    const given = node[name] ?? node[kebab(name)];
    if (given != null) Object.assign(tag, { [name]: given });
  }
}

export const isHost = (name: string): boolean => Object.hasOwn(HOSTS, name);

/** Throws for a tree that does not start with a host. */
export function hostFor(tree: ChartTree): HostTag {
  const name = tree?.tag;
  if (isHost(name)) return new HOSTS[name](name, tree);
  throw new TypeError(
    `createChart cannot draw tag: ${quote(name)}. Use one of ${quoteAll(Object.keys(HOSTS))}.`,
  );
}

export function branchesOf({ tag, children = [] }: ChartTree, host: PartHost): Branch[] {
  if (!Array.isArray(children)) throw new TypeError(`The children of ${quote(tag)} must be an array.`);
  return (children as ChartTree[]).filter(Boolean).map((node) => {
    const name = node.tag;
    const part = Object.hasOwn(PARTS, name) ? new PARTS[name](name, node) : undefined;
    if (part) {
      part.host = host;
      setAttributes(part, node);
    }
    return { name, node, part, children: branchesOf(node, host) };
  });
}
