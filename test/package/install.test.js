import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../../scripts/browser.mjs';
import { assertDrawn, newPage, npm, pack, root, run, serve, tempFolder } from './support.js';

const CHART = `<chart-cartesian><chart-bar-series values="3 5 8" categories="A, B, C" color="red"></chart-bar-series></chart-cartesian>`;
const tagEntries = readdirSync(join(root, 'src/tags')).map((file) => `tagchart/${file.replace(/ts$/, 'js')}`);
const entries = [
  'tagchart',
  'tagchart/core',
  'tagchart/controllers',
  'tagchart/server',
  'tagchart/dist/tagchart.min.js',
  'tagchart/dist/auto/tagchart.js',
  ...tagEntries,
];
const tool = (name) => join(root, 'node_modules/.bin', name);

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

/** The ways to put a chart on a page, from a project that has the package. */
function itDraws(project) {
  async function draws(test, script, imports = []) {
    const contents = imports.map((entry) => `import '${entry}';`).join('');
    const options = { stdin: { contents, resolveDir: project }, bundle: true, write: false, format: 'esm' };
    const server = await serve(project, {
      '/index.html': `<!doctype html>${script}${CHART}`,
      '/app.js': (await build(options)).outputFiles[0].text,
    });
    test.after(server.close);
    const page = await newPage(browser, test);
    await page.goto(server.url);
    await page.evaluate(() => window.Tagchart?.load());
    assert.deepEqual((await assertDrawn(page, ['red'])).ticks, ['A', 'B', 'C']);
    return page;
  }
  const app = '<script type="module" src="app.js"></script>';

  it('draws from the script, which fetches nothing', async (test) => {
    const page = await draws(test, '<script src="node_modules/tagchart/dist/tagchart.min.js"></script>');
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    assert.deepEqual(
      fetched.filter((url) => !/(tagchart.min.js|favicon.ico)$/.test(url)),
      [],
    );
    assert.equal(await page.evaluate(() => window.Tagchart.parseTable('a\n1\n2').length), 2);
  });

  it('draws from the loader', (test) =>
    draws(test, '<script src="node_modules/tagchart/dist/auto/tagchart.js"></script>'));

  it('draws from the module', (test) => draws(test, app, ['tagchart']));

  it('draws from single tags, and defines no others', async (test) => {
    const page = await draws(test, app, ['tagchart/chart-bar-series.js', 'tagchart/chart-cartesian.js']);
    assert.equal(await page.evaluate(() => !!customElements.get('chart-line-series')), false);
  });
}

/** The ways to draw with no browser. The PNG library is optional, so it comes last. */
function itDrawsOnAServer(project) {
  const tagchart = (...args) => run(project, 'npm', 'exec', '--no', '--', 'tagchart', ...args);

  it('draws from tagchart/server, with no Lit', async () => {
    const code = `import { renderToSVG } from 'tagchart/server';
      console.log(await renderToSVG(${JSON.stringify(CHART)}), typeof reactiveElementVersions);`;
    const printed = await run(project, process.execPath, '--input-type=module', '--eval', code);
    assert.match(printed, /^<svg .*fill="red".*>C<\/text>.*<\/svg> undefined\n$/s);
  });

  it('has the command, which names the PNG library until that is installed', async () => {
    writeFileSync(join(project, 'sales.csv'), 'month,sales\nJan,3\nFeb,5\n');
    assert.match(await tagchart('--version'), /^\d+\.\d+\.\d+/);
    assert.match(await tagchart('sales.csv'), /^<svg .*>Feb<\/text>/s);
    await assert.rejects(tagchart('sales.csv', '-o', 'sales.png'), /npm install @resvg\/resvg-js/);
    const { version } = JSON.parse(readFileSync(join(root, 'node_modules/@resvg/resvg-js/package.json')));
    await npm(project, 'install', `@resvg/resvg-js@${version}`);
    await tagchart('sales.csv', '-o', 'sales.png', '--width', '320');
    assert.equal(readFileSync(join(project, 'sales.png')).readUInt32BE(16), 320);
  });
}

