import { BLUE, expect, isChromium, mount, parts, pixels, RED, until } from '../../support/page.js';
import { centerOf, drag, hover, inPlot, record, rounded, swipe, tidyUp, tooltip, touch } from './input.js';

function series(name, color, points, attributes = '') {
  const tags = points.map(([x, y]) => `<chart-point x="${x}" y="${y}"></chart-point>`).join('');
  return `<chart-line-series name="${name}" color="${color}" ${attributes}>${tags}</chart-line-series>`;
}

const A = series('A', 'red', [
  [0, 0],
  [1, 1],
  [4, 4],
  [10, 10],
]);
const B = series('B', 'blue', [
  [2, 9],
  [5, 6],
  [8, 3],
]);
const both = (options = '', attributes = '', more = '') =>
  mount(
    `<chart-cartesian ${attributes}>${A}${B}<chart-trackball ${options}></chart-trackball>${more}</chart-cartesian>`,
  );
const at = (host, x, y = 5) => host.toPixel({ x, y });
const lineAt = (host) => host.toValue(centerOf(host, parts(host, 'crosshair')[0])).x;

const many = (count) =>
  mount(
    '<chart-cartesian legend="none"><chart-line-series></chart-line-series><chart-trackball></chart-trackball></chart-cartesian>',
    {
      data: {
        x: [0, 1],
        ...Object.fromEntries(Array.from({ length: count }, (_, i) => [`Series ${i}`, [i, i]])),
      },
    },
  );

