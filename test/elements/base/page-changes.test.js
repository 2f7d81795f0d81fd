import { fixtureSync } from '@open-wc/testing';
import { HOSTS } from '../../support/hosts.js';
import {
  BLUE,
  browser,
  expect,
  expectTidy,
  isChromium,
  mount,
  nextFrame,
  parts,
  pixels,
  texts,
  until,
} from '../../support/page.js';

const BARS = '<chart-bar-series values="3 5 4" color="blue"></chart-bar-series>';
const canvasOf = (host) => host.shadowRoot.querySelector('canvas');

describe('a chart in another document', () => {
  async function frameWindow() {
    const frame = fixtureSync('<iframe srcdoc="<body style=margin:0>" width="500" height="400"></iframe>');
    await new Promise((resolve) => (frame.onload = resolve));
    return frame;
  }

  for (const [tag, markup] of Object.entries(HOSTS)) {
    it(`${tag} keeps its look, follows its size and comes back`, async () => {
      const host = await mount(
        markup('height="300" heading="Moved"', 'Sales', '<chart-tooltip></chart-tooltip>'),
      );
      const [home, before] = [host.parentNode, host.plotRect];
      const frame = await frameWindow();
      frame.contentDocument.body.append(host);
      await until(() => canvasOf(host).offsetWidth === 500);
      expect(host.offsetHeight).to.equal(300);
      expect(frame.contentWindow.getComputedStyle(parts(host, 'heading')[0]).fontWeight).to.equal('700');
      frame.width = 420;
      await until(() => canvasOf(host).offsetWidth === 420);
      home.append(host);
      frame.remove();
      await host.updateComplete;
      expect([host.plotRect, host.problems]).to.eql([before, []]);
    });
  }

  it('draws when it is first shown in a pop-out window', async () => {
    const popOut = open('', '', 'width=500,height=400');
    try {
      const host = document.createElement('chart-cartesian');
      host.append(Object.assign(document.createElement('chart-bar-series'), { values: [3, 5] }));
      await nextFrame();
      popOut.document.body.append(host);
      await host.updateComplete;
      expect([host.offsetHeight, host.problems]).to.eql([360, []]);
      expect(parts(host, 'y-tick-label').at(-1).textContent).to.equal('5');
    } finally {
      popOut.close();
      await browser('bringToFront');
    }
  });
});

describe('the canvas', () => {
  it('is drawn again after it was lost and restored', async () => {
    const host = await mount(`<chart-cartesian>${BARS}</chart-cartesian>`);
    const canvas = canvasOf(host);
    // What a browser does on restoring one: it is cleared, and then told.
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
    await nextFrame();
    expect((await pixels(host)).near(host.toPixel({ x: 1, y: 2 }), BLUE)).to.equal(true);
  });

  it('stays within the 16.7 million px that every browser allows', async () => {
    const host = await mount(`<chart-cartesian height="9000">${BARS}</chart-cartesian>`, { width: 3000 });
    const canvas = canvasOf(host);
    expect(canvas.width * canvas.height).to.be.within(16e6, 4096 * 4096);
    expect(canvas.offsetWidth).to.be.closeTo(3000, 1);
    const { x, y } = host.toPixel({ x: 1, y: 2 });
    const ratio = canvas.width / 3000;
    expect([...canvas.getContext('2d').getImageData(x * ratio, y * ratio, 1, 1).data]).to.eql([...BLUE, 255]);
  });

  it('has a pixel for each on screen under CSS zoom', async () => {
    const host = await mount(`<div style="zoom: 1.5"><chart-cartesian>${BARS}</chart-cartesian></div>`);
    expect(canvasOf(host).width).to.equal(600 * devicePixelRatio);
  });
});

