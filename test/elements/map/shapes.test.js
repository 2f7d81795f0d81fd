import { BLUE, expect, expectTidy, mount, parts, pixels, RED, texts, WHITE } from '../../support/page.js';
import { messages } from './support.js';

const DATA = '/node_modules/vega-datasets/data';
const ring = (...numbers) =>
  [...numbers, ...numbers.slice(0, 2)].flatMap((lon, at, all) => (at % 2 ? [] : [[lon, all[at + 1]]]));
const feature = (type, coordinates, properties = {}, id) => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type, coordinates },
});
const square = (lon, properties, id) =>
  feature('Polygon', [ring(lon, 0, lon + 9, 0, lon + 9, 9, lon, 9)], properties, id);
const map = (layer, features, options, host = '') =>
  mount(`<map-view ${host}><map-shape-layer ${layer}></map-shape-layer></map-view>`, {
    data: features && { type: 'FeatureCollection', features },
    ...options,
  });

describe('shapes', () => {
  it('are filled and picked, but not in their holes', async () => {
    const frame = feature('Polygon', [ring(0, 0, 10, 0, 10, 10, 0, 10), ring(3, 3, 7, 3, 7, 7, 3, 7)]);
    const host = await map('fill="red" stroke="blue" stroke-width="4"', [frame]);
    const screen = await pixels(host);
    const [solid, hole, edge] = [1.5, 4.4, 3].map((lon) => host.toPixel({ lat: 4.4, lon }));
    expect([solid, hole, edge].map(screen.at)).to.eql([RED, WHITE, BLUE]);
    expect([host.hitTest(solid).datum, host.hitTest(hole)]).to.eql([frame, null]);
  });

  it('can be lines and points', async () => {
    const host = await map('color="red" stroke-width="3"', [
      feature('LineString', [
        [0, 0],
        [10, 0],
        [10, 5],
      ]),
      feature('Point', [2, 4]),
    ]);
    const screen = await pixels(host);
    const spots = [
      [0, 5],
      [4, 2],
      [1, 8],
    ].map(([lat, lon]) => host.toPixel({ lat, lon }));
    expect(spots.map((spot) => [screen.near(spot, RED), host.hitTest(spot)?.index])).to.eql([
      [true, 0],
      [true, 1],
      [false, undefined],
    ]);
  });

  it('are coloured by a property, with a legend', async () => {
    const host = await mount(
      '<map-view><map-shape-layer color-by="rate"><chart-colorizer stops="red, blue"></chart-colorizer></map-shape-layer></map-view>',
      { data: [square(0, { rate: 1 }), square(10, { rate: 5 })] },
    );
    const screen = await pixels(host);
    expect([3, 13].map((lon) => screen.at(host.toPixel({ lat: 3, lon })))).to.eql([RED, BLUE]);
    expect(texts(host, 'color-bar')).to.eql(['rate 1 2 3 4 5']);
  });

  it('take fields from a table, by a code with or without its zeros', async () => {
    const host = await mount(
      '<map-view><map-shape-layer join="fips" color-by="paint"></map-shape-layer></map-view>',
      { data: 'fips,paint\n02,blue\n01,red', problems: true },
    );
    host.firstElementChild.data = [square(0, {}, 1), square(10, {}, 2), square(20, {}, 3)];
    await host.updateComplete;
    const screen = await pixels(host);
    expect([3, 13].map((lon) => screen.at(host.toPixel({ lat: 3, lon })))).to.eql([RED, BLUE]);
    host.data = 'fips,paint\n7,red';
    await host.updateComplete;
    expect(messages(host)).to.match(/matches no shape/);
  });

  it('have their labels inside, in an L too', async () => {
    const host = await map('label="name"', [
      feature('Polygon', [ring(0, 0, 10, 0, 10, 2, 2, 2, 2, 10, 0, 10)], { name: 'Elbow' }),
    ]);
    const { left, top, right, bottom } = parts(host, 'point-label')[0].getBoundingClientRect();
    for (const x of [left, right])
      for (const y of [top, bottom]) expect(host.hitTest({ x, y })).to.include({ index: 0 });
  });

  it('come from TopoJSON, with labels apart', async () => {
    const host = await map(`src="${DATA}/londonBoroughs.json" label="id"`);
    expect(host.hitTest(host.toPixel({ lat: 51.375, lon: 0.05 })).datum.id).to.equal('Bromley');
    expect(texts(host, 'point-label')).to.include('Bromley');
    expectTidy(host, parts(host, 'point-label'));
  });

  it('draw no streak from countries that cross the antimeridian', async () => {
    const host = await map(
      `src="${DATA}/world-110m.json" fill="red" stroke="red"`,
      undefined,
      {},
      'height="560"',
    );
    const screen = await pixels(host);
    const column = (lon, north, south) => {
      const [top, bottom] = [north, south].map((lat) => host.toPixel({ lat, lon }));
      return screen.count(RED, { ...top, width: 1, height: bottom.y - top.y }, 200);
    };
    expect([column(-27, 57, -60), column(0, 78, 62)]).to.eql([0, 0]);
    for (const [lat, lon] of [
      [67, 170],
      [67, -176],
      [-80, 60],
    ])
      expect(screen.at(host.toPixel({ lat, lon }))).to.eql(RED);
  });

  it('look the same after a pan as when drawn afresh', async () => {
    const layer = `src="${DATA}/us-10m.json" object="states" fill="red" stroke="blue"`;
    const host = await map(layer, undefined, {}, 'center="38 -96" zoom="4"');
    const picture = () =>
      host.shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 0, 600, 360).data;
    for (const [x, y] of [
      [30.3, 0],
      [-75.5, 41.2],
      [12, -60.7],
    ]) {
      host.setView(host.toValue({ x: 300 + x, y: 180 + y }));
      await host.updateComplete;
    }
    const panned = picture();
    host.invalidate();
    await host.updateComplete;
    // Where a strip's edge cuts a line, its smoothing differs a little.
    expect(picture().filter((value, at) => Math.abs(value - panned[at]) > 128).length).to.be.below(100);
  });

  it('say what is wrong with plain rows, an object’s name or a shape', async () => {
    const options = { problems: true };
    expect(messages(await map('', undefined, { ...options, data: [{ a: 1 }] }))).to.match(
      /error: .*GeoJSON or TopoJSON/,
    );
    expect(messages(await map(`src="${DATA}/us-10m.json" object="towns"`, undefined, options))).to.match(
      /error: .*"states"/,
    );
    const host = await map('', [feature('Point', [37, -122]), square(0)], options);
    expect(messages(host)).to.match(/^warning: .*feature 1 .*swapped/);
    expect(host.hitTest({ x: 300, y: 180 }).index).to.equal(1);
  });
});
