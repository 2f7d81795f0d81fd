import {
  browser,
  expect,
  isChromium,
  mount,
  nextFrame,
  pixels,
  RED,
  texts,
  until,
} from '../../support/page.js';

const bars = (duration) =>
  mount(`<chart-cartesian><chart-bar-series values="2 4" color="red"></chart-bar-series><chart-y-axis min="0"></chart-y-axis>
    <chart-transition duration="${duration}"></chart-transition></chart-cartesian>`);

async function change(host, values = '100 4') {
  host.querySelector('chart-bar-series').values = values;
  await host.updateComplete;
}

/** The top tick tells how far the axis, and so the picture, has come. */
const topOf = (host) => +texts(host, 'y-tick-label').at(-1);
const isTall = async (host) => (await pixels(host)).near(host.toPixel({ x: 0, y: 95 }), RED);

describe('chart-transition', () => {
  it('starts from the old picture, while members give the new state at once', async () => {
    const host = await bars(60_000);
    await change(host);
    expect(topOf(host)).to.be.below(10);
    expect(await isTall(host)).to.equal(false);
    expect(host.view.y).to.eql([0, 100]);
    expect(host.hitTest(host.toPixel({ x: 0, y: 95 })).y).to.equal(100);
    expect(await host.toSVG()).to.contain('>100<');
    expect(await isTall(host)).to.equal(true);
  });

  it('ends on the very picture that the chart has without it, and then asks for no frames', async () => {
    const host = await bars(150);
    await change(host, '50 70 9');
    await nextFrame();
    await change(host);
    await until(() => !host.pipeline.picture.finishMoving);
    const picture = () => [host.shadowRoot.querySelector('canvas').toDataURL(), texts(host, 'tick-label')];
    const ended = picture();
    host.querySelector('chart-transition').remove();
    await host.updateComplete;
    expect(picture()).to.eql(ended);
    expect(topOf(host)).to.equal(100);
  });

  for (const [cause, act] of Object.entries({
    'its tag is removed': (host) => host.querySelector('chart-transition').remove(),
    'the view changes': (host) => host.zoomTo({ x: [-0.5, 1] }),
    'the chart is resized': (host) => (host.style.width = '400px'),
    'the page is printed': () => window.dispatchEvent(new Event('beforeprint')),
  })) {
    it(`jumps to the end when ${cause}`, async () => {
      const host = await bars(60_000);
      await change(host);
      act(host);
      await host.updateComplete;
      await nextFrame();
      expect(topOf(host)).to.equal(100);
    });
  }

  it('is off under reduced motion', async function () {
    if (!isChromium) this.skip();
    const host = await bars(60_000);
    await browser('emulateMediaFeatures', [{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    try {
      await change(host);
      expect(topOf(host)).to.equal(100);
    } finally {
      await browser('emulateMediaFeatures', []);
    }
  });

  it('names the charts that it works in', async () => {
    const host = await mount(
      '<chart-treemap data="a,b\nx,1"><chart-treemap-series path="a" value="b"></chart-treemap-series><chart-transition></chart-transition></chart-treemap>',
      { problems: true },
    );
    expect(host.problems[0].message).to.match(/chart-transition.*use it in <chart-cartesian>/);
  });
});
