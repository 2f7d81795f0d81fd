import { fixtureSync } from '@open-wc/testing';
import { BLUE, browser, expect, mount, onScreen, pixels, RED, texts, until } from '../../support/page.js';

const wave = (length) => ({
  x: Array.from({ length }, (_, at) => at),
  a: Array.from({ length }, (_, at) => (at % 37 === 20 ? null : 10 * Math.sin(at) + at / 9)),
  b: Array.from({ length }, (_, at) => 4 + ((at * 7) % 5)),
});

const cartesian = (attributes, children) =>
  `<chart-cartesian height="160" legend="none" ${attributes}>${children}</chart-cartesian>`;
const LINE = '<chart-line-series x="x" y="a" color="red"></chart-line-series>';

/** Makes the page one of many charts. */
async function crowd() {
  const box = fixtureSync(
    `<div hidden>${'<chart-cartesian sparkline><chart-line-series values="1 2"></chart-line-series></chart-cartesian>'.repeat(9)}</div>`,
  );
  await box.lastChild.updateComplete;
}

const pictureOf = (host) => host.shadowRoot.querySelector('[role=img]');

const CASES = {
  'a line with gaps': [cartesian('', LINE), 60],
  'a line with more points than pixels': [cartesian('', LINE), 900],
  'a zoomed line, cut at the plot’s edges': [cartesian('x-range="0.3 0.6" y-range="0.2 0.7"', LINE), 60],
  'a dashed, faint curve': [
    cartesian('', LINE.replace('color', 'curve="spline" dash="6 4" opacity="0.5" stroke-width="4" color')),
    12,
  ],
  'stacked areas': [
    cartesian('', '<chart-area-series x="x" y="a, b" combine="stack"></chart-area-series>'),
    15,
  ],
  'bars with outlines, lying down': [
    cartesian('horizontal', '<chart-bar-series x="x" y="a" stroke="black" opacity="0.6"></chart-bar-series>'),
    6,
  ],
  'faint markers that overlap': [
    cartesian(
      '',
      ['circle', 'cross']
        .map(
          (shape) =>
            `<chart-scatter-series x="b" y="a" point-size="40" point-shape="${shape}" opacity="0.4"></chart-scatter-series>`,
        )
        .join(''),
    ),
    9,
  ],
  'a pie': [
    '<chart-pie height="160" legend="none"><chart-pie-series label="x" value="b"></chart-pie-series></chart-pie>',
    5,
  ],
  'a sparkline': [
    cartesian('sparkline', LINE).replace('height="160"', 'style="display: block; height: 20px"'),
    30,
  ],
};

describe('a chart among many', () => {
  for (const [name, [markup, length]] of Object.entries(CASES)) {
    it(`draws ${name} with no canvas, as it does alone`, async () => {
      const options = { data: wave(length), width: 300 };
      const alone = await mount(markup, options);
      const [expected, summary] = [await pixels(alone), pictureOf(alone).ariaLabel];
      expect(pictureOf(alone).localName).to.equal('canvas');
      alone.parentNode.remove();
      await crowd();
      const host = await mount(markup, options);
      expect(host.shadowRoot.querySelector('canvas')).to.equal(null);
      expect(pictureOf(host).ariaLabel).to.equal(summary);
      const found = await pixels(host);
      let [inked, different] = [0, 0];
      for (let y = 0; y < host.offsetHeight; y++) {
        for (let x = 0; x < host.offsetWidth; x++) {
          const [a, b] = [expected.at({ x, y }), found.at({ x, y })];
          inked += Math.min(...a) < 200;
          different += a.some((level, at) => Math.abs(level - b[at]) > 70);
        }
      }
      expect(inked).to.be.above(100);
      expect(different / inked).to.be.below(0.02);
    });
  }

  it('takes a canvas for a scene that is too large', async () => {
    await crowd();
    const host = await mount(
      cartesian('', '<chart-scatter-series x="x" y="a" color="red"></chart-scatter-series>'),
      { data: wave(500) },
    );
    expect(pictureOf(host).localName).to.equal('canvas');
    expect((await pixels(host)).count(RED)).to.be.above(500);
  });

  it('takes a canvas once it is drawn again and again, and keeps one picture and its summary', async () => {
    await crowd();
    const host = await mount(cartesian('', LINE), { data: wave(60) });
    const summary = pictureOf(host).ariaLabel;
    for (let end = 50; end > 40; end--) {
      host.zoomTo({ x: [0, end] });
      await host.updateComplete;
      expect(host.shadowRoot.querySelectorAll('.picture > :is(canvas, svg)')).to.have.length(1);
      expect(pictureOf(host).ariaLabel).to.equal(summary);
    }
    expect(pictureOf(host).localName).to.equal('canvas');
    expect((await pixels(host)).near(host.toPixel({ x: 30, y: wave(60).a[30] }), RED)).to.equal(true);
  });

  it('shows its tooltip and highlight', async () => {
    await crowd();
    const host = await mount(cartesian('', `${LINE.replace('"a"', '"b"')}<chart-tooltip></chart-tooltip>`), {
      data: wave(6),
    });
    const point = host.toPixel({ x: 1, y: 6 });
    const around = { x: point.x - 6, y: point.y - 6, width: 12, height: 12 };
    const before = (await pixels(host)).count(RED, around);
    const { x, y } = onScreen(host, point);
    await browser('mouse.move', x, y);
    await until(() => texts(host, 'tooltip')[0]?.endsWith('6'));
    expect((await pixels(host)).count(RED, around)).to.be.above(before);
    await browser('mouse.move', 0, 0);
  });

  it('keeps its own theme beside charts that are drawn with it', async () => {
    await crowd();
    const chart = (style = '') =>
      `<chart-cartesian sparkline style="${style}"><chart-line-series values="1 2" stroke-width="6"></chart-line-series></chart-cartesian>`;
    const box = fixtureSync(
      `<div style="--chart-color-1: red">${chart()}${chart('--chart-color-1: blue')}<p style="background: lime">${chart()}</p></div>`,
    );
    const hosts = [...box.querySelectorAll('chart-cartesian')];
    await Promise.all(hosts.map((host) => host.updateComplete));
    for (const [at, color] of [RED, BLUE, RED].entries())
      expect((await pixels(hosts[at])).count(color)).to.be.above(100);
    const backdrops = await Promise.all(
      hosts.map(async (host) => (await host.toSVG()).includes('rgb(0, 255, 0)')),
    );
    expect(backdrops).to.eql([false, false, true]);
  });

  it('gives SVG no colour that names an address', async () => {
    await crowd();
    const data = { x: ['a', 'b'], y: [1, 2], paint: ['red', 'url(/paint.svg#a)'] };
    const host = await mount(
      cartesian(
        '',
        '<chart-bar-series x="x" y="y" color-by="paint" fill="url(/fill.svg#a)"></chart-bar-series>',
      ),
      { data, problems: true },
    );
    expect(host.shadowRoot.querySelector('[fill*=url], [stroke*=url]')).to.equal(null);
  });
});
