import { expect, mount, parts, texts } from '../../support/page.js';
import { centerOf, hover, tidyUp, tooltip } from './input.js';

const flat = (options, host = '', axis = '') =>
  mount(`<chart-cartesian ${host}><chart-line-series data="[[0,0],[4,41.25],[10,100]]"></chart-line-series>
    <chart-y-axis ${axis}></chart-y-axis><chart-trackball ${options}></chart-trackball></chart-cartesian>`);

const round = (series, options = '') =>
  mount(`<chart-polar>${series}<chart-trackball ${options}></chart-trackball></chart-polar>`);

const valueAt = (host, part) => host.toValue(centerOf(host, parts(host, part)[0]));

describe('chart-trackball axis-labels', () => {
  tidyUp();

  for (const attributes of ['', 'horizontal']) {
    it(`draws a second line through the point, and its values on the axes ${attributes}`, async () => {
      const host = await flat('axis-labels', attributes);
      await hover(host, host.toPixel({ x: 4.4, y: 70 }));
      expect(texts(host, 'trackball-label')).to.eql(['4', '41.25']);
      expect(valueAt(host, 'crosshair-across').y).to.be.closeTo(41.25, 0.5);
      const [x, y] = parts(host, 'trackball-label').map((label) => host.toValue(centerOf(host, label)));
      expect(x.x).to.be.closeTo(4, 0.1);
      expect(y.y).to.be.closeTo(41.25, 1);
      expect(Math.max(x.y, y.x)).to.be.below(0);
    });
  }

  it("follows the pointer with snap=none, in the axis's format", async () => {
    const host = await flat('axis-labels snap="none"', '', 'format="C0"');
    await hover(host, host.toPixel({ x: 6, y: 70 }));
    expect(texts(host, 'trackball-label')).to.eql(['6', '$70']);
  });

  it('comes and goes with its attribute and its tag', async () => {
    const host = await flat('');
    const trackball = host.querySelector('chart-trackball');
    const count = async () => (
      await host.updateComplete,
      parts(host, 'trackball-label').length + parts(host, 'crosshair').length
    );
    await hover(host, host.toPixel({ x: 4, y: 50 }));
    expect(await count()).to.equal(1);
    trackball.axisLabels = true;
    expect(await count()).to.equal(4);
    trackball.remove();
    expect(await count()).to.equal(0);
  });
});

describe('chart-trackball on a polar chart', () => {
  tidyUp();

  it("lists a radar's values at the nearest spoke, across the seam too", async () => {
    const series = (name, values) =>
      `<chart-area-series name="${name}" values="${values}" categories="N, E, S, W"></chart-area-series>`;
    const host = await round(series('A', '5 9 10 6') + series('B', '8 4 2 3'), 'axis-labels');
    await hover(host, host.toPixel({ x: 1.3, y: 5 }));
    expect(tooltip(host)).to.equal('E A 9 B 4');
    expect(texts(host, 'trackball-label')).to.eql(['E', '4']);
    expect(valueAt(host, 'trackball-dot').y).to.be.closeTo(9, 0.1);
    await hover(host, host.toPixel({ x: 3.7, y: 5 }));
    expect(tooltip(host)).to.equal('N A 5 B 8');
    await hover(host, { x: host.plotRect.x + 3, y: host.plotRect.y + 3 });
    expect(parts(host, 'trackball-dot')).to.eql([]);
  });

  it('reads the turn of a spiral that the pointer is on', async () => {
    const points = JSON.stringify(Array.from({ length: 25 }, (_, at) => [30 * at, at]));
    const host = await round(`<chart-line-series data="${points}"></chart-line-series>`);
    for (const [y, text] of [
      [4, '90 3'],
      [14, '450 15'],
    ]) {
      await hover(host, host.toPixel({ x: 95, y }));
      expect(tooltip(host)).to.equal(text);
    }
  });

  it('interpolates by angle', async () => {
    const host = await round(
      '<chart-line-series data="[[0,10],[80,20],[160,10]]"></chart-line-series>',
      'lookup="interpolate"',
    );
    await hover(host, host.toPixel({ x: 20, y: 18 }));
    const [{ x, y }] = host.querySelector('chart-trackball').controller.hits;
    expect(x).to.be.closeTo(20, 0.5);
    expect(y).to.be.closeTo(10 + x / 8, 1e-9);
  });
});
