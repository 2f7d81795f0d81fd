import {
  browser,
  expect,
  expectTidy,
  mount,
  onScreen,
  parts,
  pixels,
  RED,
  texts,
  until,
} from '../../support/page.js';
import { block, boxOf, click, expectBox } from './support.js';

const DATA = '/node_modules/vega-datasets/data';
const PLACE = { lat: 40, lon: -100 };
const PAN_ZOOM = '<chart-pan-zoom></chart-pan-zoom>';
const PATCH = {
  type: 'Polygon',
  coordinates: [
    [
      [-9, -9],
      [9, -9],
      [9, 9],
      [-9, 9],
      [-9, -9],
    ],
  ],
};

async function drag(host, from, by) {
  const { x, y } = onScreen(host, from);
  await browser('mouse.move', x, y);
  await browser('mouse.down');
  await browser('mouse.move', x + by.x, y + by.y, { steps: 3 });
  await browser('mouse.up');
  await host.updateComplete;
}

const expectAt = ({ x, y }, wanted, note) =>
  expect(Math.hypot(x - wanted.x, y - wanted.y), note).to.be.below(1);

describe('projections', () => {
  for (const projection of ['equal-earth', 'albers-usa', 'conic', 'globe', 'flat']) {
    it(`${projection} keeps an icon on its anchor through a drag and a zoom`, async () => {
      const host = await mount(
        `<map-view projection="${projection}" center="40 -100" zoom="3" height="200"><map-icon-layer><map-icon lat="40" lon="-100" icon="${block(32, 48)}"></map-icon></map-icon-layer>${PAN_ZOOM}</map-view>`,
        { width: 300 },
      );
      const start = host.toPixel(PLACE);
      await drag(host, start, { x: 30, y: 20 });
      const moved = host.toPixel(PLACE);
      expect(Math.hypot(moved.x - start.x - 30, moved.y - start.y - 20)).to.be.below(
        projection === 'globe' ? 3 : 0.01,
      );
      await browser('mouse.wheel', { deltaY: -200 });
      await until(() => host.zoom > 3);
      await host.updateComplete;
      expectAt(host.toPixel(PLACE), moved);
      expectBox(await boxOf(host, RED), host.toPixel(PLACE), [-16, -48, 16, 0]);
    });
  }

  it('a globe turns its shapes by keys, and changes projection live', async () => {
    const host = await mount(
      `<map-view projection="globe" center="0 0" zoom="2"><map-shape-layer fill="red"></map-shape-layer>${PAN_ZOOM}</map-view>`,
      { data: PATCH },
    );
    const middle = host.toPixel({ lat: 0, lon: 0 });
    await click(host, middle);
    await browser('keyboard.down', 'Shift');
    await browser('keyboard.press', 'ArrowRight');
    await browser('keyboard.up', 'Shift');
    await host.updateComplete;
    expect(host.view).to.have.keys('lat', 'lon', 'zoom');
    expect(host.view.lon).to.be.above(10);
    const screen = await pixels(host);
    expect(screen.at(host.toPixel({ lat: 0, lon: 0 }))).to.eql(RED);
    expect(screen.at(middle)).not.to.eql(RED);
    host.projection = 'equal-earth';
    await host.updateComplete;
    expect((await pixels(host)).at(middle)).to.eql(RED);
  });

  it('the keyboard brings a point round from the far side', async () => {
    const host = await mount(
      `<map-view projection="globe" center="0 0"><map-icon-layer label="name"></map-icon-layer>${PAN_ZOOM}<chart-tooltip></chart-tooltip></map-view>`,
      {
        data: [
          { lat: 0, lon: 0, name: 'Near' },
          { lat: 10, lon: 170, name: 'Far' },
        ],
      },
    );
    expect(texts(host, 'point-label')).to.eql(['Near']);
    host.shadowRoot.querySelector('[role=application]').focus();
    await browser('keyboard.press', 'ArrowRight');
    await browser('keyboard.press', 'ArrowRight');
    await host.updateComplete;
    expect([host.center, texts(host, 'point-label')]).to.eql([[10, 170], ['Far']]);
  });

  it('a click opens a cluster on a globe', async () => {
    const data = [0, 1].map((by) => ({ lat: 30 + by, lon: 40 + by }));
    const host = await mount(
      '<map-view projection="globe" center="0 0" zoom="2"><map-icon-layer cluster></map-icon-layer></map-view>',
      { data },
    );
    await click(host, host.toPixel(data[0]));
    await host.updateComplete;
    expect(data.map((place) => host.hitTest(host.toPixel(place), 3).index)).to.eql([0, 1]);
    expect(texts(host, 'cluster-label')).to.eql([]);
  });

  it('legends of classes and sizes fit a phone, and are exported', async () => {
    const host = await mount(
      `<map-view projection="equal-earth" size-legend height="auto"><map-icon-layer src="${DATA}/earthquakes.json" size-by="sig" color-by="felt"><chart-colorizer scheme="reds" breaks="10 50 100"></chart-colorizer></map-icon-layer></map-view>`,
      { width: 340 },
    );
    expect(texts(host, 'color-bar')).to.eql(['felt 10 50 100 No data', 'sig 100 400 800']);
    expectTidy(
      host,
      parts(host, 'color-bar').flatMap((bar) => [...bar.querySelectorAll('span, b')]),
    );
    const svg = await host.toSVG();
    for (const text of ['>No data<', '>800<', 'rgb(165, 15, 21)']) expect(svg).to.contain(text);
  });
});