describe('size', () => {
  it('fits a narrow table cell, and is 300 px wide where nothing sets a width', async () => {
    const chart = `<chart-cartesian height="120">${BARS}</chart-cartesian>`;
    const host = await mount(`<table><tr><td style="width: 140px; padding: 0">${chart}<td>${chart}</table>`);
    const widths = [...host.closest('tr').querySelectorAll('chart-cartesian')].map(
      (each) => each.offsetWidth,
    );
    expect(widths).to.eql([140, 300]);
  });

  it('gives its container nothing to scroll when it is lower than usual', async () => {
    for (const style of ['height: 100px', 'max-height: 100px', 'aspect-ratio: 6', 'flex: 1']) {
      const host = await mount(
        `<div style="height: 100px; overflow: auto; display: flex; flex-direction: column"><chart-cartesian style="${style}">${BARS}</chart-cartesian></div>`,
      );
      expect([host.offsetHeight, host.parentNode.scrollHeight], style).to.eql([100, 100]);
    }
  });

  it('gives a very low chart to the data, without heading or legend', async () => {
    const host = await mount(`<chart-cartesian height="32" heading="Low">${BARS}${BARS}</chart-cartesian>`);
    expect(host.plotRect.height).to.be.above(22);
    expect([...parts(host, 'heading'), ...parts(host, 'legend')].map((part) => part.offsetHeight)).to.eql([
      0, 0,
    ]);
  });

  const data = Array.from({ length: 30 }, (_, at) => ({ name: `Country ${at + 1}`, value: at + 1 }));
  const list = (attributes) =>
    `<chart-cartesian horizontal heading="Thirty" ${attributes}><chart-bar-series></chart-bar-series></chart-cartesian>`;

  it('warns of categories with no name, unless the page chose the height', async () => {
    const host = await mount(list('style="padding: 8px"'), { data, problems: true });
    expect(host.problems.map(({ message }) => message).join()).to.contain('height="auto"');
    await mount(list('height="200"'), { data });
    await mount(list('style="height: 200px"'), { data });
  });

  it('grows with height="auto" until all are named, and shrinks again', async () => {
    const host = await mount(list('height="auto" style="padding: 8px"'), { data });
    expect(texts(host, 'x-tick-label')).to.eql(data.map(({ name }) => name));
    expectTidy(host, parts(host, 'tick-label'));
    host.data = data.slice(0, 3);
    await host.updateComplete;
    expect(host.offsetHeight).to.equal(376);
  });
});

describe('toCSV', () => {
  it('starts with a byte-order mark when asked', async () => {
    const host = await mount(`<chart-cartesian>${BARS}</chart-cartesian>`);
    expect(await host.toCSV({ bom: true })).to.equal(`\ufeff${await host.toCSV()}`);
  });
});

describe('in full screen', () => {
  for (const target of ['chart-cartesian', '.wrapper']) {
    it(`${target} has the page's background behind the chart`, async function () {
      if (!isChromium) this.skip();
      const host = await mount(
        `<div style="background: rgb(255, 250, 200)"><div class="wrapper"><chart-cartesian>${BARS}</chart-cartesian></div></div>`,
      );
      await browser('mouse.click', 700, 500);
      await host.closest(target).requestFullscreen();
      try {
        await until(() => canvasOf(host).offsetWidth === innerWidth);
        expect((await pixels(host)).at({ x: 1, y: 1 })).to.eql([255, 250, 200]);
      } finally {
        await document.exitFullscreen();
      }
    });
  }
});

describe('in a modal dialog', () => {
  it('Escape closes the table first, and then the dialog', async () => {
    const host = await mount(
      `<dialog style="width: 500px"><chart-cartesian>${BARS}</chart-cartesian></dialog>`,
    );
    const dialog = host.parentNode;
    dialog.showModal();
    await host.updateComplete;
    parts(host, 'table-button')[0].focus();
    await browser('keyboard.press', 'Enter');
    await until(() => parts(host, 'table').length);
    await browser('keyboard.press', 'Escape');
    expect([parts(host, 'table').length, dialog.open]).to.eql([0, true]);
    await browser('keyboard.press', 'Escape');
    await until(() => !dialog.open);
  });
});

describe('new data under a zoomed view', () => {
  const year = (number) =>
    Array.from({ length: 365 }, (_, day) => ({ day: new Date(Date.UTC(number, 0, day + 1)), level: day }));

  it('resets a view that misses all of it, and keeps one that does not', async () => {
    const host = await mount('<chart-cartesian><chart-line-series></chart-line-series></chart-cartesian>', {
      data: year(2023),
    });
    const march = [Date.UTC(2023, 2, 1), Date.UTC(2023, 2, 11)];
    host.zoomTo({ x: march });
    host.data = [...year(2022), ...year(2023)];
    expect(host.view.x).to.eql(march);
    host.data = [];
    await host.updateComplete;
    host.data = year(2025);
    expect([host.zoomed, host.view.x]).to.eql([false, [Date.UTC(2025, 0, 1), Date.UTC(2025, 11, 31)]]);
  });
});
