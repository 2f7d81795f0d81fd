import { expect, mount, parts } from '../../support/page.js';
import { drag, hover, record, rounded, tidyUp, tooltip } from './input.js';

const TAGS = '<chart-pan-zoom></chart-pan-zoom><chart-trackball></chart-trackball>';
const rows = (from, to, factor = 1) =>
  Array.from({ length: to - from + 1 }, (_, i) => ({ x: from + i, y: (from + i) * factor }));

/** Each chart is `[attributes, data, more tags]`. */
async function charts(...list) {
  const markup = list.map(
    ([attributes, , more = '']) =>
      `<chart-cartesian height="150" ${attributes}><chart-line-series x="x" y="y"></chart-line-series>${TAGS}${more}</chart-cartesian>`,
  );
  const hosts = [...(await mount(markup.join(''), { problems: true })).parentElement.children];
  hosts.forEach((host, at) => (host.data = list[at][1]));
  await Promise.all(hosts.map((host) => host.updateComplete));
  return hosts;
}

describe('sync', () => {
  tidyUp();

  it('shares the x view by value within a group, and lines the plots up', async () => {
    const [a, b, other] = await charts(
      ['sync="s"', rows(0, 100)],
      ['sync="s"', rows(10, 200, 12.345)],
      ['sync="t"', rows(0, 100)],
    );
    const changes = record(document, 'chart-view-change');
    expect(a.plotRect.x).to.equal(b.plotRect.x).and.to.be.above(other.plotRect.x);
    await drag(a, a.toPixel({ x: 20, y: 50 }), a.toPixel({ x: 40, y: 50 }));
    expect([rounded(b.view.x), other.zoomed]).to.eql([[20, 40], false]);
    expect(changes.map((event) => event.target)).to.eql([a]);
    await a.updateComplete;
    const buttons = [a, b].map((host) => getComputedStyle(parts(host, 'reset-button')[0]).opacity);
    expect(buttons).to.eql(['1', '0']);
    b.zoomTo({ x: [50, 60] });
    expect(a.view.x).to.eql([50, 60]);
    a.resetZoom();
    expect(b.view.x).to.eql([10, 200]);
  });

  it('gives the group’s view to a chart whose data comes late, and lets one leave', async () => {
    const [a, b] = await charts(['sync="s" x-range="0.2 0.3"', rows(0, 100)], ['sync="s"', undefined]);
    b.data = rows(0, 50);
    await b.updateComplete;
    expect(b.view.x).to.eql([20, 30]);
    b.sync = null;
    a.resetZoom();
    expect(b.view.x).to.eql([20, 30]);
  });

  it('keeps streams together at their newest point', async () => {
    const hosts = await charts(['sync="s"', rows(0, 100)], ['sync="s"', rows(0, 100)]);
    hosts[0].zoomTo({ x: [80, 100] });
    for (const host of hosts) host.querySelector('chart-line-series').appendData(rows(101, 110));
    await hosts[0].updateComplete;
    expect(hosts.map((host) => rounded(host.view.x, 6))).to.eql([
      [90, 110],
      [90, 110],
    ]);
  });

  it('matches a timeline with dated slots', async () => {
    const days = [1, 4, 5, 6, 7, 8, 11].map((day) => ({ x: new Date(2024, 2, day), y: day }));
    const [slots, time] = await charts(
      ['sync="s"', days, '<chart-x-axis type="time-category"></chart-x-axis>'],
      ['sync="s"', days],
    );
    slots.zoomTo({ x: [1, 5] });
    expect(time.view.x).to.eql([+days[1].x, +days[5].x]);
    time.zoomTo({ x: [days[2].x, days[6].x] });
    expect(slots.view.x).to.eql([2, 6]);
  });

  it('shares the trackball, where a chart has that x', async () => {
    const [a, b, other] = await charts(
      ['sync="s"', rows(0, 100)],
      ['sync="s"', rows(20, 100, 2)],
      ['', rows(0, 100)],
    );
    const hovers = record(document, 'chart-hover');
    await hover(a, a.toPixel({ x: 30, y: 50 }));
    expect([a, b, other].map(tooltip)).to.eql(['30 y 30', '30 y 60', undefined]);
    expect(hovers.map((event) => event.target)).to.eql([a]);
    await hover(a, a.toPixel({ x: 10, y: 50 }));
    expect([a, b].map(tooltip)).to.eql(['10 y 10', undefined]);
    await hover(b, b.toPixel({ x: 50, y: 100 }));
    expect([a, b].map(tooltip)).to.eql(['50 y 50', '50 y 100']);
    await hover(b, { x: 700, y: 10 });
    expect([a, b].flatMap((host) => parts(host, 'crosshair'))).to.eql([]);
  });
});
