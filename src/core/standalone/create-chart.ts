import { messageOf, quote } from '../base/problem.js';
import type { CartesianTag } from '../tags/hosts/cartesian.js';
import type { HostTag } from '../tags/hosts/host.js';
import type { PieTag } from '../tags/hosts/pie.js';
import type { PolarTag } from '../tags/hosts/polar.js';
import type { SankeyTag } from '../tags/hosts/sankey.js';
import type { SurfaceTag } from '../tags/hosts/surface.js';
import type { TreemapTag } from '../tags/hosts/treemap.js';
import type { MapViewTag } from '../tags/map/view.js';
import { callback, keyword, localeName, number } from '../tags/parsers.js';
import { supplyCoreCode } from '../tags/supply.js';
import type { Parser } from '../tags/tag.js';
import { createTheme, type ThemeSettings } from '../visual/color/theme.js';
import { toCsv } from '../visual/export/csv.js';
import { plottedTable } from '../visual/export/table.js';
import { estimateWidth, FONT_FAMILY, type Measure } from './surroundings.js';
import { TreePipeline } from './tree-pipeline.js';
import type { Outside } from './tree-scope.js';
import { svgOf } from './tree-svg.js';
import { branchesOf, hostFor, setAttributes, type ChartTree } from './tree.js';

/** What a page would otherwise tell a chart. */
export interface ChartOptions {
  /** In px; 600 by default. */
  width?: number;
  /** In px; by default the host's `height`, else as high as its tag would be. */
  height?: number;
  theme?: 'light' | 'dark';
  /** The language of numbers and dates, unless the host has a `locale`; `en-US` by default. */
  locale?: string;
  /** The width in px of one line of text in a CSS font. By default it is worked out from Arial's widths. */
  measure?: (text: string, font: string) => number;
  /** The value of each `@id` in formulas. After changing one, call `invalidate()`. */
  inputs?: Record<string, string | number | boolean | null>;
}

interface Exports {
  /** The chart as a standalone SVG document. */
  toSVG(): string;
  /** The data of the visible series as CSV, whatever the zoom. */
  toCSV(options?: { bom?: boolean }): string;
}

type Shared = 'problems' | 'plotRect' | 'hitTest' | 'invalidate';
type Drilling = 'view' | 'zoomed' | 'drillTo' | 'resetZoom';
type Zooming = 'view' | 'viewOf' | 'zoomed' | 'zoomTo' | 'zoomBy' | 'panBy' | 'resetZoom';

/** The members that each host has without a page. A hit's `element` is its series' node in the tree. */
interface ChartsByTag {
  'chart-cartesian': Pick<CartesianTag<ChartTree>, Shared | Zooming | 'toPixel' | 'toValue' | 'valuesAt'>;
  'chart-pie': Pick<PieTag<ChartTree>, Shared | Drilling>;
  'chart-polar': Pick<PolarTag<ChartTree>, Shared | 'toPixel' | 'toValue'>;
  'chart-sankey': Pick<SankeyTag<ChartTree>, Shared>;
  'chart-surface': Pick<SurfaceTag<ChartTree>, Shared | 'view' | 'setView' | 'toPixel'>;
  'chart-treemap': Pick<TreemapTag<ChartTree>, Shared | Drilling>;
  'map-view': Pick<
    MapViewTag<ChartTree>,
    Shared | 'view' | 'setView' | 'fitBounds' | 'resetZoom' | 'toPixel' | 'toValue'
  >;
}

/** What `createChart` gives for a host's tag. */
export type Chart<Tag extends string = keyof ChartsByTag> = Exports &
  ChartsByTag[Tag extends keyof ChartsByTag ? Tag : keyof ChartsByTag];

/** A host with its children, ready to be asked for its figure. `caller` is named in messages. @internal */
export function startChart(
  caller: string,
  tree: ChartTree,
  options: ChartOptions,
  { outside, look, page }: { outside?: Outside; page?: object; look?: Partial<ThemeSettings> } = {},
): { host: HostTag; pipeline: TreePipeline } {
  function option<T>(name: keyof ChartOptions, parse: Parser<T>): T | undefined {
    const given = options[name];
    try {
      return given == null ? undefined : parse(given);
    } catch (cause) {
      throw new RangeError(`${caller}'s ${name} is ${quote(given)}: ${messageOf(cause)}.`, { cause });
    }
  }
  supplyCoreCode();
  const host = hostFor(tree);
  const shade = option('theme', keyword(['light', 'dark'])) === 'dark' ? 255 : 0;
  const settings = {
    width: option('width', number(1, 16_000)) ?? 600,
    height: option('height', number(1, 16_000)),
    theme: createTheme({ text: [shade, shade, shade, 255], fontFamily: FONT_FAMILY, ...look }),
    locale: option('locale', localeName) ?? 'en-US',
    measure: option('measure', callback<Measure>) ?? estimateWidth,
    inputs: options.inputs ?? undefined,
    outside,
    page,
  };
  const pipeline = (host.pipeline = new TreePipeline(host, settings));
  setAttributes(host, tree);
  pipeline.branches = branchesOf(tree, host);
  pipeline.hasStarted = true;
  return { host, pipeline };
}

/**
 * Lays out a chart with no DOM, from a tree of the tags' own names. It throws for a wrong option or a tree
 * that starts with no host; all else that is wrong is in `problems`.
 */
export function createChart<Tag extends string>(
  tree: ChartTree & { tag: Tag },
  options: ChartOptions = {},
): Chart<Tag> {
  const { host, pipeline } = startChart('createChart', tree, options);
  return Object.assign(host, {
    toSVG: () => svgOf(pipeline, host.ownName),
    toCSV: (csv?: { bom?: boolean }) => toCsv(plottedTable(host.figure.lanes), csv),
  }) as unknown as Chart<Tag>;
}
