import { BLUE, expect, expectTidy, LIME, parts, pixels, RED, texts, WHITE } from '../../support/page.js';
import { chart, matrix, series, TOP } from './support.js';

const SLOPE = [
  [0, 10],
  [0, 10],
];

/** The colours on screen at points of the data. */
async function colorsAt(host, ...points) {
  const screen = await pixels(host);
  return points.map(([x, y, z]) => screen.at(host.toPixel({ x, y, z })));
}

const expectColors = (actual, expected, within = 12) =>
  actual
    .flat()
    .forEach((value, at) => expect(value, JSON.stringify(actual)).to.be.closeTo(expected.flat()[at], within));

/** What must look the same with WebGL and without. */
export function describePictures() {
  it('shows a stop that lies between two vertices', async () => {
    const stops = '<chart-colorizer stops="red 0, lime 0.5, blue 1"></chart-colorizer>';
    const host = await chart(series('name="Height"', stops), SLOPE);
    expectColors(await colorsAt(host, [0.25, 0.5, 2.5], [0.5, 0.5, 5]), [[128, 128, 0], LIME]);
    expect(texts(host, 'color-bar')).to.eql(['Height 0 2 4 6 8 10']);
  });

  it('takes absolute stops as data values, with hard edges', async () => {
    const stops = '<chart-colorizer absolute stops="red -90, red 3, blue 3, blue 50"></chart-colorizer>';
    const host = await chart(series('', stops) + TOP, SLOPE);
    expectColors(await colorsAt(host, [0.28, 0.5, 0], [0.32, 0.5, 0]), [RED, BLUE], 16);
  });

  it("blends rows' own colours, or lays them as tiles", async () => {
    const rows = [0, 1].flatMap((y) => ['red', 'blue', 'lime'].map((paint, x) => ({ x, y, z: 1, paint })));
    const host = await chart(series('', '<chart-colorizer field="paint"></chart-colorizer>') + TOP, rows);
    expectColors(await colorsAt(host, [0.5, 0.3, 1]), [[128, 0, 128]], 20);
    host.querySelector('chart-colorizer').mode = 'tiles';
    await host.updateComplete;
    const seen = await colorsAt(
      host,
      [0.45, 0.1, 1],
      [0.45, 0.9, 1],
      [0.55, 0.1, 1],
      [1.45, 0.5, 1],
      [1.55, 0.9, 1],
    );
    expectColors(seen, [RED, RED, BLUE, BLUE, LIME], 16);
  });

  it('leaves a hole at a null', async () => {
    const data = matrix(4, 4, (x, y) => (x === 1 && y === 1 ? null : 1));
    const host = await chart(series('color="red"') + TOP, data);
    expectColors(await colorsAt(host, [0.7, 0.7, 1], [1.7, 1.7, 1], [2.3, 1.3, 1]), [WHITE, WHITE, RED], 30);
  });

  it('lets crossing series hide each other, and the legend hide either', async () => {
    const host = await chart(
      series('color="red"') + series('color="blue" data="[[10,0],[10,0]]"') + TOP,
      SLOPE,
    );
    expectColors(await colorsAt(host, [0.3, 0.5, 0], [0.7, 0.5, 0]), [BLUE, RED], 16);
    expect(host.hitTest(host.toPixel({ x: 0.3, y: 0.3, z: 0 })).series).to.equal('Series 2');
    parts(host, 'legend-item')[1].click();
    await host.updateComplete;
    expectColors(await colorsAt(host, [0.3, 0.5, 0]), [RED], 16);
  });

  it('shows a solid series through a sheer one, but not the other way round', async () => {
    const sheer = series('color="blue" opacity="0.5" data="[[10,0],[10,0]]"');
    const host = await chart(sheer + series('color="red"') + TOP, SLOPE);
    const screen = await pixels(host);
    expect(screen.near(host.toPixel({ x: 0.3, y: 0.4, z: 0 }), [128, 0, 128], 4, 6)).to.equal(true);
    expectColors(await colorsAt(host, [0.7, 0.4, 0]), [RED], 16);
  });

  it('lights faces by how they lie', async () => {
    const host = await chart('<chart-surface-series color="red"></chart-surface-series>' + TOP, [
      [0, 5, 10, 5, 0],
      [0, 5, 10, 5, 0],
    ]);
    const [[left], [right]] = await colorsAt(host, [0.5, 0.5, 0], [3.5, 0.5, 0]);
    expect(left - right).to.be.above(30);
  });

  it('keeps the grid behind the data from every side', async () => {
    const host = await chart(
      series('color="red"'),
      matrix(2, 2, () => 5),
    );
    host.style.setProperty('--chart-grid-color', 'blue');
    for (const [azimuth, elevation] of [
      [35, 40],
      [215, 40],
      [120, -40],
    ]) {
      host.setView({ azimuth, elevation });
      await host.updateComplete;
      const { x, y } = host.toPixel({ x: 0.5, y: 0.5, z: 5 });
      const screen = await pixels(host);
      const box = { x: Math.round(x) - 25, y: Math.round(y) - 20, width: 50, height: 40 };
      expect(screen.count(RED, box, 12)).to.equal(2000);
      expect(screen.count(BLUE, undefined, 140)).to.be.above(100);
    }
  });

  it('cuts the surface at an axis limit', async () => {
    const host = await chart(series('color="red"') + '<chart-z-axis max="5"></chart-z-axis>' + TOP, SLOPE);
    expectColors(await colorsAt(host, [0.47, 0.5, 0], [0.53, 0.5, 0]), [RED, WHITE], 30);
  });

  it('draws whole wires and contours on a slope', async () => {
    const host = await chart(
      series('color="red" stroke="blue" stroke-width="2" wireframe contours="0.5 9"'),
      matrix(3, 3, (x) => x),
    );
    const screen = await pixels(host);
    for (let y = 0.1; y < 2; y += 0.2) {
      for (const x of [0.5, 1])
        expect(screen.near(host.toPixel({ x, y, z: x }), BLUE), `${x} ${y}`).to.equal(true);
    }
    expect(screen.near(host.toPixel({ x: 1.5, y: 0.5, z: 1.5 }), BLUE)).to.equal(false);
  });

  it('hides points until they have a size, and styles each', async () => {
    const host = await chart(
      series('color="red" stroke="blue"') + TOP,
      matrix(3, 3, (x) => x),
    );
    expect((await pixels(host)).count(BLUE, host.plotRect)).to.equal(0);
    Object.assign(host.firstElementChild, {
      pointSize: '30 10 10',
      pointShape: 'cube',
      pointStyle: ({ x, y }) => (x === 1 && y === 1 ? { color: 'lime', size: 24, shape: 'sphere' } : null),
    });
    await host.updateComplete;
    const screen = await pixels(host);
    const { x, y } = host.toPixel({ x: 2, y: 1, z: 2 });
    expectColors([screen.at({ x: x + 12, y }), screen.at({ x: x + 12, y: y + 9 })], [BLUE, WHITE], 30);
    expect(screen.count(LIME, host.plotRect)).to.be.within(300, 470);
  });

  it('keeps long labels tidy at 320 px', async () => {
    const names = ['A very long name for a category, far too long for the room', 'Second', 'Third'];
    const rows = names.flatMap((x, i) => [2020, 2021].map((y) => ({ x, y, z: 1e6 * i })));
    const host = await chart(series() + '<chart-z-axis label="Sales" format="C0"></chart-z-axis>', rows, {
      width: 320,
    });
    for (let azimuth = 0; azimuth < 360; azimuth += 50) {
      host.setView({ azimuth });
      await host.updateComplete;
      expectTidy(host, [...parts(host, 'tick-label'), ...parts(host, 'axis-label')]);
      expect(texts(host, 'axis-label')).to.eql(['Sales']);
      expect(texts(host, 'z-tick-label').join()).to.match(/\$\d/);
    }
  });
}
