import { expect, expectTidy, parts, pixels, RED, texts } from '../../support/page.js';
import { centerOf, click, drag, press, ramp, record, rounded, tidyUp } from './input.js';

async function navigated(attributes = 'x-range="0.2 0.4"', more = '') {
  const host = await ramp(`<chart-navigator></chart-navigator>${more}`, attributes);
  const [navigator] = parts(host, 'navigator');
  const on = (share) => {
    const { x, y, width, height } = host.plotRect;
    const middle = centerOf(host, navigator);
    // Whole pixels, which Firefox would otherwise round down.
    return host.horizontal
      ? { ...middle, y: Math.round(y + (1 - share) * height) }
      : { ...middle, x: Math.round(x + share * width) };
  };
  return { host, navigator, on, view: () => rounded(host.view.x) };
}

describe('chart-navigator', () => {
  tidyUp();

  it('shows all the data under the axis, inside the host', async () => {
    const { host, navigator } = await navigated('x-range="0.2 0.8" palette="red"');
    const box = navigator.getBoundingClientRect();
    expect(box.top).to.be.above(parts(host, 'x-tick-label')[0].getBoundingClientRect().bottom);
    expect(box.bottom).to.be.at.most(host.getBoundingClientRect().bottom);
    const picture = await pixels(navigator);
    expect(picture.near({ x: box.width / 2, y: box.height / 2 }, RED, 1, 140)).to.equal(true);
    const height = host.plotRect.height;
    host.querySelector('chart-navigator').remove();
    await host.updateComplete;
    expect([parts(host, 'navigator'), host.plotRect.height]).to.eql([[], height + 68]);
  });

  for (const attributes of ['', 'horizontal']) {
    it(`moves the view by its window, its handles, a click and a new range ${attributes}`, async () => {
      const { host, on } = await navigated(`x-range="0.2 0.4" ${attributes}`);
      // Each drag may be off by a pixel, which is up to 0.4 of x.
      const expectView = (range) => range.forEach((x, end) => expect(host.view.x[end]).to.be.closeTo(x, 1));
      const changes = record(host, 'chart-view-change');
      await drag(host, on(0.3), on(0.5));
      expectView([40, 60]);
      await drag(host, on(0.6), on(0.7));
      await drag(host, on(0.4), on(0.5));
      expectView([50, 70]);
      await click(host, on(0.05));
      expectView([0, 20]);
      await drag(host, on(0.9), on(0.6));
      expectView([60, 90]);
      expect(changes.at(-1).detail.view).to.eql(host.view);
    });
  }

  it('keeps its handles from crossing, and can still slide a narrow window', async () => {
    const { host, on, view } = await navigated();
    await drag(host, on(0.4), on(0.1));
    expect(view()).to.eql([20, 20]);
    expect(host.view.x[1]).to.be.above(host.view.x[0]);
    host.zoomTo({ x: [20, 22] });
    await drag(host, on(0.21), on(0.51));
    expect(view()).to.eql([50, 52]);
  });

  it('does not redraw its overview for a pan, but does for new data', async () => {
    const { host, navigator } = await navigated(
      'x-range="0.2 0.4"',
      '<chart-y-axis fit="all"></chart-y-axis>',
    );
    let repaints = 0;
    navigator.querySelector('canvas').getContext('2d').clearRect = () => repaints++;
    for (const x of [30, 40, 50]) {
      host.zoomTo({ x: [x, x + 20] });
      await host.updateComplete;
    }
    expect([repaints, texts(host, 'x-tick-label').at(-1)]).to.eql([0, '70']);
    host.invalidate();
    await host.updateComplete;
    expect(repaints).to.equal(1);
  });

  it('has handles that are sliders', async () => {
    const { host, view } = await navigated();
    const [, end] = parts(host, 'navigator-handle');
    end.focus();
    await press('ArrowRight');
    expect([view(), end.getAttribute('aria-valuetext')]).to.eql([[20, 41], '41']);
    await press('Shift+ArrowLeft');
    expect(view()).to.eql([19, 40]);
    await press('End');
    expect(view()).to.eql([19, 100]);
  });

  it('labels the whole axis, whatever is in view', async () => {
    for (const attributes of ['', 'horizontal']) {
      const { host, on } = await navigated(`x-range="0.2 0.4" ${attributes}`);
      const labels = parts(host, 'navigator-label');
      const along = attributes ? 'y' : 'x';
      expect([labels[0].textContent, labels.at(-1).textContent]).to.eql(['0', '100']);
      expect(centerOf(host, labels[1])[along]).to.be.closeTo(on(labels[1].textContent / 100)[along], 1);
      expectTidy(host, labels);
    }
  });
});
