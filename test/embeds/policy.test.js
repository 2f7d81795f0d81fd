import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { HOSTS, pixelOnMark, showsTooltip } from '../package/hosts.js';
import { assertDrawn, look, root } from '../package/support.js';
import { LOADER, SCRIPT, visit } from './support.js';

const policy = (more) => ({
  'content-security-policy': `default-src 'self'; require-trusted-types-for 'script'; ${more}`,
});
const STRICT = policy('trusted-types lit-html');

describe("under default-src 'self' and Trusted Types", () => {
  it('the page refuses an inline style and markup from a string', async (test) => {
    const page = await visit(test, '<p style="color: red">', { headers: STRICT });
    await assert.rejects(
      page.$eval('p', (p) => (p.innerHTML = '<b>')),
      /TrustedHTML/,
    );
    assert.match(page.complaints.join(), /style-src/);
  });

  const pages = Object.entries(HOSTS).flatMap((host) => [SCRIPT, LOADER].map((script) => [...host, script]));
  for (const [tag, markup, script] of pages) {
    it(`${tag} draws, answers the pointer and keys, and exports, with ${script}`, async (test) => {
      const page = await visit(test, script + markup, { headers: STRICT });
      await page.evaluate(() => window.Tagchart.load());
      await assertDrawn(page, ['red'], tag);
      const host = await page.$(tag);
      assert.equal((await host.boundingBox()).height, 300);

      const { x, y } = await host.evaluate(pixelOnMark);
      await page.mouse.move(x, y);
      await page.waitForFunction(showsTooltip, {}, host);
      await page.mouse.click(x, y);
      await page.mouse.wheel({ deltaY: -100 });
      for (const key of ['Tab', 'ArrowRight', 'Tab', 'Enter']) await page.keyboard.press(key);

      const [svg, type, csv] = await host.evaluate(async (chart) => [
        await chart.toSVG(),
        (await chart.toBlob()).type,
        await chart.toCSV(),
      ]);
      assert.match(svg, /<svg/);
      assert.equal(type, 'image/png');
      assert.match(csv, /\d/);
      assert.deepEqual([...(await look(page, tag)).problems, ...page.complaints], []);
    });
  }

  it('a file of the site loads', async (test) => {
    const markup = `<chart-cartesian src="a.csv"><chart-bar-series color="red"></chart-bar-series></chart-cartesian>`;
    const page = await visit(test, SCRIPT + markup, {
      headers: STRICT,
      routes: { '/a.csv': 'k,v\nA,1\nB,2' },
    });
    assert.deepEqual((await assertDrawn(page, ['red'])).ticks, ['A', 'B']);
  });
});

describe('loaded twice', () => {
  const MODULE = '<script type="module" src="app.js"></script>';
  // Deferred scripts and modules run in document order.
  const LATE_SCRIPT = '<script defer src="tagchart.min.js"></script>';
  const CHART = `<chart-cartesian>
    <chart-data>k,a,b\nA,1,2\nB,3,4</chart-data>
    <chart-bar-series y="a" color="red"></chart-bar-series>
    <chart-line-series y="b" color="blue" stroke-width="6"></chart-line-series>
    <chart-y-axis max="10"></chart-y-axis>
  </chart-cartesian>`;

  async function withModule(test, markup, entries) {
    const contents = entries.map((entry) => `import '${entry}';`).join('');
    const options = { stdin: { contents, resolveDir: root }, bundle: true, write: false, format: 'esm' };
    const routes = { '/app.js': (await build(options)).outputFiles[0].text };
    // A module brings a Lit of its own, which asks for the policy again.
    return visit(test, markup, { routes, headers: policy("trusted-types lit-html 'allow-duplicates'") });
  }

  it('the second script does nothing', async (test) => {
    const keep = { '/keep.js': 'window.first = window.Tagchart;' };
    const markup = `${SCRIPT}<script src="keep.js"></script>${CHART}${SCRIPT}`;
    const page = await visit(test, markup, { headers: STRICT, routes: keep });
    await assertDrawn(page, ['red', 'blue']);
    assert.ok(await page.evaluate(() => window.first === window.Tagchart));
  });

  it('an element with the id "Tagchart" is not taken for a copy', async (test) => {
    await assertDrawn(await visit(test, `<h2 id="Tagchart">Charts</h2>${SCRIPT}${CHART}`), ['red', 'blue']);
  });

  for (const [order, scripts] of [
    ['script, then module', SCRIPT + MODULE],
    ['module, then script', MODULE + LATE_SCRIPT],
  ]) {
    it(order, async (test) => {
      await assertDrawn(await withModule(test, scripts + CHART, ['tagchart']), ['red', 'blue']);
    });
  }

  it('some tags from modules, then the rest from the script', async (test) => {
    const entries = ['tagchart/chart-cartesian.js', 'tagchart/chart-bar-series.js'];
    const page = await withModule(test, MODULE + LATE_SCRIPT + CHART, entries);
    await assertDrawn(page, ['red', 'blue']);
    assert.deepEqual(await page.$eval('chart-cartesian', (chart) => chart.view.y), [0, 10]);
  });
});
