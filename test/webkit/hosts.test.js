import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { HOST_FILES, HOSTS, pixelOnMark, showsTooltip } from '../package/hosts.js';
import { countColors, inks, root, serve } from '../package/support.js';
import { launchWebKit, until } from './driver.js';

const HEAD = `<!doctype html><html lang="en-US"><script>
  const errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
</script><script src="tagchart.min.js"></script>`;

let webkit;
let server;
before(async () => {
  const pages = Object.entries(HOSTS).map(([tag, markup]) => [`/${tag}.html`, HEAD + markup]);
  server = await serve(join(root, 'dist'), { ...HOST_FILES, ...Object.fromEntries(pages) });
  webkit = await launchWebKit();
});
after(async () => {
  server.close();
  await webkit?.close();
});

const inksIn = async (png) => inks({ colors: await webkit.evaluate(countColors, png) });

it('has markup for every host', () => {
  const tags = JSON.parse(readFileSync(join(root, 'dist/custom-elements.json'))).modules.flatMap(
    (module) => module.declarations,
  );
  const hosts = tags.filter((tag) => tag.members.some(({ name }) => name === 'plotRect'));
  assert.deepEqual(hosts.map((tag) => tag.tagName).sort(), Object.keys(HOSTS).sort());
});

for (const tag of Object.keys(HOSTS)) {
  it(`${tag} draws, shows a tooltip, follows its width and exports`, async () => {
    await webkit.goto(`${server.url}/${tag}.html`);
    const drawn = await webkit.withElement(tag, async (host) => {
      await host.updateComplete;
      return [
        host.problems,
        host.offsetHeight,
        host.shadowRoot.querySelector('[part~="heading"]').innerText === host.heading,
      ];
    });
    assert.deepEqual(drawn, [[], 300, true]);
    await until(async () => (await inksIn(await webkit.screenshot())).join() === 'red', 'red marks show');

    await webkit.moveMouse(await webkit.withElement(tag, pixelOnMark));
    await until(() => webkit.withElement(tag, showsTooltip), 'the tooltip shows');

    await webkit.withElement(tag, (host) => (host.style.width = '320px'));
    await until(
      () => webkit.withElement(tag, ({ plotRect }) => plotRect.x + plotRect.width <= 320),
      'it shrinks',
    );

    const { svg, csv, png } = await webkit.withElement(tag, async (host) => {
      const bytes = new Uint8Array(await (await host.toBlob()).arrayBuffer());
      const png = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
      return { svg: await host.toSVG(), csv: await host.toCSV(), png };
    });
    assert.match(svg, /<svg/);
    assert.match(csv, /\d/);
    assert.deepEqual(await inksIn(png), ['red']);
    assert.deepEqual(await webkit.evaluate('() => errors'), []);
  });
}

it('puts tick labels on their ticks, and nothing outside the page', async () => {
  await webkit.goto(`${server.url}/chart-cartesian.html`);
  const misses = await webkit.withElement('chart-cartesian', async (host) => {
    host.innerHTML = '<chart-line-series values="0 5 2 7 10"></chart-line-series>';
    await host.updateComplete;
    const outer = host.getBoundingClientRect();
    const [across, up] = ['x', 'y'].map((axis) =>
      [...host.shadowRoot.querySelectorAll(`[part~=${axis}-tick-label]`)]
        .find((label) => label.textContent === '2')
        .getBoundingClientRect(),
    );
    const { x, y } = host.toPixel({ x: 2, y: 2 });
    const { scrollWidth, clientWidth } = document.documentElement;
    return [
      across.x + across.width / 2 - outer.x - x,
      up.y + up.height / 2 - outer.y - y,
      up.height - 15,
      scrollWidth - clientWidth,
    ];
  });
  assert.deepEqual(
    misses.filter((miss) => Math.abs(miss) > 0.6),
    [],
  );
});
