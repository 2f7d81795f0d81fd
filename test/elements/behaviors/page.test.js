// Behaviors among the rest of a page: dialogs, the browser's zoom, CSS zoom and transforms, and frames.
import { fixture } from '@open-wc/testing';
import { PanZoomController, TooltipController, TrackballController } from '../../../src/index.ts';
import { browser, expect, mount, nextFrame, parts, until } from '../../support/page.js';
import { click, drag, hover, inPlot, press, RAMP, ramp, rounded, tidyUp, tooltip, wheel } from './input.js';
import './number-line.js';

const tags = (...names) => names.map((name) => `<chart-${name}></chart-${name}>`).join('');
const LINE = '<chart-line-series x="x" y="y"></chart-line-series>';

describe('Escape in a modal dialog', () => {
  tidyUp();

  async function inDialog(...names) {
    const host = await mount(
      `<dialog style="width: 500px"><chart-cartesian>${LINE}${tags(...names)}</chart-cartesian></dialog>`,
      { data: RAMP },
    );
    host.parentElement.showModal();
    await host.updateComplete;
    return [host, host.parentElement];
  }

  for (const boxes of [['tooltip'], ['trackball'], ['tooltip', 'trackball']]) {
    it(`closes the ${boxes.join(' and ')}, then the selection, then the dialog`, async () => {
      const [host, dialog] = await inDialog('selection', ...boxes);
      const { controller } = host.querySelector('chart-selection');
      const state = () => [!!tooltip(host), controller.selection.length, dialog.open];
      await click(host, host.toPixel({ x: 50, y: 5 }));
      const states = [state()];
      for (let i = 0; i < 3; i++) states.push((await press('Escape'), state()));
      expect(states).to.eql([
        [true, 1, true],
        [false, 1, true],
        [false, 0, true],
        [false, 0, false],
      ]);
    });
  }

  it('ends a drag and nothing else', async () => {
    const [host, dialog] = await inDialog('selection', 'pan-zoom', 'trackball');
    await click(host, host.toPixel({ x: 50, y: 5 }));
    await drag(host, inPlot(host, 0.2), inPlot(host, 0.6), { during: () => press('Escape') });
    const { selection } = host.querySelector('chart-selection');
    expect([host.zoomed, selection.length, dialog.open]).to.eql([false, 1, true]);
  });

  it('closes the keyboard’s box first, and is left to the dialog when no box shows', async () => {
    const [host, dialog] = await inDialog('tooltip');
    await click(host, inPlot(host, 0.1, 0.1));
    await press('ArrowRight', 'Escape');
    expect([tooltip(host), dialog.open]).to.eql([undefined, true]);
    await hover(host, inPlot(host, 0.2, 0.1));
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });
});

describe('the wheel with Ctrl', () => {
  tidyUp();

  const HOSTS = {
    'a chart': [() => ramp(tags('pan-zoom')), ({ view }) => 1 / (view.x[1] - view.x[0])],
    'a map': [() => mount(`<map-view>${tags('pan-zoom')}</map-view>`), ({ view }) => 2 ** view.zoom],
    'a camera': [
      () =>
        mount(
          `<chart-surface><chart-surface-series></chart-surface-series>${tags('camera')}</chart-surface>`,
          {
            data: 'x,y,z\n0,0,1\n0,1,2\n1,0,3\n1,1,4',
          },
        ),
      ({ view }) => 1 / view.distance,
    ],
  };
  for (const [name, [create, scaleOf]] of Object.entries(HOSTS)) {
    it(`zooms ${name} by a plain notch, and at its limit does not zoom the page`, async () => {
      const host = await create();
      const turn = (delta, ...keys) => wheel(host, inPlot(host, 0.5), delta, keys);
      const factorOf = async (delta) => {
        const before = scaleOf(host);
        await turn(delta, 'Control');
        return scaleOf(host) / before;
      };
      expect(await factorOf(-100)).to.be.closeTo(2 ** (1 / 3), 0.01);
      // A trackpad's pinch by e^0.05.
      expect(await factorOf(-5)).to.be.closeTo(Math.exp(0.05), 0.01);
      await turn(3000, 'Control');
      expect([await turn(100, 'Control'), await turn(100)]).to.eql([true, false]);
    });
  }

  it('is left to a page whose chart does not zoom by wheel', async () => {
    const host = await ramp('<chart-pan-zoom wheel-mode="none"></chart-pan-zoom>');
    const event = new WheelEvent('wheel', { clientX: 300, clientY: 99, ctrlKey: true, cancelable: true });
    expect(host.dispatchEvent(event)).to.equal(true);
  });
});

/** Where the browser itself shows a pixel of a number line. */
function shownAt(host, { x, y }) {
  const mark = host.shadowRoot.appendChild(document.createElement('div'));
  mark.style.cssText = `position: absolute; left: ${x}px; top: ${y}px`;
  const { left, top } = mark.getBoundingClientRect();
  mark.remove();
  return [left, top];
}

