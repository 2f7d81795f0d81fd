import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { HOSTS } from '../package/hosts.js';
import { assertDrawn, inks, look, root, serve } from '../package/support.js';
import { HEAD, LOADER, SCRIPT, site, visit } from './support.js';

const CSV = 'k,a,b\nA,1,2\nB,3,4';
const BARS = '<chart-bar-series y="a" color="red"></chart-bar-series>';
const LINE = '<chart-line-series y="b" color="blue" stroke-width="6"></chart-line-series>';
const CHART = `<chart-cartesian><chart-data>${CSV}</chart-data>${BARS}${LINE}</chart-cartesian>`;
const FILES = Object.fromEntries([...'abcdefgh'].map((name) => [`/${name}.csv`, CSV]));

const read = (name) => readFileSync(join(root, 'dist/auto', name), 'utf8');
const manifest = JSON.parse(read('manifest.json'));
const chunkOf = (tag) => `/auto/${manifest.chunks[manifest.tags[tag]][0]}`;
const sourcesOf = (path) => JSON.parse(read(`${path.replace('/auto/', '')}.map`)).sources;
const isDefined = (page, tag) => page.evaluate((name) => !!customElements.get(name), tag);
const append = (page, selector, markup) =>
  page.$eval(selector, (parent, html) => parent.insertAdjacentHTML('beforeend', html), markup);

/**
 * A page with the loader, whose server holds back the chunks that `holds` picks until `release()`, and refuses
 * those in `broken`. `asked` has the path of each request that the page has made.
 */
async function open(test, markup, { holds = () => false, broken = new Set() } = {}) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const routes = { ...FILES, '/index.html': HEAD + markup };
  for (const [name] of manifest.chunks) {
    const path = `/auto/${name}`;
    routes[path] = async (response) => {
      if (holds(path)) await released;
      response.writeHead(broken.has(path) ? 404 : 200).end(broken.has(path) ? '' : read(name));
    };
  }
  const { page, url } = await site(test, routes);
  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await page.evaluateOnNewDocument(() => {
    window.reported = [];
    addEventListener('chart-problem', ({ detail }) => window.reported.push(detail.message));
  });
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  const frames = () =>
    page.evaluate(async () => {
      for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve, 200));
    });
  const loaded = () => page.evaluate(() => window.Tagchart.load());
  const files = () => asked.filter((path) => path.endsWith('.csv')).sort();
  return { page, asked, files, release, frames, loaded };
}

