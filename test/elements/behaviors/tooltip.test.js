import { html } from 'lit';
import { expect, isChromium, LIME, mount, nextFrame, parts, pixels, RED, until } from '../../support/page.js';
import { hover, inPlot, pen, press, record, tap, tidyUp, tooltip } from './input.js';

const BARS =
  '<chart-bar-series name="Sales" values="3 5 8" categories="Q1, Q2, Q3" color="red"></chart-bar-series>';
const bars = (options = '', more = {}) =>
  mount(`<chart-cartesian>${BARS}<chart-tooltip ${options}></chart-tooltip></chart-cartesian>`, more);
const onBar = (host, x) => host.toPixel({ x, y: 1 });

describe('chart-tooltip', () => {
  tidyUp();

  it('shows the point under the mouse, and reports each change once', async () => {
    const host = await bars();
    const hovers = record(document, 'chart-hover');
    await hover(host, onBar(host, 'Q2'));
    expect(tooltip(host)).to.equal('Q2 Sales 5');
    expect((await pixels(host)).at(host.toPixel({ x: 'Q2', y: 4 }))[0]).to.be.within(190, 220);
    await hover(host, host.toPixel({ x: 'Q2', y: 2 }));
    await hover(host, host.toPixel({ x: 'Q1', y: 7 }));
    expect(tooltip(host)).to.equal(undefined);
    await hover(host, onBar(host, 'Q3'));
    await hover(host, { x: 700, y: 100 });
    expect(tooltip(host)).to.equal(undefined);
    expect(hovers.map((event) => event.detail.hits.map((hit) => hit.y))).to.eql([[5], [], [8], []]);
  });

  it('picks the right point under a CSS transform', async () => {
    const host = await bars();
    host.parentElement.style.transform = 'translate(30px, 20px) scale(0.5)';
    await hover(host, onBar(host, 'Q3'));
    expect(tooltip(host)).to.equal('Q3 Sales 8');
    const [box, outer] = [parts(host, 'tooltip')[0], host].map((element) => element.getBoundingClientRect());
    const pointer = outer.left + onBar(host, 'Q3').x / 2;
    expect(Math.min(Math.abs(box.left - pointer), Math.abs(box.right - pointer))).to.be.closeTo(14, 1.5);
  });

  it('is whole in a 60 px box that hides its overflow', async () => {
    const host = await mount(`<div style="height: 60px; overflow: hidden; transform: translateY(40px)">
      <chart-cartesian height="60">${BARS}<chart-tooltip format="#Y\\na\\nb\\nc\\nd\\ne"></chart-tooltip></chart-cartesian></div>`);
    await hover(host, onBar(host, 'Q3'));
    const [box] = parts(host, 'tooltip');
    box.style.background = 'lime';
    const { width, height } = box.getBoundingClientRect();
    expect(height).to.be.above(100);
    const picture = await pixels(box);
    for (const y of [4, height - 5]) expect(picture.near({ x: width - 5, y }, LIME, 0)).to.equal(true);
  });

  it('finds the nearest of 200,000 loose points, and one on the plot’s edge', async () => {
    const x = Float64Array.from({ length: 200_000 }, (_, i) => (i * 7919) % 1000);
    const y = x.map((_, i) => (i * 0.618) % 5);
    [x[777], y[777]] = [1000, 10];
    const host = await mount(
      '<chart-cartesian><chart-scatter-series x="x" y="y"></chart-scatter-series><chart-tooltip></chart-tooltip></chart-cartesian>',
      { data: { x, y } },
    );
    const hovers = record(host, 'chart-hover');
    const corner = host.toPixel({ x: 1000, y: 10 });
    await hover(host, { x: corner.x + 2, y: corner.y - 2 });
    expect(hovers[0].detail.hits[0].index).to.equal(777);
  });

  it('takes a format, which a series’ own outranks', async () => {
    const host = await bars('format="C2"');
    await hover(host, onBar(host, 'Q1'));
    expect(tooltip(host)).to.equal('Q1 Sales $3.00');
    host.querySelector('chart-bar-series').tooltipFormat = '#XCAT holds #%';
    await host.updateComplete;
    expect(tooltip(host)).to.equal('Q1 holds 19%');
  });

  it('reports a broken format before anyone hovers', async () => {
    const host = await bars(`format="#Y{'}"`, { problems: true });
    expect(host.problems.map(({ severity }) => severity)).to.eql(['warning']);
  });

  it('takes a renderer of a template, a node, text or nothing', async () => {
    const host = await bars();
    const renderers = [
      (hit) => html`<em>${hit.y}</em>`,
      (hit) => new Text(hit.x),
      () => '<b>x</b>',
      () => null,
    ];
    const shown = [];
    await hover(host, onBar(host, 'Q1'));
    for (const renderer of renderers) {
      host.querySelector('chart-tooltip').renderer = renderer;
      await host.updateComplete;
      shown.push(tooltip(host));
    }
    expect(shown).to.eql(['3', 'Q1', '<b>x</b>', undefined]);
  });

  it('shows names as text', async () => {
    const host = await bars();
    host.querySelector('chart-bar-series').name = '<img src=x>';
    await hover(host, onBar(host, 'Q1'));
    expect(tooltip(host)).to.equal('Q1 <img src=x> 3');
  });

  it('waits for its delay', async () => {
    const host = await bars('delay="200"');
    let atOnce = 'not heard';
    host.addEventListener('chart-hover', () => (atOnce = tooltip(host)), { once: true });
    await hover(host, onBar(host, 'Q1'));
    expect(atOnce).to.equal(undefined);
    await until(() => tooltip(host));
  });

  it('closes on Escape, and when its tag is removed', async () => {
    const host = await bars();
    await hover(host, onBar(host, 'Q1'));
    await press('Escape');
    expect(tooltip(host)).to.equal(undefined);
    await hover(host, onBar(host, 'Q2'));
    expect(tooltip(host)).to.equal('Q2 Sales 5');
    host.querySelector('chart-tooltip').remove();
    expect(tooltip(host)).to.equal(undefined);
    expect((await pixels(host)).at(onBar(host, 'Q2'))).to.eql(RED);
  });

  it('follows new data under a resting mouse', async () => {
    const host = await bars();
    await hover(host, onBar(host, 'Q1'));
    host.querySelector('chart-bar-series').values = '4 5 8';
    await host.updateComplete;
    expect(tooltip(host)).to.equal('Q1 Sales 4');
  });

  it('shows a highlighted point, with no event', async () => {
    const host = await bars();
    const hovers = record(host, 'chart-hover');
    host.highlight(host.valuesAt('Q2')[0]);
    await nextFrame();
    expect(tooltip(host)).to.equal('Q2 Sales 5');
    host.highlight(null);
    await nextFrame();
    expect([tooltip(host), hovers]).to.eql([undefined, []]);
  });

  it('works on a chart that was moved', async () => {
    const host = await bars();
    host.parentElement.prepend(host);
    await host.updateComplete;
    await hover(host, onBar(host, 'Q1'));
    expect(parts(host, 'tooltip').map((box) => box.checkVisibility())).to.eql([true]);
  });

  (isChromium ? describe : describe.skip)('by touch and pen', () => {
    it('opens on a tap, and closes on a tap outside', async () => {
      const host = await bars();
      await tap(host, onBar(host, 'Q2'));
      await until(() => tooltip(host) === 'Q2 Sales 5');
      await tap(host, { x: 700, y: 500 });
      await until(() => !tooltip(host));
    });

    it('follows a hovering pen', async () => {
      const host = await bars();
      await pen(host, 'Moved', onBar(host, 'Q3'));
      expect(tooltip(host)).to.equal('Q3 Sales 8');
      await pen(host, 'Moved', inPlot(host, 0.1, 0.1));
      expect(tooltip(host)).to.equal(undefined);
    });
  });

  it('leaves out a made-up name, unless it tells two series apart', async () => {
    const series = '<chart-bar-series values="3 5" categories="Q1, Q2"></chart-bar-series>';
    for (const tag of ['chart-tooltip', 'chart-trackball']) {
      const host = await mount(`<chart-cartesian>${series}<${tag}></${tag}></chart-cartesian>`);
      host.highlight(host.valuesAt('Q2')[0]);
      await until(() => tooltip(host));
      expect(tooltip(host)).to.equal('Q2 5');
      host.insertAdjacentHTML('beforeend', series);
      await host.updateComplete;
      await until(() => tooltip(host).startsWith('Q2 Series 1 5'));
    }
  });
});
