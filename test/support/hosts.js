const DATA = `<chart-point x="North" y="3"></chart-point><chart-point x="South" y="5"></chart-point><chart-point x="West" y="4"></chart-point>`;

/** A small chart on each host. Each is given the host's attributes, its series' name, and more children. */
export const HOSTS = Object.fromEntries(
  Object.entries({
    'chart-cartesian': (name) =>
      `<chart-y-axis label="Units"></chart-y-axis><chart-bar-series name="${name}" label-format="N0">${DATA}</chart-bar-series><chart-line-series name="Plan" dash="4 2" point-shape="diamond">${DATA}</chart-line-series>`,
    'chart-pie': (name) =>
      `<chart-pie-series name="${name}" inner-radius="0.5">${DATA}</chart-pie-series><b slot="center">Total</b>`,
    'chart-polar': (name) => `<chart-area-series name="${name}">${DATA}</chart-area-series>`,
    'chart-treemap': (name) => `<chart-treemap-series name="${name}">${DATA}</chart-treemap-series>`,
    'chart-sankey': (name) =>
      `<chart-sankey-series name="${name}"><chart-data>from,to,value\nDepot,North,3\nDepot,South,5\nDepot,West,4</chart-data></chart-sankey-series>`,
    'chart-surface': (name) =>
      `<chart-surface-series name="${name}" data="[[1,2,1],[2,5,3],[1,3,2]]"><chart-colorizer></chart-colorizer></chart-surface-series>`,
    'map-view': (name) =>
      `<map-icon-layer name="${name}"><map-icon lat="51.5" lon="-0.1" label="London"></map-icon><map-icon lat="48.9" lon="2.4" label="Paris"></map-icon></map-icon-layer>`,
  }).map(([tag, series]) => [
    tag,
    (attributes = '', name = 'Sales', more = '') => `<${tag} ${attributes}>${series(name)}${more}</${tag}>`,
  ]),
);
