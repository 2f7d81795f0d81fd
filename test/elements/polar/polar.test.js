import { BLUE, expect, expectTidy, mount, parts, pixels, RED, texts, WHITE } from '../../support/page.js';

const polar = (inner, options, host = '') => mount(`<chart-polar ${host}>${inner}</chart-polar>`, options);
const series = (type, attributes) => `<chart-${type}-series ${attributes}></chart-${type}-series>`;
const TO_TEN = '<chart-y-axis max="10"></chart-y-axis>';

/** The pixel at degrees clockwise from 12 o'clock and a share of the radius. */
function at({ plotRect: { x, y, width } }, degrees, share) {
  const angle = (degrees * Math.PI) / 180;
  return {
    x: x + (width / 2) * (1 + share * Math.sin(angle)),
    y: y + (width / 2) * (1 - share * Math.cos(angle)),
  };
}

describe('the ten kinds', () => {
  const kinds = [['scatter'], ['line', 'linear'], ['line', 'spline'], ['area', 'linear'], ['area', 'spline']];
  for (const [name, x] of Object.entries({ radar: [...'abcd'], polar: [0, 90, 180, 270] })) {
    for (const [type, curve] of kinds) {
      it(`draws ${name} ${type} ${curve ?? ''}`, async () => {
        const attributes = `color="red" ${curve ? `curve="${curve}"` : ''} ${type === 'area' ? 'fill="blue"' : ''}`;
        const host = await polar(TO_TEN + series(type, attributes), { data: { x, y: [8, 8, 8, 8] } });
        const screen = await pixels(host);
        for (const degrees of [0, 90, 180, 270])
          expect(screen.near(at(host, degrees, 0.8), RED)).to.equal(true);
        // Half-way along the closing segment, a chord is at cos 45° of the radius and a spline on the circle.
        const seam = name === 'radar' ? 315 : 135;
        expect(screen.near(at(host, seam, 0.8 * Math.SQRT1_2), RED)).to.equal(curve === 'linear');
        expect(screen.near(at(host, seam, 0.8), RED)).to.equal(curve === 'spline');
        expect(screen.near(at(host, seam, 0.4), BLUE)).to.equal(type === 'area');
        expect(host.hitTest(at(host, 180, 0.8)).x).to.equal(name === 'radar' ? 'c' : 270);
        expect(!!host.hitTest(at(host, seam, 0.8))).to.equal(curve === 'spline');
        expect(!!host.hitTest(at(host, seam, 0.3))).to.equal(type === 'area');
      });
    }
  }
});

describe('a radar', () => {
  it('leaves a gap at null, not a zero', async () => {
    const host = await polar(TO_TEN + series('line', 'color="red"'), { data: [5, null, 4, 0, 3] });
    const screen = await pixels(host);
    expect(screen.near(at(host, 0, 0.25), RED)).to.equal(false);
    expect(screen.near(at(host, 72, 0.14), RED, 4)).to.equal(false);
    expect(screen.near(at(host, 144, 0.2), RED)).to.equal(true);
    const [last, first] = [at(host, 288, 0.3), at(host, 0, 0.5)];
    expect(screen.near({ x: (last.x + first.x) / 2, y: (last.y + first.y) / 2 }, RED)).to.equal(true);
  });

  it('stacks areas as rings', async () => {
    const area = (color) => series('area', `values="4 4 4" combine="stack" curve="spline" fill="${color}"`);
    const host = await polar(TO_TEN + area('red') + area('blue'));
    const screen = await pixels(host);
    expect([0.3, 0.7, 0.9].map((share) => screen.at(at(host, 60, share)))).to.eql([RED, BLUE, WHITE]);
    expect([0.2, 0.6].map((share) => host.hitTest(at(host, 100, share)).series)).to.eql([
      'Series 1',
      'Series 2',
    ]);
  });

  it('fits long categories at 320 px', async () => {
    const names = [...'ABCDE'].map(
      (letter) => `${letter} is a category with a name of some sixty characters in all`,
    );
    const host = await polar(series('line', `values="1 2 3 4 5" categories="${names}"`), { width: 320 });
    expect(parts(host, 'x-tick-label')).to.have.length(5);
    expectTidy(host, parts(host, 'tick-label'));
  });

  it('draws stripes as polygons or circles', async () => {
    const host = await polar(
      '<chart-y-axis max="10" step="5" grid="stripes"></chart-y-axis>' + series('line', 'values="1 1 1 1"'),
    );
    const isStriped = async (share) => (await pixels(host)).at(at(host, 45, share))[0] < 250;
    expect([await isStriped(0.45), await isStriped(0.9)]).to.eql([true, false]);
    host.gridShape = 'circle';
    await host.updateComplete;
    expect([await isStriped(0.45), await isStriped(0.9)]).to.eql([false, true]);
  });

  it('makes slots of dates, in order', async () => {
    const data = 'day,n\n2024-03-05,2\n2024-01-10,1\n2024-02-01,3';
    const host = await polar(
      '<chart-x-axis type="time-category" time-unit="month" format="MMM"></chart-x-axis>' +
        series('line', ''),
      { data },
    );
    expect(texts(host, 'x-tick-label')).to.eql(['Jan', 'Feb', 'Mar']);
    expect(host.hitTest(at(host, 120, 1)).y).to.equal(3);
  });
});

describe('a polar chart', () => {
  for (const order of ['x', 'data']) {
    it(`goes from 350° to 10° the short way, in order of ${order}`, async () => {
      const data = { x: [330, 350, 10, 30], y: [8, 8, 8, 8] };
      const host = await polar(TO_TEN + series('line', `color="red" curve="spline" order="${order}"`), {
        data,
      });
      const screen = await pixels(host);
      expect(screen.near(at(host, 90, 0.8), RED)).to.equal(true);
      expect(screen.count(RED, { ...host.plotRect, width: host.plotRect.width * 0.8 })).to.equal(0);
    });
  }

  it('draws a wind rose', async () => {
    const data = { x: [0, 90, 180, 270, 360], y: [4, 6, 2, 10, 4] };
    const host = await polar(series('bar', 'color="red"'), { data }, 'start-angle="0" direction="Clockwise"');
    const screen = await pixels(host);
    // Each bar takes 70% of its 90°.
    const spots = [
      [330, 0.75],
      [30, 0.75],
      [34, 0.7],
      [20, 0.85],
      [100, 0.55],
      [100, 0.65],
    ];
    expect(spots.map((spot) => screen.near(at(host, ...spot), RED, 0))).to.eql([
      true,
      true,
      false,
      false,
      true,
      false,
    ]);
  });

  it('cuts what lies beyond max at the rim', async () => {
    const host = await polar(TO_TEN + series('area', 'values="30 30 30 30" fill="red"'));
    const screen = await pixels(host);
    expect([0.95, 1.2].map((share) => screen.at(at(host, 45, share)))).to.eql([RED, WHITE]);
  });

  it('refuses a pie series by name', async () => {
    const host = await polar(series('pie', 'values="1"'), { problems: true });
    expect(host.problems[0].message).to.contain('<chart-pie-series> cannot be drawn in <chart-polar>');
  });
});
