import { seededRandom } from '../../bench/support.js';
import {
  BLUE,
  browser,
  expect,
  expectTidy,
  isChromium,
  LIME,
  mount,
  parts,
  pixels,
  RED,
  texts,
} from '../../support/page.js';
import { block, boxOf, click, expectBox, messages, withPixelRatio } from './support.js';

const PLACE = { lat: 48.8584, lon: 2.2945 };
const AT = `lat="${PLACE.lat}" lon="${PLACE.lon}"`;
const map = (icons, layer = '', host = '', options) =>
  mount(`<map-view ${host}><map-icon-layer ${layer}>${icons}</map-icon-layer></map-view>`, options);
const above = ({ x, y }, by = 10) => ({ x, y: y - by });

/** Web Mercator by the textbook, to check the map against. */
function textbookPixel({ lat, lon }, view, { x, y, width, height }) {
  const size = 256 * 2 ** view.zoom;
  const north = (degrees) => Math.log(Math.tan(Math.PI / 4 + (degrees * Math.PI) / 360)) / (2 * Math.PI);
  return {
    x: x + width / 2 + ((lon - view.lon) / 360) * size,
    y: y + height / 2 - (north(lat) - north(view.lat)) * size,
  };
}

describe('an icon’s anchor', () => {
  for (const ratio of isChromium ? [1, 1.25, 2] : [1]) {
    it(`stays on its coordinate from zoom 2 to 18 at pixel ratio ${ratio}`, () =>
      withPixelRatio(ratio, async () => {
        const host = await map(
          `<map-icon ${AT} icon="${block(64, 96)}" icon-size="32 48"></map-icon>`,
          '',
          'height="200"',
          { width: 240 },
        );
        for (const zoom of [2, 3.5, 7.3, 12, 18]) {
          const view = { lat: PLACE.lat + 9 / 2 ** zoom, lon: PLACE.lon - 37 / 2 ** zoom, zoom };
          host.setView(view);
          await host.updateComplete;
          expectBox(
            await boxOf(host, RED),
            textbookPixel(PLACE, view, host.plotRect),
            [-16, -48, 16, 0],
            `zoom ${zoom}`,
          );
        }
      }));
  }

  for (const [attributes, sides] of [
    ['', [-15, -20, 15, 0]],
    ['anchor="0 0"', [0, 0, 30, 20]],
    ['anchor="1, 1"', [-30, -20, 0, 0]],
    ['anchor=" Bottom-Left"', [0, -20, 30, 0]],
    ['anchor="center" icon-size="60"', [-30, -20, 30, 20]],
    ['anchor="right"', [-30, -10, 0, 10]],
    ['rotation="90"', [0, -15, 20, 15]],
    ['anchor="0 0" rotation="-180"', [-30, -20, 0, 0]],
  ]) {
    it(`is where ${attributes || 'the default'} puts it`, async () => {
      const host = await map(
        `<map-icon ${AT} icon="${block(30, 20)}" ${attributes}></map-icon>`,
        '',
        'height="150"',
        { width: 200 },
      );
      const { x, y } = host.toPixel(PLACE);
      expectBox(await boxOf(host, RED), { x, y }, sides);
      expect(host.hitTest({ x: x + sides[0] + 2, y: y + sides[1] + 2 })).to.include({ ...PLACE, index: 0 });
      expect(host.hitTest({ x: x + sides[2] + 2, y: y + sides[1] + 2 })).to.equal(null);
    });
  }

  it('is the tip of the default pin, and show-anchor marks it', async () => {
    const host = await map(`<map-icon ${AT} color="blue"></map-icon>`);
    const tip = host.toPixel(PLACE);
    const box = await boxOf(host, BLUE);
    expect(box.bottom).to.be.closeTo(tip.y, 1.01);
    expect((box.left + box.right) / 2).to.be.closeTo(tip.x, 1);
    host.firstElementChild.showAnchor = true;
    await host.updateComplete;
    expect((await pixels(host)).at(tip)).to.eql([229, 23, 63]);
  });
});

