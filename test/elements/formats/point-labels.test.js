import { expect, expectTidy, mount, parts, texts } from '../../support/page.js';

const chart = (children, host = '', options = {}) =>
  mount(`<chart-cartesian locale="en-US" ${host}>${children}</chart-cartesian>`, options);

const series = (kind, attributes) => `<chart-${kind}-series ${attributes}></chart-${kind}-series>`;

const labelOf = (host, text) => parts(host, 'point-label').find((label) => label.textContent === text);

/** A label's edges in the host's pixels. */
function edges(host, text) {
  const { left, right, top, bottom } = labelOf(host, text).getBoundingClientRect();
  const { x, y } = host.getBoundingClientRect();
  return { left: left - x, right: right - x, top: top - y, bottom: bottom - y };
}

const expectAllTidy = (host) =>
  expectTidy(host, [...parts(host, 'point-label'), ...parts(host, 'tick-label')]);

function walk(length) {
  const y = new Float64Array(length);
  for (let i = 1; i < length; i++) y[i] = y[i - 1] + ((Math.sin(i) * 43758.5453) % 1);
  return { y };
}

describe('point labels', () => {
  for (const kind of ['line', 'area', 'scatter', 'bar']) {
    for (const host of ['', 'horizontal']) {
      it(`all show on a handful of points: ${kind} ${host}`, async () => {
        const drawn = await chart(series(kind, 'values="100 20 -40 0 100" label-format="C0"'), host, {
          width: 320,
        });
        expect(texts(drawn, 'point-label')).to.eql(['$100', '$20', '-$40', '$0', '$100']);
        expectAllTidy(drawn);
      });
    }
  }

  it('lie past the end of a bar, whichever way it points', async () => {
    const host = await chart(series('bar', 'values="100 -40" categories="A, B" label-format="0"'));
    const end = (x, y) => host.toPixel({ x, y });
    expect(end('A', 100).y - edges(host, '100').bottom).to.be.within(1, 6);
    expect(edges(host, '-40').top - end('B', -40).y).to.be.within(1, 6);
    host.horizontal = true;
    await host.updateComplete;
    expect(edges(host, '100').left - end('A', 100).x).to.be.within(1, 6);
    expect(end('B', -40).x - edges(host, '-40').right).to.be.within(1, 6);
  });

  it('move inside a bar that reaches the end of the axis', async () => {
    const host = await chart(
      series('bar', 'values="100 300" color="navy" label-format="0"') +
        '<chart-y-axis max="100"></chart-y-axis>',
    );
    for (const text of ['100', '300']) {
      expect(edges(host, text).top).to.be.above(host.plotRect.y);
      expect(getComputedStyle(labelOf(host, text)).color).to.equal('rgb(255, 255, 255)');
    }
  });

  it('go behind a short bar that has no room in it or past it', async () => {
    const bars = series('bar', 'values="100 -2" categories="A, B" label-format="N2"');
    const host = await chart(bars + '<chart-y-axis min="-4"></chart-y-axis>', 'horizontal');
    expect(edges(host, '-2.00').left - host.toPixel({ x: 'B', y: 0 }).x).to.be.within(1, 6);
  });

  it('read on the segments of a stack, skip those too thin, and put a total on top', async () => {
    const segment = (value, color, format = '0') =>
      series('bar', `values="${value}" color="${color}" combine="stack" label-format="${format}"`);
    const host = await chart(
      segment(50, 'navy') + segment(1, 'red') + segment(40, 'gold') + segment(9, 'red', '#STSUM'),
    );
    expect(texts(host, 'point-label')).to.eql(['50', '40', '100']);
    expect(getComputedStyle(labelOf(host, '50')).color).to.equal('rgb(255, 255, 255)');
    expect(getComputedStyle(labelOf(host, '40')).color).to.equal('rgb(0, 0, 0)');
    expect(edges(host, '100').bottom).to.be.below(host.toPixel({ x: '0', y: 100 }).y);
  });

  it('stay readable on a selected bar, and change back', async () => {
    const bars = series('bar', 'values="5 6" color="gold" combine="stack" label-format="0"');
    const host = await chart(`${bars}<chart-selection palette="navy"></chart-selection>`);
    const colorWith = async (selection) => {
      host.querySelector('chart-selection').selection = selection;
      await host.updateComplete;
      await new Promise(requestAnimationFrame);
      return getComputedStyle(labelOf(host, '6')).color;
    };
    expect(await colorWith(host.valuesAt(1))).to.equal('rgb(255, 255, 255)');
    expect(await colorWith([])).to.equal('rgb(0, 0, 0)');
  });

  it('go above a peak and below a trough, clear of the marker', async () => {
    const host = await chart(series('line', 'values="5 9 2 8 0" point-size="20" label-format="0.0"'));
    expect(edges(host, '9.0').bottom).to.be.below(host.toPixel({ x: 1, y: 9 }).y - 10);
    expect(edges(host, '2.0').top).to.be.above(host.toPixel({ x: 2, y: 2 }).y + 10);
  });

  it("go over a candle's high", async () => {
    const data = [{ x: 1, open: 2, high: 10, low: 1, close: 5 }];
    const host = await chart(series('candlestick', 'x="x" label-format="0"'), '', { data });
    expect(host.toPixel({ x: 1, y: 10 }).y - edges(host, '5').bottom).to.be.within(1, 6);
  });

  for (const kind of ['line', 'bar', 'scatter']) {
    it(`thin out on a million points, keeping the highest: ${kind}`, async () => {
      const data = walk(1e6);
      const host = await chart(
        series(kind, 'y="y" label-format="F3"') + '<chart-x-axis type="linear"></chart-x-axis>',
        '',
        { data },
      );
      expect(texts(host, 'point-label')).to.include(data.y.reduce((a, b) => Math.max(a, b)).toFixed(3));
      expect(parts(host, 'point-label').length).to.be.within(3, 200);
      expectAllTidy(host);
    });

    it(`hold still in a pan: ${kind}`, async () => {
      const host = await chart(
        series(kind, 'y="y" label-format="#X{0}"') +
          '<chart-x-axis type="linear"></chart-x-axis><chart-y-axis fit="all"></chart-y-axis>',
        '',
        { data: walk(20_000) },
      );
      const seen = new Set();
      for (let shift = 0; shift < 1000; shift += 37) {
        host.zoomTo({ x: [5000 + shift, 9000 + shift] });
        await host.updateComplete;
        seen.add(String(texts(host, 'point-label').filter((x) => x > 6300 && x < 8700)));
      }
      expect([...seen]).to.have.length(1);
      expect([...seen][0].split(',').length).to.be.above(1);
    });
  }

  it('are found where only a few of many rows have text', async () => {
    const data = Array.from({ length: 5000 }, (_, x) => ({ x, y: 1, note: x === 1234 ? 'Here' : '' }));
    const host = await chart(series('line', 'x="x" y="y" label="note" label-format="#LABEL"'), '', { data });
    expect(texts(host, 'point-label')).to.eql(['Here']);
  });

  for (const kind of ['line', 'bar']) {
    it(`all show on a polar chart: ${kind}`, async () => {
      const points = 'values="50 100 70 60 80" categories="A, B, C, D, E" label-format="C0"';
      const host = await mount(`<chart-polar locale="en-US">${series(kind, points)}</chart-polar>`);
      expect(texts(host, 'point-label')).to.eql(['$50', '$100', '$70', '$60', '$80']);
      expectAllTidy(host);
    });
  }
});
