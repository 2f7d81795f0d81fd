import { fixtureSync } from '@open-wc/testing';
import { browser, expect, mount, onScreen, texts, until } from '../../support/page.js';
import { messages, shown } from './support.js';

const CSV = 'k,v\na,1\nb,5\nc,3';
const ticks = (host) => texts(host, 'x-tick-label').join(' ');
const BARS = '<chart-bar-series x="k" y="v"></chart-bar-series>';

/** Markup round charts: gives its charts once they are drawn, and a way to find the rest. */
async function page(markup) {
  const root = fixtureSync(`<div style="width: 600px">${markup}</div>`);
  const charts = [...root.querySelectorAll('chart-cartesian')];
  const settled = () => Promise.all(charts.map((chart) => chart.updateComplete));
  await settled();
  return { root, charts, settled, find: (selector) => root.querySelector(selector) };
}

describe('shaping on a page', () => {
  it('follows attributes and steps as they come and go', async () => {
    const host = await mount(`<chart-cartesian data="${CSV}">${BARS}</chart-cartesian>`);
    const series = host.firstElementChild;
    const after = async (change) => (change(), await host.updateComplete, ticks(host));
    expect(await after(() => series.setAttribute('sort', 'desc'))).to.equal('b c a');
    expect(
      await after(() =>
        host.insertAdjacentHTML('afterbegin', '<chart-filter where="v &lt; 5"></chart-filter>'),
      ),
    ).to.equal('c a');
    expect(await after(() => (host.firstElementChild.where = 'v > 1'))).to.equal('b c');
    expect(await after(() => host.firstElementChild.remove())).to.equal('b c a');
    expect(await after(() => Object.assign(series, { limit: '1', other: 'Rest' }))).to.equal('b Rest');
    expect(shown(host, 'Rest')).to.eql({ v: 4 });
  });

  it('runs self-closed steps in order', async () => {
    const steps = '<chart-derive name="v" value="v * 2" /><chart-filter where="v = 6" />';
    expect(ticks(await mount(`<chart-cartesian data="${CSV}">${steps}${BARS}</chart-cartesian>`))).to.equal(
      'c',
    );
  });

  it('tells the edges of the bin under the pointer', async () => {
    const host = await mount(
      '<chart-cartesian><chart-bar-series values="1 2 7 12" x-bin="5"></chart-bar-series><chart-tooltip delay="0"></chart-tooltip></chart-cartesian>',
    );
    const { x, y } = onScreen(host, host.toPixel({ x: 4, y: 1 }));
    await browser('mouse.move', x, y);
    await until(() => /0 – 5.*2/.test(texts(host, 'tooltip')[0]));
  });

  it('follows form controls, also one that comes later', async () => {
    const { root, charts, settled, find } = await page(`
      <form><input id="least" type="range" min="0" max="4" step="2" value="0"></form>
      <chart-cartesian data="${CSV}" filter="v > @least and k = @[the-key]">${BARS}</chart-cartesian>`);
    const [chart] = charts;
    expect(messages(chart)).to.match(/no form control has the id "the-key"/);
    root.insertAdjacentHTML('beforeend', '<input id="the-key">');
    await until(() => ticks(chart) === 'a b c');
    find('#least').focus();
    await browser('keyboard.press', 'ArrowRight');
    await until(() => ticks(chart) === 'b c');
    find('form').reset();
    await until(() => ticks(chart) === 'a b c');
    find('#the-key').focus();
    await browser('keyboard.type', 'c');
    await settled();
    expect([ticks(chart), messages(chart)]).to.eql(['c', '']);
  });

  it('shares one shaped table, and its problems', async () => {
    const reader = `<chart-cartesian src="#shared">${BARS}</chart-cartesian>`;
    const url = URL.createObjectURL(new Blob([CSV]));
    const { charts, settled, find } = await page(
      `${reader}<chart-data id="shared" src="${url}" filter="v > 1"><chart-sort by="v"></chart-sort></chart-data>${reader}`,
    );
    expect(charts.map(ticks)).to.eql(['c b', 'c b']);
    const [first, second] = charts.map((chart) => chart.core.figure.lanes[0].columns.y);
    expect(first).to.equal(second);
    find('chart-sort').by = 'w';
    await settled();
    for (const chart of charts) expect(messages(chart)).to.match(/no field "w"/);
    find('chart-sort').remove();
    await settled();
    expect(charts.map(ticks)).to.eql(['b c', 'b c']);
    find('chart-data').data = 'k,v\nz,9';
    await settled();
    expect(charts.map(ticks)).to.eql(['z', 'z']);
  });

  it('waits for the file of a join', async () => {
    const url = URL.createObjectURL(new Blob(['id,name\na,Ann\nb,Bo\nc,Cy']));
    const host = await mount(
      `<chart-cartesian data="${CSV}"><chart-join src="${url}" match="k = id"></chart-join><chart-bar-series x="name" y="v"></chart-bar-series></chart-cartesian>`,
    );
    expect(ticks(host)).to.equal('Ann Bo Cy');
  });
});
