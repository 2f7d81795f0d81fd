import { fixture } from '@open-wc/testing';
import { BrushController } from '../../../src/index.ts';
import {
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
import {
  announced,
  click,
  drag,
  focusPlot,
  inPlot,
  press,
  ramp,
  record,
  swipe,
  tap,
  tidyUp,
} from './input.js';
import './number-line.js';

async function brushed(attributes = '', more = '', hostAttributes = '') {
  const host = await ramp(
    `<chart-brush ${attributes}></chart-brush>${more}`,
    `palette="red" ${hostAttributes}`,
  );
  const brush = host.querySelector('chart-brush');
  const at = (x, y = 5) => {
    const pixel = host.toPixel({ x, y });
    return { x: Math.round(pixel.x), y: Math.round(pixel.y) };
  };
  const expectRange = (ends, direction = 'x') =>
    ends.forEach((end, nth) =>
      expect(brush.range[direction][nth]).to.be.closeTo(end, direction === 'x' ? 0.7 : 0.1),
    );
  await nextFrame();
  return { host, brush, at, expectRange };
}

describe('chart-brush', () => {
  tidyUp();

  for (const attributes of ['', 'horizontal'])
    it(`is drawn, moved, resized and cleared by mouse ${attributes}`, async () => {
      const { host, brush, at, expectRange } = await brushed('', '', attributes);
      const events = record(host, 'chart-brush');
      await drag(host, at(40), at(20));
      expectRange([20, 40]);
      expect(events.at(-1).detail).to.eql({ range: brush.range });
      expect(announced(host)).to.equal(brush.range.x.join(' to '));
      const picture = await pixels(host);
      expect([10, 30, 60].map((x) => picture.near(at(x, x / 10), RED))).to.eql([false, true, false]);
      await drag(host, at(30), at(60));
      expectRange([50, 70]);
      await drag(host, at(50), at(90));
      expectRange([70, 90]);
      await drag(host, at(80), at(99));
      expect(brush.range.x[1]).to.equal(100);
      await drag(host, at(90), at(50), { during: () => press('Escape') });
      expectRange([80, 100]);
      await click(host, at(30));
      expect([brush.range, events.at(-1).detail.range, announced(host)]).to.eql([
        null,
        null,
        'Range cleared',
      ]);
    });

  it('takes both directions, and a corner resizes both', async () => {
    const { host, at, expectRange } = await brushed('mode="both"');
    await drag(host, at(20, 2), at(40, 6));
    await drag(host, at(40, 6), at(70, 8));
    expectRange([20, 70]);
    expectRange([2, 8], 'y');
  });

  it('works by keys', async () => {
    const { host, brush, expectRange } = await brushed();
    focusPlot(host);
    await press('Tab', 'ArrowRight');
    expectRange([40, 60]);
    await press('ArrowRight', 'ArrowRight', 'Shift+ArrowLeft');
    expectRange([44, 62]);
    expect(announced(host)).to.equal('44 to 62');
    await press('Escape');
    expect(brush.range).to.equal(null);
  });

  (isChromium ? it : it.skip)('works by touch', async () => {
    const { host, brush, at, expectRange } = await brushed();
    await swipe(host, [at(20), at(50)]);
    expectRange([20, 50]);
    await swipe(host, [at(35), at(55)]);
    expectRange([40, 70]);
    await tap(host, at(10));
    await until(() => !brush.range);
  });

  it('takes the drag beside chart-pan-zoom, which then zooms with Shift', async () => {
    const { host, at, expectRange } = await brushed('', '<chart-pan-zoom></chart-pan-zoom>');
    await drag(host, at(30), at(50));
    expect(host.zoomed).to.equal(false);
    await drag(host, at(20), at(60), { keys: ['Shift'] });
    expect(host.view.x.map(Math.round)).to.eql([20, 60]);
    expectRange([30, 50]);
    expect(parts(host, 'brush')[0].offsetWidth).to.be.closeTo(host.plotRect.width / 2, 5);
  });

  it('covers whole categories', async () => {
    const host = await mount(
      '<chart-cartesian><chart-bar-series values="1 2 3 4" categories="a,b,c,d"></chart-bar-series><chart-brush></chart-brush></chart-cartesian>',
    );
    await drag(host, inPlot(host, 0.3), inPlot(host, 0.55));
    expect(host.lastChild.range).to.eql({ x: ['b', 'c'] });
    expect(parts(host, 'brush')[0].offsetWidth).to.be.closeTo(host.plotRect.width / 2, 1);
    await drag(host, inPlot(host, 0.5), inPlot(host, 0.95));
    expect(host.lastChild.range).to.eql({ x: ['c', 'd'] });
  });

  it('takes a range as text or a property with no event, and leaves nothing behind', async () => {
    const { host, brush, at } = await brushed('range="10 30"');
    const events = record(host, 'chart-brush');
    expect(brush.range).to.eql({ x: ['10', '30'] });
    brush.range = 'wide';
    await host.updateComplete;
    expect(texts(host, 'message')[0]).to.contain('use two ends');
    brush.range = { x: [50, 70] };
    await host.updateComplete;
    expect((await pixels(host)).near(at(20, 2), RED)).to.equal(false);
    brush.remove();
    await host.updateComplete;
    expect((await pixels(host)).near(at(20, 2), RED)).to.equal(true);
    expect([events, host.problems, host.shadowRoot.querySelector('.chart-layer')]).to.eql([[], [], null]);
  });

  it('forgets a range off its axis that was replaced before the next picture', async () => {
    const host = await ramp('<chart-brush></chart-brush>');
    const brush = host.querySelector('chart-brush');
    brush.range = { x: ['near', 'far'] };
    brush.range = { x: [50, 70] };
    await host.updateComplete;
    expect(host.problems).to.eql([]);
    brush.range = { x: ['near', 'far'] };
    await host.updateComplete;
    expect(host.problems[0].message).to.contain('not on its axis');
  });

  it('works as a controller on an element that is no chart', async () => {
    const ruler = await fixture('<number-line></number-line>');
    const controller = new BrushController(ruler);
    await drag(ruler, { x: 100, y: 50 }, { x: 250, y: 50 });
    expect([controller.range, announced(ruler)]).to.eql([{ x: [10, 25] }, '10 to 25']);
    expect(parts(ruler, 'brush')[0].offsetWidth).to.equal(150);
  });
});
