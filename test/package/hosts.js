/** Markup for each host, with data of its own, red marks, and the behaviors that it takes. */
export const HOSTS = {
  'chart-cartesian': `<chart-cartesian heading="Sales" height="300">
    <chart-data>
      month,sales,costs
      Jan,3,2
      Feb,5,4
      Mar,8,6
    </chart-data>
    <chart-bar-series x="month" y="sales" color="red" label-format="F0"></chart-bar-series>
    <chart-line-series x="month" y="costs" color="gray" point-shape="diamond"></chart-line-series>
    <chart-annotation y="7" label="Target"></chart-annotation>
    <chart-pan-zoom></chart-pan-zoom>
    <chart-navigator></chart-navigator>
    <chart-tooltip></chart-tooltip>
    <chart-selection></chart-selection>
  </chart-cartesian>`,
  'chart-pie': `<chart-pie heading="Shares" height="300" palette="red gray">
    <chart-pie-series values="3 1" categories="Tea, Coffee"></chart-pie-series>
    <chart-tooltip></chart-tooltip>
  </chart-pie>`,
  'chart-polar': `<chart-polar heading="Skills" height="300">
    <chart-bar-series values="5 3 4 2" categories="A, B, C, D" color="red"></chart-bar-series>
    <chart-tooltip></chart-tooltip>
  </chart-polar>`,
  'chart-sankey': `<chart-sankey heading="Flows" height="300" palette="red">
    <chart-data>
      from,to,value
      Tea,Home,3
      Tea,Work,1
    </chart-data>
    <chart-sankey-series from="from" to="to" value="value" opacity="1"></chart-sankey-series>
    <chart-tooltip></chart-tooltip>
  </chart-sankey>`,
  'chart-treemap': `<chart-treemap heading="Shares" height="300" palette="red gray">
    <chart-data>
      drink,cups
      Tea,3
      Coffee,1
    </chart-data>
    <chart-treemap-series path="drink" value="cups"></chart-treemap-series>
    <chart-tooltip></chart-tooltip>
  </chart-treemap>`,
  'chart-surface': `<chart-surface heading="Hill" height="300">
    <chart-surface-series data="[[0,1,0],[1,2,1],[0,1,0]]" lighting="none">
      <chart-colorizer stops="red 0, #f00 1"></chart-colorizer>
    </chart-surface-series>
    <chart-camera></chart-camera>
    <chart-tooltip></chart-tooltip>
  </chart-surface>`,
  'map-view': `<map-view heading="Places" height="300">
    <map-icon-layer>
      <map-icon lat="48.9" lon="2.4" label="Paris" icon="square.svg"></map-icon>
      <map-icon lat="52.5" lon="13.4" label="Berlin"></map-icon>
    </map-icon-layer>
    <chart-pan-zoom></chart-pan-zoom>
    <chart-tooltip></chart-tooltip>
  </map-view>`,
};

export const HOST_FILES = {
  '/square.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><path d="M0 0h40v40H0z" fill="red"/></svg>`,
};

/** Runs in a page: a place in the viewport that is well inside one of a host's marks. */
export function pixelOnMark(host) {
  const { x: left, y: top, width, height } = host.plotRect;
  const box = host.getBoundingClientRect();
  const isInside = (x, y) => [-4, 4].every((by) => host.hitTest({ x: x + by, y: y + by }, 0));
  for (let y = top + 5; y < top + height; y += 5) {
    for (let x = left + 5; x < left + width; x += 5) {
      if (isInside(x, y) && isInside(x, y + 6))
        return { x: Math.round(box.x + x), y: Math.round(box.y + y + 3) };
    }
  }
  throw new Error(`Nothing can be hit in <${host.localName}>.`);
}

/** Runs in a page: whether a host's tooltip is up, with text in it. */
export function showsTooltip(host) {
  const tooltip = host.shadowRoot.querySelector('[part~="tooltip"]');
  return !!tooltip?.textContent.trim() && tooltip.getBoundingClientRect().width > 0;
}
