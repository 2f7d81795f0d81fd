import { BLUE, expect, LIME, mount, pixels, RED, WHITE } from '../../support/page.js';

const chart = (series, options, host = '') =>
  mount(`<chart-cartesian ${host}>${series}</chart-cartesian>`, options);
const column = (host, x, width = 1) => ({ ...host.plotRect, x: host.toPixel({ x, y: 0 }).x, width });

describe('lines', () => {
  it('shows both spikes among 100,000 flat points', async () => {
    const y = new Float64Array(100_000).fill(50);
    y[31_337] = 1;
    y[77_001] = 99;
    const host = await chart('<chart-line-series color="red"></chart-line-series>', { data: y });
    const screen = await pixels(host);
    expect(screen.near(host.toPixel({ x: 31_337, y: 2 }), RED)).to.equal(true);
    expect(screen.near(host.toPixel({ x: 77_001, y: 98 }), RED)).to.equal(true);
    expect(screen.near(host.toPixel({ x: 50_000, y: 50 }), RED, 1.5, 130)).to.equal(true);
    expect(screen.near(host.toPixel({ x: 50_000, y: 70 }), RED)).to.equal(false);
  });

  for (const type of ['line', 'area']) {
    for (const length of [50, 200_000]) {
      it(`keeps a run of nulls as a gap in ${length} points of ${type}`, async () => {
        const data = Array.from({ length }, (_, i) =>
          i > length * 0.4 && i < length * 0.6 ? null : 5 + (i % 3),
        );
        const host = await chart(`<chart-${type}-series color="red" fill="red"></chart-${type}-series>`, {
          data,
        });
        const screen = await pixels(host);
        expect(screen.count(RED, column(host, length * 0.45, 50))).to.equal(0);
        expect(screen.count(RED, column(host, length * 0.2, 5))).to.be.above(0);
      });
    }
  }

  for (const paint of ['color="red"', 'color="red" opacity="0.5"', 'color="#ff000080"']) {
    it(`is one even stroke through many points with ${paint}`, async () => {
      const host = await chart(`<chart-line-series stroke-width="8" ${paint}></chart-line-series>`, {
        data: Array(60).fill(5.03),
      });
      const screen = await pixels(host);
      const { x, y } = host.toPixel({ x: 1, y: 5.03 });
      const ink = screen.at({ x, y });
      expect(ink[1]).to.be.closeTo(paint === 'color="red"' ? 0 : 127, 16);
      expect(screen.count(ink, { x, y, width: 500, height: 1 }, 2)).to.be.at.least(500);
    });
  }

  it('draws a lone point between nulls, and a series of one point', async () => {
    for (const [data, x] of [
      [[null, 5, null], 1],
      [[5], 0],
    ]) {
      const host = await chart('<chart-line-series color="red"></chart-line-series>', { data });
      expect((await pixels(host)).at(host.toPixel({ x, y: 5 }))).to.eql(RED);
      host.remove();
    }
  });

  it('keeps a spline within its points', async () => {
    const host = await chart(`<chart-y-axis min="-50" max="150"></chart-y-axis>
      <chart-line-series values="0 0 100 0 0" curve="spline" color="red"></chart-line-series>`);
    const screen = await pixels(host);
    const [top, bottom] = [100, 0].map((y) => host.toPixel({ x: 0, y }).y);
    expect(screen.count(RED, { x: 0, y: top - 2, width: 600, height: bottom - top + 4 })).to.equal(
      screen.count(RED),
    );
    expect(screen.near(host.toPixel({ x: 2, y: 100 }), RED)).to.equal(true);
    expect(screen.near(host.toPixel({ x: 1.25, y: 15.6 }), RED)).to.equal(true);
  });

  it('holds a step until the next point, and clamps a bspline to its ends', async () => {
    const host = await chart(`<chart-line-series values="1 9 1" curve="step" color="red"></chart-line-series>
      <chart-line-series values="2 8 2" curve="bspline" color="blue"></chart-line-series>`);
    const screen = await pixels(host);
    expect(screen.near(host.toPixel({ x: 0.9, y: 1 }), RED)).to.equal(true);
    expect(screen.near(host.toPixel({ x: 1.5, y: 9 }), RED)).to.equal(true);
    expect(screen.near(host.toPixel({ x: 0, y: 2 }), BLUE)).to.equal(true);
    expect(screen.near(host.toPixel({ x: 1.02, y: 6 }), BLUE)).to.equal(true);
    expect(screen.near(host.toPixel({ x: 1.02, y: 8 }), BLUE)).to.equal(false);
  });

  for (const [from, to] of [
    [4, 6],
    [5, 5.000001],
  ]) {
    it(`draws the segment that crosses the view ${from} to ${to}`, async () => {
      const host = await chart('<chart-line-series color="red"></chart-line-series>', {
        data: [
          [0, 0],
          [10, 10],
        ],
      });
      host.zoomTo({ x: [from, to] });
      await host.updateComplete;
      const middle = (from + to) / 2;
      expect((await pixels(host)).near(host.toPixel({ x: middle, y: middle }), RED)).to.equal(true);
    });
  }

  it('joins points as given with order="data"', async () => {
    const data = [
      [0, 0],
      [10, 0],
      [5, 10],
    ];
    const host = await chart('<chart-line-series order="data" color="red"></chart-line-series>', { data });
    const screen = await pixels(host);
    expect(screen.near(host.toPixel({ x: 5, y: 0 }), RED)).to.equal(true);
    expect(screen.near(host.toPixel({ x: 2.5, y: 5 }), RED)).to.equal(false);
  });
});

