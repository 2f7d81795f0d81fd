import {
  browser,
  devtools,
  expect,
  expectTidy,
  isChromium,
  mount,
  nextFrame,
  parts,
  pixels,
  RED,
  texts,
  until,
} from '../../support/page.js';

const LINE = '<chart-line-series values="1 3 2" color="red"></chart-line-series>';
const right = (host) =>
  parts(host, 'plot')[0].getBoundingClientRect().right - host.getBoundingClientRect().left;
const canvasOf = (host) => host.shadowRoot.querySelector('canvas');

/** Counts how often a chart's picture is drawn. */
function countDraws(host) {
  const canvas = canvasOf(host).getContext('2d');
  const counter = { draws: 0 };
  canvas.clearRect = (...box) => {
    counter.draws++;
    CanvasRenderingContext2D.prototype.clearRect.apply(canvas, box);
  };
  return counter;
}

describe('layout', () => {
  it('fills the width; the height attribute sets the height, and CSS wins over it', async () => {
    const host = await mount(`<chart-cartesian>${LINE}</chart-cartesian>`);
    expect([host.offsetWidth, host.offsetHeight]).to.eql([600, 360]);
    host.height = '200';
    expect(host.offsetHeight).to.equal(200);
    host.style.height = '150px';
    await host.updateComplete;
    expect(canvasOf(host).height).to.equal(150);
  });

  const parents = {
    flex: 'display: flex',
    'column flex': 'display: flex; flex-direction: column',
    grid: 'display: grid; grid-template: 1fr / 1fr',
    'percent height': '',
  };
  for (const [name, style] of Object.entries(parents)) {
    it(`shrinks and grows in a ${name} parent, and settles`, async () => {
      const own = style ? 'flex: 1' : 'height: 100%';
      const host = await mount(
        `<div style="${style}"><chart-cartesian style="${own}">${LINE}</chart-cartesian></div>`,
      );
      for (const [width, height] of [
        [700, 500],
        [240, 160],
        [500, 300],
      ]) {
        Object.assign(host.parentElement.style, { width: `${width}px`, height: `${height}px` });
        await until(() => canvasOf(host).width === width && canvasOf(host).height === height);
      }
      const counter = countDraws(host);
      for (let i = 0; i < 5; i++) await nextFrame();
      expect(counter.draws).to.equal(0);
    });
  }

  it('sizes itself when shown, and keeps a view given in markup', async () => {
    const host = await mount(
      `<div hidden><chart-cartesian zoom="10 1" pan-offset="-500 0">${LINE}</chart-cartesian></div>`,
    );
    host.parentElement.hidden = false;
    await until(() => right(host) > 550);
    expect(host.panOffset[0]).to.be.closeTo(-500, 0.01);
  });

  it('gives pixels from the corner of its border', async () => {
    const host = await mount(
      `<chart-cartesian style="border: 9px solid; padding: 20px"><chart-scatter-series values="1" color="red"></chart-scatter-series></chart-cartesian>`,
    );
    expect((await pixels(host)).at(host.toPixel({ x: 0, y: 1 }))).to.eql(RED);
    expect(host.plotRect.y).to.be.above(29);
  });

  it('draws once for all that was appended between two frames', async () => {
    const host = await mount(
      `<chart-cartesian><chart-line-series values="1" max-points="100"></chart-line-series></chart-cartesian>`,
    );
    await nextFrame();
    const counter = countDraws(host);
    // No frame comes between microtasks, just as none comes in a hidden tab.
    for (let i = 0; i < 2000; i++) await host.firstElementChild.appendData([i]);
    expect(counter.draws).to.equal(0);
    await nextFrame();
    await nextFrame();
    expect(counter.draws).to.equal(1);
    expect(host.view.x).to.eql([1901, 2000]);
  });

  it('draws the charts on screen in the first frame, and the others soon after', async () => {
    const { parentElement: box } = await mount(`<chart-cartesian>${LINE}</chart-cartesian>`);
    await nextFrame();
    await nextFrame();
    box.innerHTML = `<chart-cartesian>${LINE}</chart-cartesian>`.repeat(30);
    const drawn = () => [...box.children].filter((host) => parts(host, 'tick-label').length).length;
    await new Promise(requestAnimationFrame);
    expect(drawn()).to.equal(Math.ceil(innerHeight / 360));
    await until(() => drawn() === 30);
  });

  it('follows a change of theme by itself', async () => {
    const host = await mount(
      '<chart-cartesian><chart-bar-series values="1"></chart-bar-series></chart-cartesian>',
    );
    const color = () => [...canvasOf(host).getContext('2d').getImageData(300, 200, 1, 1).data].slice(0, 3);
    const light = color();
    await nextFrame();
    host.parentElement.style.color = '#eee';
    await until(() => color()[1] > light[1]);
    host.parentElement.style.setProperty('--chart-color-1', 'red');
    await until(() => String(color()) === String(RED));
  });

  for (const change of ['font-family: monospace', '--chart-font-size: 20px']) {
    it(`is laid out again, unasked, after ${change}`, async () => {
      const host = await mount(
        `<chart-cartesian style="font-family: serif"><chart-line-series values="1 9000"></chart-line-series></chart-cartesian>`,
      );
      await nextFrame();
      const left = () => parts(host, 'plot')[0].offsetLeft;
      const before = left();
      host.style.cssText += change;
      await until(() => left() > before);
    });
  }

  it('follows padding that changes between its first picture and the next frame', async () => {
    const host = await mount(
      `<chart-cartesian><chart-line-series values="1 9"></chart-line-series></chart-cartesian>`,
    );
    host.style.paddingLeft = '100px';
    await until(() => parts(host, 'plot')[0].offsetLeft > 100);
  });

  it('is laid out again when a web font arrives late', async () => {
    const host = await mount(
      `<chart-cartesian style="font-family: Late, serif"><chart-line-series values="1 9000"></chart-line-series></chart-cartesian>`,
    );
    const before = parts(host, 'plot')[0].offsetLeft;
    const font = new FontFace(
      'Late',
      'local("Liberation Mono"), local("Courier New"), local("DejaVu Sans Mono")',
      { sizeAdjust: '130%' },
    );
    document.fonts.add(font);
    await font.load();
    await until(() => parts(host, 'plot')[0].offsetLeft > before);
    expectTidy(host, parts(host, 'tick-label'));
    document.fonts.delete(font);
  });

  it('keeps labels apart right to left', async () => {
    const host = await mount(
      `<div dir="rtl"><chart-cartesian heading="מכירות" legend="left"><chart-bar-series name="א" values="100 2000" categories="ינואר, פברואר"></chart-bar-series></chart-cartesian></div>`,
    );
    expectTidy(
      host,
      ['tick-label', 'heading', 'legend-item'].flatMap((part) => parts(host, part)),
    );
    expect(parts(host, 'legend')[0].getBoundingClientRect().right).to.be.below(host.plotRect.x);
  });

  it('stays under a site menu', async () => {
    const host =
      await mount(`<div style="position: absolute; z-index: 10; width: 600px; height: 360px; background: red"></div>
      <chart-cartesian heading="Sales" table-button="visible">${LINE}${LINE}</chart-cartesian>`);
    expect((await pixels(host)).count(RED, undefined, 0)).to.equal(600 * 360);
  });

  it('works after being moved', async () => {
    const host = await mount(`<chart-cartesian>${LINE}</chart-cartesian><div style="width: 300px"></div>`);
    host.nextElementSibling.append(host);
    host.firstElementChild.values = '10 30';
    await until(() => texts(host, 'y-tick-label').includes('30') && right(host) < 300);
  });

  if (!isChromium) return;

  it('is sharp after the pixel ratio changes', async () => {
    const host = await mount(`<chart-cartesian>${LINE}</chart-cartesian>`);
    await browser('setViewport', { width: 810, height: 600, deviceScaleFactor: 2 });
    try {
      await until(() => canvasOf(host).width === 1200);
    } finally {
      await browser('setViewport', { width: 800, height: 600, deviceScaleFactor: 1 });
    }
  });

  it('fits the printed page', async () => {
    const host = await mount(`<chart-cartesian>${LINE}</chart-cartesian>`);
    host.parentElement.style.width = '';
    await host.updateComplete;
    const print = matchMedia('print');
    let printed;
    print.onchange = () =>
      print.matches && (printed = [canvasOf(host).offsetWidth, right(host), host.offsetWidth]);
    await devtools('Page.printToPDF', { paperWidth: 4, marginLeft: 0, marginRight: 0 });
    print.onchange = null;
    expect(printed[2]).to.be.below(600);
    expect(printed[0]).to.equal(printed[2]);
    expect(printed[1]).to.be.within(printed[2] - 20, printed[2]);
    await until(() => right(host) > 750);
  });

  it('lets 200 removed charts be collected', async () => {
    const references = await (async () => {
      const { parentElement: box } = await mount(
        `<chart-cartesian height="60">${LINE}<chart-tooltip></chart-tooltip></chart-cartesian>`.repeat(200),
      );
      const hosts = [...box.children];
      await Promise.all(hosts.map((host) => host.updateComplete));
      box.replaceChildren();
      return hosts.map((host) => new WeakRef(host));
    })();
    const alive = () => references.filter((reference) => reference.deref()).length;
    for (let round = 0; round < 20 && alive(); round++) {
      await nextFrame();
      await devtools('HeapProfiler.collectGarbage');
    }
    expect(alive()).to.equal(0);
  });
});
