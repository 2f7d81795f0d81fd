import { expect, expectTidy, LIME, mount, parts, pixels, RED, texts } from '../../support/page.js';
import { announced, click, focusPlot, hover, press, record, tidyUp, tooltip } from '../behaviors/input.js';

const WORLD =
  '<chart-data>region,country,pop\nAsia,India,50\nAsia,Japan,10\nEurope,Italy,25\nEurope,Spain,15</chart-data>';
const TAGS = '<chart-tooltip></chart-tooltip><chart-selection palette="lime"></chart-selection>';

/** The pixel of the group, leaf, flow or node of that name. */
function pixelOf({ figure }, name) {
  for (const lane of figure.lanes)
    for (let at = 0; at < lane.length; at++) if (lane.hitAt(at).x === name) return lane.locate(at);
}

const shows = (host, name) => texts(host, 'point-label').some((text) => text.includes(name));

async function pressPart(host, part, at = 0) {
  parts(host, part)[at].click();
  await host.updateComplete;
}

for (const tag of ['chart-treemap', 'chart-pie']) {
  describe(`a path in ${tag}`, () => {
    const chart = (more) =>
      mount(
        `<${tag} palette="red blue">${WORLD}<${tag}-series path="region, country" value="pop"></${tag}-series>${more}</${tag}>`,
      );
    tidyUp();

    it('tells of groups and leaves, and selects them', async () => {
      const host = await chart(TAGS);
      expect((await pixels(host)).count(RED)).to.be.above(3000);
      await hover(host, pixelOf(host, 'Europe'));
      expect(tooltip(host)).to.match(/^Europe.*40 \(40.0%\)/);
      await click(host, pixelOf(host, 'Japan'));
      expect(tooltip(host)).to.match(/^Asia \/ Japan.*10 \(10.0%\)/);
      expect(host.querySelector('chart-selection').selection.map((hit) => hit.path)).to.eql([
        ['Asia', 'Japan'],
      ]);
      expect((await pixels(host)).count(LIME, undefined, 110)).to.be.above(500);
      expect(host.zoomed).to.equal(false);
    });

    it('gives a hidden group’s room to the rest, which keep their colours', async () => {
      const host = await chart('');
      await pressPart(host, 'legend-item');
      expect([
        shows(host, 'India'),
        shows(host, 'Spain'),
        (await pixels(host)).count(RED, host.plotRect),
      ]).to.eql([false, true, 0]);
      await pressPart(host, 'legend-item');
      expect(shows(host, 'India')).to.equal(true);
    });

    it('opens a group by click, selects within it, and goes back by the trail', async () => {
      const host = await chart(`${TAGS}<chart-pan-zoom></chart-pan-zoom>`);
      const [views, selections] = ['chart-view-change', 'chart-select'].map((type) => record(host, type));
      const { plotRect } = host;
      await click(host, pixelOf(host, 'Spain'));
      await host.updateComplete;
      expect([shows(host, 'India'), selections.length, host.plotRect]).to.eql([false, 0, plotRect]);
      expect(texts(host, 'trail')[0]).to.match(/^All ?› ?Europe$/);
      await expect(host).to.be.accessible();
      await click(host, pixelOf(host, 'Spain'));
      expect(selections[0].detail.selection[0].x).to.equal('Spain');
      const [button, box] = [parts(host, 'trail-button')[0], host].map((element) =>
        element.getBoundingClientRect(),
      );
      await click(host, { x: button.x - box.x + 8, y: button.y - box.y + 12 });
      await host.updateComplete;
      expect(views.map(({ detail }) => detail.view.path)).to.eql([['Europe'], []]);
      expect([shows(host, 'India'), parts(host, 'trail-button')]).to.eql([true, []]);
      host.querySelector('chart-pan-zoom').remove();
      await host.updateComplete;
      expect([parts(host, 'trail'), host.plotRect.height > plotRect.height]).to.eql([[], true]);
    });

    it('opens a group by Enter, and closes it by Backspace', async () => {
      const host = await chart('<chart-pan-zoom></chart-pan-zoom>');
      focusPlot(host);
      await press('ArrowRight', 'ArrowRight');
      expect(announced(host)).to.match(/Europe, 40/);
      await press('Enter');
      expect([host.view.path, announced(host)]).to.eql([['Europe'], 'All, Europe']);
      await press('ArrowDown', 'Home');
      expect(announced(host)).to.match(/Europe \/ Italy, 25/);
      await press('Backspace');
      expect(host.view.path).to.eql([]);
    });
  });
}

describe('a plain pie', () => {
  it('says that chart-pan-zoom needs a path', async () => {
    const markup =
      '<chart-pie><chart-pie-series values="1 2"></chart-pie-series><chart-pan-zoom></chart-pan-zoom></chart-pie>';
    expect((await mount(markup, { problems: true })).problems[0].message).to.contain(
      'needs a pie with a path',
    );
  });
});

describe('a Sankey diagram', () => {
  const FLOWS =
    '<chart-data>from,to,value\nCoal,Power,30\nGas,Power,10\nGas,Homes,20\nPower,Homes,40</chart-data>';
  const chart = (attributes = '') =>
    mount(
      `<chart-sankey palette="red blue gold" ${attributes}>${FLOWS}<chart-sankey-series></chart-sankey-series>${TAGS}</chart-sankey>`,
    );
  tidyUp();

  it('tells of flows and nodes by pointer and keyboard, and selects them', async () => {
    const host = await chart('style="width: 360px"');
    expectTidy(host, parts(host, 'point-label'));
    expect((await pixels(host)).at(pixelOf(host, 'Coal'))).to.eql(RED);
    await hover(host, pixelOf(host, 'Homes'));
    expect(tooltip(host)).to.match(/^Homes.*60/);
    await click(host, pixelOf(host, 'Coal → Power'));
    expect(tooltip(host)).to.match(/^Coal → Power.*30 \(50.0%\)/);
    await hover(host, { x: 700, y: 500 });
    expect((await pixels(host)).at(pixelOf(host, 'Coal → Power'))).to.eql(LIME);
    focusPlot(host);
    await press('ArrowRight', 'ArrowRight');
    expect(announced(host)).to.match(/Gas → Power, 10/);
  });

  it('switches the flows out of a node from the legend', async () => {
    const host = await chart('legend="top"');
    await pressPart(host, 'legend-item', 1);
    expect(texts(host, 'point-label').sort()).to.eql(['Coal 30', 'Homes 40', 'Power 40']);
  });
});