/** The px from a point of the viewport to the box, which must lie wholly in its window. */
function gapToBox(host, [x, y]) {
  const { left, top, right, bottom } = parts(host, 'tooltip')[0].getBoundingClientRect();
  const { innerWidth, innerHeight } = host.ownerDocument.defaultView;
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

describe('under CSS zoom and transforms', () => {
  tidyUp();

  const STYLES = ['zoom: 1.5', 'zoom: 0.6', 'zoom: 1.5; scale: 0.8 1.2', 'rotate: 30deg', 'scale: -1 1'];
  for (const style of STYLES) {
    it(`the box and the wheel are at the pointer with ${style}`, async () => {
      const box = await fixture(`<div style="width: 400px; margin: 130px 70px; ${style}"><number-line>`);
      const host = box.firstElementChild;
      new TooltipController(host);
      new PanZoomController(host);
      await host.updateComplete;
      const pointer = shownAt(host, { x: 300, y: 50 });
      await browser('mouse.move', ...pointer);
      await nextFrame();
      expect(tooltip(host)).to.equal('30 Marks 60');
      expect(gapToBox(host, pointer)).to.be.within(5, 30);
      await browser('mouse.wheel', { deltaY: -300 });
      await until(() => host.view[0] > 5);
      expect(host.toValue({ x: 300 }).x).to.be.closeTo(30, 0.15);
    });
  }

  it('a chart’s trackball and rectangle are at the pointer', async () => {
    const host = await mount(
      `<div style="zoom: 1.5; width: 500px"><chart-cartesian>${LINE}${tags('trackball', 'pan-zoom')}</chart-cartesian></div>`,
      { data: RAMP },
    );
    const pixel = host.toPixel({ x: 90, y: 2 });
    await hover(host, pixel);
    expect(tooltip(host)).to.match(/^90 /);
    expect(gapToBox(host, [pixel.x * 1.5, pixel.y * 1.5])).to.be.within(5, 30);
    await drag(host, host.toPixel({ x: 20, y: 5 }), host.toPixel({ x: 60, y: 5 }));
    expect(rounded(host.view.x)).to.eql([20, 60]);
  });
});

describe('a host that moves into a frame', () => {
  tidyUp();

  it('keeps its box, drags and Escape, there and back', async () => {
    const box = await fixture(
      '<div><iframe style="border: 0; display: block" width="400" height="120"></iframe><number-line>',
    );
    const [frame, host] = box.children;
    // Firefox replaces a new frame's first document.
    await new Promise((resolve) =>
      Object.assign(frame, { onload: resolve, srcdoc: '<body style="margin:0">' }),
    );
    host.style.cssText = 'display: block; width: 400px; height: 100px';
    new TrackballController(host);
    new PanZoomController(host, { dragMode: 'pan' });
    for (const parent of [frame.contentDocument.body, box]) {
      host.resetZoom();
      parent.prepend(host);
      await click(host, { x: 100, y: 20 });
      await hover(host, { x: 310, y: 20 });
      expect(tooltip(host)).to.equal('30 Marks 60');
      expect(gapToBox(host, [300, 20])).to.be.within(5, 30);
      expect(parts(host, 'trackball-dot')[0].offsetWidth).to.equal(11);
      await press('Escape');
      expect(tooltip(host)).to.equal(undefined);
      await drag(host, { x: 300, y: 50 }, { x: 100, y: 50 });
      expect(rounded(host.view, 6)).to.eql([20, 60]);
    }
  });
});

describe('the colour of a hit', () => {
  tidyUp();

  const NONE = 'rgba(0, 0, 0, 0)';
  const CASES = [
    ['url(/x.png) env(x,)', NONE],
    ['red; background-image: url(/x.png)', NONE],
    ['var(--unset, \\75rl(/x.png))', NONE],
    ['var(--picture)', NONE],
    [undefined, NONE],
    ['var(--brand)', 'rgb(0, 128, 0)'],
    ['hsl(240 100% 50% / 0.5)', 'rgba(0, 0, 255, 0.5)'],
  ];
  for (const [color, expected] of CASES) {
    it(`reaches CSS only as a colour: ${color}`, async () => {
      const host = await fixture(
        '<number-line style="--brand: green; --picture: url(/x.png)"></number-line>',
      );
      host.hits[1].color = color;
      new TrackballController(host);
      await hover(host, { x: 100, y: 50 });
      await hover(host, { x: 200, y: 50 });
      for (const swatch of [parts(host, 'tooltip')[0].querySelector('i'), parts(host, 'trackball-dot')[0]]) {
        const { backgroundColor, backgroundImage } = getComputedStyle(swatch);
        expect([backgroundColor, backgroundImage]).to.eql([expected, 'none']);
        expect(swatch.style.cssText).not.to.contain('x.png');
      }
    });
  }
});