describe('bars and stacks', () => {
  const three = (combine) =>
    [
      ['10', 'red'],
      ['-10', 'blue'],
      ['5', 'lime'],
    ]
      .map(
        ([values, color]) =>
          `<chart-bar-series values="${values}" color="${color}" combine="${combine}"></chart-bar-series>`,
      )
      .join('');

  for (const layout of ['', 'horizontal']) {
    it(`stacks 10, −10 and 5 apart ${layout}`, async () => {
      const host = await chart(three('stack'), {}, layout);
      const screen = await pixels(host);
      const colorAt = (y) => screen.at(host.toPixel({ x: 0, y }));
      expect([9, -9, 11, 14.5].map(colorAt)).to.eql([RED, BLUE, LIME, LIME]);
      expect(host.view.y).to.eql([-10, 15]);
      expect(host.hitTest(host.toPixel({ x: 0, y: 12 }))).to.include({ y: 5, color: 'lime' });
    });
  }

  it('divides a 100% stack by the sum of absolute values', async () => {
    const host = await chart(three('stack100'));
    const screen = await pixels(host);
    expect([0.39, -0.39, 0.41, 0.59].map((y) => screen.at(host.toPixel({ x: 0, y })))).to.eql([
      RED,
      BLUE,
      LIME,
      LIME,
    ]);
  });

  for (const type of ['bar', 'area']) {
    it(`joins a stack of ${type}s on x`, async () => {
      const data = 'x,y,s\n1,10,A\n2,10,A\n3,10,A\n2,5,B';
      const host = await chart(
        `<chart-${type}-series by="s" combine="stack" opacity="1"></chart-${type}-series>`,
        { data },
        'palette="red blue"',
      );
      const screen = await pixels(host);
      expect(screen.at(host.toPixel({ x: 2, y: 13 }))).to.eql(BLUE);
      expect(screen.at(host.toPixel({ x: 1.1, y: 13 }))).to.eql(WHITE);
    });
  }

  it('clusters side by side, with one place for each stack group', async () => {
    const host = await chart(`
      <chart-bar-series values="4" color="red" combine="stack" stack-group="a"></chart-bar-series>
      <chart-bar-series values="4" color="lime" combine="stack" stack-group="a"></chart-bar-series>
      <chart-bar-series values="5" color="blue" combine="stack" stack-group="b"></chart-bar-series>`);
    const screen = await pixels(host);
    const points = [
      [-0.33, 3.3],
      [-0.02, 6.3],
      [0.02, 4.3],
      [0.33, 4.3],
      [0.37, 4.3],
    ];
    expect(points.map(([x, y]) => screen.at(host.toPixel({ x, y })))).to.eql([RED, LIME, BLUE, BLUE, WHITE]);
  });

  it('keeps end bars whole and none under 1 px', async () => {
    const data = 'when,n\n2024-01-01 00:00:00,5\n2024-01-01 00:00:01,6\n2024-12-31 00:00:00,7';
    const host = await chart('<chart-bar-series color="red"></chart-bar-series>', { data });
    const screen = await pixels(host);
    for (const x of ['2024-01-01', '2024-12-31']) {
      const pixel = host.toPixel({ x, y: 3.3 });
      expect(screen.near(pixel, RED, 1, 10)).to.equal(true);
      expect(pixel.x).to.be.within(host.plotRect.x + 0.5, host.plotRect.x + host.plotRect.width - 0.5);
    }
  });

  it('shows one tall bar among 300,000', async () => {
    const y = new Float32Array(300_000).fill(1);
    y[123_456] = 10;
    const data = { x: y.map((_, i) => i), y };
    const host = await chart('<chart-bar-series color="red"></chart-bar-series>', { data });
    expect((await pixels(host)).near(host.toPixel({ x: 123_456, y: 9.5 }), RED)).to.equal(true);
  });
});

