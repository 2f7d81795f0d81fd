import { fixtureSync } from '@open-wc/testing';
import { BLUE, browser, expect, mount, nextFrame, pixels, RED, until } from '../../support/page.js';
import { click } from './support.js';

const PAIR =
  '<map-icon-layer cluster><map-icon lat="0" lon="0"></map-icon><map-icon lat="0" lon="0"></map-icon></map-icon-layer>';
const isFolded = (host) => host.hitTest(host.toPixel({ lat: 0, lon: 0 }))?.count === 2;
const noteOf = (layer) => layer.shadowRoot?.querySelector('[role=alert]');

describe('a cluster that is spread out', () => {
  for (const behavior of ['', '<chart-pan-zoom></chart-pan-zoom>']) {
    it(`takes the first Escape in a modal dialog, ${behavior ? 'with' : 'without'} a behavior`, async () => {
      const host = await mount(
        `<dialog style="width: 500px"><map-view center="0 0" zoom="3">${PAIR}${behavior}</map-view></dialog>`,
      );
      const dialog = host.parentElement;
      dialog.showModal();
      await host.updateComplete;
      await click(host, host.toPixel({ lat: 0, lon: 0 }));
      expect(isFolded(host)).to.equal(false);
      addEventListener('keydown', (event) => event.preventDefault(), { capture: true, once: true });
      await browser('keyboard.press', 'Escape');
      expect([isFolded(host), dialog.open], 'an Escape that was used').to.eql([false, true]);
      await browser('keyboard.press', 'Escape');
      expect([isFolded(host), dialog.open]).to.eql([true, true]);
      await browser('keyboard.press', 'Escape');
      await until(() => !dialog.open);
    });
  }

  it('opens under the pointer on a map that is turned and zoomed', async () => {
    const host = await mount(
      `<map-view center="0 30" zoom="2" style="rotate: 180deg; zoom: 1.25">${PAIR}</map-view>`,
      { width: 500 },
    );
    const { right, bottom } = host.getBoundingClientRect();
    const { x, y } = host.toPixel({ lat: 0, lon: 0 });
    await browser('mouse.click', right - 1.25 * x, bottom - 1.25 * y);
    expect(isFolded(host)).to.equal(false);
  });
});

describe('a layer with no map', () => {
  it('says so by itself, until it is put in one', async () => {
    const box = fixtureSync(
      '<div><map-icon-layer></map-icon-layer><map-shape-layer></map-shape-layer><map-tile-layer></map-tile-layer><map-view></map-view></div>',
    );
    const layers = [...box.children].slice(0, 3);
    const heard = [];
    box.addEventListener('chart-problem', ({ detail }) => heard.push(detail));
    await until(() => layers.every((layer) => noteOf(layer)?.offsetHeight));
    for (const layer of layers) expect(noteOf(layer).innerText).to.contain('<map-view>');
    expect(layers[0].problems).to.eql([heard[0]]);
    box.lastElementChild.append(layers[0]);
    await layers[0].updateComplete;
    expect([noteOf(layers[0]), layers[0].problems, heard.length]).to.eql([null, undefined, 3]);
  });

  it('keeps quiet for a script that has yet to make the map, but not for a wrong one', async () => {
    const layer = fixtureSync('<map-icon-layer></map-icon-layer>');
    await nextFrame();
    layer.map = null;
    await layer.updateComplete;
    expect([layer.shadowRoot, layer.problems]).to.eql([null, undefined]);
    layer.map = '#map';
    await layer.updateComplete;
    expect(noteOf(layer).innerText).to.contain('Leaflet');
  });
});

describe('a map whose canvases were lost', () => {
  it('draws its icons and shapes again', async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    const contexts = new Set();
    HTMLCanvasElement.prototype.getContext = function (...args) {
      const context = getContext.apply(this, args);
      contexts.add(context);
      return context;
    };
    const host = await mount(
      `<map-view center="0 0" zoom="3"><map-shape-layer fill="blue"></map-shape-layer>
      <map-icon-layer><map-icon lat="0" lon="0" icon="square" icon-size="23" color="red"></map-icon></map-icon-layer></map-view>`,
      {
        data: {
          type: 'Polygon',
          coordinates: [
            [
              [-20, -20],
              [20, -20],
              [20, 20],
              [-20, 20],
            ],
          ],
        },
      },
    ).finally(() => (HTMLCanvasElement.prototype.getContext = getContext));
    // A browser restores a lost canvas by this same reset.
    for (const context of contexts) context.reset();
    host.setView({ lon: 1 });
    await host.updateComplete;
    const screen = await pixels(host);
    expect([0, 10].map((lon) => screen.at(host.toPixel({ lat: 0, lon })))).to.eql([RED, BLUE]);
  });
});