describe('installed from npm pack', () => {
  const project = tempFolder('test/package/consumer');
  const installed = join(project, 'node_modules/tagchart');
  const evaluate = (code) => run(project, process.execPath, '--input-type=module', '--eval', code);
  let tarball;
  before(async () => {
    tarball = await pack();
    await npm(project, 'install', tarball);
  });

  itDraws(project);
  itDrawsOnAServer(project);

  it('imports every entry in Node', async () => {
    const others = ['react', 'vue', 'svelte'].map((name) => `tagchart/types/${name}`);
    for (const entry of [...entries, ...others]) await evaluate(`import '${entry}';`);
  });

  it('parses and formats in Node, with no Lit', async () => {
    const printed = await evaluate(`import { formatValue, parseTable } from 'tagchart/core';
      console.log(formatValue(parseTable('a;b\\n1;1.234,5').columns[1].values[0], 'C2', { locale: 'en-US' }));
      console.log(typeof reactiveElementVersions);`);
    assert.equal(printed, '$1,234.50\nundefined\n');
  });

  it('has types that compile in a strict project, and for core without the DOM', async () => {
    writeFileSync(join(project, 'entries.ts'), entries.map((entry) => `import '${entry}';\n`).join(''));
    await run(project, tool('tsc'));
    await run(project, tool('tsc'), '--module', 'preserve', '--moduleResolution', 'bundler');
    await run(project, tool('tsc'), '--project', 'tsconfig.core.json');
  });

  it('has a source map for all its code, and every source that one names', () => {
    const dist = join(installed, 'dist');
    // Stand-ins and hints hold no code: see scripts/chunk-hints.mjs.
    const isCode = (file) => /^(?!types).*(?<!on-demand|hints)\.js$/.test(file);
    const code = readdirSync(dist, { recursive: true }).filter(isCode);
    assert.ok(code.includes('tagchart.min.js') && code.includes('index.js'));
    for (const path of code.map((file) => join(dist, file))) {
      const [, name] = /\/\/# sourceMappingURL=(.*)\s*$/.exec(readFileSync(path, 'utf8'));
      const { sources, sourcesContent } = JSON.parse(readFileSync(join(dirname(path), name), 'utf8'));
      sources.forEach((source, at) => {
        assert.ok(sourcesContent?.[at] || existsSync(join(dirname(path), source)), `${path} lacks ${source}`);
      });
    }
  });

  it('holds the files that its package.json names for CDNs and editors', () => {
    const fields = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
    for (const name of ['unpkg', 'jsdelivr', 'customElements', 'web-types']) {
      assert.ok(existsSync(join(installed, fields[name])), name);
    }
  });

  it('holds every file that its README and docs link to', () => {
    const docs = readdirSync(join(installed, 'docs')).filter((name) => name.endsWith('.md'));
    const links = ['README.md', ...docs.map((name) => `docs/${name}`)].flatMap((page) => {
      const targets = readFileSync(join(installed, page), 'utf8').match(/(?<=\]\()[\w./-]+(?=[)#])/g) ?? [];
      return targets.map((target) => join(dirname(page), target));
    });
    assert.ok(links.includes('docs/charts.png'));
    assert.deepEqual(
      links.filter((path) => !existsSync(join(installed, path))),
      [],
    );
  });

  it('satisfies publint', () => run(project, tool('publint'), 'run', tarball, '--strict'));

  it('satisfies Are the Types Wrong', () =>
    run(
      project,
      tool('attw'),
      tarball,
      '--profile',
      'esm-only',
      '--no-definitely-typed',
      '--include-entrypoints',
      tagEntries[0].replace('tagchart', '.'),
    ));
});

describe('installed from a git URL', () => {
  const project = tempFolder('test/package/consumer');
  before(async () => {
    const commit = (await run(root, 'git', 'rev-parse', 'HEAD')).trim();
    await npm(project, 'install', `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`);
  });

  itDraws(project);
  itDrawsOnAServer(project);
});
