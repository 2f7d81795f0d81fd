import { executeServerCommand } from '@web/test-runner-commands';
import { BLUE, expect, mount, pixels, RED } from '../../support/page.js';

const server = () => executeServerCommand('tile-server');
const square = (x, paint) => ({
  type: 'Feature',
  properties: { paint },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [x, 0],
        [x + 6, 0],
        [x + 6, 6],
        [x, 6],
      ],
    ],
  },
});

describe('text that a browser might take for a colour', () => {
  const rowsOf = (paint) =>
    [0, 1, 2, 3].map((at) => ({
      x: at & 1,
      y: 1 + (at >> 1),
      z: at,
      lat: at,
      lon: at,
      name: `n${at}`,
      paint,
    }));
  const CHARTS = {
    bars: [
      'chart-cartesian',
      '<chart-bar-series x="name" y="y" color-by="paint" label="name"></chart-bar-series>',
      rowsOf,
    ],
    slices: ['chart-pie', '<chart-pie-series x="name" y="y" color-by="paint"></chart-pie-series>', rowsOf],
    'styled slices': [
      'chart-pie',
      '<chart-pie-series class="styled" x="name" y="y"></chart-pie-series>',
      rowsOf,
    ],
    points: [
      'chart-pie',
      '<chart-pie-series><chart-point x="a" y="1" color="PAINT"></chart-point></chart-pie-series>',
    ],
    attributes: ['chart-polar', '<chart-line-series values="1 2 3" color="PAINT"></chart-line-series>'],
    surfaces: [
      'chart-surface',
      '<chart-surface-series x="x" y="y" z="z" color-by="paint"></chart-surface-series>',
      rowsOf,
    ],
    icons: ['map-view', '<map-icon-layer color-by="paint" label="name"></map-icon-layer>', rowsOf],
    shapes: [
      'map-view',
      '<map-shape-layer color-by="paint"></map-shape-layer>',
      (paint) => [square(0, paint)],
    ],
  };

  for (const [name, [tag, content, dataOf]] of Object.entries(CHARTS)) {
    it(`makes no request from ${name}`, async () => {
      const { url } = await server();
      const image = `url(${url}/color/0/0/0)`;
      for (const paint of [
        `${image} env(x,)`,
        `${image} var(--x,)`,
        `var(--x, ${image})`,
        `${image} attr(x)`,
      ]) {
        const host = await mount(`<${tag} legend="top">${content.replace('PAINT', paint)}</${tag}>`, {
          data: dataOf?.(paint),
          problems: true,
        });
        for (const series of host.querySelectorAll('.styled')) series.pointStyle = () => ({ color: paint });
        const svg = await host.toSVG();
        expect(svg).not.to.match(/ (fill|stroke)="[^"]*url/);
        const colors = new Set();
        for (let x = 0; x < 600; x += 20)
          for (let y = 0; y < 360; y += 20) colors.add(host.hitTest({ x, y }, 20)?.color);
        colors.delete(undefined);
        expect(colors.size).to.be.above(0);
        for (const color of colors) expect(color).to.match(/^(#\w+|rgba?\([\d., ]+\))$/);
        expect(host.shadowRoot.querySelector('[style*=url]')).to.equal(null);
        host.remove();
      }
      // A request that the page does make shows that the server counts, and comes after any of the chart's.
      await fetch(`${url}/color/1/0/0`);
      const { requests } = await server();
      expect([...new Set(requests.filter((request) => request.name === 'color').map(({ z }) => z))]).to.eql([
        1,
      ]);
    });
  }
});

describe('cells with var() on a map', () => {
  it('take the page’s colours', async () => {
    const host = await mount(
      `<map-view style="--low: red; --high: blue" bounds="-9 -9 15 25"><map-shape-layer color-by="paint"></map-shape-layer>
      <map-icon-layer color-by="paint" icon="square" data='[{"lat":-5,"lon":0,"paint":"var(--high)"}]'></map-icon-layer></map-view>`,
      { data: [square(0, 'var(--low)'), square(10, 'var(--unset, blue)')] },
    );
    const screen = await pixels(host);
    const spots = [
      [3, 3],
      [3, 13],
      [-5, 0],
    ].map(([lat, lon]) => host.toPixel({ lat, lon }));
    expect(spots.map(screen.at)).to.eql([RED, BLUE, BLUE]);
    expect(host.hitTest(spots[0]).color).to.equal('rgb(255, 0, 0)');
  });
});
