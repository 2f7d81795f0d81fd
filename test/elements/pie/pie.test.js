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
  WHITE,
} from '../../support/page.js';

const pie = (series, inner = '', options) =>
  mount(
    `<chart-pie palette="red blue lime black"><chart-pie-series ${series}></chart-pie-series>${inner}</chart-pie>`,
    options,
  );

/** The pixel at degrees clockwise from 12 o'clock and a share of the radius. */
function at({ plotRect: { x, y, width } }, degrees, share = 0.93) {
  const angle = (degrees * Math.PI) / 180;
  return {
    x: x + (width / 2) * (1 + share * Math.sin(angle)),
    y: y + (width / 2) * (1 - share * Math.cos(angle)),
  };
}

async function colorsAt(host, angles, share) {
  const screen = await pixels(host);
  return angles.map((degrees) => screen.at(at(host, degrees, share)));
}

async function click(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await browser('mouse.click', x + width / 2, y + height / 2);
}

describe('a pie', () => {
  it('draws a day from point tags, clockwise from the top', async () => {
    const host = await mount(`<chart-pie palette="red blue lime"><chart-pie-series name="Hours">
      <chart-point label="Work" value="9"></chart-point>
      <chart-point label="Commute" value="1.5" legend-label="Travel"></chart-point>
      <chart-point label="Leisure" value="6"></chart-point>
      <chart-point label="Sleep" value="7.5" color="black"></chart-point>
    </chart-pie-series></chart-pie>`);
    const BLACK = [0, 0, 0];
    // The slices end at 135°, 157.5°, 247.5° and 360°.
    expect(await colorsAt(host, [2, 133, 137, 156, 159, 246, 249, 358])).to.eql([
      RED,
      RED,
      BLUE,
      BLUE,
      LIME,
      LIME,
      BLACK,
      BLACK,
    ]);
    expect(texts(host, 'point-label')).to.have.members(['38%', '6%', '25%', '31%']);
    expect(texts(host, 'legend-item')).to.eql(['Work', 'Travel', 'Leisure', 'Sleep']);
    expect(host.hitTest(at(host, 140))).to.include({
      series: 'Hours',
      x: 'Commute',
      y: 1.5,
      index: 1,
      color: 'blue',
    });
    expect(host.hitTest(at(host, 45, 1.05))).to.equal(null);
  });

  it('draws 5, 0, 0 as a whole disc with no seam', async () => {
    for (const hole of [0, 0.5]) {
      const host = await pie(`values="5 0 0" inner-radius="${hole}" label-format="none"`);
      const { x, y } = at(host, 0, 0.9);
      expect((await pixels(host)).count(RED, { x: x - 5, y, width: 10, height: 40 }, 0)).to.equal(400);
      host.remove();
    }
  });

  it('shows the empty state for 0, 0, 0', async () => {
    expect(texts(await pie('values="0 0 0"'), 'message')).to.eql(['No data']);
  });

  for (const values of [[95, 1, 1, 1, 1, 1], Array.from({ length: 30 }, (_, i) => 1 + (i % 5))]) {
    it(`labels each of ${values.length} slices at 320 px`, async () => {
      const host = await pie(`values="${values}"`, '', { width: 320 });
      expect(parts(host, 'point-label')).to.have.length(values.length);
      expectTidy(host, parts(host, 'point-label'));
    });
  }

  it('shares the circle out again when a legend item is toggled', async () => {
    const host = await pie('values="2 1 1" categories="A, B, C"');
    await click(parts(host, 'legend-item')[0]);
    await host.updateComplete;
    expect(await colorsAt(host, [5, 175, 185, 355])).to.eql([BLUE, BLUE, LIME, LIME]);
    expect(texts(host, 'point-label')).to.eql(['50%', '50%']);
    await click(parts(host, 'legend-item')[0]);
    await host.updateComplete;
    expect(await colorsAt(host, [5, 185, 355])).to.eql([RED, BLUE, LIME]);
  });

  it('pulls out the slice that explode names', async () => {
    const host = await pie('values="1 1" categories="A, B" explode="A" label-format="none"');
    expect(await colorsAt(host, [90, 270], 0.97)).to.eql([RED, WHITE]);
    expect(await colorsAt(host, [90, 270], 0.05)).to.eql([WHITE, BLUE]);
  });

  it('shows a highlighted slice', async () => {
    const host = await pie('values="1 1"');
    host.highlight(host.hitTest(at(host, 90)));
    const [right, left] = await colorsAt(host, [90, 270]);
    expect(right[0]).to.be.within(190, 220);
    expect(left).to.eql(BLUE);
  });
});

describe('a doughnut', () => {
  it('has a hole, with the slot in its middle', async () => {
    const host = await pie('values="1" inner-radius="0.6"', '<b slot="center">Sum</b>');
    expect([...(await colorsAt(host, [45], 0.58)), ...(await colorsAt(host, [45], 0.62))]).to.eql([
      WHITE,
      RED,
    ]);
    expect(host.hitTest(at(host, 45, 0.5))).to.equal(null);
    const { x, y, width, height } = host.querySelector('b').getBoundingClientRect();
    const centre = onScreen(host, at(host, 0, 0));
    expect(Math.hypot(x + width / 2 - centre.x, y + height / 2 - centre.y)).to.be.below(1);
  });

  it('fills its room as a half', async () => {
    const host = await pie('values="1 2" inner-radius="0.5" start-angle="-90" sweep-angle="180"');
    expect(host.plotRect.width)
      .to.be.closeTo(2 * host.plotRect.height, 0.01)
      .and.above(580);
    expect(await colorsAt(host, [-88, -32, -28, 88])).to.eql([RED, RED, BLUE, BLUE]);
  });

  it('makes rings that share colours and legend items', async () => {
    const host = await pie(
      'values="1 3" categories="A, B"',
      '<chart-pie-series values="1 3" categories="B, A"></chart-pie-series>',
    );
    expect(await colorsAt(host, [10, 100], 0.5)).to.eql([RED, BLUE]);
    expect(await colorsAt(host, [10, 100], 0.9)).to.eql([BLUE, RED]);
    expect(texts(host, 'legend-item')).to.eql(['A', 'B']);
    await click(parts(host, 'legend-item')[0]);
    await host.updateComplete;
    expect((await pixels(host)).count(RED, host.plotRect, 20)).to.equal(0);
  });
});
