import { MANY_CHARTS } from '../elements/attributes/loader-link.js';

const hasValue = (tag: Element, pattern: RegExp): boolean =>
  [...tag.attributes].some(({ name, value }) => name !== 'data' && pattern.test(value));

const hasKey = (tag: Element): boolean =>
  tag.matches('[color-by], [size-legend], chart-colorizer, chart-surface-series, chart-heatmap-series');

/**
 * The code that attributes call for, by the path in src that `import()` names, with a test of each tag. A chart
 * would fetch it anyway; listed here, it is asked for in the first round. `hosts` selects the tags that are charts.
 */
export const FEATURES: Record<string, (tag: Element, hosts: string) => boolean> = {
  'core/tags/finish/finish.ts': (tag) => tag.matches('[emphasis], [legend=direct], [palette*=":"]'),
  'elements/chrome/page-finish.ts': (tag) => tag.matches('[emphasis], [legend=direct], [credit], [note]'),
  'core/visual/color/keys.ts': hasKey,
  'elements/chrome/color-bar.ts': hasKey,
  'core/charts/plane/marks/marker-shapes.ts': (tag) => tag.matches('[point-size], [point-shape]'),
  'core/charts/map/projections.ts': (tag) => tag.matches('map-view[projection]:not([projection=mercator])'),
  'core/charts/plane/bubble-key.ts': (tag) => tag.matches(':not(map-view)[size-legend]'),
  'core/base/format/expression.ts': (tag) =>
    tag.matches('[label-format], [tooltip-format], [format], [point-shape=none]'),
  'core/charts/cartesian/height.ts': (tag) => tag.matches('chart-cartesian:is([height=auto], [horizontal])'),
  'elements/hosts/sync.ts': (tag) => tag.matches('chart-cartesian[sync]'),
  'core/charts/plane/heatmap/contours.ts': (tag) => tag.matches('chart-heatmap-series[contours]'),
  'core/tags/shaping/shaping.ts': (tag) =>
    tag.matches('[filter], [x-bin], [y-bin], [sort], [limit], [by-limit], [link]') || hasValue(tag, /^=/),
  'elements/data/controls.ts': (tag) => hasValue(tag, /[\s=(]@[\w[]/),
  'core/charts/plane/point-labels.ts': (tag) =>
    tag.matches(
      ':is(chart-cartesian, chart-polar) [label-format], [label-points], chart-funnel-series, [point-shape=none]',
    ),
  'core/charts/plane/streamgraph.ts': (tag) => tag.matches('[combine=stream]'),
  'core/charts/plane/shape-by.ts': (tag) => tag.matches('[shape-by]'),
  'core/charts/plane/marks/swell.ts': (tag) => tag.matches('chart-line-series[width-by]'),
  'controllers/support/trackball-extras.ts': (tag) =>
    tag.matches('chart-trackball[axis-labels], chart-polar chart-trackball'),
  'sources/prometheus/engine.ts': (tag) => tag.matches('[engine=prometheus]'),
  'sources/stream/engine.ts': (tag) => tag.matches('[engine=stream]'),
  'elements/links/linking.ts': (tag) => tag.matches('[link]'),
  'paint/vector.ts': (_, hosts) => document.querySelectorAll(hosts).length > MANY_CHARTS,
  'controllers/links.ts': (tag) => tag.matches('[href-by]'),
};
