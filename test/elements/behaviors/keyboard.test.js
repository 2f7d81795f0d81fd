import { expect, mount, parts, pixels, WHITE } from '../../support/page.js';
import { announced, focusPlot, press, ramp, record, tidyUp, tooltip } from './input.js';

const ALL = ['pan-zoom', 'tooltip', 'selection'].map((name) => `<chart-${name}></chart-${name}>`).join('');
const lines = (tags = ALL, attributes = '') =>
  mount(
    `<button>Before</button><chart-cartesian legend="none" ${attributes}><chart-line-series x="x" y="A, B"></chart-line-series>${tags}</chart-cartesian>`,
    {
      data: 'x,A,B\n1,10,5\n2,,6\n3,30,7\n4,40,8',
    },
  );

async function heard(host, ...keys) {
  const said = [];
  for (const key of keys) {
    await press(key);
    said.push(announced(host));
  }
  return said;
}

describe('the keyboard', () => {
  tidyUp();

  it('has one Tab stop, with a visible ring', async () => {
    const host = await lines();
    const corner = { x: host.plotRect.x + 20, y: host.plotRect.y + 1.2 };
    expect((await pixels(host)).at(corner)).to.eql(WHITE);
    host.previousElementSibling.focus();
    await press('Tab');
    expect(host.shadowRoot.activeElement).to.equal(parts(host, 'plot')[0]);
    expect((await pixels(host)).at(corner)[0]).to.be.below(100);
    await press('ArrowRight', 'Tab');
    expect([parts(host, 'plot')[0].matches(':focus'), tooltip(host)]).to.eql([false, undefined]);
  });

  it('steps through points and series, past gaps, and announces each', async () => {
    const host = await lines();
    const hovers = record(host, 'chart-hover');
    focusPlot(host);
    expect(
      await heard(host, 'ArrowRight', 'ArrowRight', 'ArrowDown', 'End', 'ArrowRight', 'ArrowUp', 'Home'),
    ).to.eql([
      'A, 1, 10. 1 of 4',
      'A, 3, 30. 3 of 4',
      'B, 3, 7. 3 of 4',
      'B, 4, 8. 4 of 4',
      'B, 4, 8. 4 of 4',
      'A, 4, 40. 4 of 4',
      'A, 1, 10. 1 of 4',
    ]);
    expect([tooltip(host), hovers.length]).to.eql(['1 A 10', 6]);
  });

  it('moves the trackball', async () => {
    const host = await lines('<chart-trackball></chart-trackball>');
    focusPlot(host);
    await press('ArrowRight', 'ArrowRight');
    expect(tooltip(host)).to.equal('3 A 30 B 7');
  });

  it('selects with Enter and clears with Escape', async () => {
    const host = await lines();
    const events = record(host, 'chart-select');
    focusPlot(host);
    expect((await heard(host, 'ArrowRight', 'ArrowDown', 'Enter')).at(-1)).to.equal('1 selected');
    await press('Escape');
    expect(events.map((event) => event.detail.selection.map((hit) => hit.y))).to.eql([[5], []]);
    expect(tooltip(host)).to.equal(undefined);
  });

  it('starts in view, and pans to follow only with pan-zoom', async () => {
    for (const [tags, last] of [
      ['<chart-tooltip></chart-tooltip>', 60],
      [ALL, 100],
    ]) {
      const host = await ramp(tags, 'x-range="0.5 0.6"');
      focusPlot(host);
      await press('ArrowRight');
      expect(tooltip(host)).to.equal('50 y 5');
      await press('End', 'ArrowRight');
      expect([tooltip(host), Math.round(host.view.x[1])]).to.eql([`${last} y ${last / 10}`, last]);
      host.remove();
    }
  });

  it('takes loose points in order of x, and arrows as they point on screen', async () => {
    const host = await mount(
      `<chart-cartesian><chart-scatter-series x="x" y="y"></chart-scatter-series><chart-x-axis inverse></chart-x-axis>${ALL}</chart-cartesian>`,
      { data: 'x,y\n2,1\n3,2\n1,3\n2,4' },
    );
    focusPlot(host);
    const said = await heard(host, ...Array(4).fill('ArrowRight'));
    expect(said.map((text) => text.slice(3, 7))).to.eql(['3, 2', '2, 4', '2, 1', '1, 3']);
  });

  it('has no axe violation with everything showing', async () => {
    const host = await lines(
      `${ALL}<chart-trackball></chart-trackball><chart-navigator></chart-navigator>`,
      'zoom="1.2"',
    );
    focusPlot(host);
    await press('ArrowRight');
    expect(parts(host, 'tooltip').length + parts(host, 'reset-button').length).to.equal(2);
    await expect(host).to.be.accessible();
  });
});
