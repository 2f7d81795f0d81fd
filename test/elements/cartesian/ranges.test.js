import {
  BLUE,
  browser,
  expect,
  expectTidy,
  LIME,
  mount,
  onScreen,
  parts,
  pixels,
  RED,
  texts,
  until,
  WHITE,
} from '../../support/page.js';

const chart = (inner, data, host = '', options = {}) =>
  mount(`<chart-cartesian ${host}>${inner}</chart-cartesian>`, { data, ...options });

/** The colour on screen at each pair of values. */
async function colorsAt(host, ...points) {
  const { at } = await pixels(host);
  return points.map(([x, y]) => at(host.toPixel({ x, y })));
}

async function point(host, x, y, action = 'mouse.move') {
  const pixel = onScreen(host, host.toPixel({ x, y }));
  await browser(action, pixel.x, pixel.y);
}

async function press(host, ...keys) {
  parts(host, 'plot')[0].focus();
  for (const key of keys) await browser('keyboard.press', key);
}

const tooltipOf = (host) => texts(host, 'tooltip').join();

afterEach(() => browser('mouse.move', 0, 0));

describe('ranges', () => {
  it('draw a Gantt chart from points, with both ends in the tooltip', async () => {
    const host = await chart(
      `<chart-bar-series color="red">
        <chart-point x="Plan" y="2024-01-01" y2="2024-01-10"></chart-point>
        <chart-point x="Build" y="2024-01-10" y2="2024-01-31"></chart-point>
      </chart-bar-series><chart-tooltip></chart-tooltip>`,
      undefined,
      'horizontal',
    );
    expect(
      await colorsAt(host, ['Plan', '2024-01-04'], ['Build', '2024-01-04'], ['Build', '2024-01-20']),
    ).to.eql([RED, WHITE, RED]);
    await point(host, 'Build', '2024-01-20');
    await until(() => tooltipOf(host).includes('Jan 10, 2024 – Jan 31, 2024'));
  });

  it('fill a band between its edges, and become an area when y2 goes', async () => {
    const host = await chart(
      '<chart-area-series x="x" y="a" y2="b" fill="red"></chart-area-series><chart-y-axis min="0"></chart-y-axis>',
      'x,a,b\n0,4,8\n10,4,8',
    );
    expect(await colorsAt(host, [5, 2.3], [5, 6.3])).to.eql([WHITE, RED]);
    host.firstElementChild.removeAttribute('y2');
    await host.updateComplete;
    expect(await colorsAt(host, [5, 2.3])).to.eql([RED]);
  });

  it('give bars their own widths, hanging from a baseline', async () => {
    const host = await chart(
      '<chart-bar-series x="a" x2="b" y="y" baseline="5" color="red"></chart-bar-series>',
      'a,b,y\n0,1,9\n2,10,1',
    );
    expect(await colorsAt(host, [0.5, 7.3], [0.5, 3.3], [1.5, 7.3], [2.3, 3.3], [9.7, 3.3])).to.eql([
      RED,
      WHITE,
      WHITE,
      RED,
      RED,
    ]);
  });
});

describe('a waterfall', () => {
  const WATERFALL = `<chart-waterfall-series categories="Sales,Costs" values="90 -40" totals="Net" label-format="N0"
    up-color="lime" down-color="red" color="blue"></chart-waterfall-series>`;

  it('colours rises, falls and totals, and joins them', async () => {
    const host = await chart(WATERFALL, undefined, '', { width: 360 });
    expect(await colorsAt(host, ['Sales', 13], ['Costs', 83], ['Costs', 13], ['Net', 13])).to.eql([
      LIME,
      RED,
      WHITE,
      BLUE,
    ]);
    const [left, right] = ['Costs', 'Net'].map((x) => host.toPixel({ x, y: 50 }));
    expect((await pixels(host)).near({ x: (left.x + right.x) / 2, y: left.y }, [90, 90, 90])).to.equal(true);
    expect(texts(host, 'legend-item')).to.eql(['Increase', 'Decrease', 'Total']);
    expect(texts(host, 'point-label')).to.eql(['90', '-40', '50']);
    expectTidy(host, parts(host, 'point-label'));
  });

  it('lets the keyboard reach and select a total that is no row', async () => {
    const host = await chart(
      `${WATERFALL}<chart-tooltip></chart-tooltip><chart-selection></chart-selection>`,
    );
    await press(host, 'End', 'Enter');
    expect(host.lastElementChild.selection.map(({ x, y }) => [x, y])).to.eql([['Net', 50]]);
    await press(host, 'ArrowLeft');
    await until(() => tooltipOf(host).includes('-40 (total 50)'));
  });
});

