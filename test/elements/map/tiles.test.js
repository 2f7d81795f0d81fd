import { executeServerCommand } from '@web/test-runner-commands';
import {
  expect,
  expectTidy,
  isChromium,
  mount,
  nextFrame,
  parts,
  pixels,
  RED,
  texts,
  until,
} from '../../support/page.js';
import { block, messages, withPixelRatio } from './support.js';

const server = (payload) => executeServerCommand('tile-server', payload);
const requestsOf = async (name) => (await server()).requests.filter((request) => request.name === name);
const colorOf = (z, x, y) => [10 * z, (16 * x) % 256, (16 * y) % 256];

async function map(name, view, layer = '', more = '') {
  const { url } = await server();
  return mount(
    `<map-view ${view}><map-tile-layer url="${url}/${name}/{z}/{x}/{y}" ${layer}></map-tile-layer>${more}</map-view>`,
    { problems: true },
  );
}

/** Tiles of another origin cannot be read from the canvas, so this looks at the screen. */
async function shows(host, point, color) {
  for (let tries = 0; tries < 200 && String((await pixels(host)).at(point)) !== String(color); tries++)
    await nextFrame();
  expect((await pixels(host)).at(point)).to.eql(color);
}

describe('tiles', () => {
  afterEach(() => server({ hold: false }));

  it('are loaded only in view, once, with the origin as referrer', async () => {
    const host = await map('plain', 'center="0 0" zoom="3"');
    await shows(host, { x: 310, y: 190 }, colorOf(3, 4, 4));
    await shows(host, { x: 5, y: 5 }, colorOf(3, 2, 3));
    await shows(host, { x: 595, y: 355 }, colorOf(3, 5, 4));
    const requests = await requestsOf('plain');
    expect(requests.map(({ z, x, y }) => `${z}/${x}/${y}`)).to.have.members(
      [2, 3, 4, 5].flatMap((x) => [`3/${x}/3`, `3/${x}/4`]),
    );
    expect(requests[0].referrer).to.equal(`${location.origin}/`);
  });

  it('send no referrer when told so, and magnify the deepest level', async () => {
    const host = await map('private', 'center="1 1" zoom="9"', 'referrer-policy="no-referrer" max-zoom="4"');
    await shows(host, { x: 300, y: 180 }, colorOf(4, 8, 7));
    expect((await requestsOf('private'))[0].referrer).to.equal(null);
  });

  it('wrap round the world', async () => {
    const host = await map('wrap', 'center="1 180" zoom="3"');
    await shows(host, { x: 290, y: 170 }, colorOf(3, 7, 3));
    await shows(host, { x: 310, y: 170 }, colorOf(3, 0, 3));
  });

  (isChromium ? it : it.skip)('leave no seam at zoom 3.5 and pixel ratio 1.25', () =>
    withPixelRatio(1.25, async () => {
      const host = await map('seams', 'center="13.7 21.3" zoom="3.5"', 'cross-origin="anonymous"');
      const canvas = host.shadowRoot.querySelector('canvas');
      const isWhole = () =>
        canvas
          .getContext('2d')
          .getImageData(0, 0, canvas.width, canvas.height)
          .data.every((value, at) =>
            at % 4 === 3 ? value === 255 : at % 4 ? value % 16 === 0 : value === 40,
          );
      await until(isWhole);
      expect(canvas.width).to.equal(750);
    }),
  );

  it('show their parents, or children, while they load', async () => {
    const host = await map('slow', 'center="20 20" zoom="3"');
    const middle = { x: 300, y: 180 };
    await shows(host, middle, colorOf(3, 4, 3));
    await server({ hold: true });
    for (const zoom of [5, 2]) {
      host.zoom = zoom;
      await host.updateComplete;
      expect((await pixels(host)).at(middle)).to.eql(colorOf(3, 4, 3));
    }
    await server({ hold: false });
    await shows(host, middle, colorOf(2, 2, 1));
  });

  it('are kept for a while, but not for ever', async () => {
    const host = await map('cache', 'center="0.1 0" zoom="10"', 'cross-origin="anonymous" tile-size="128"');
    const canvas = host.shadowRoot.querySelector('canvas').getContext('2d');
    const isWhole = () => canvas.getImageData(0, 0, 600, 360).data.every((value, at) => at % 4 < 3 || value);
    /** Whether the tiles there were at hand. */
    const visit = async (lon) => {
      host.setView({ lon });
      await host.updateComplete;
      const wasKept = isWhole();
      await until(isWhole);
      return wasKept;
    };
    await visit(0);
    expect([await visit(5), await visit(0)]).to.eql([false, true]);
    for (let lon = 10; lon < 90; lon += 5) await visit(lon);
    expect(await visit(0)).to.equal(false);
  });

  it('cause no data pass as they load', async () => {
    await server({ hold: true });
    const host = await map('quiet', 'center="0 0" zoom="3"');
    host.prepare = () => expect.fail('a data pass');
    await server({ hold: false });
    await shows(host, { x: 310, y: 190 }, colorOf(3, 4, 4));
    expect(host.problems).to.eql([]);
  });

  it('that fail give one warning, and icons still work', async () => {
    const host = await map(
      'fail',
      '',
      '',
      `<map-icon-layer><map-icon lat="1" lon="1" icon="${block(9, 9)}" anchor="center"></map-icon></map-icon-layer>`,
    );
    await until(() => host.problems.length);
    expect(messages(host)).to.match(/^warning: Some tiles .* could not be loaded[^\n]*$/);
    expect([(await pixels(host)).at({ x: 300, y: 180 }), host.hitTest({ x: 300, y: 180 }).index]).to.eql([
      RED,
      0,
    ]);
  });

  it('always show their attribution, as text', async () => {
    const credit =
      '<a href=x>© Some cartographers</a>, with data from a great many contributors all over the world';
    const host = await map('credit', '', `attribution="${credit}"`);
    host.parentElement.style.width = '240px';
    await host.updateComplete;
    expect(texts(host, 'attribution')).to.eql([credit]);
    expectTidy(host, parts(host, 'attribution'));
  });

  it('have no default server, and need a template', async () => {
    for (const url of ['', 'url="/tiles/0/0/0.png"']) {
      const host = await mount(`<map-view><map-tile-layer ${url}></map-tile-layer></map-view>`, {
        problems: true,
      });
      expect(messages(host)).to.match(/error: .*\{z\}\/\{x\}\/\{y\}/);
    }
  });
});

