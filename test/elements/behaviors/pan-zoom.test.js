import { browser, expect, isChromium, mount, nextFrame, parts, texts, until } from '../../support/page.js';
import {
  centerOf,
  click,
  drag,
  focusPlot,
  hover,
  inPlot,
  pen,
  press,
  ramp,
  RAMP,
  record,
  rounded,
  swipe,
  tidyUp,
  wheel,
} from './input.js';

const zoomable = (options = '', attributes = '') =>
  ramp(`<chart-pan-zoom ${options}></chart-pan-zoom>`, attributes);
const width = (host, direction = 'x') => host.view[direction][1] - host.view[direction][0];
const at = (host, x, y = 5) => host.toPixel({ x, y });

function expectRange(range, expected, within = 0.4) {
  range.forEach((value, end) => expect(value, `end ${end} of ${range}`).to.be.closeTo(expected[end], within));
}

describe('chart-pan-zoom', () => {
  tidyUp();

  describe('by drag', () => {
    it('does nothing without the tag', async () => {
      const host = await ramp('');
      await drag(host, at(host, 20), at(host, 40));
      expect(await wheel(host, at(host, 20), -100)).to.equal(false);
      expect(host.view.x).to.eql([0, 100]);
    });

    it('zooms to a rectangle, with one event and no click', async () => {
      const host = await zoomable();
      const [changes, clicks] = [record(document, 'chart-view-change'), record(host, 'click')];
      const during = () => {
        const box = parts(host, 'zoom-box')[0].getBoundingClientRect();
        expect(box.height).to.be.closeTo(host.plotRect.height, 0.1);
        expect(box.width).to.be.closeTo(host.plotRect.width / 5, 1.5);
      };
      await drag(host, at(host, 40), at(host, 20, 6), { during });
      expectRange(host.view.x, [20, 40]);
      expectRange(host.view.y, [2, 4], 0.5);
      expect(changes.map((event) => event.detail.view)).to.eql([host.view]);
      expect(clicks).to.eql([]);
      expect(parts(host, 'zoom-box')).to.eql([]);
      await click(host, inPlot(host, 0.5));
      expect(clicks).to.have.length(1);
    });

    for (const attributes of ['', 'horizontal']) {
      for (const [mode, x, y] of [
        ['x', [20, 40]],
        ['y', [0, 100], [3, 6]],
        ['both', [20, 40], [3, 6]],
        ['none', [0, 100], [0, 10]],
      ]) {
        it(`obeys zoom-mode="${mode}" ${attributes}`, async () => {
          const host = await zoomable(`zoom-mode="${mode}"`, attributes);
          await drag(host, at(host, 20, 3), at(host, 40, 6));
          expectRange(host.view.x, x);
          if (y) expectRange(host.view.y, y, 0.05);
        });
      }
    }

    it('pans with Shift, or with drag-mode="pan", and stops at the ends', async () => {
      const host = await zoomable('', 'x-range="0.2 0.4"');
      await drag(host, inPlot(host, 0.75), inPlot(host, 0.25), { keys: ['Shift'] });
      expectRange(host.view.x, [30, 50]);
      host.querySelector('chart-pan-zoom').dragMode = 'pan';
      host.zoomTo({ x: [5, 25] });
      await drag(host, inPlot(host, 0.25), inPlot(host, 0.75));
      expectRange(host.view.x, [0, 20], 1e-9);
    });

    it('pans only the directions of pan-mode', async () => {
      const host = await zoomable('drag-mode="pan" pan-mode="y"', 'x-range="0.2 0.4" y-range="0.2 0.4"');
      await drag(host, inPlot(host, 0.75, 0.25), inPlot(host, 0.25, 0.75));
      expectRange(host.view.x, [20, 40], 1e-9);
      expectRange(host.view.y, [3, 5], 0.05);
    });

    it('waits for drag-threshold', async () => {
      const host = await zoomable('drag-threshold="40"');
      const clicks = record(host, 'click');
      await drag(host, { x: 200, y: 100 }, { x: 235, y: 100 });
      expect([host.zoomed, clicks.length]).to.eql([false, 1]);
      await drag(host, { x: 300, y: 100 }, { x: 345, y: 100 });
      expect(width(host)).to.be.below(9);
    });

    it('lets key combinations outrank drag-mode, and holds the menu back only for them', async () => {
      const host = await zoomable('drag-mode="none" zoom-keys="Ctrl + right, alt" pan-keys="middle"');
      const menus = [];
      const listener = (event) => {
        menus.push(event.defaultPrevented);
        event.preventDefault();
      };
      host.parentElement.addEventListener('contextmenu', listener);
      await drag(host, at(host, 20), at(host, 40));
      await drag(host, at(host, 20), at(host, 40), { button: 'right' });
      expect([host.zoomed, menus.splice(0)]).to.eql([false, [false]]);
      await drag(host, at(host, 20), at(host, 40), { button: 'right', keys: ['Control'] });
      expectRange(host.view.x, [20, 40]);
      expect(menus).not.to.include(false);
      await drag(host, inPlot(host, 0.75), inPlot(host, 0.25), { button: 'middle' });
      expectRange(host.view.x, [30, 50]);
    });

    it('leaves the plain drag, and the menu of any other press, as they were', async () => {
      const host = await zoomable('pan-keys="right"');
      const menus = [];
      host.parentElement.addEventListener('contextmenu', (event) => {
        menus.push(event.defaultPrevented);
        event.preventDefault();
      });
      await drag(host, at(host, 20), at(host, 40));
      expectRange(host.view.x, [20, 40]);
      const pixel = inPlot(host, 0.5);
      await drag(host, pixel, pixel, { button: 'right', keys: ['Shift'] });
      // As Ctrl+click does on a Mac, where the release then never comes.
      const during = async () => {
        const init = { bubbles: true, cancelable: true, ctrlKey: true, buttons: 1 };
        host.dispatchEvent(new MouseEvent('contextmenu', init));
        await hover(host, inPlot(host, 0.8));
      };
      await drag(host, pixel, pixel, { during });
      // Firefox opens its menu for Shift+right-click without telling the page.
      expect(menus).to.eql(isChromium ? [false, false] : [false]);
      expectRange(host.view.x, [20, 40]);
    });

    it('keeps the value under the pointer when wider labels move the plot', async () => {
      const host = await mount(
        `<chart-cartesian x-range="0.2 0.4"><chart-y-axis format="N0"></chart-y-axis>
        <chart-line-series x="x" y="y"></chart-line-series><chart-pan-zoom drag-mode="pan"></chart-pan-zoom></chart-cartesian>`,
        { data: RAMP.map(({ x }) => ({ x, y: x > 45 ? 1e12 : x })) },
      );
      const [before, from, to] = [host.plotRect.x, inPlot(host, 0.9), inPlot(host, 0.3)];
      const grabbed = host.toValue(from).x;
      await drag(host, from, to);
      expect(host.plotRect.x).to.be.above(before + 30);
      expect(host.toValue(to).x).to.be.closeTo(grabbed, 1e-6);
    });

    it('keeps the reset button off the plot, and gives its room back', async () => {
      const host = await zoomable('', 'zoom="4"');
      const [outer, button] = [host, parts(host, 'reset-button')[0]].map((box) =>
        box.getBoundingClientRect(),
      );
      const { y } = host.plotRect;
      expect(button.top).to.be.at.least(outer.top - 0.5);
      expect(button.bottom).to.be.at.most(outer.top + y);
      host.querySelector('chart-pan-zoom').controller.detach();
      await host.updateComplete;
      expect(host.plotRect.y).to.be.below(y - 10);
    });

    it('drops a rectangle on Escape or cancelDrag()', async () => {
      const host = await zoomable();
      for (const cancel of [() => press('Escape'), () => host.querySelector('chart-pan-zoom').cancelDrag()]) {
        const during = async () => {
          await cancel();
          await hover(host, at(host, 60));
          expect(parts(host, 'zoom-box')).to.eql([]);
        };
        await drag(host, at(host, 20), at(host, 40), { during });
        expect(host.zoomed).to.equal(false);
      }
    });

    it('ends a rectangle at the edge when the mouse leaves the chart', async () => {
      const host = await zoomable();
      await drag(host, at(host, 80), { x: 700, y: 500 });
      expectRange(host.view.x, [80, 100]);
    });

    it('resets on a double-click and by its button', async () => {
      const host = await zoomable('', 'zoom="4"');
      const changes = record(host, 'chart-view-change');
      await click(host, inPlot(host, 0.5), { count: 2 });
      expect([host.view.x, changes.length]).to.eql([[0, 100], 1]);
      await host.updateComplete;
      expect(parts(host, 'reset-button')).to.eql([]);
      host.zoomTo({ x: [1, 2] });
      await host.updateComplete;
      expect(texts(host, 'reset-button')).to.eql(['Reset zoom']);
      await click(host, centerOf(host, parts(host, 'reset-button')[0]));
      expect([host.view.x, changes.length]).to.eql([[0, 100], 2]);
      expect(host.shadowRoot.activeElement).to.equal(parts(host, 'plot')[0]);
    });

    for (const [inverse, expected] of [
      ['', [45, 65]],
      ['inverse', [0, 20]],
    ]) {
      it(`has a scrollbar for a zoomed ${inverse} axis`, async () => {
        const host = await ramp(`<chart-x-axis ${inverse}></chart-x-axis><chart-pan-zoom></chart-pan-zoom>`);
        expect(parts(host, 'scrollbar')).to.eql([]);
        host.zoomTo({ x: [20, 40] });
        await host.updateComplete;
        const from = centerOf(host, parts(host, 'scrollbar')[0]);
        expect(from.x).to.be.closeTo(inPlot(host, inverse ? 0.7 : 0.3).x, 1);
        await drag(host, from, { x: from.x + host.plotRect.width / 4, y: from.y });
        expectRange(host.view.x, expected);
      });
    }
  });

  describe('by wheel', () => {
    it('keeps the value under the pointer, even when longer labels move the plot', async () => {
      const host = await zoomable('zoom-mode="both"');
      const pixel = inPlot(host, 0.13, 0.3);
      const [before, left] = [host.toValue(pixel), host.plotRect.x];
      for (let turn = 0; turn < 5; turn++) expect(await wheel(host, pixel, -600)).to.equal(true);
      expect(host.plotRect.x).to.be.above(left + 5);
      expect(width(host)).to.be.below(0.2);
      expect(host.toPixel(before).x).to.be.closeTo(pixel.x, 0.01);
      expect(host.toPixel(before).y).to.be.closeTo(pixel.y, 0.01);
    });

    it('zooms as much for 50 turns of 2 px as for one of 100', async () => {
      const host = await zoomable();
      await wheel(host, inPlot(host, 0.3), -100);
      const once = host.view.x;
      host.resetZoom();
      const changes = record(host, 'chart-view-change');
      for (let turn = 0; turn < 50; turn++) await browser('mouse.wheel', { deltaY: -2 });
      await until(() => changes.length && width(host) < once[1] - once[0] + 1e-6);
      expect(once[1] - once[0]).to.be.below(90);
      expectRange(host.view.x, once, 1e-6);
    });

    it('leaves the page a turn that changes nothing', async () => {
      const host = await zoomable('max-scale="2"');
      const changes = record(host, 'chart-view-change');
      expect(await wheel(host, inPlot(host, 0.5), 100)).to.equal(false);
      expect(await wheel(host, inPlot(host, 0.5), -900)).to.equal(true);
      expect(host.zoom[0]).to.be.closeTo(2, 1e-9);
      expect(await wheel(host, inPlot(host, 0.2), -100)).to.equal(false);
      expect(changes).to.have.length(1);
    });

    const MODES = {
      none: [0, 0, 0, 0],
      zoom: [1, 1, 0, 0],
      'zoom-x': [1, 0, 0, 0],
      'zoom-y': [0, 1, 0, 0],
      'pan-x': [0, 0, -1, 0],
      'pan-y': [0, 0, 0, 1],
    };
    for (const [mode, expected] of Object.entries(MODES)) {
      it(`obeys wheel-mode="${mode}"`, async () => {
        const host = await zoomable(`wheel-mode="${mode}"`, 'x-range="0.4 0.6" y-range="0.4 0.6"');
        await wheel(host, inPlot(host, 0.5), -100);
        const ranges = [host.xRange, host.yRange];
        const zooms = ranges.map(([from, to]) => 0.2 - (to - from));
        const shifts = ranges.map(([from, to]) => (from + to) / 2 - 0.5);
        expect(rounded([...zooms, ...shifts], 2).map(Math.sign)).to.eql(expected);
      });
    }

    it('pans on a sideways turn', async () => {
      const host = await zoomable('', 'x-range="0.2 0.4"');
      await wheel(host, inPlot(host, 0.5), { deltaX: Math.round(host.plotRect.width / 2) });
      expectRange(host.view.x, [30, 50]);
    });

    it('asks for wheel-key with a hint', async () => {
      const host = await zoomable('wheel-key="ctrl"');
      const hints = [];
      host.addEventListener('wheel', () => hints.push(texts(host, 'hint')));
      expect(await wheel(host, inPlot(host, 0.5), -300)).to.equal(false);
      expect(await wheel(host, inPlot(host, 0.5), -300, ['Control'])).to.equal(true);
      expect(hints).to.eql([['Hold Ctrl and scroll'], []]);
      expect(host.zoom[0]).to.be.closeTo(2, 1e-9);
    });

    it('moves named axes too', async () => {
      const host = await ramp(`<chart-line-series x="x" y="x" y-axis="big"></chart-line-series>
        <chart-y-axis name="big"></chart-y-axis><chart-pan-zoom zoom-mode="y"></chart-pan-zoom>`);
      await wheel(host, inPlot(host, 0.5), -300);
      expectRange(host.view.y, [2.5, 7.5], 0.05);
      expectRange(host.viewOf({ yAxis: 'big' }).y, [25, 75], 0.5);
    });

    it('keeps the value under the pointer in the upper of two panes', async () => {
      const host = await ramp(`<chart-line-series x="x" y="x" y-axis="upper"></chart-line-series>
        <chart-y-axis span="0 0.4"></chart-y-axis><chart-y-axis name="upper" span="0.5 1"></chart-y-axis>
        <chart-pan-zoom zoom-mode="both"></chart-pan-zoom>`);
      const [pixel, axes] = [inPlot(host, 0.3, 0.1), { yAxis: 'upper' }];
      const before = host.toValue(pixel, axes);
      await wheel(host, pixel, -600);
      expect(host.zoom[1]).to.be.closeTo(4, 1e-6);
      expect(host.toPixel(before, axes).y).to.be.closeTo(pixel.y, 0.01);
    });

    const SCALES = {
      linear: (x) => x * 1e3,
      log: (x) => x + 1,
      time: (x) => new Date(1.7e12 + x * 864e5),
      category: (x) => `c${x}`,
    };
    for (const [type, toX] of Object.entries(SCALES)) {
      it(`stops at a sane limit on a ${type} axis`, async () => {
        const host = await mount(
          `<chart-cartesian><chart-line-series x="x" y="y"></chart-line-series>
          <chart-x-axis type="${type}"></chart-x-axis><chart-pan-zoom zoom-mode="both"></chart-pan-zoom></chart-cartesian>`,
          { data: RAMP.map(({ x, y }) => ({ x: toX(x), y })) },
        );
        let turns = 0;
        while (await wheel(host, inPlot(host, 0.6), -3000)) expect(++turns).to.be.below(10);
        await host.updateComplete;
        expect(width(host)).to.be.above(0);
        for (const part of ['x-tick-label', 'y-tick-label']) {
          const labels = texts(host, part);
          expect(labels.join()).not.to.match(/NaN|^$/);
          expect([...new Set(labels)]).to.eql(labels);
        }
        while (await wheel(host, inPlot(host, 0.6), 3000)) expect(++turns).to.be.below(20);
        expect([host.zoomed, host.problems]).to.eql([false, []]);
      });
    }

    it('keeps a zoomed view on its values when rows are appended, or follows the newest', async () => {
      const host = await zoomable();
      const series = host.querySelector('chart-line-series');
      series.data = RAMP;
      await drag(host, at(host, 20), at(host, 30));
      const before = host.view.x;
      series.appendData([{ x: 200, y: 1 }]);
      await host.updateComplete;
      expectRange(host.view.x, before, 1e-9);
      host.resetZoom();
      await host.updateComplete;
      await drag(host, at(host, 150), { x: 650, y: 100 });
      series.appendData([{ x: 210, y: 1 }]);
      expectRange(host.view.x, [160, 210], 0.6);
    });
  });

  it('zooms, pans and resets by keys', async () => {
    const host = await zoomable();
    const changes = record(host, 'chart-view-change');
    focusPlot(host);
    await press('+', '+', '-');
    expectRange(host.view.x, [50 - 100 / 3, 50 + 100 / 3], 1e-6);
    const [start] = host.view.x;
    await press('Shift+ArrowRight');
    expect(host.view.x[0]).to.be.closeTo(start + 20 / 3, 1e-6);
    await press('0');
    expect([host.zoomed, changes.length]).to.eql([false, 5]);
  });

  it('fires no event for a program’s own calls', async () => {
    const host = await zoomable();
    const changes = record(host, 'chart-view-change');
    host.zoomTo({ x: [1, 5] });
    host.zoom = '3';
    host.panBy({ x: -20, y: 0 });
    host.resetZoom();
    await nextFrame();
    expect(changes).to.eql([]);
  });

  it('lets y follow the points in view only while the reader cannot zoom it', async () => {
    const host = await zoomable('zoom-mode="both"', 'x-range="0.2 0.4"');
    expect(host.view.y).to.eql([0, 10]);
    host.querySelector('chart-pan-zoom').zoomMode = 'x';
    await host.updateComplete;
    expect(host.view.y).to.eql([2, 4]);
  });

  it('names a wrong option and its fix', async () => {
    const host = await mount(
      `<chart-cartesian><chart-line-series values="1 2"></chart-line-series>
      <chart-pan-zoom zoom-keys="crtl+right"></chart-pan-zoom></chart-cartesian>`,
      { problems: true },
    );
    expect(host.problems.map(({ message }) => message).join()).to.match(
      /zoom-keys.*"crtl\+right".*ctrl, shift/,
    );
  });

  (isChromium ? describe : describe.skip)('by touch and pen', () => {
    it('keeps the centre of a pinch in a corner in place, and no click follows', async () => {
      const host = await zoomable('zoom-mode="both" pan-mode="both"');
      const center = inPlot(host, 0.15, 0.8);
      const by = (x, y) => ({ x: center.x + x, y: center.y + y });
      const [before, clicks] = [host.toValue(center), record(host, 'click')];
      await swipe(host, [by(-15, -10), by(-60, -40)], [by(15, 10), by(60, 40)]);
      expect(host.zoom[0]).to.be.closeTo(4, 0.05);
      expect(host.toPixel(before).x).to.be.closeTo(center.x, 1);
      expect(host.toPixel(before).y).to.be.closeTo(center.y, 1);
      expect([clicks, visualViewport.scale]).to.eql([[], 1]);
    });

    it('keeps the centre in place when only x zooms and nothing pans', async () => {
      const host = await zoomable('pan-mode="none"');
      const center = inPlot(host, 0.2);
      const by = (x) => ({ x: center.x + x, y: center.y });
      const before = host.toValue(center);
      await swipe(host, [by(-20), by(-80)], [by(20), by(80)]);
      expect(host.zoom[0]).to.be.closeTo(4, 0.05);
      expect(host.toPixel(before).x).to.be.closeTo(center.x, 1);
    });

    it('pans with a finger sideways, and leaves a vertical swipe to the page', async () => {
      const host = await zoomable('', 'x-range="0.2 0.4"');
      host.parentElement.style.height = '3000px';
      await swipe(host, [inPlot(host, 0.75), inPlot(host, 0.25)]);
      expectRange(host.view.x, [30, 50]);
      const before = host.view.x;
      await swipe(host, [inPlot(host, 0.5, 0.9), inPlot(host, 0.52, 0.3)]);
      await until(() => scrollY > 50);
      expect(host.view.x).to.eql(before);
    });

    it('draws a rectangle with a pen', async () => {
      const host = await zoomable();
      const [from, to] = [at(host, 20), at(host, 40)];
      await pen(host, 'Pressed', from, 1);
      await pen(host, 'Moved', to, 1);
      await pen(host, 'Released', to);
      expectRange(host.view.x, [20, 40]);
    });
  });
});