describe('chart-trackball', () => {
  tidyUp();

  for (const attributes of ['', 'horizontal']) {
    it(`snaps to the closest point, with a dot on each series ${attributes}`, async () => {
      const host = await both('', attributes);
      await hover(host, at(host, 4.3));
      expect(tooltip(host)).to.equal('4 A 4 B at 5: 6');
      expect(lineAt(host)).to.be.closeTo(4, 0.04);
      parts(host, 'tooltip')[0].style.opacity = 0;
      const picture = await pixels(host);
      const beside = ({ x, y }) => ({ x: x + 2, y: y + (attributes ? 2 : -2) });
      expect(picture.near(beside(at(host, 4, 4)), RED, 0)).to.equal(true);
      expect(picture.near(beside(at(host, 5, 6)), BLUE, 0)).to.equal(true);
    });
  }

  it('heads the box with the x of the line, even when the points listed stay the same', async () => {
    const host = await both();
    await hover(host, at(host, 4.3));
    await hover(host, at(host, 4.7));
    expect(tooltip(host)).to.equal('5 A at 4: 4 B 6');
  });

  it('leaves out a series that has not begun, but catches its first point', async () => {
    const host = await both();
    await hover(host, at(host, 1));
    expect(tooltip(host)).to.equal('1 A 1');
    await hover(host, { x: at(host, 2).x - 2, y: 100 });
    expect(tooltip(host)).to.equal('2 A at 1: 1 B 9');
  });

  it('stands at the pointer with snap="none"', async () => {
    const host = await both('snap="none"');
    await hover(host, at(host, 6.2));
    expect(lineAt(host)).to.be.closeTo(6.2, 0.04);
  });

  for (const attributes of ['', 'horizontal']) {
    it(`is titled by the pointer’s x with snap="none", and marks any other x ${attributes}`, async () => {
      const host = await both('snap="none" lookup="previous"', attributes);
      const read = async (x) => (await hover(host, at(host, x)), tooltip(host));
      expect(await read(7)).to.equal('7 A at 4: 4 B at 5: 6');
      expect(await read(6.5)).to.equal('6.5 A at 4: 4 B at 5: 6');
      expect(await read(4.995)).to.equal('5 A at 4: 4 B 6');
      host.querySelector('chart-trackball').lookup = 'nearest';
      expect(await read(6)).to.equal('6 A at 4: 4 B at 5: 6');
    });
  }

  it('names the pointer’s day or category with snap="none"', async () => {
    const host = await mount(
      `<chart-cartesian><chart-line-series name="A" x="x" y="y"></chart-line-series>
      <chart-trackball snap="none" lookup="previous"></chart-trackball></chart-cartesian>`,
      { data: 'x,y\n2024-03-01,1\n2024-03-10,2\n2024-03-20,3' },
    );
    await hover(host, at(host, '2024-03-12', 2));
    expect(tooltip(host)).to.equal('Mar 12, 2024 A at Mar 10, 2024: 2');
    host.data = 'x,y\nP,1\nQ,2\nR,3';
    await host.updateComplete;
    await hover(host, { x: at(host, 'Q').x - 20, y: 100 });
    expect(tooltip(host)).to.equal('Q A 2');
  });

  it('passes through each series’ nearest point with snap="all-close"', async () => {
    const host = await both('snap="all-close"');
    await hover(host, at(host, 4.4));
    const middles = parts(host, 'crosshair').map((line) => host.toValue(centerOf(host, line)).x);
    expect(middles.map((x) => +x.toFixed(1))).to.eql([5, 4.5, 4]);
  });

  it('reads the previous point, or interpolates', async () => {
    const host = await both('lookup="previous"');
    await hover(host, at(host, 7.9));
    expect(tooltip(host)).to.equal('5 A at 4: 4 B 6');
    Object.assign(host.querySelector('chart-trackball'), { lookup: 'interpolate', format: 'F1' });
    await hover(host, at(host, 6.5));
    expect(tooltip(host)).to.match(/^6\.[45]\d* A 6.5 B 4.5$/);
  });

  it('gives stacked series their own values, with dots on the stack', async () => {
    const host = await mount(`<chart-cartesian><chart-trackball format="#Y (#STPERCENT)"></chart-trackball>
      <chart-bar-series name="A" values="1 2" categories="P, Q" combine="stack"></chart-bar-series>
      <chart-bar-series name="B" values="3 6" categories="P, Q" combine="stack"></chart-bar-series></chart-cartesian>`);
    await hover(host, inPlot(host, 0.55));
    expect(tooltip(host)).to.equal('Q A 2 (25%) B 6 (75%)');
    const tops = parts(host, 'trackball-dot').map((dot) => Math.round(host.toValue(centerOf(host, dot)).y));
    expect(tops).to.eql([2, 8]);
  });

  it('gives a candle its four prices', async () => {
    const host = await mount(
      '<chart-cartesian><chart-candlestick-series name="X" x="date"></chart-candlestick-series><chart-trackball></chart-trackball></chart-cartesian>',
      { data: 'date,open,high,low,close\n2024-03-01,2,5,1,4\n2024-03-04,4,7,3,6' },
    );
    await hover(host, inPlot(host, 0.95));
    expect(tooltip(host)).to.equal('Mar 4, 2024 X O 4 H 7 L 3 C 6');
  });

  it('never repaints the series, and reports only changes', async () => {
    const host = await both();
    const hovers = record(host, 'chart-hover');
    const canvas = host.shadowRoot.querySelector('canvas').getContext('2d');
    let repaints = 0;
    canvas.clearRect = () => repaints++;
    for (const x of [0.9, 1.1, 8, 8.1]) await hover(host, at(host, x));
    await hover(host, { x: 700, y: 100 });
    expect(hovers.map((event) => event.detail.hits.map((hit) => hit.y))).to.eql([[1], [10, 3], []]);
    expect([repaints, parts(host, 'crosshair'), parts(host, 'trackball-dot')]).to.eql([0, [], []]);
  });

  for (const count of [20, 200]) {
    it(`keeps a box of ${count} series readable and on screen`, async () => {
      const host = await many(count);
      await hover(host, inPlot(host, 0.9, 0.1));
      const [box] = parts(host, 'tooltip');
      const { left, top, right, bottom } = box.getBoundingClientRect();
      expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
      expect([box.scrollWidth, box.scrollHeight]).to.eql([box.clientWidth, box.clientHeight]);
      const listed = tooltip(host).match(/Series \d+/g);
      expect(listed).to.include(`Series ${count * 0.9}`);
      expect(listed.length + +(/and (\d+) more/.exec(tooltip(host))?.[1] ?? 0)).to.equal(count);
      expect(listed.length).to.be.at.least(20);
    });
  }

  it('hands a renderer every hit', async () => {
    const host = await both();
    host.querySelector('chart-trackball').renderer = (hits) => hits.map((hit) => hit.series).join('+');
    await hover(host, at(host, 5));
    expect(tooltip(host)).to.equal('A+B');
  });

  it('shares one box with a tooltip, and hides during a drag', async () => {
    const host = await both('', '', '<chart-tooltip></chart-tooltip><chart-pan-zoom></chart-pan-zoom>');
    await hover(host, at(host, 4, 4));
    expect([parts(host, 'tooltip').length, tooltip(host)]).to.eql([1, '4 A 4']);
    await hover(host, at(host, 4, 1));
    expect(tooltip(host)).to.equal('4 A 4 B at 5: 6');
    await drag(host, at(host, 4, 1), at(host, 6, 1), {
      during: () => expect(tooltip(host)).to.equal(undefined),
    });
  });

  (isChromium ? it : it.skip)('follows a held finger, which then neither pans nor scrolls', async () => {
    const host = await both('', 'x-range="0 0.9"', '<chart-pan-zoom></chart-pan-zoom>');
    host.parentElement.style.height = '3000px';
    await touch(host, 'Start', at(host, 8, 2));
    await until(() => tooltip(host));
    await touch(host, 'Move', at(host, 7.9, 8));
    await touch(host, 'Move', at(host, 1, 8));
    await touch(host, 'End');
    expect([tooltip(host), host.view.x, scrollY]).to.eql(['1 A 1', [0, 9], 0]);
    await swipe(host, [at(host, 6), at(host, 2)]);
    expect([tooltip(host), rounded(host.view.x, 9)]).to.eql([undefined, [1, 10]]);
  });
});
