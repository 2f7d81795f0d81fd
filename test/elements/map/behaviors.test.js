import {
  browser,
  devtools,
  expect,
  isChromium,
  mount,
  nextFrame,
  onScreen,
  parts,
  pixels,
  RED,
  texts,
  until,
} from '../../support/page.js';
import { block, boxOf, click, expectBox } from './support.js';

const PLACE = { lat: 48.8584, lon: 2.2945 };
const icon = (more = '') => `<map-icon lat="${PLACE.lat}" lon="${PLACE.lon}" ${more}></map-icon>`;
const BLOCK = icon(`icon="${block(32, 48)}"`);
const SIDES = [-16, -48, 16, 0];
const SQUARE = {
  type: 'Feature',
  properties: { name: 'Plot', share: 0.256 },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [0, 47],
        [5, 47],
        [5, 50],
        [0, 50],
        [0, 47],
      ],
    ],
  },
};
const map = (icons, behaviors, layer = '', host = '') =>
  mount(
    `<map-view center="48 3" zoom="6" ${host}><map-icon-layer ${layer}>${icons}</map-icon-layer>${behaviors}</map-view>`,
  );
const PAN_ZOOM = '<chart-pan-zoom></chart-pan-zoom>';
const above = ({ x, y }) => ({ x, y: y - 12 });

async function hover(host, pixel) {
  const { x, y } = onScreen(host, pixel);
  await browser('mouse.move', x, y);
}

