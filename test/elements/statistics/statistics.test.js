import { BLUE, expect, expectTidy, LIME, mount, parts, pixels, RED, texts } from '../../support/page.js';
import { announced, click, focusPlot, hover, press, tidyUp, tooltip } from '../behaviors/input.js';

const TAGS = '<chart-tooltip></chart-tooltip><chart-selection palette="lime"></chart-selection>';
const VALUES = 'x,y\nA,1\nA,2\nA,3\nA,4\nA,20\nB,5\nB,9\nB,13';
const COLORS = '<chart-colorizer stops="red, blue"></chart-colorizer>';

const chart = (data, type, attributes, inside = '', options) =>
  mount(
    `<chart-cartesian><chart-data>${data}</chart-data>` +
      `<chart-${type}-series ${attributes}>${inside}</chart-${type}-series>${TAGS}</chart-cartesian>`,
    options,
  );

/** How many pixels of a colour lie within 3 px of a pair of values. */
async function inkAt(host, x, y, color = RED) {
  const pixel = host.toPixel({ x, y });
  return (await pixels(host)).count(color, { x: pixel.x - 3, y: pixel.y - 3, width: 6, height: 6 }, 110);
}

describe('statistical series', () => {
  tidyUp();

  it('draws a box with its outlier, tells its statistics, and becomes a violin', async () => {
    const host = await chart(VALUES, 'box', 'x="x" y="y" color="red"');
    expect(await inkAt(host, 'A', 20)).to.be.above(5);
    expect(await inkAt(host, 'A', 12)).to.equal(0);
    await click(host, host.toPixel({ x: 'A', y: 3 }));
    expect(tooltip(host)).to.match(/median 3.*quartiles 2 to 4.*whiskers 1 to 4.*5 values/s);
    expect(host.querySelector('chart-selection').selection[0].stats.q3).to.equal(4);
    expect(await inkAt(host, 'A', 3, LIME)).to.be.above(5);
    host.querySelector('chart-box-series').shape = 'violin';
    await host.updateComplete;
    expect(await inkAt(host, 'B', 13)).to.be.above(5);
  });

  it('draws error bars, and follows their extent', async () => {
    const host = await chart(VALUES, 'error', 'x="x" y="y" extent="range" color="red"');
    expect(await inkAt(host, 'A', 12)).to.be.above(4);
    await hover(host, host.toPixel({ x: 'B', y: 7 }));
    expect(tooltip(host)).to.match(/9 \(5 to 13\)/);
    host.querySelector('chart-error-series').setAttribute('extent', 'iqr');
    await host.updateComplete;
    expect(await inkAt(host, 'A', 9)).to.equal(0);
  });

  it('draws a trend with its equation, and fits again as rows are appended', async () => {
    const host = await chart('x,y\n0,1\n2,5', 'trend', 'x="x" y="y" color="red" label-format="#EQUATION"');
    expect(await inkAt(host, 1, 3)).to.be.above(5);
    expect(texts(host, 'point-label')).to.eql(['y = 1 + 2x']);
    host.querySelector('chart-trend-series').appendData({ x: 1, y: 6 });
    await host.updateComplete;
    expect(texts(host, 'point-label')).to.eql(['y = 2 + 2x']);
  });

  it('draws a density that the keyboard can walk', async () => {
    const host = await chart('x\n0', 'density', 'x="x" bandwidth="1" color="red"');
    expect(await inkAt(host, 0, 0.3989)).to.be.above(5);
    await focusPlot(host);
    for (const key of ['ArrowRight', 'ArrowRight']) await press(key);
    expect(announced(host)).to.match(/2 of \d+/);
  });

  it('colours and labels cells, with a legend, at 360 px', async () => {
    const host = await chart(',Mon,Tue\nAda,0,10\nBo,10,0', 'heatmap', 'label-format="N1"', COLORS, {
      width: 360,
    });
    expect(texts(host, 'point-label')).to.eql(['0.0', '10.0', '10.0', '0.0']);
    expectTidy(host, parts(host, 'point-label'));
    expect(await inkAt(host, 0.3, 0.3)).to.be.above(30);
    expect(await inkAt(host, 1.3, 0.3, BLUE)).to.be.above(30);
    expect(parts(host, 'legend')[0].textContent).to.contain('10');
    await click(host, host.toPixel({ x: 'Tue', y: 'Ada' }));
    expect(tooltip(host)).to.match(/^Tue, Ada.*10/s);
    expect((await pixels(host)).count(LIME, host.plotRect)).to.be.above(200);
  });

  it('moves through cells by all four arrows, over the missing ones', async () => {
    const host = await chart(',P,Q,R\nAda,1,,3\nBo,4,5,6', 'heatmap', '');
    await focusPlot(host);
    const heard = [];
    for (const key of ['Right', 'Right', 'Down', 'Left', 'Up']) {
      await press(`Arrow${key}`);
      heard.push(/[PQR], \w+/.exec(announced(host))[0]);
    }
    expect(heard).to.eql(['P, Ada', 'R, Ada', 'R, Bo', 'Q, Bo', 'Q, Bo']);
  });

  for (const [hostAttributes, attributes, red, blue] of [
    ['', '', RED, BLUE],
    ['horizontal', '', RED, BLUE],
    ['', 'opacity="0.5"', [255, 128, 128], [128, 128, 255]],
  ])
    it(`paints a large matrix with no seams: ${hostAttributes || attributes || 'plain'}`, async () => {
      const data = Array.from({ length: 200 }, (_, y) => Array.from({ length: 200 }, (_, x) => +(x > y)));
      const host = await mount(
        `<chart-cartesian ${hostAttributes}><chart-heatmap-series ${attributes}>${COLORS}</chart-heatmap-series></chart-cartesian>`,
        { data },
      );
      const shown = await pixels(host);
      const { x, y, width, height } = host.plotRect;
      const inside = { x: x + 2, y: y + 2, width: Math.floor(width) - 4, height: Math.floor(height) - 4 };
      expect(shown.count(red, inside, 3) + shown.count(blue, inside, 3)).to.equal(
        inside.width * inside.height,
      );
      for (let at = 10; at < 195; at += 15) {
        expect(shown.near(host.toPixel({ x: at - 4, y: at }), red, 0, 3)).to.equal(true);
        expect(shown.near(host.toPixel({ x: at + 4, y: at }), blue, 0, 3)).to.equal(true);
      }
    });

  it('greys a large matrix outside a brush', async () => {
    const data = Array.from({ length: 200 }, () => Array.from({ length: 200 }, (_, x) => +(x === 199)));
    const host = await mount(
      `<chart-cartesian><chart-heatmap-series>${COLORS}</chart-heatmap-series><chart-brush></chart-brush></chart-cartesian>`,
      { data },
    );
    host.querySelector('chart-brush').range = { x: [50, 100] };
    await host.updateComplete;
    expect(await inkAt(host, 75, 100)).to.be.above(30);
    expect(await inkAt(host, 25, 100)).to.equal(0);
    expect(await inkAt(host, 150, 100)).to.equal(0);
  });

  it('draws a large matrix, and contours when asked', async () => {
    const data = Array.from({ length: 200 }, () => Float64Array.from({ length: 200 }, (_, x) => +(x >= 100)));
    const host = await mount(
      `<chart-cartesian><chart-heatmap-series stroke="lime" stroke-width="3">${COLORS}</chart-heatmap-series></chart-cartesian>`,
      { data },
    );
    expect(await inkAt(host, 90, 100)).to.be.above(30);
    expect(await inkAt(host, 110, 100, BLUE)).to.be.above(30);
    host.firstElementChild.contours = '0.5 2';
    await host.updateComplete;
    expect(await inkAt(host, 99.5, 100, LIME)).to.be.above(8);
  });
});
