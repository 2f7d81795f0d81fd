import { BLUE, browser, expect, onScreen, pixels, RED, texts, until } from '../../support/page.js';
import { chart, TOP } from './support.js';

const FRONT = '<chart-camera azimuth="0" elevation="0" projection="orthographic"></chart-camera>';

/** What holds of bars and lines, with WebGL and without. */
export function describeBarsAndLines() {
  it('draws near bars over far ones, and names the one under the mouse', async () => {
    const host = await chart(
      `<chart-bar-series x="x" y="y" z="z" color-by="color"></chart-bar-series>${FRONT}<chart-tooltip></chart-tooltip>`,
      'x,y,z,color\nA,near,4,red\nA,far,9,blue\nB,far,2,blue',
    );
    const at = (x, z) => host.toPixel({ x, y: 'near', z });
    const { near } = await pixels(host);
    const seen = [at('A', 3), at('A', 7), at('B', 7)].map((pixel) =>
      [RED, BLUE].findIndex((rgb) => near(pixel, rgb, 1.5, 110)),
    );
    expect(seen).to.eql([0, 1, -1]);
    const { x, y } = onScreen(host, at('A', 7));
    await browser('mouse.move', x, y);
    await until(() => /far.*9/.test(texts(host, 'tooltip').join()));
    await browser('mouse.move', 0, 0);
  });

  it('draws a line through its rows, and follows its attributes', async () => {
    const host = await chart(
      `<chart-line-series x="x" y="y" z="z" color="red" stroke-width="4"></chart-line-series>${TOP}`,
      'x,y,z\n1,1,1\n9,9,2\n9,1,3',
    );
    const middle = host.toPixel({ x: 5, y: 5, z: 1.5 });
    const { near } = await pixels(host);
    expect([near(middle, RED), near(host.toPixel({ x: 5, y: 1, z: 2 }), RED)]).to.eql([true, false]);
    host.firstElementChild.color = 'blue';
    await host.updateComplete;
    expect((await pixels(host)).near(middle, BLUE)).to.equal(true);
  });
}