describe('icons over tiles', () => {
  it('repeat with the world, and are hit in each copy', async () => {
    const icons = `<map-icon-layer cluster><map-icon lat="0" lon="0" icon="${block(8, 8)}" anchor="center"></map-icon>
      ${'<map-icon lat="0" lon="180"></map-icon>'.repeat(2)}</map-icon-layer>`;
    const host = await map('copies', 'center="0 0" zoom="0"', '', icons);
    const screen = await pixels(host);
    for (const x of [44, 300, 556]) {
      expect(screen.at({ x, y: 180 })).to.eql(RED);
      expect(host.hitTest({ x, y: 180 }).index).to.equal(0);
    }
    expect([172, 428].map((x) => host.hitTest({ x, y: 180 }).count)).to.eql([2, 2]);
    host.firstElementChild.remove();
    await host.updateComplete;
    expect(host.hitTest({ x: 44, y: 180 })).to.equal(null);
  });
});

describe('what failed to load', () => {
  it('is asked for again on invalidate(), and not before', async () => {
    const { url } = await server();
    const icon = `<map-icon-layer><map-icon lat="0" lon="0" icon="${url}/flaky-icon/20/0/0"></map-icon></map-icon-layer>`;
    const host = await map('flaky', 'center="0 0" zoom="1"', '', icon);
    await until(() => host.problems.length === 2);
    for (let count = 0; count < 4; await nextFrame()) count = (await requestsOf('flaky')).length;
    host.padding = 3;
    await pixels(host);
    expect(await requestsOf('flaky')).to.have.length(4);
    host.invalidate();
    await shows(host, { x: 400, y: 250 }, colorOf(1, 1, 1));
    await shows(host, { x: 300, y: 150 }, colorOf(20, 0, 0));
    await until(() => !host.problems.length);
    expect(await requestsOf('flaky-icon')).to.have.length(2);
  });
});

describe('an export over tiles', () => {
  async function exported(name, attributes) {
    const host = await map(name, 'center="0 0" zoom="1"', attributes);
    for (const [x, y] of [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ])
      await shows(host, { x: 200 + 200 * x, y: 100 + 150 * y }, colorOf(1, x, y));
    expect((await host.toSVG()).match(/href="data:image/g)).to.have.length(4);
    const canvas = new OffscreenCanvas(600, 360).getContext('2d');
    canvas.drawImage(await createImageBitmap(await host.toBlob()), 0, 0);
    expect([...canvas.getImageData(400, 250, 1, 1).data]).to.eql([...colorOf(1, 1, 1), 255]);
    return requestsOf(name);
  }

  for (const [policy, referrer] of [
    ['no-referrer', null],
    ['unsafe-url', location.href],
  ]) {
    it(`keeps to referrer-policy="${policy}"`, async () => {
      const requests = await exported(`export-${policy}`, `referrer-policy="${policy}"`);
      expect(requests.length).to.be.above(4);
      expect([...new Set(requests.map((request) => request.referrer))]).to.eql([referrer]);
    });
  }

  it('has the tiles that need credentials, with no further request', async () => {
    document.cookie = 'tiles=yes; max-age=120; path=/';
    expect(await exported('members', 'cross-origin="use-credentials"')).to.have.length(4);
  });
});
