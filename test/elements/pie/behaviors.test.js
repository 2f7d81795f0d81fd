import { browser, expect, LIME, mount, onScreen, parts, pixels, texts, until } from '../../support/page.js';

const DATA = 'values="2 4 4" categories="A, B, C"';
const BEHAVIORS = '<chart-tooltip></chart-tooltip><chart-selection palette="lime"></chart-selection>';

// In each, B lies at 120° from the top.
const CHARTS = {
  pie: `<chart-pie palette="blue red blue" legend="none"><chart-pie-series ${DATA}></chart-pie-series>${BEHAVIORS}</chart-pie>`,
  radar: `<chart-polar><chart-y-axis max="5"></chart-y-axis><chart-line-series ${DATA} color="red"></chart-line-series>${BEHAVIORS}</chart-polar>`,
  rose: `<chart-polar><chart-y-axis max="4.5"></chart-y-axis><chart-bar-series ${DATA} color="red"></chart-bar-series>${BEHAVIORS}</chart-polar>`,
};

function pixelOfB({ plotRect: { x, y, width } }) {
  return { x: x + width * (0.5 + 0.4 * Math.sqrt(0.75)), y: y + width * 0.7 };
}

const tooltip = (host) => texts(host, 'tooltip').join('');

for (const [name, markup] of Object.entries(CHARTS)) {
  describe(`behaviors on a ${name}`, () => {
    afterEach(() => browser('mouse.move', 0, 0));

    it('shows a tooltip under the mouse', async () => {
      const host = await mount(markup);
      const { x, y } = onScreen(host, pixelOfB(host));
      await browser('mouse.move', x, y);
      await until(() => tooltip(host));
      expect(tooltip(host)).to.match(name === 'pie' ? /^B.*4 \(40\.0%\)$/ : /^B.*4$/);
    });

    it('selects by a click, and colours the point', async () => {
      const host = await mount(markup);
      const { x, y } = onScreen(host, pixelOfB(host));
      await browser('mouse.click', x, y);
      await browser('mouse.move', 0, 0);
      await host.updateComplete;
      expect(host.querySelector('chart-selection').selection.map((hit) => [hit.x, hit.y])).to.eql([['B', 4]]);
      expect((await pixels(host)).at(pixelOfB(host))).to.eql(LIME);
    });

    it('walks and selects by keyboard', async () => {
      const host = await mount(markup);
      await browser('keyboard.press', 'Tab');
      for (const key of ['Home', 'ArrowRight', 'Enter']) await browser('keyboard.press', key);
      await until(() => tooltip(host).startsWith('B'));
      expect(host.querySelector('chart-selection').selection.map((hit) => hit.x)).to.eql(['B']);
    });

    it('exports its data and picture', async () => {
      const host = await mount(markup);
      expect(await host.toCSV()).to.match(/^x,[^,]+\r\nA,2\r\nB,4\r\nC,4\r\n$/);
      expect(await host.toSVG()).to.match(/<path[^>]*"red"/);
    });

    it('has no axe violation', async () => {
      await expect(await mount(markup)).to.be.accessible();
    });
  });
}

describe('a pie’s legend', () => {
  it('is centred over it', async () => {
    const host = await mount('<chart-pie><chart-pie-series values="1 2"></chart-pie-series></chart-pie>');
    const [first, last] = parts(host, 'legend-item').map((item) => item.getBoundingClientRect());
    expect((first.left + last.right) / 2).to.be.closeTo(host.plotRect.x + host.plotRect.width / 2, 1);
  });
});