describe('a funnel', () => {
  it('labels every stage at 360 px, and tells its share on hover', async () => {
    const host = await chart(
      '<chart-funnel-series categories="Seen,Tried,Bought" values="2000 1000 20" color="red"></chart-funnel-series><chart-tooltip></chart-tooltip>',
      undefined,
      'horizontal',
      { width: 360 },
    );
    expect(texts(host, 'point-label')).to.eql(['2,000 (100%)', '1,000 (50%)', '20 (1%)']);
    expectTidy(host, parts(host, 'point-label'));
    expect(await colorsAt(host, ['Tried', -550], ['Tried', -450], ['Tried', 450], ['Tried', 550])).to.eql([
      WHITE,
      RED,
      RED,
      WHITE,
    ]);
    await point(host, 'Tried', -400);
    await until(() => tooltipOf(host).includes('50.0% of Seen'));
  });
});

describe('looks', () => {
  it('centre a stream again when the legend hides a layer', async () => {
    const host = await chart(
      '<chart-area-series x="x" y="a, b" combine="stream" opacity="1"></chart-area-series>',
      'x,a,b\n0,1,1\n5,1,1\n9,4,4',
      'palette="red blue"',
    );
    expect(await colorsAt(host, [2, -3], [2, -0.5], [2, 0.5])).to.eql([WHITE, RED, BLUE]);
    parts(host, 'legend-item')[0].click();
    await host.updateComplete;
    expect(await colorsAt(host, [2, -1], [2, 0])).to.eql([WHITE, BLUE]);
  });

  it('make a bullet chart of a wide bar, a thin one and a tick', async () => {
    const host = await chart(
      `<chart-bar-series categories="A" values="100" combine="none" color="lime" corner-radius="30"></chart-bar-series>
      <chart-bar-series categories="A" values="70" combine="none" bar-width="0.2" color="blue"></chart-bar-series>
      <chart-scatter-series categories="A" values="85" point-shape="tick" color="red"></chart-scatter-series>`,
      undefined,
      'horizontal',
    );
    expect(host.view.y[0]).to.equal(0);
    expect(await colorsAt(host, [0.08, 33], [0.12, 33], [0, 85], [0.34, 1], [0.34, 99.5], [0, 99.5])).to.eql([
      BLUE,
      LIME,
      RED,
      LIME,
      WHITE,
      LIME,
    ]);
  });

  it('swell a line in proportion', async () => {
    const host = await chart(
      '<chart-line-series x="x" y="y" width-by="w" stroke-width="40" color="red"></chart-line-series>',
      'x,y,w\n0,1,1\n1,1,1\n2,1,4\n3,1,4',
    );
    const { count } = await pixels(host);
    const widthAt = (x) => count(RED, { x: host.toPixel({ x, y: 1 }).x, y: 0, width: 1, height: 360 }, 128);
    [10, 25, 40].forEach((width, at) => expect(widthAt(at + 0.5)).to.be.closeTo(width, 1));
  });

  it('show the shapes of shape-by in the legend, on screen and in an export', async () => {
    const host = await chart(
      '<chart-scatter-series x="x" y="x" by="g" shape-by="g"></chart-scatter-series>',
      'x,g\n1,p\n2,q\n3,r',
      'palette="red"',
    );
    const inks = [];
    for (const item of parts(host, 'legend-item')) inks.push((await pixels(item)).count(RED));
    // A circle is 79% of its square, and a triangle 46%.
    expect(inks[0] / inks[1]).to.be.closeTo(0.79, 0.15);
    expect(inks[2] / inks[1]).to.be.closeTo(0.46, 0.15);
    const svg = new DOMParser().parseFromString(await host.toSVG(), 'image/svg+xml');
    const triangles = [...svg.querySelectorAll('polygon')].filter(({ points }) => points.length === 3);
    expect(triangles).to.have.length(2);
  });
});

