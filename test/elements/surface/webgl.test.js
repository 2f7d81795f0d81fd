import { describeBarsAndLines } from './bars-lines.js';
import { expect, isChromium, mount, nextFrame, pixels, RED, until } from '../../support/page.js';
import { describePictures } from './pictures.js';
import { chart, matrix, series, spy } from './support.js';

(isChromium ? describe : describe.skip)('a surface in WebGL', () => {
  const { prototype } = WebGL2RenderingContext;
  const contexts = new Set();
  /** The number of triangles in each draw. */
  const draws = [];
  const counts = { bufferData: 0, deleteBuffer: 0 };
  before(() => {
    spy(prototype, 'drawElementsInstanced', (gl, [, count]) => contexts.add(gl) && draws.push(count / 3));
    for (const name of Object.keys(counts)) spy(prototype, name, () => counts[name]++);
  });
  beforeEach(() => {
    contexts.clear();
    draws.length = counts.bufferData = counts.deleteBuffer = 0;
  });
  afterEach(() => contexts.forEach((gl) => gl.isContextLost() || expect(gl.getError()).to.equal(0)));

  describePictures();

  it('draws 20 on a page with one context, and again when it is lost', async () => {
    const one = `<chart-surface height="90" legend="none" data="[[1,1],[1,1]]">${series('color="red"')}</chart-surface>`;
    const box = (await mount(one.repeat(20))).parentElement;
    Object.assign(box.style, { display: 'grid', gridTemplateColumns: 'repeat(4, 1fr)' });
    const hosts = [...box.children];
    const expectAllDrawn = async () => {
      await Promise.all(hosts.map((host) => host.updateComplete));
      const screen = await pixels(box);
      for (const host of hosts) {
        const { x, y } = host.toPixel({ x: 0.5, y: 0.5, z: 1 });
        const at = { x: x + host.offsetLeft - box.offsetLeft, y: y + host.offsetTop - box.offsetTop };
        expect(screen.at(at)).to.eql(RED);
      }
    };
    await expectAllDrawn();
    expect(contexts.size).to.equal(1);
    draws.length = 0;
    [...contexts][0].getExtension('WEBGL_lose_context').loseContext();
    await until(() => draws.length >= 20);
    await expectAllDrawn();
    expect(contexts.size).to.equal(2);
  });

  it('draws a lighter mesh while the camera moves, the full one at rest, and then nothing', async () => {
    const full = 2 * 199 * 199;
    const host = await chart(
      series(),
      matrix(200, 200, (x, y) => Math.sin(x / 20) + y / 99),
    );
    draws.length = 0;
    for (const azimuth of [10, 20, 30]) {
      host.setView({ azimuth });
      await host.updateComplete;
    }
    expect(draws).to.eql([full, 20_000, 20_000]);
    await until(() => draws.at(-1) === full);
    for (let frame = 0; frame < 30; frame++) await nextFrame();
    expect(draws.length).to.equal(4);
  });

  it('hides what lies behind on a mesh too dense to be smoothed in software', async () => {
    const stops = '<chart-colorizer stops="blue, blue 0.5, red 0.5, red"></chart-colorizer>';
    const host = await chart(
      series('', stops),
      matrix(300, 300, (x, y) => Math.max(0, 10 - Math.abs(y - 150) / 3)),
    );
    for (const azimuth of [0, 180]) {
      host.setView({ azimuth, elevation: 15 });
      await host.updateComplete;
      await until(() => draws.at(-1) === 2 * 299 * 299);
      const ridge = host.toPixel({ x: 150, y: 150, z: 9 });
      expect((await pixels(host)).at(ridge)).to.eql(RED);
    }
  });

  it('uploads once, whatever changes but the points, and frees all that it replaces or leaves', async () => {
    const host = await chart(series() + '<chart-camera></chart-camera>', [
      [1, 2],
      [3, 4],
    ]);
    const uploads = counts.bufferData;
    host.heading = 'Another';
    host.lastElementChild.azimuth = 80;
    await host.updateComplete;
    expect(counts).to.eql({ bufferData: uploads, deleteBuffer: 0 });
    host.data = [
      [4, 2],
      [3, 1],
    ];
    await host.updateComplete;
    expect(counts).to.eql({ bufferData: 2 * uploads, deleteBuffer: uploads });
    const parent = host.parentElement;
    host.remove();
    expect(counts.deleteBuffer).to.equal(2 * uploads);
    parent.append(host);
    await host.updateComplete;
    expect(counts.bufferData).to.equal(3 * uploads);
  });
});

describe('bars and lines with WebGL', describeBarsAndLines);
