import {
  browser,
  expect,
  isChromium,
  mount,
  nextFrame,
  parts,
  pixels,
  RED,
  texts,
  until,
} from '../../support/page.js';
import { block, messages } from './support.js';

const ICONS = `<map-icon-layer icon="${block(40, 60)}"></map-icon-layer>`;
const map = (attributes, options) => mount(`<map-view ${attributes}>${ICONS}</map-view>`, options);

describe('a map’s view', () => {
  it('has its centre in the middle of what a heading and a legend leave', async () => {
    const center = { lat: 10, lon: 20 };
    const host = await map('center="10 20" zoom="3" height="400"', { data: [center] });
    expect(host.toPixel(center)).to.eql({ x: 300, y: 200 });
    Object.assign(host, { heading: 'Ports', legend: 'left' });
    host.firstElementChild.name = 'Open';
    await host.updateComplete;
    const { x, y } = host.plotRect;
    expect(Math.min(x, y)).to.be.above(15);
    expect(host.toPixel(center)).to.eql({ x: (x + 600) / 2, y: (y + 400) / 2 });
  });

  it('fits everything about a centre that is given without a zoom', async () => {
    const data = [
      { lat: 0, lon: -170 },
      { lat: 1, lon: -171 },
    ];
    const host = await map('center="0 170"', { data });
    // The padding and half an icon lie beyond the farther place.
    expect(host.toPixel(data[0]).x).to.be.closeTo(600 - 16 - 20, 0.01);
    host.center = '-20 -170';
    expect(host.toPixel(data[1]).y).to.be.closeTo(16 + 60, 0.01);
  });

  it('fills the host, with a graticule and no request', async () => {
    const requests = performance.getEntriesByType('resource').length;
    const host = await mount('<map-view center="10, 20" zoom="3.5"></map-view>');
    expect(host.plotRect).to.eql({ x: 0, y: 0, width: 600, height: 360 });
    expect(host.view).to.eql({ lat: 10, lon: 20, zoom: 3.5 });
    expect(host.toPixel({ lat: 10, lon: 21 }).x).to.be.closeTo(300 + (256 * 2 ** 3.5) / 360, 1e-6);
    expect(host.toValue(host.toPixel({ lat: -5, lon: 33 })).lat).to.be.closeTo(-5, 1e-9);
    expect(texts(host, 'tick-label')).to.include.members(['0°', '15°E', '15°N']);
    expect(performance.getEntriesByType('resource').length).to.equal(requests);
    expect(
      (await pixels(host)).near({ x: host.toPixel({ lat: 0, lon: 15 }).x, y: 50 }, [229, 229, 229], 1, 5),
    ).to.equal(true);
  });

  it('fits whole icons across the antimeridian, and follows its size and data', async () => {
    const host = await map('padding="0"', {
      data: [
        { lat: 0, lon: 179.9 },
        { lat: 0, lon: -179.9 },
      ],
    });
    expect(host.zoom).to.be.above(11);
    expect((await pixels(host)).count(RED)).to.equal(2 * 40 * 60);
    host.parentElement.style.width = '300px';
    await host.updateComplete;
    expect((await pixels(host)).count(RED)).to.equal(2 * 40 * 60);
    host.data = [{ lat: 5, lon: 5 }];
    expect(host.zoom).to.equal(16);
    host.maxZoom = '9';
    expect(host.zoom).to.equal(9);
  });

  it('moves at once, within its limits, and fires no event', async () => {
    const host = await map('center="0 0" zoom="4" min-zoom="2" max-zoom="10"');
    host.addEventListener('chart-view-change', () => expect.fail('an event'));
    host.setView({ lat: 50, zoom: 99 });
    expect(host.view).to.eql({ lat: 50, lon: 0, zoom: 10 });
    host.zoom = '1';
    expect([host.center, host.zoom]).to.eql([[50, 0], 2]);
    host.fitBounds([{ lat: 0, lon: 170 }, [0, -170]], { padding: 50 });
    expect(host.toPixel({ lat: 0, lon: -170 }).x).to.be.closeTo(550, 0.1);
    host.zoom = 4;
    host.resetZoom();
    expect(host.view).to.eql({ lat: 0, lon: 0, zoom: 4 });
  });

  it('fits its bounds in place of its data, eastward over the antimeridian', async () => {
    const host = await map('bounds="-5 160 5 -140" padding="0"', { data: [{ lat: 50, lon: 5 }] });
    expect([160, -140].map((lon) => Math.round(host.toPixel({ lat: 0, lon }).x) + 0)).to.eql([0, 600]);
    host.bounds = '-125 24 -67 50';
    await host.updateComplete;
    expect(messages(host)).to.match(/south, west, north and east/);
  });

  it('keeps a lone icon in the middle at a zoom of its own', async () => {
    const host = await map('zoom="21"', { data: [{ lat: 5, lon: 5 }] });
    expect(host.toPixel({ lat: 5, lon: 5 }).y).to.be.closeTo(180 + 30, 0.01);
  });

  it('stays where it was put when data arrives', async () => {
    const host = await map('', { data: [{ lat: 0, lon: 0 }] });
    host.setView({ lat: 1, lon: 2, zoom: 3 });
    host.data = [{ lat: 60, lon: 60 }];
    await host.updateComplete;
    expect(host.view).to.eql({ lat: 1, lon: 2, zoom: 3 });
  });

  it('glides when asked, until another move', async () => {
    const host = await map('center="0 0" zoom="4"');
    host.setView({ lat: 10, lon: 10, zoom: 6 }, { animate: true });
    expect(host.zoom).to.be.below(6);
    await until(() => host.zoom === 6 && host.view.lat === 10);
    host.setView({ zoom: 2 }, { animate: true });
    host.setView({ zoom: 9 });
    await nextFrame();
    await nextFrame();
    expect(host.zoom).to.equal(9);
  });

  (isChromium ? it : it.skip)('does not glide for a reader who prefers reduced motion', async () => {
    const host = await map('center="0 0" zoom="4"');
    await browser('emulateMediaFeatures', [{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    host.setView({ zoom: 6 }, { animate: true });
    const { zoom } = host;
    await browser('emulateMediaFeatures', []);
    expect(zoom).to.equal(6);
  });

  it('says that a centre may be swapped, and refuses what is no place', async () => {
    const host = await map('center="-122 37"', { problems: true });
    expect(messages(host)).to.match(/error: .*swapped/);
    expect(() => host.setView({ lat: 100 })).to.throw(/swapped/);
    expect(() => host.fitBounds([{ lat: 1 }])).to.throw(/no place/);
    expect(() => host.setView({ zoom: 'close' })).to.throw(/zoom/);
  });

  it('has no buttons and stays still without a behavior', async () => {
    const host = await map('center="0 0" zoom="4"');
    await browser('mouse.move', 300, 200);
    await browser('mouse.wheel', { deltaY: -200 });
    await nextFrame();
    expect([host.zoom, parts(host, 'zoom-button')]).to.eql([4, []]);
  });

  it('copes with no size, and a hidden start', async () => {
    const host = await map('hidden', {
      data: [
        { lat: 0, lon: 0 },
        { lat: 9, lon: 9 },
      ],
    });
    host.hidden = false;
    await host.updateComplete;
    expect((await pixels(host)).count(RED)).to.equal(2 * 40 * 60);
  });
});
