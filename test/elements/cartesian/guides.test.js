import { BLUE, expect, expectTidy, mount, parts, pixels, RED, texts, WHITE } from '../../support/page.js';

const LONG = 'The Department of Unusually Long and Winding Official Titles';
const bars = (categories, axis = '', host = '') =>
  mount(
    `<chart-cartesian ${host}><chart-x-axis ${axis}></chart-x-axis><chart-y-axis label="Amount"></chart-y-axis><chart-bar-series></chart-bar-series></chart-cartesian>`,
    { data: categories.map((name, at) => ({ name, amount: 1000 * (at + 1) })), width: 320 },
  );

describe('tick labels', () => {
  it('keep to their ticks in whatever size the page gives them', async () => {
    const host = await mount(`<style>.big::part(tick-label) { font-size: 18px }</style>
      <chart-cartesian class="big"><chart-line-series values="0 5 2 7 10"></chart-line-series></chart-cartesian>`);
    const outer = host.getBoundingClientRect();
    const boxOf = (part, text) =>
      parts(host, part)
        .find((label) => label.textContent === text)
        .getBoundingClientRect();
    const [across, up] = [boxOf('x-tick-label', '2'), boxOf('y-tick-label', '4')];
    const { x, y } = host.toPixel({ x: 2, y: 4 });
    expect(across.x + across.width / 2 - outer.x).to.be.closeTo(x, 0.6);
    expect(up.y + up.height / 2 - outer.y).to.be.closeTo(y, 0.6);
    expect(up.right - outer.x).to.be.closeTo(host.plotRect.x - 8, 0.6);
    expect([across.width, up.height].map((size) => size < 24)).to.eql([true, true]);
  });
});

describe('axis labels at 320 px', () => {
  for (const layout of ['', 'horizontal']) {
    it(`shortens a 60-character category ${layout}`, async () => {
      const host = await bars([LONG, 'B', 'C'], '', layout);
      expectTidy(host, [...parts(host, 'tick-label'), ...parts(host, 'axis-label')]);
      expect(parts(host, 'x-tick-label')[0].title).to.equal(LONG);
      expect(texts(host, 'x-tick-label')).to.have.length(3);
      expect(host.plotRect.width).to.be.above(150);
    });
  }

  it('slants many long categories, each inside the chart', async () => {
    const host = await bars(Array.from({ length: 9 }, (_, at) => `${at} ${LONG}`));
    const labels = parts(host, 'x-tick-label');
    expect(labels).to.have.length(9);
    for (const label of labels) expectTidy(host, [label]);
    expect(labels[0].style.transform).to.contain('-45deg');
  });

  it('staggers on request', async () => {
    const host = await bars(
      ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'],
      'label-fit="stagger"',
    );
    const labels = parts(host, 'x-tick-label');
    expectTidy(host, labels);
    expect([labels.length, new Set(labels.map((label) => label.offsetTop)).size]).to.eql([6, 2]);
  });

  it('keeps dates apart at every zoom', async () => {
    const host = await mount('<chart-cartesian><chart-line-series></chart-line-series></chart-cartesian>', {
      data: 'd,n\n1999-12-20,1\n2024-03-01,2',
      width: 320,
    });
    for (let span = 1; span > 1e-11; span /= 3.1) {
      host.xRange = [0.37 * (1 - span), 0.37 * (1 - span) + span];
      await host.updateComplete;
      expectTidy(host, parts(host, 'tick-label'));
      expect(new Set(texts(host, 'x-tick-label')).size, `at ${span}`)
        .to.equal(texts(host, 'x-tick-label').length)
        .and.be.above(1);
    }
  });
});

describe('guides', () => {
  const chart = (guides) =>
    mount(
      `<chart-cartesian style="--chart-grid-color: red">${guides}<chart-line-series values="0 1 2 3 4 5 6 7 8 9 10" stroke="none"></chart-line-series></chart-cartesian>`,
    );

  it('draws grid lines, stripes, or neither', async () => {
    for (const [grid, lines, stripes] of [
      ['lines', true, false],
      ['stripes', false, true],
      ['both', true, true],
      ['none', false, false],
    ]) {
      const host = await chart(`<chart-y-axis grid="${grid}" step="2"></chart-y-axis>`);
      const screen = await pixels(host);
      const isShaded = (y) => screen.at(host.toPixel({ x: 5.5, y }))[0] < 250;
      expect([screen.near(host.toPixel({ x: 5.5, y: 4 }), RED), isShaded(3) !== isShaded(5)], grid).to.eql([
        lines,
        stripes,
      ]);
      host.remove();
    }
  });

  it('draws a rule, a band and a note, with labels that keep apart', async () => {
    const host = await chart(`<chart-annotation y="13" label="Target" color="blue"></chart-annotation>
      <chart-annotation x="2" x2="4" label="Closed for repairs" color="blue"></chart-annotation>
      <chart-annotation x="2.2" label="Opened"></chart-annotation><chart-annotation x="10" y="10" label="Record"></chart-annotation>`);
    const screen = await pixels(host);
    expect(screen.near(host.toPixel({ x: 6, y: 13 }), BLUE, 4)).to.equal(true);
    expect(screen.at(host.toPixel({ x: 3, y: 5 }))[0]).to.be.within(200, 230);
    expect(screen.at(host.toPixel({ x: 5, y: 5 }))).to.eql(WHITE);
    expect(texts(host, 'annotation-label')).to.eql(['Target', 'Closed for repairs', 'Opened', 'Record']);
    expectTidy(host, parts(host, 'annotation-label'));
  });

  const halves = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="200" height="4"><path d="M0 0h100v4H0z" fill="red"/><path d="M100 0h100v4H100z" fill="blue"/></svg>')}`;
  for (const [direction, inverse] of [
    ['x', ''],
    ['x', 'inverse'],
    ['y', ''],
  ]) {
    it(`crops and stretches a strip on the ${direction} axis ${inverse}`, async () => {
      const host = await chart(
        `<chart-${direction}-axis grid="none" ${inverse}><chart-axis-strip src="${halves}" min="2" max="6"></chart-axis-strip></chart-${direction}-axis>`,
      );
      const colorsAt = async (values) => {
        await host.updateComplete;
        const screen = await pixels(host);
        const { x, y, height } = host.plotRect;
        expect(screen.count(BLUE, host.plotRect)).to.equal(0);
        const beside = direction === 'x' ? { y: y + height + 9 } : { x: x - 9 };
        return values.map((value) => screen.at({ ...host.toPixel({ x: value, y: value }), ...beside }));
      };
      expect(await colorsAt([1.8, 2.2, 3.8, 4.2, 5.8, 6.2])).to.eql([WHITE, RED, RED, BLUE, BLUE, WHITE]);
      host.zoomTo({ [direction]: [3.5, 5] });
      expect(await colorsAt([3.6, 3.9, 4.1, 4.9])).to.eql([RED, RED, BLUE, BLUE]);
    });
  }
});