describe('icons', () => {
  it('lie by z-index, then in order, and are picked where they show', async () => {
    const icon = (color, more = '') => `<map-icon ${AT} icon="${block(20, 20, color)}" ${more}></map-icon>`;
    const host = await map(icon('red', 'z-index="1"') + icon('blue') + icon('lime'));
    const spot = above(host.toPixel(PLACE));
    expect([(await pixels(host)).at(spot), host.hitTest(spot).index]).to.eql([RED, 0]);
    host.querySelector('map-icon').zIndex = null;
    await host.updateComplete;
    expect([(await pixels(host)).at(spot), host.hitTest(spot).index]).to.eql([LIME, 2]);
    host.querySelectorAll('map-icon')[2].icon = 'pin';
    await host.updateComplete;
    const { x, y } = host.toPixel(PLACE);
    expect(host.hitTest({ x: x + 8, y: y - 2 }).index).to.equal(1);
  });

  it('come from CSV, with fields for image, rotation and colour', async () => {
    const data = `Latitude,Longitude,picture,heading,paint\n0,0,"${block(10, 30)}",90,\n10,10,,0,blue`;
    const host = await map('', 'icon-by="picture" rotation-by="heading" color-by="paint"', '', { data });
    expectBox(await boxOf(host, RED), host.toPixel({ lat: 0, lon: 0 }), [0, -5, 30, 5]);
    expect(host.hitTest(above(host.toPixel({ lat: 10, lon: 10 })))).to.include({
      index: 1,
      color: 'blue',
      element: host.firstElementChild,
    });
  });

  it('come from GeoJSON, which is left as it is', async () => {
    const point = (name, type, coordinates) =>
      Object.freeze({
        type: 'Feature',
        properties: Object.freeze({ name }),
        geometry: { type, coordinates },
      });
    const features = [
      point('A', 'Point', [10, 20]),
      point('B', 'MultiPoint', [
        [0, 0],
        [20, 5],
      ]),
    ];
    const host = await map('', 'label="name"', '', { data: { type: 'FeatureCollection', features } });
    expect(texts(host, 'point-label').sort()).to.eql(['A', 'B', 'B']);
    expect(host.hitTest(above(host.toPixel({ lat: 20, lon: 10 })))).to.include({
      datum: features[0],
      lat: 20,
      lon: 10,
    });
  });

  it('warn of a swapped or missing coordinate and a broken image, and the rest draw', async () => {
    const host = await map(
      `<map-icon lat="-122" lon="37"></map-icon><map-icon lat="5"></map-icon><map-icon lat="north" lon="1"></map-icon>
      <map-icon lat="1" lon="1" icon="data:image/png,broken" color="blue"></map-icon><map-icon lat="0" lon="0" icon="${block(8, 8)}"></map-icon>`,
      '',
      '',
      { problems: true },
    );
    expect(messages(host))
      .to.match(/swapped/)
      .and.match(/icon 2 and 1 more for a missing/)
      .and.match(/image .* could not be loaded/)
      .and.not.match(/error:/);
    const screen = await pixels(host);
    expect([screen.count(RED), screen.count(BLUE) > 100]).to.eql([64, true]);
  });

  it('name the fix for a bad attribute, column or parent', async () => {
    const host = await mount(
      `<map-view><map-icon lat="1" lon="1"></map-icon><map-icon-layer anchor="middle" icon-size="0"></map-icon-layer><chart-line-series></chart-line-series></map-view>`,
      { data: [{ a: 1, b: 2 }], problems: true },
    );
    for (const text of [
      'inside a <map-icon-layer>',
      '"bottom-left"',
      'icon-size="0"',
      'Use one of "a", "b"',
      'cannot be drawn in <map-view>',
    ]) {
      expect(messages(host)).to.include(text);
    }
  });

  it('follow tags that come, change and go', async () => {
    const host = await map('', '', 'center="0 0" zoom="3"');
    host.firstElementChild.insertAdjacentHTML(
      'beforeend',
      `<p><map-icon lat="0" lon="0" icon="${block(8, 8)}"></map-icon></p>`,
    );
    const icon = host.querySelector('map-icon');
    icon.lon = 20;
    await host.updateComplete;
    expectBox(await boxOf(host, RED), host.toPixel({ lat: 0, lon: 20 }), [-4, -8, 4, 0]);
    icon.remove();
    await host.updateComplete;
    expect(await boxOf(host, RED)).to.equal(null);
  });

  it('have labels that are literal, whole and apart', async () => {
    const random = seededRandom(3);
    const data = Array.from({ length: 120 }, (_, at) => ({
      lat: 40 * random(),
      lon: 70 * random(),
      name: `<b>${at}</b>`,
    }));
    const host = await map('', 'label="name" icon="circle"', '', { data });
    expect(texts(host, 'point-label').length).to.be.within(30, 119);
    expect(texts(host, 'point-label')[0]).to.match(/^<b>\d+<\/b>$/);
    expectTidy(host, parts(host, 'map-label'));
  });

  for (const [turns, tolerance] of [
    ['', 4],
    ['rotation-by="turn"', 32],
  ])
    it(`look the same in a crowd as drawn one by one ${turns}`, async () => {
      const random = seededRandom(5);
      const data = Array.from({ length: 1500 }, (_, at) => ({
        lat: 66 * random() - 33,
        lon: 64 * random() - 32,
        paint: ['red', 'blue', 'lime'][at % 3],
        turn: 37 * at,
      }));
      // High enough to be laid in two bands.
      const picture = (host) =>
        host.shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 0, 600, 800).data;
      const layer = `<map-icon-layer color-by="paint" icon-size="50" ${turns}></map-icon-layer>`;
      const whole = await mount(`<map-view center="0 0" zoom="4" height="800">${layer}</map-view>`, { data });
      // In layers this small, each icon is drawn by the canvas.
      const split = await mount(
        `<map-view center="0 0" zoom="4" height="800">${layer.repeat(15)}</map-view>`,
      );
      [...split.children].forEach((child, at) => (child.data = data.slice(100 * at, 100 * at + 100)));
      await split.updateComplete;
      const [ours, theirs] = [whole, split].map(picture);
      // The colour of a pixel that is nearly clear is rounded coarsely, and does not matter.
      const error = (value, at) => (Math.abs(value - theirs[at]) * (at % 4 < 3 ? ours[at | 3] : 255)) / 255;
      expect(ours.filter((value, at) => error(value, at) > tolerance).length).to.equal(0);
      expect(ours.filter(Boolean).length).to.be.above(200_000);
    });

  it('turn about their anchors in a crowd too', async () => {
    const crowd = Array.from({ length: 1000 }, () => ({
      lat: 0,
      lon: 20,
      turn: 45,
      icon: block(8, 8, 'blue'),
    }));
    const host = await map('', 'icon-by="icon" rotation-by="turn"', 'center="0 0" zoom="4"', { data: crowd });
    const [cos, sin] = [Math.sqrt(3) / 2, 0.5];
    for (const [turn, sides] of [
      [90, [0, -16, 48, 16]],
      [-180, [-16, 0, 16, 48]],
      [30, [-16 * cos, -48 * cos - 16 * sin, 16 * cos + 48 * sin, 16 * sin]],
    ]) {
      host.data = [...crowd, { lat: 0, lon: 0, turn, icon: block(32, 48) }];
      await host.updateComplete;
      expectBox(await boxOf(host, RED), { x: 300, y: 180 }, sides, `at ${turn}°`);
    }
  });

  it('have a legend that hides a named layer', async () => {
    const layer = (name, lon) =>
      `<map-icon-layer name="${name}" color="${name}"><map-icon lat="0" lon="${lon}"></map-icon></map-icon-layer>`;
    const host = await mount(`<map-view>${layer('red', 0)}${layer('blue', 9)}</map-view>`);
    expect(texts(host, 'legend-item')).to.eql(['red', 'blue']);
    parts(host, 'legend-item')[0].click();
    await host.updateComplete;
    const screen = await pixels(host);
    expect([screen.count(RED, host.plotRect), screen.count(BLUE, host.plotRect) > 100]).to.eql([0, true]);
  });
});

