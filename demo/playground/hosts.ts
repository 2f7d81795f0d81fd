/** A selector for the tags that draw. */
export const HOSTS = 'chart-cartesian, chart-pie, chart-polar, chart-surface, map-view';
