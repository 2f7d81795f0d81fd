import type { Legend, LegendItem } from '../figure.js';
import type { Series } from './series.js';

export function legendOf(all: Series[]): Legend {
  const colorings = [...new Set(all.flatMap((series) => (series.visible && series.coloring) || []))];
  const bars = colorings.flatMap((coloring) => coloring.bar ?? []);
  const keys = colorings.flatMap((coloring) => coloring.items ?? []);
  const items = all.map(({ name, color, visible, key, spec, sample }): LegendItem => ({
    name,
    color,
    visible,
    key,
    swatch: spec.kind.swatch,
    dash: (spec as Pick<LegendItem, 'dash'>).dash,
    element: spec.element,
    ...sample,
  }));
  const explainsColors = bars.length + keys.length > 0;
  // A lone series' own colour appears nowhere when every point has another.
  const shown = explainsColors && items.length < 2 ? keys : [...items.filter((item) => item.name), ...keys];
  // It stays while anything is hidden, as the way back.
  return {
    items: shown,
    bars,
    wanted: explainsColors || items.length > 1 || items.some((item) => !item.visible),
  };
}