describe('pan-zoom on a map', () => {
  it('drags the map with its icons, in mid-gesture too', async () => {
    const host = await map(BLOCK, PAN_ZOOM);
    const start = host.toPixel(PLACE);
    await browser('mouse.move', 400, 250);
    await browser('mouse.down');
    await browser('mouse.move', 463, 291, { steps: 3 });
    await nextFrame();
    expectBox(await boxOf(host, RED), { x: start.x + 63, y: start.y + 41 }, SIDES);
    await browser('mouse.up');
  });

  it('zooms about the pointer, and resets on a double click', async () => {
    const host = await map(BLOCK, PAN_ZOOM);
    const under = host.toValue({ x: 250, y: 140 });
    await browser('mouse.move', 250, 140);
    await browser('mouse.wheel', { deltaY: -230 });
    await until(() => host.zoom > 6);
    await nextFrame();
    expect(host.toPixel(under).x).to.be.closeTo(250, 0.01);
    expect(host.toPixel(under).y).to.be.closeTo(140, 0.01);
    expectBox(await boxOf(host, RED), host.toPixel(PLACE), SIDES);
    await browser('mouse.click', 400, 300, { count: 2 });
    expect(host.view).to.eql({ lat: 48, lon: 3, zoom: 6 });
  });

  (isChromium ? it : it.skip)('keeps an icon’s size and anchor in the middle of a pinch', async () => {
    const host = await map(BLOCK, PAN_ZOOM);
    const touch = (type, ...xs) =>
      devtools('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ id, x, y: 170 })) });
    await touch('touchStart', 260, 340);
    await touch('touchMove', 250, 350);
    await touch('touchMove', 235, 365);
    await until(() => host.zoom > 6.2);
    await nextFrame();
    await nextFrame();
    expectBox(await boxOf(host, RED), host.toPixel(PLACE), SIDES);
    await touch('touchEnd');
  });

  it('has zoom buttons, which fire the event and stop at the limits', async () => {
    const host = await map(BLOCK, '<chart-pan-zoom max-scale="2"></chart-pan-zoom>', '', 'min-zoom="5.5"');
    const zooms = [];
    host.addEventListener('chart-view-change', (event) => zooms.push(event.detail.view.zoom));
    for (const part of ['zoom-in', 'zoom-in', 'zoom-out', 'zoom-out', 'zoom-out']) {
      const { x, y } = parts(host, part)[0].getBoundingClientRect();
      await browser('mouse.click', x + 14, y + 14);
      await host.updateComplete;
    }
    expect(zooms).to.eql([7, 6, 5.5]);
    expect(parts(host, 'zoom-button').map((button) => button.ariaDisabled)).to.eql(['false', 'true']);
    host.lastElementChild.remove();
    await host.updateComplete;
    expect(parts(host, 'zoom-button')).to.eql([]);
  });
});

describe('points of a map', () => {
  it('show a tooltip, as text', async () => {
    const host = await map(icon('label="<img src=x>"'), '<chart-tooltip></chart-tooltip>');
    await hover(host, above(host.toPixel(PLACE)));
    await until(() => texts(host, 'tooltip')[0]);
    expect(texts(host, 'tooltip')[0]).to.match(/^<img src=x>.*48\.8584°N, 2\.2945°E$/);
  });

  it('show a shape’s value in its format', async () => {
    const host = await mount(
      '<map-view><map-shape-layer label="name" color-by="share" tooltip-format="P1"></map-shape-layer><chart-tooltip></chart-tooltip></map-view>',
      { data: SQUARE },
    );
    await hover(host, host.toPixel(PLACE));
    await until(() => texts(host, 'tooltip')[0]);
    expect(texts(host, 'tooltip')[0]).to.match(/^Plot.*25\.6 ?%$/);
  });

  it('are selected by a tap, but a tap that opens a cluster selects nothing', async () => {
    const host = await map(
      `${icon()}<map-icon lat="48.86" lon="2.4"></map-icon>`,
      `${PAN_ZOOM}<chart-selection palette="red"></chart-selection>`,
      'cluster',
    );
    const { selection } = host.lastElementChild;
    await click(host, host.toPixel(PLACE));
    await host.updateComplete;
    expect([selection, host.lastElementChild.selection, host.zoom > 8]).to.eql([[], [], true]);
    await click(host, above(host.toPixel(PLACE)));
    await host.updateComplete;
    expect(host.lastElementChild.selection[0]).to.include({ ...PLACE, index: 0 });
    expect((await pixels(host)).near(above(host.toPixel(PLACE)), RED, 3)).to.equal(true);
  });

  for (const count of [2, 3, 12]) {
    it(`come out from under one another on a tap, ${count} at one spot`, async () => {
      const host = await map(icon().repeat(count), '<chart-selection></chart-selection>');
      const selected = () => host.lastElementChild.selection.map(({ index }) => index);
      const top = above(host.toPixel(PLACE));
      const reachable = async () => {
        await host.updateComplete;
        const found = new Map();
        for (let x = 0; x < 600; x += 6)
          for (let y = 0; y < 360; y += 6) found.set(host.hitTest({ x, y })?.index, { x, y });
        found.delete(undefined);
        return found;
      };
      await click(host, top);
      const spread = await reachable();
      expect([spread.size, selected(), host.hitTest(top).index]).to.eql([count, [count - 1], count - 1]);
      await click(host, spread.get(0));
      expect([(await reachable()).size, selected()]).to.eql([count, [0]]);
      await click(host, { x: 500, y: 300 });
      expect((await reachable()).size).to.equal(1);
      host.lastElementChild.remove();
      await click(host, top);
      expect((await reachable()).size, 'with no behavior').to.equal(1);
    });
  }

  it('give no one icon’s tooltip for a count', async () => {
    const far = '<map-icon lat="47" lon="5" label="Far"></map-icon>';
    const host = await map(icon().repeat(2) + far, '<chart-tooltip></chart-tooltip>', 'cluster');
    await hover(host, above(host.toPixel({ lat: 47, lon: 5 })));
    await until(() => texts(host, 'tooltip')[0]);
    await hover(host, host.toPixel(PLACE));
    await until(() => !texts(host, 'tooltip')[0]);
  });

  for (const layer of ['', 'cluster']) {
    it(`are each reached by keyboard at one spot ${layer && 'in a cluster'}`, async () => {
      const host = await map(
        ['A', 'B', 'C'].map((name) => icon(`label="${name}"`)).join(''),
        '<chart-tooltip></chart-tooltip>',
        layer,
      );
      parts(host, 'plot')[0].focus();
      for (const name of ['A', 'B', 'C']) {
        await browser('keyboard.press', 'ArrowRight');
        await until(() => texts(host, 'tooltip')[0]?.startsWith(name), name);
      }
    });
  }
});

describe('a whole map', () => {
  const whole = async () => {
    const host = await mount(
      `<map-view center="48 3" zoom="6"><map-shape-layer label="name" fill="blue"></map-shape-layer><map-icon-layer cluster>
        ${icon(`icon="${block(32, 48)}" label="=1+1" rotation="90"`)}${'<map-icon lat="47" lon="7"></map-icon>'.repeat(2)}</map-icon-layer>${PAN_ZOOM}</map-view>`,
      { data: SQUARE },
    );
    return host;
  };

  it('exports an SVG and a PNG with the icon in its place', async () => {
    const host = await whole();
    const { x, y } = host.toPixel(PLACE);
    const svg = await host.toSVG();
    expect(svg).to.include('>=1+1<').and.include('>2<');
    for (const blob of [new Blob([svg], { type: 'image/svg+xml' }), await host.toBlob()]) {
      const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
      await image.decode();
      const canvas = new OffscreenCanvas(600, 360).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const reds = [-2, 2, 46, 50].map((across) => canvas.getImageData(x + across, y + 14, 1, 1).data[0]);
      expect(reds).to.eql([0, 255, 255, 0]);
    }
  });

  it('exports its places as CSV', async () => {
    const lines = (await (await whole()).toCSV()).trim().split(/\r?\n/);
    expect(lines).to.have.length(5);
    expect(lines[2]).to.match(/^Icons,"?'=1\+1"?,48\.8584,2\.2945$/);
  });

  it('has no accessibility violation', async () => {
    await expect(await whole()).to.be.accessible();
  });
});
