/** A selector for the tags that draw. */
export const HOSTS =
  'chart-cartesian, chart-pie, chart-polar, chart-sankey, chart-surface, chart-treemap, map-view';

export const isHost = (name: string): boolean => HOSTS.split(', ').includes(name);