describe('href-by', () => {
  const DATA = 'x,y,link\nA,5,#first\nB,5,javascript:location.hash="bad"\nC,5,#third\nD,5,';
  const BARS = '<chart-bar-series x="x" y="y" href-by="link"></chart-bar-series>';
  const linked = async (more = '') => {
    const host = await chart(BARS + more, DATA, '', { problems: true });
    await host.updateComplete;
    return host;
  };
  const forget = () => history.replaceState(null, '', location.href.split('#')[0]);
  afterEach(forget);

  it('opens a link on a click, and shows a hand over it', async () => {
    const host = await linked();
    await point(host, 'A', 2);
    const { x, y } = onScreen(host, host.toPixel({ x: 'A', y: 2 }));
    expect(getComputedStyle(host.shadowRoot.elementFromPoint(x, y)).cursor).to.equal('pointer');
    await point(host, 'A', 2, 'mouse.click');
    await until(() => location.hash === '#first');
  });

  it('opens a link on Enter, beside a selection', async () => {
    const host = await linked('<chart-selection></chart-selection>');
    await press(host, 'End', 'ArrowLeft', 'Enter');
    await until(() => location.hash === '#third');
    expect(host.lastElementChild.selection).to.have.length(1);
  });

  it('warns of other schemes, and opens neither those, nor nothing, nor after a drag', async () => {
    const host = await linked('<chart-pan-zoom></chart-pan-zoom>');
    expect(host.problems.map(({ message }) => message).join()).to.match(/javascript.*http or https/);
    for (const x of ['B', 'D']) await point(host, x, 2, 'mouse.click');
    await point(host, 'A', 2);
    await browser('mouse.down');
    await point(host, 'C', 3);
    await browser('mouse.up');
    expect(location.href).not.to.contain('#');
  });

  it('lets go of the chart when the attribute goes', async () => {
    const host = await linked();
    host.firstElementChild.removeAttribute('href-by');
    await host.updateComplete;
    expect(parts(host, 'plot')[0].hasAttribute('tabindex')).to.equal(false);
    expect(host.problems).to.eql([]);
  });

  const OTHERS = {
    pie: '<chart-pie-series label="x" value="y" href-by="link"></chart-pie-series>',
    treemap: '<chart-treemap-series path="x" value="y" href-by="link"></chart-treemap-series>',
    sankey: '<chart-sankey-series from="x" to="z" value="y" href-by="link"></chart-sankey-series>',
    surface: '<chart-bar-series x="x" y="z" z="y" href-by="link"></chart-bar-series>',
  };
  for (const [kind, series] of Object.entries(OTHERS)) {
    it(`works in chart-${kind}`, async () => {
      const host = await mount(`<chart-${kind}>${series}</chart-${kind}>`, {
        data: `x,z,y,link\nA,B,5,#${kind}`,
      });
      await host.updateComplete;
      const { x, y, width, height } = host.plotRect;
      const middle = onScreen(host, { x: x + width / 2 + 9, y: y + height / 2 });
      await browser('mouse.click', middle.x, middle.y);
      await until(() => location.hash === `#${kind}`);
    });
  }
});