describe('the built loader', () => {
  it('knows every tag, and holds each module once', () => {
    const tags = readdirSync(join(root, 'src/tags')).map((file) => file.replace('.ts', ''));
    assert.deepEqual(Object.keys(manifest.tags), tags);
    // The readers come last, and each stands alone.
    const sources = manifest.chunks
      .slice(0, -Object.keys(manifest.readers).length)
      .flatMap(([name]) => sourcesOf(name));
    assert.equal(new Set(sources).size, sources.length);
  });

  it('knows which tags are hosts', async (test) => {
    const page = await visit(test, SCRIPT);
    const hosts = await page.evaluate(
      (tags) => tags.filter((tag) => 'toSVG' in document.createElement(tag)),
      Object.keys(manifest.tags),
    );
    assert.equal(manifest.hosts, hosts.join());
  });

  it('has no import() in it, and nor has the single script', () => {
    for (const name of ['../tagchart.min.js', 'tagchart.js', ...manifest.chunks.map(([file]) => file)])
      assert.doesNotMatch(read(name), /\bimport\(/, name);
  });
});

describe('what the loader fetches', () => {
  it('nothing for a page with no chart', async (test) => {
    const { asked, frames } = await open(test, `${LOADER}<chart-of-accounts></chart-of-accounts>`);
    await frames();
    assert.deepEqual(
      asked.filter((path) => path.startsWith('/auto/')),
      ['/auto/tagchart.js'],
    );
  });

  it('all code and data before any of it arrives, and nothing twice', async (test) => {
    const labelled = BARS.replace('>', ' label-format="F1">');
    const markup = `<chart-cartesian src="a.csv">${labelled}<chart-trackball></chart-trackball></chart-cartesian>
      <chart-cartesian id="second" src="./a.csv">${LINE}</chart-cartesian>`;
    const { page, asked, files, release, frames, loaded } = await open(test, LOADER + markup, {
      holds: () => true,
    });
    await frames();
    const paths = () => asked.filter((path) => path !== '/favicon.ico');
    const first = paths();
    assert.deepEqual(files(), ['/a.csv']);
    release();
    await loaded();
    assert.deepEqual((await assertDrawn(page, ['red'])).labels, ['1.0', '3.0']);
    await assertDrawn(page, ['blue'], '#second');
    assert.deepEqual(paths(), [...new Set(first)]);
    const sources = first.filter((path) => path.startsWith('/auto/')).flatMap(sourcesOf);
    assert.deepEqual(
      sources.filter((path) => /\/(map|surface|pie|webgl)\/|pan-zoom/.test(path)),
      [],
    );
  });

  it('the code for a format with the rest', async (test) => {
    const markup = CHART.replace('y="b"', 'y="b" tooltip-format="F1"');
    const { page, asked, release, frames, loaded } = await open(test, LOADER + markup, { holds: () => true });
    await frames();
    const first = asked.filter((path) => path.endsWith('.js'));
    release();
    await loaded();
    await assertDrawn(page, ['red', 'blue']);
    assert.deepEqual(
      asked.filter((path) => path.endsWith('.js')),
      first,
    );
  });

  it('just the files that the single script does', async (test) => {
    const markup = `
      <chart-cartesian src="unused.csv"><chart-bar-series src="a.csv"></chart-bar-series></chart-cartesian>
      <chart-cartesian src="unused.csv"><chart-bar-series values="1 2"></chart-bar-series></chart-cartesian>
      <chart-cartesian src="unused.csv" data="k,a&#10;A,1">${BARS}</chart-cartesian>
      <chart-cartesian src="b.csv"><chart-data src="unused.csv"></chart-data>${BARS}</chart-cartesian>
      <chart-cartesian><p><chart-data src=" c.csv " refresh="99"></chart-data></p>${BARS}</chart-cartesian>
      <chart-pie src="unused.csv"><chart-pie-series><chart-data src="d.csv"></chart-data></chart-pie-series></chart-pie>
      <chart-pie src="unused.csv"><chart-pie-series><chart-point x="A" y="1"></chart-point></chart-pie-series></chart-pie>
      <chart-cartesian src="#rows">${BARS}</chart-cartesian><pre id="rows">${CSV}</pre>
      <map-view src="unused.csv"><map-icon-layer visible="false" src="unused.csv"></map-icon-layer></map-view>
      <chart-bar-series src="unused.csv"></chart-bar-series>
      <chart-cartesian id="set" src="unused.csv">${BARS}</chart-cartesian>
      <script>document.getElementById('set').src = 'e.csv';</script>`;
    const expected = ['/a.csv', '/b.csv', '/c.csv', '/d.csv', '/e.csv'];
    for (const script of [SCRIPT, LOADER]) {
      const { page, files, release, frames, loaded } = await open(test, markup + script, {
        holds: () => true,
      });
      await frames();
      if (script === LOADER) assert.deepEqual(files(), expected);
      release();
      await loaded();
      await page.$$eval('body > *', (all) => Promise.all(all.map((chart) => chart.updateComplete)));
      assert.deepEqual(files(), expected);
    }
  });

  it('the code for tags that come later, in the page or a shadow root', async (test) => {
    const { page } = await open(test, `${LOADER}<main></main><aside></aside>`);
    await append(page, 'main', `<section>${CHART}</section>`);
    await page.waitForFunction(() => customElements.get('chart-cartesian'));
    await assertDrawn(page, ['red', 'blue']);
    assert.equal(await isDefined(page, 'chart-pie'), false);
    const hasDrawn = await page.$eval(
      'aside',
      async (aside, html) => {
        const shadow = Object.assign(aside.attachShadow({ mode: 'open' }), { innerHTML: html });
        await window.Tagchart.load(shadow);
        return shadow.firstChild.updateComplete;
      },
      HOSTS['chart-pie'],
    );
    assert.equal(hasDrawn, true);
    await assertDrawn(page, ['red'], 'aside >>> chart-pie');
    await page.$eval('aside', (aside, html) => (aside.shadowRoot.innerHTML = html), HOSTS['chart-polar']);
    await page.waitForFunction(() => customElements.get('chart-polar'));
    await assertDrawn(page, ['red'], 'aside >>> chart-polar');
  });
});

describe('while code is on its way', () => {
  it('charts show no data, and have the room that they will have', async (test) => {
    const hosts = manifest.hosts.split(',').map((tag) => `<${tag}><chart-data>${CSV}</chart-data></${tag}>`);
    const sized = ['height="200"', 'height="200" class="tall"', 'hidden', 'style="padding: 9px"'].map(
      (attribute) => CHART.replace('>', ` ${attribute}>`),
    );
    const markup = `<style>@layer own { .tall { height: 500px } }</style>${LOADER}${[...hosts, ...sized].join('')}<p>End`;
    const { page, release, loaded } = await open(test, markup, { holds: () => true });
    const boxes = () =>
      page.$$eval('body > *', (all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));
    const before = await boxes();
    assert.equal(await page.$eval('body', (body) => body.innerText.trim()), 'End');
    release();
    await loaded();
    assert.deepEqual(await boxes(), before);
  });

  it('a host draws no half chart, reports nothing, and updateComplete waits', async (test) => {
    const markup = `${LOADER}<chart-cartesian src="a.csv">${BARS}${LINE}</chart-cartesian>`;
    const { page, release, frames } = await open(test, markup, {
      holds: (path) => path === chunkOf('chart-bar-series'),
    });
    await page.waitForFunction(() => customElements.get('chart-cartesian'));
    const host = await page.$('chart-cartesian');
    await host.evaluate((chart) => void chart.updateComplete.then(() => (window.isComplete = true)));
    await frames();
    const state = await host.evaluate((chart) => [
      chart.shadowRoot.querySelector('[part~="message"]').textContent.trim(),
      chart.shadowRoot.querySelectorAll('[part~="tick-label"]').length,
      !!window.isComplete,
    ]);
    assert.deepEqual(state, ['Loading…', 0, false]);
    release();
    await assertDrawn(page, ['red', 'blue']);
    assert.deepEqual(await page.evaluate(() => window.reported), []);
  });

  it('a chart on screen stays, and only a misspelt tag is warned of', async (test) => {
    const { page, release, frames, loaded } = await open(test, LOADER + CHART, {
      holds: (path) => path === chunkOf('chart-navigator'),
    });
    await loaded();
    await assertDrawn(page, ['red', 'blue']);
    await append(page, 'chart-cartesian', '<chart-navigator></chart-navigator><chart-navigater>');
    await frames();
    assert.ok(await page.$('chart-cartesian >>> [part~="legend-item"]'));
    release();
    const { problems } = await look(page);
    assert.ok(await page.$('chart-cartesian >>> [part~="navigator"]'));
    assert.match(problems.join('\n'), /^<chart-navigater> is not a defined tag.*$/);
  });

  it('properties and translations are kept', async (test) => {
    const markup = `${LOADER}<chart-cartesian><chart-bar-series></chart-bar-series></chart-cartesian>
      <chart-pie lang="de"></chart-pie>
      <script>
        const chart = document.querySelector('chart-cartesian');
        chart.data = [{ k: 'X', v: 1 }, { k: 'Y', v: 2 }];
        chart.firstChild.color = 'lime';
        Tagchart.translate('de', { noData: 'Keine Daten' });
      </script>`;
    const { page, loaded } = await open(test, markup);
    await loaded();
    assert.deepEqual((await assertDrawn(page, ['lime'])).ticks, ['X', 'Y']);
    assert.equal((await look(page, 'chart-pie')).message, 'Keine Daten');
  });
});

describe('a chunk that fails', () => {
  for (const tag of ['chart-cartesian', 'chart-bar-series']) {
    it(`of ${tag} is named in the chart and the console, and load() tries again`, async (test) => {
      const broken = new Set([chunkOf(tag)]);
      const { page, loaded } = await open(test, LOADER + CHART, { broken });
      const named = new RegExp(`could not be loaded: http.*${chunkOf(tag)}`);
      await assert.rejects(loaded(), named);
      const message = await page.waitForSelector('chart-cartesian >>> [part~="error"]', { visible: true });
      assert.match(await message.evaluate((element) => element.innerText), named);
      assert.match(page.complaints.join(), named);
      broken.clear();
      await loaded();
      const shown = await look(page);
      assert.deepEqual([inks(shown), shown.problems, shown.message], [['red', 'blue'], [], '']);
    });
  }
});

describe('the loader’s tag', () => {
  const draws = async (test, markup, options) => {
    const page = await visit(test, markup, options);
    await page.evaluate(() => window.Tagchart.load());
    await assertDrawn(page, ['red', 'blue']);
    return page;
  };

  for (const [place, markup] of Object.entries({
    'at the end': CHART + LOADER,
    'with async': LOADER.replace('>', ' async>') + CHART,
    'as a module': LOADER.replace('>', ' type="module">') + CHART,
    twice: LOADER + CHART + LOADER,
    'beside an element with the id "Tagchart"': `<h2 id="Tagchart">Charts</h2>${LOADER}${CHART}`,
    'with the single script after the chart': LOADER + CHART + SCRIPT,
  })) {
    it(place, (test) => draws(test, markup));
  }

  const strict = "require-trusted-types-for 'script'; trusted-types lit-html";

  for (const scripts of [LOADER + SCRIPT, SCRIPT + LOADER]) {
    it(`fetches nothing in ${scripts}`, async (test) => {
      const page = await draws(test, scripts + CHART, { headers: { 'content-security-policy': strict } });
      const names = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => name),
      );
      assert.equal(names.filter((name) => name.includes('/auto/')).length, 1);
      assert.equal(await page.evaluate(() => window.Tagchart.parseTable('a\n1').length), 1);
    });
  }

  it('from an origin with no CORS, under a nonce and Trusted Types', async (test) => {
    const other = await serve(join(root, 'dist'));
    test.after(other.close);
    const headers = { 'content-security-policy': `default-src 'self'; script-src 'nonce-abc'; ${strict}` };
    const script = `<script nonce="abc" src="${other.url}/auto/tagchart.js?ver=1"></script>`;
    const page = await draws(test, script + CHART, { headers });
    assert.match(await page.$eval('chart-cartesian', (chart) => chart.toSVG()), /<svg/);
  });
});
