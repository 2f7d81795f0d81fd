import { BLUE, expect, expectTidy, mount, parts, pixels, RED, texts } from '../../support/page.js';
import {
  announced,
  centerOf,
  click,
  drag,
  focusPlot,
  hover,
  press,
  rounded,
  tidyUp,
  tooltip,
  wheel,
} from '../behaviors/input.js';

/** In each shop, y is x times its number. */
const rowsOf = (shops) =>
  shops.flatMap((shop, at) => Array.from({ length: 11 }, (_, x) => ({ shop, x, y: x * (at + 1) })));

const shops = (tags = '', facet = 'columns="2"', options = {}) =>
  mount(
    `<chart-cartesian><chart-facet by="shop" ${facet}></chart-facet>
      <chart-line-series x="x" y="y" color="red" stroke-width="5"></chart-line-series>${tags}</chart-cartesian>`,
    { data: rowsOf(['North', 'South', 'West']), ...options },
  );

const at = (host, facet, x, y) => host.toPixel({ x, y }, { facet });

describe('chart-facet', () => {
  tidyUp();

  it('draws each panel’s rows under its title, on one canvas', async () => {
    const host = await shops();
    expect(texts(host, 'facet-label')).to.eql(['North', 'South', 'West']);
    expect(host.shadowRoot.querySelectorAll('canvas')).to.have.length(1);
    const picture = await pixels(host);
    expect(picture.at(at(host, 'West', 5, 15))).to.eql(RED);
    expect(picture.at(at(host, 'North', 5, 15))).not.to.eql(RED);
    expect(await host.toSVG()).to.contain('>South<');
    expect(await host.toCSV()).to.match(/^shop,x,y\r\nNorth,0,0\r\n/);
    expect(host.shadowRoot.querySelector('canvas').getAttribute('aria-label')).to.contain('West: 11 points');
  });

  it('grows and reflows with its width, unless the page sets a height', async () => {
    const data = rowsOf(Array.from({ length: 12 }, (_, at) => `Shop number ${at} of the long chain`));
    const host = await shops('', '', { data, width: 760 });
    const before = host.offsetHeight;
    host.style.width = '360px';
    await host.updateComplete;
    expect(host.offsetHeight).to.be.above(before);
    expect(new Set(parts(host, 'facet-label').map((label) => label.offsetLeft)).size).to.equal(2);
    expectTidy(host, [...parts(host, 'facet-label'), ...parts(host, 'tick-label')]);
    host.style.height = '500px';
    await host.updateComplete;
    expect(host.offsetHeight).to.equal(500);
    expect(host.plotRect.y + host.plotRect.height).to.be.within(440, 500);
  });

  it('follows its attributes, and leaves nothing behind', async () => {
    const host = await shops('', 'columns="1"');
    const facet = host.querySelector('chart-facet');
    facet.sort = 'desc';
    await host.updateComplete;
    expect(texts(host, 'facet-label')).to.eql(['West', 'South', 'North']);
    facet.remove();
    await host.updateComplete;
    expect([parts(host, 'facet-label').length, host.offsetHeight]).to.eql([0, 360]);
    expect(host.toValue(host.plotRect)).to.have.keys('x', 'y');
  });

  it('names the panel in a tooltip', async () => {
    const host = await shops('<chart-tooltip></chart-tooltip>');
    await hover(host, at(host, 'South', 4, 8));
    expect(tooltip(host)).to.equal('4 South 8');
  });

  it('moves a trackball in every panel', async () => {
    const host = await shops('<chart-trackball></chart-trackball>');
    await hover(host, at(host, 'South', 6.2, 20));
    expect(tooltip(host)).to.equal('6 North 6 South 12 West 18');
    expect(parts(host, 'crosshair')).to.have.length(3);
    const dots = parts(host, 'trackball-dot').map((dot) => host.toValue(centerOf(host, dot)));
    expect(dots.map(({ facet, x, y }) => `${facet} ${rounded([x, y])}`).sort()).to.eql([
      'North 6,6',
      'South 6,12',
      'West 6,18',
    ]);
  });

  it('zooms all panels by the wheel, or by a drag in one', async () => {
    const host = await shops('<chart-pan-zoom></chart-pan-zoom>');
    const about = at(host, 'South', 8, 10);
    await wheel(host, about, -300);
    expect(host.zoomed).to.equal(true);
    expect(host.toValue(about).x).to.be.closeTo(8, 0.15);
    expect(host.viewOf({ facet: 'West' })).to.eql(host.view);
    host.resetZoom();
    await drag(host, at(host, 'South', 2, 10), at(host, 'South', 6, 20));
    expect(rounded(host.view.x)).to.eql([2, 6]);
  });

  it('steps along a panel and on to the next by keyboard, and selects there', async () => {
    const host = await shops('<chart-selection></chart-selection>');
    focusPlot(host);
    await press('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown');
    expect(announced(host)).to.equal('South, 2, 4. 3 of 11');
    await press('End', 'Enter');
    expect(host.querySelector('chart-selection').selection.map(({ facet, y }) => [facet, y])).to.eql([
      ['South', 20],
    ]);
  });

  it('selects a repeated series’ point in one panel only', async () => {
    const host =
      await shops(`<chart-scatter-series data="[[2,25]]" point-size="12" color="red"></chart-scatter-series>
      <chart-selection points="multiple" palette="blue"></chart-selection>`);
    await click(host, at(host, 'South', 2, 25));
    await click(host, at(host, 'West', 2, 25));
    const picture = await pixels(host);
    expect(['North', 'South', 'West'].map((name) => picture.at(at(host, name, 2, 25)))).to.eql([
      RED,
      BLUE,
      BLUE,
    ]);
  });

  it('has one navigator, also for free axes', async () => {
    const host = await shops('<chart-navigator></chart-navigator>', 'free="y"');
    host.shadowRoot.querySelector('[role=slider]').focus();
    await press('ArrowRight');
    expect(host.viewOf({ facet: 'West' }).x[0]).to.be.above(0);
  });

  it('repeats pies, polar charts and maps', async () => {
    const data = [
      { year: 2020, name: 'Oslo', lat: 60, lon: 11, n: 1 },
      { year: 2020, name: 'Rome', lat: 42, lon: 12, n: 3 },
      { year: 2021, name: 'Rome', lat: 42, lon: 12, n: 8 },
    ];
    const repeat = (tag, tags) =>
      mount(`<${tag} style="height:180px"><chart-facet by="year"></chart-facet>${tags}</${tag}>`, { data });
    const pie = await repeat(
      'chart-pie',
      '<chart-pie-series label="name" value="n"></chart-pie-series><chart-tooltip></chart-tooltip>',
    );
    const { x, y } = centerOf(pie, parts(pie, 'facet-label')[1]);
    await hover(pie, { x, y: y + 50 });
    expect(tooltip(pie)).to.equal('Rome 2021 8 (100.0%)');
    expect(texts(pie, 'legend-item')).to.eql(['Oslo', 'Rome']);

    const polar = await repeat(
      'chart-polar',
      '<chart-bar-series x="name" y="n"></chart-bar-series><chart-trackball></chart-trackball>',
    );
    await hover(polar, polar.toPixel({ x: 'Rome', y: 5 }, { facet: '2021' }));
    expect(tooltip(polar)).to.equal('Rome 2020 3 2021 8');

    const map = await repeat(
      'map-view',
      '<map-icon-layer icon="circle" tooltip="n"></map-icon-layer><chart-tooltip></chart-tooltip><chart-pan-zoom></chart-pan-zoom>',
    );
    const rome = map.toPixel({ lat: 42, lon: 12 }, { facet: '2021' });
    await hover(map, rome);
    expect(tooltip(map)).to.match(/2021.*8|8.*2021/);
    const { zoom } = map.view;
    await wheel(map, rome, -200);
    expect(map.view.zoom).to.be.above(zoom);
    expect(map.toValue(rome).lat).to.be.closeTo(42, 0.3);
  });
});