describe('scatter', () => {
  it('sizes bubbles by area', async () => {
    const data = 'x,y,n,c\n1,1,100,red\n2,2,25,blue';
    const host = await chart(
      '<chart-scatter-series x="x" y="y" size="n" color-by="c" opacity="1" stroke="none"></chart-scatter-series>',
      { data },
    );
    const screen = await pixels(host);
    expect(screen.count(RED, undefined, 127)).to.be.closeTo(Math.PI * 400, 40);
    expect(screen.count(BLUE, undefined, 127)).to.be.closeTo(Math.PI * 100, 20);
  });

  const square = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0h4v4H0z" fill="red"/></svg>')}`;
  const areas = {
    circle: 707,
    square: 900,
    diamond: 450,
    triangle: 414,
    cross: 484,
    'M0 0h8v4H0z': 450,
    [square]: 900,
  };
  for (const [shape, area] of Object.entries(areas)) {
    it(`draws the shape ${shape.slice(0, 14)}`, async () => {
      const host = await chart(
        `<chart-scatter-series values="1" color="red" point-size="30" point-shape="${shape}"></chart-scatter-series>`,
      );
      expect((await pixels(host)).count(RED, undefined, 127)).to.be.closeTo(area, 62);
    });
  }

  it('takes colour and size from pointStyle', async () => {
    const host = await chart('<chart-scatter-series color="blue"></chart-scatter-series>', {
      data: [
        { x: 1, y: 1 },
        { x: 2, y: 2 },
        { x: 3, y: 3 },
      ],
    });
    host.firstElementChild.pointStyle = (row) =>
      row.y === 2 ? { color: 'red', size: 20, shape: 'square' } : null;
    await host.updateComplete;
    const screen = await pixels(host);
    expect(screen.count(RED, undefined, 127)).to.be.closeTo(400, 41);
    expect(screen.at(host.toPixel({ x: 1, y: 1 }))).to.eql(BLUE);
  });

  for (const [layout, styling] of [
    ['', 'color="red"'],
    ['horizontal', 'color="red"'],
    ['', 'color-by="c"'],
  ]) {
    it(`shows and finds one outlier among 50,000 points ${layout} ${styling}`, async () => {
      const x = Float64Array.from({ length: 50_000 }, (_, i) => Math.sin(i));
      const y = x.map((_, i) => Math.cos(i * 7));
      [x[777], y[777]] = [4, 7];
      const data = { x, y, c: Array(x.length).fill('red') };
      const host = await chart(
        `<chart-scatter-series x="x" y="y" ${styling} opacity="1"></chart-scatter-series>`,
        { data },
        layout,
      );
      const screen = await pixels(host);
      expect(screen.near(host.toPixel({ x: 4, y: 7 }), RED, 1)).to.equal(true);
      expect(screen.near(host.toPixel({ x: 3, y: 3 }), RED, 20)).to.equal(false);
      expect(host.hitTest(host.toPixel({ x: 4, y: 7 })).index).to.equal(777);
    });
  }

  it('keeps two crowds apart, leaves no trail as they move, and exports both', async () => {
    const x = Float64Array.from({ length: 20_000 }, (_, i) => Math.sin(i));
    const low = x.map((_, i) => Math.cos(i * 7));
    const crowd = (y, color) =>
      `<chart-scatter-series x="x" y="${y}" color="${color}" opacity="1"></chart-scatter-series>`;
    const host = await chart(crowd('low', 'red') + crowd('high', 'blue'), {
      data: { x, low, high: low.map((y) => y + 3) },
    });
    expect((await pixels(host)).count(RED)).to.be.above(1000);
    host.zoomTo({ y: [1.5, 4] });
    await host.updateComplete;
    const zoomed = await pixels(host);
    expect([zoomed.count(RED, host.plotRect), zoomed.count(BLUE, host.plotRect) > 1000]).to.eql([0, true]);
    host.resetZoom();
    await host.updateComplete;
    expect(new Set((await host.toSVG()).match(/data:image\/png[^"]+/g)).size).to.equal(2);
  });
});

describe('prices', () => {
  const data = 'Date,Open,High,Low,Close\n2024-01-05,10,30,5,20\n2024-01-08,20,25,6,12';

  it('draws candles from columns it finds by name', async () => {
    const host = await chart(
      '<chart-candlestick-series up-color="blue" down-color="red"></chart-candlestick-series>',
      { data },
    );
    const screen = await pixels(host);
    const beside = (x, y) => ({ ...host.toPixel({ x, y }), x: host.toPixel({ x, y }).x + 20 });
    expect(screen.at(beside('2024-01-05', 14))).to.eql(BLUE);
    expect(screen.at(beside('2024-01-08', 14))).to.eql(RED);
    expect(screen.at(beside('2024-01-05', 27))).to.eql(WHITE);
    expect(screen.near(host.toPixel({ x: '2024-01-05', y: 29 }), BLUE)).to.equal(true);
    expect(host.hitTest(beside('2024-01-08', 14))).to.include({ y: 12, index: 1, color: 'red' });
  });

  it('ticks open on the left and close on the right', async () => {
    const host = await chart('<chart-ohlc-series color="blue"></chart-ohlc-series>', { data });
    const screen = await pixels(host);
    const shifted = (y, by) => ({
      x: host.toPixel({ x: '2024-01-05', y }).x + by,
      y: host.toPixel({ x: 0, y }).y,
    });
    const found = [
      [10, -20],
      [20, 20],
      [10, 20],
      [20, -20],
    ].map((place) => screen.near(shifted(...place), BLUE));
    expect(found).to.eql([true, true, false, false]);
  });
});