describe('clusters', () => {
  it('count their icons, and a click zooms until they part', async () => {
    const data = [
      { lat: 0, lon: 0 },
      { lat: 0, lon: 0.5 },
      { lat: 0.5, lon: 0.25 },
      { lat: 0, lon: 30 },
    ];
    const host = await map('', 'cluster', 'center="0 0" zoom="3"', { data });
    const views = [];
    host.addEventListener('chart-view-change', (event) => views.push(event.detail.view));
    expect(texts(host, 'cluster-label')).to.eql(['3']);
    expect(parts(host, 'zoom-button')).to.eql([]);
    await click(host, host.toPixel(data[0]));
    await host.updateComplete;
    expect(texts(host, 'cluster-label')).to.eql([]);
    expect(data.slice(0, 3).map((place) => host.hitTest(above(host.toPixel(place))).index)).to.eql([0, 1, 2]);
    expect(views).to.eql([host.view]);
    expect(texts(host, 'zoom-button'), 'a way back').to.eql(['+', '−']);
  });

  for (const center of ['48.8584 2.2945', '48.8584 2.342']) {
    it(`spread three icons at one spot so that each is reachable, centred on ${center}`, async () => {
      const host = await map(
        `<map-icon ${AT}></map-icon>`.repeat(3),
        'cluster',
        `center="${center}" zoom="13"`,
      );
      const reachable = async () => {
        await host.updateComplete;
        const found = new Set();
        for (let x = 0; x < 600; x += 5)
          for (let y = 100; y < 260; y += 5) found.add(host.hitTest({ x, y })?.index);
        return [0, 1, 2].filter((index) => found.has(index));
      };
      expect(await reachable()).to.eql([2]);
      expect(host.hitTest(host.toPixel(PLACE))).to.include({ ...PLACE, count: 3 });
      await click(host, host.toPixel(PLACE));
      expect(await reachable()).to.eql([0, 1, 2]);
      await click(host, { x: 20, y: 20 });
      expect(await reachable()).to.eql([2]);
    });
  }

  it('stay shut for a drag', async () => {
    const host = await map(`<map-icon ${AT}></map-icon>`.repeat(2), 'cluster');
    const { x, y } = host.toPixel(PLACE);
    await browser('mouse.move', x - 40, y);
    await browser('mouse.down');
    await browser('mouse.move', x, y);
    await browser('mouse.up');
    await host.updateComplete;
    expect(texts(host, 'cluster-label')).to.eql(['2']);
  });
});
