// What arrives by `import()` gives the same chart as the single script, which holds it all.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { join } from 'node:path';
import { bundle, root } from '../../scripts/bundle.mjs';
import { look } from '../package/support.js';
import { LOADER, SCRIPT, visit } from './support.js';

const SALES = 'month,sales\nJan,1200\nFeb,3400\nMar,2100';
const chart = (attributes, series, more = '') =>
  `<chart-cartesian ${attributes}><chart-line-series color="red" ${series}></chart-line-series>${more}</chart-cartesian>`;
const MANY = Array.from({ length: 40 }, (_, at) => `Name ${at},${at}`).join('\n');

const routes = {
  '/sales.csv': SALES,
  '/many.csv': `name,n\n${MANY}`,
  '/stacked.csv': 'month,sales,cost\nJan,5,1\nFeb,9,2\nMar,4,2\n\nteam,people\nA,3\nB,4',
  '/latin.csv': Buffer.from('town,n\nZürich,3\nGenève,5', 'latin1'),
};

const CASES = {
  'point labels': chart('src="sales.csv"', 'x="month" y="sales" label-format="#Y{C0}"'),
  'a file of two tables': chart('src="stacked.csv"', 'x="month" y="sales"'),
  'a legacy encoding': chart('src="latin.csv"', 'x="town" y="n"'),
  'height="auto"': chart('src="many.csv" horizontal height="auto"', 'x="name" y="n"'),
  'a trackball’s format': chart(
    'src="sales.csv"',
    'x="month" y="sales"',
    '<chart-trackball format="#Y{C2}"></chart-trackball>',
  ),
  'markers of a path': chart('', 'values="1 3 2" point-size="30" point-shape="M0 0L9 0L0 9Z"'),
  'a color bar': chart('src="sales.csv"', 'x="month" y="sales" color-by="sales" point-size="9"'),
  'clustered lines': chart(
    '',
    'values="1 3 2" combine="cluster"',
    '<chart-line-series values="2 1 2" combine="cluster"></chart-line-series>',
  ),
  'a filter and a formula': chart('src="sales.csv" filter="sales > 1500"', 'x="month" y="=sales * 2"'),
  'a credit and direct labels': chart(
    'src="sales.csv" credit="Source" legend="direct"',
    'x="month" y="sales"',
  ),
  sync: chart('sync="a"', 'values="1 2 3"') + chart('sync="a" x-range="0.5 1"', 'values="1e6 2e6 3e6"'),
};

/** The tags as a user's bundler gives them, split at each `import()`. */
async function bundledTags() {
  const contents = ['chart-cartesian', 'chart-line-series', 'chart-trackball']
    .map((tag) => `import 'tagchart/${tag}.js';`)
    .join('');
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = await bundle({ stdin, splitting: true, outdir: 'out' });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path.replace(join(root, 'out'), ''), text]));
}

async function observe(context, script, markup) {
  const page = await visit(context, script + markup, { routes });
  await page.evaluate(async () => {
    await window.Tagchart?.load();
    await customElements.whenDefined('chart-cartesian');
    await Promise.all([...document.querySelectorAll('chart-cartesian')].map((each) => each.updateComplete));
  });
  const shown = await look(page);
  await page.mouse.move(400, 150);
  const rest = await page.$eval('chart-cartesian', async (host) => ({
    tooltip: host.shadowRoot.querySelector('[part=tooltip]')?.textContent,
    plot: host.plotRect,
    view: host.view,
    csv: await host.toCSV(),
    svg: await host.toSVG(),
  }));
  assert.deepEqual(page.complaints, []);
  return { ...shown, ...rest };
}

Object.assign(routes, await bundledTags());

for (const [name, markup] of Object.entries(CASES)) {
  test(`${name}: through the loader and a bundler, as from the single script`, async (context) => {
    const whole = await observe(context, SCRIPT, markup);
    assert.ok(whole.colors.red > 100);
    assert.deepEqual(await observe(context, LOADER, markup), whole);
    assert.deepEqual(await observe(context, '<script type="module" src="stdin.js"></script>', markup), whole);
  });
}
