import {
  BLUE,
  browser,
  expect,
  expectTidy,
  mount,
  parts,
  pixels,
  RED,
  texts,
  until,
} from '../../support/page.js';

const LINES = `<chart-line-series name="A" values="1 1 1" color="red"></chart-line-series>
  <chart-line-series name="B" values="2 2 2" color="blue"></chart-line-series>`;
const crowd = Array.from({ length: 14 }, (_, at) =>
  [1, 2].map((x) => ({ x, y: 1, k: `Industry number ${at}` })),
).flat();
const STACK = '<chart-area-series x="x" y="y" by="k" combine="stack"></chart-area-series>';

function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

describe('a finished chart', () => {
  afterEach(() => browser('mouse.move', 790, 590));

  it('has a live footer, which exports show without the toolbar', async () => {
    const host =
      await mount(`<chart-cartesian note="<b>n</b>" credit="Source: us" credit-href="https://example.com/">
      ${LINES}<chart-toolbar></chart-toolbar></chart-cartesian>`);
    expect([texts(host, 'note'), texts(host, 'credit')]).to.eql([['<b>n</b>'], ['Source: us']]);
    expect(parts(host, 'credit')[0].firstChild.href).to.equal('https://example.com/');
    expectTidy(
      host,
      ['x-tick-label', 'note', 'credit', 'tool'].flatMap((part) => parts(host, part)),
    );
    expect(await host.toSVG())
      .to.include('Source: us')
      .and.not.include('PNG');
    host.creditHref = 'javascript:alert(1)';
    host.note = null;
    host.querySelector('chart-toolbar').remove();
    await host.updateComplete;
    expect(host.shadowRoot.querySelectorAll('a, [part=note], [part=toolbar]').length).to.equal(0);
  });

  for (const [legend, part] of [
    ['auto', 'legend-item'],
    ['direct', 'series-label'],
  ]) {
    it(`picks out the ${part} under the mouse`, async () => {
      const host = await mount(`<chart-cartesian emphasis legend="${legend}">${LINES}</chart-cartesian>`);
      const shown = async () => {
        await host.updateComplete;
        const { near } = await pixels(host);
        return [RED, BLUE].map((color, at) => near(host.toPixel({ x: 0.5, y: at + 1 }), color));
      };
      await browser('mouse.move', ...middleOf(parts(host, part)[1]));
      expect(await shown()).to.eql([false, true]);
      await browser('mouse.move', 790, 590);
      expect(await shown()).to.eql([true, true]);
    });
  }

  it('still switches a series by a click on its legend item', async () => {
    const host = await mount(`<chart-cartesian emphasis="A">${LINES}</chart-cartesian>`);
    await browser('mouse.click', ...middleOf(parts(host, 'legend-item')[1]));
    await host.updateComplete;
    expect(host.valuesAt(1).map(({ series, color }) => [series, color])).to.eql([['A', 'red']]);
  });

  it('names fourteen areas on a phone', async () => {
    const host = await mount(`<chart-cartesian legend="direct">${STACK}</chart-cartesian>`, {
      data: crowd,
      width: 360,
    });
    expect(parts(host, 'series-label')).to.have.length(14);
    expectTidy(host, [...parts(host, 'series-label'), ...parts(host, 'tick-label')]);
  });

  it('keeps its plot on a phone, and goes back when it is wide again', async () => {
    const host = await mount(`<chart-cartesian legend="right">${STACK}</chart-cartesian>`, {
      data: crowd,
      width: 360,
    });
    expect(host.plotRect.width).to.be.above(300);
    expect(host.plotRect.height).to.be.above(240);
    host.parentElement.style.width = '700px';
    await until(() => host.offsetHeight === 360 && parts(host, 'legend')[0].offsetLeft > 500);
  });

  it('fits a sparkline into a line of text', async () => {
    const host = await mount(
      `<p style="font: 16px/1.5 serif">Up <chart-cartesian sparkline>${LINES}</chart-cartesian></p>`,
    );
    expect([host.offsetWidth, host.offsetHeight, host.parentElement.offsetHeight]).to.eql([96, 19, 24]);
    expect(host.shadowRoot.querySelector('.frame').innerText.trim()).to.equal('');
    expect((await pixels(host)).near({ x: 48, y: 1 }, BLUE)).to.equal(true);
    host.height = 40;
    expect(host.offsetHeight).to.equal(40);
    Object.assign(host, { height: null, sparkline: false });
    await host.updateComplete;
    expect([host.offsetHeight, texts(host, 'legend-item')]).to.eql([360, ['A', 'B']]);
  });

  it('saves a file and opens the table from the toolbar', async () => {
    const host = await mount(
      `<chart-cartesian heading="Net sales">${LINES}<chart-toolbar tools="csv table"></chart-toolbar></chart-cartesian>`,
    );
    expect(texts(host, 'tool')).to.eql(['CSV', 'Table']);
    let link;
    HTMLAnchorElement.prototype.click = function () {
      link = { download: this.download, href: this.href };
    };
    try {
      await browser('mouse.click', ...middleOf(parts(host, 'csv-tool')[0]));
      await until(() => link);
    } finally {
      delete HTMLAnchorElement.prototype.click;
    }
    expect(link.download).to.equal('net-sales.csv');
    expect(await (await fetch(link.href)).text()).to.equal(await host.toCSV());
    await browser('mouse.click', ...middleOf(parts(host, 'table-tool')[0]));
    await until(() => parts(host, 'table').length);
    await browser('keyboard.press', 'Escape');
    await until(() => host.shadowRoot.activeElement === parts(host, 'table-tool')[0]);
  });

  it('fills the screen and leaves it', async () => {
    const host = await mount(
      `<chart-cartesian>${LINES}<chart-toolbar tools="fullscreen"></chart-toolbar></chart-cartesian>`,
    );
    await browser('mouse.click', ...middleOf(parts(host, 'tool')[0]));
    await until(() => texts(host, 'tool')[0] === 'Exit full screen' && host.plotRect.height > 400);
    await browser('mouse.click', ...middleOf(parts(host, 'tool')[0]));
    await until(() => !document.fullscreenElement);
  });

  it('warns once of a misspelt attribute, and of no other', async () => {
    const [{ warn }, warnings] = [console, []];
    console.warn = (message) => warnings.push(message);
    try {
      const series =
        '<chart-line-series values="1 2" colour="red" id="a" is="b" data-x="c" tracking="d"></chart-line-series>';
      await mount(`<chart-cartesian class="e" lables="f">${series}${series}</chart-cartesian>`);
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.eql(['<chart-line-series> has no attribute "colour". Did you mean "color"?']);
  });
});
