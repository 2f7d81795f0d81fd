// Tags and shortcodes on their way through WordPress's filters.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ruleFor } from '../../scripts/wordpress/rules.mjs';
import { root } from '../package/support.js';
import { assertPlots, plotted, useWordPress } from './support.js';

let file;
const wordpress = useWordPress(async () => {
  await wordpress.install();
  file = await wordpress.upload('cities.csv', 'city,visitors\nLeeds,12\nYork,4\nHull,7\n');
});

const BARS = '<chart-bar-series></chart-bar-series>';
const asBlock = (html) => `<!-- wp:html -->\n${html}\n<!-- /wp:html -->`;
const view = async (test, content, user) =>
  wordpress.open(test, (await wordpress.publish(content, user)).path);
const kses = (texts, context = 'post') =>
  wordpress.php(`return array_map(fn ($text) => wp_kses($text, '${context}'), $input);`, texts);

// Each is something that WordPress rewrites in running text.
const NAMES = [`O'Neil & "Sons"`, '10x20 - a--b...', 'Wordpress :) 8-)', '[gallery]', '<5'];
const ROWS = [`"O'Neil & ""Sons""",1`, '10x20 - a--b...,2', 'Wordpress :) 8-),3', '[gallery],4', '<5,5'];
const TABLE = `<table>\n<tr><th>name</th><th>video</th></tr>\n${[...NAMES, 'none']
  .map((name, at) => `<tr><td>${name}</td><td>${at + 1}</td></tr>`)
  .join('\n')}\n</table>`;
const FILTER = `[video] > 0 and [video] < 6 and name <> 'a &amp; &quot;b&quot; Wordpress'`;
const AWKWARD = `<chart-cartesian\n  heading='A < B & "C" \\' filter="${FILTER}">\n\n${TABLE}\n\n${BARS}\n</chart-cartesian>`;

describe('typed tags', () => {
  for (const user of ['author', 'admin']) {
    for (const [place, wrap] of Object.entries({
      'a classic post': String,
      'a Custom HTML block': asBlock,
    })) {
      it(`keep their formulas and cells in ${place} by an ${user}`, async (test) => {
        const page = await view(test, wrap(AWKWARD), user);
        assert.equal((await assertPlots(page, ROWS)).heading, 'A < B & "C" \\');
        assert.equal(
          await page.$eval('chart-cartesian', (chart) => chart.filter),
          `[video] > 0 and [video] < 6 and name <> 'a & "b" Wordpress'`,
        );
        assert.deepEqual(page.complaints, []);
      });
    }
  }

  it('are the same after a second save', async () => {
    const { stored } = await wordpress.publish(AWKWARD);
    assert.equal((await wordpress.publish(stored)).stored, stored);
  });

  it('keep colons in data, which kses takes for a URL', async (test) => {
    const page = await view(
      test,
      `<chart-cartesian data="score,n\n1:0,3\n2:1,4">${BARS}</chart-cartesian>
      <chart-pie><chart-data>\nscore,n\n\n"1, 0",3\n<2,4\n>2,5\n</chart-data><chart-pie-series></chart-pie-series></chart-pie>`,
    );
    await assertPlots(page, ['1:0,3', '2:1,4']);
    await assertPlots(page, ['"1, 0",3', '<2,4', '>2,5'], 'chart-pie');
  });

  it('are whole when they are large', async (test) => {
    const rows = Array.from({ length: 5000 }, (_, at) => [`${at % 2}:0`, 1]);
    const series = '<chart-pie-series x="score" y="n" aggregate="sum"></chart-pie-series>';
    const table = rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('\n');
    const page = await view(
      test,
      `<chart-pie id="a" data="score,n\n${rows.join('\n')}">${series}</chart-pie>
      <chart-pie id="b"><table><tr><th>score</th><th>n</th></tr>${table}</table>${series}</chart-pie>`,
    );
    for (const id of ['#a', '#b']) await assertPlots(page, ['0:0,2500', '1:0,2500'], id);
  });

  it('lose all of such data, and not a part, where a theme runs kses again', async () => {
    assert.deepEqual(await kses(['<chart-pie data="a,n\n1:0,3">']), ['<chart-pie data="">']);
  });

  it('leave the rest of a post to WordPress', async () => {
    const { path, stored } = await wordpress.publish(`It's "one" <x-y>two</x-y>\n\n${AWKWARD}\n\nIt's three`);
    assert.ok(stored.startsWith(`It's "one" two`));
    assert.match(
      await (await fetch(wordpress.url + path)).text(),
      /It&#8217;s &#8220;one[^]*It&#8217;s three/,
    );
  });
});

describe('an author', () => {
  const manifest = JSON.parse(readFileSync(join(root, 'dist/custom-elements.json'), 'utf8'));
  const tags = manifest.modules.map((module) => module.declarations[0]);

  it('may write every tag of the manifest, with all but its addresses from rows', async () => {
    const values = { text: 'a', picture: 'pin', file: file.url, link: 'https://example.com/' };
    const written = tags.map(({ tagName, attributes }) => {
      const allowed = attributes.filter((attribute) => ruleFor(attribute) !== 'withheld');
      return `<${tagName}${allowed.map((each) => ` ${each.name}="${values[ruleFor(each)]}"`).join('')}>`;
    });
    assert.deepEqual(await kses(written), written);
    const withheld = tags.flatMap((tag) => tag.attributes.filter((each) => ruleFor(each) === 'withheld'));
    assert.deepEqual(new Set(withheld.map(({ name }) => name)), new Set(['href-by', 'icon-by']));
  });

  it('gets no script, and no address outside the media library', async () => {
    const dropped = [
      ['chart-pie', 'onclick="go()"'],
      ['chart-pie', 'data-prerendered="1"'],
      ['chart-pie', 'credit-href="javascript:go()"'],
      ['chart-bar-series', 'href-by="link"'],
      ['map-icon-layer', 'icon-by="picture"'],
      ['map-icon', 'icon="//example.com/pin.png"'],
      ['chart-line-series', 'point-shape="https://example.com/dot.png"'],
      ['map-tile-layer', 'url="https://example.com/{z}/{x}/{y}.png"'],
    ];
    assert.deepEqual(
      await kses(dropped.map(([tag, attribute]) => `<${tag} ${attribute}>`)),
      dropped.map(([tag]) => `<${tag}>`),
    );
    const [script] = await kses(['<chart-data><script>go()</script></chart-data>']);
    assert.equal(script, '<chart-data>go()</chart-data>');
  });

  it('reads only uploads and the page itself', async () => {
    const uploads = '/wp-content/uploads';
    const withSrc = (src) => `<chart-pie src="${src}">`;
    const kept = ['#rain', file.url, `${uploads}/a%20b.csv?v=1&amp;w=2`].map(withSrc);
    assert.deepEqual(await kses(kept), kept);
    const climbs = ['..', '%2e%2E', '&#46;.', '.&#9;.', '.&#13;.', 'a\\..\\..'];
    const refused = [
      ...['/wp-admin/users.php', 'https://example.com/a.csv', `//example.com${uploads}/a.csv`, 'data:,a'],
      ...[`${uploads}-old/a.csv`, ...climbs.map((up) => `${uploads}/${up}/index.php`)],
    ];
    assert.deepEqual(
      await kses(refused.map(withSrc)),
      refused.map(() => withSrc('#use-a-file-from-the-media-library')),
    );
  });

  it("sees an error for a refused file, and not the host's numbers", async (test) => {
    const series = '<chart-bar-series src="https://example.com/a.csv"></chart-bar-series>';
    const page = await view(test, `<chart-cartesian src="${file.url}">${series}</chart-cartesian>`);
    assert.match((await plotted(page)).problems.join(), /use-a-file-from-the-media-library/);
  });

  it('may use the folders that the site adds', async () => {
    const tiles = (host) => `<map-tile-layer url="https://${host}/{z}/{x}/{y}.png">`;
    const saved = await wordpress.php(
      `add_filter('tagchart_allowed_folders', fn ($folders) => [...$folders, 'https://example.com']);
      return array_map('wp_kses_post', $input);`,
      [tiles('example.com'), tiles('example.com.example.org')],
    );
    assert.deepEqual(saved, [tiles('example.com'), '<map-tile-layer>']);
  });

  it('has no charts in comments', async () => {
    assert.deepEqual(await kses(['<chart-pie>a</chart-pie>'], 'pre_comment_content'), ['a']);
  });
});

describe('the shortcode', () => {
  it('draws a file of the media library, with a formula as typed', async (test) => {
    const filter = `[visitors] < 10 and visitors > 1 and city <> 'a & b'`;
    const page = await view(
      test,
      `[tagchart src="${file.id}" filter="${filter}" heading='"Few"' horizontal]`,
    );
    assert.equal((await assertPlots(page, ['York,4', 'Hull,7'])).heading, '"Few"');
    assert.equal(await page.$eval('chart-cartesian', (chart) => chart.horizontal), true);
  });

  it('draws the rows inside it, in a Shortcode block too', async (test) => {
    const code = `[tagchart type="pie" inner-radius="0.5"]\nname,n\n${ROWS.slice(0, 2).join('\n')}\n<5,5\n>5,6\n[/tagchart]`;
    for (const content of [code, `<!-- wp:shortcode -->\n${code}\n<!-- /wp:shortcode -->`])
      await assertPlots(await view(test, content), [...ROWS.slice(0, 2), '<5,5', '>5,6'], 'chart-pie');
  });

  it('says what is wrong', async (test) => {
    const faults = [
      'type="bars"',
      'host="x"',
      'onclick="go()"',
      'src="/wp-admin/"',
      'src="999"',
      'filter=""',
    ];
    const page = await view(test, faults.map((fault) => `[tagchart ${fault}]`).join('\n\n'));
    const messages = await page.$$eval('.tagchart-error', (all) => all.map((each) => each.textContent));
    const causes = [
      /no type .bars.*line/,
      /no host/,
      /no attribute .onclick/,
      /media library/,
      /no file 999/,
      /empty/,
    ];
    assert.equal(messages.length, causes.length);
    causes.forEach((cause, at) => assert.match(messages[at], cause));
  });
});

describe('the loader', () => {
  const chart = `<chart-cartesian data="a,n\nx,1">${BARS}</chart-cartesian>`;
  const placeIn = async (path) => {
    const [head, body] = (await (await fetch(wordpress.url + path)).text()).split('</head>');
    return Object.entries({ head, body }).flatMap(([place, html]) =>
      /auto\/tagchart\.js/.test(html) ? place : [],
    );
  };
  const placeFor = async (content) => placeIn((await wordpress.publish(content)).path);

  it('is only on pages with a chart', async () => {
    assert.deepEqual(await placeFor('About &lt;chart-pie&gt; tags.'), []);
    assert.deepEqual(await placeFor(chart), ['head']);
    assert.deepEqual(await placeIn('/'), [], 'a list of excerpts');
  });

  it('follows a chart in a reusable block, and in a classic theme', async () => {
    const ref = await wordpress.php(
      `return wp_insert_post(['post_type' => 'wp_block', 'post_status' => 'publish', 'post_content' => $input]);`,
      asBlock(chart),
    );
    const reused = `<!-- wp:block {"ref":${ref}} /-->`;
    assert.deepEqual(await placeFor(reused), ['head']);

    const theme = join(wordpress.folder, 'wp-content/themes/plain');
    mkdirSync(theme);
    writeFileSync(join(theme, 'style.css'), '/* Theme Name: Plain */');
    writeFileSync(
      join(theme, 'index.php'),
      '<head><?php wp_head(); ?></head><?php the_post(); the_content(); wp_footer();',
    );
    await wordpress.php(`switch_theme('plain');`);
    assert.deepEqual(await placeFor('No chart.'), []);
    assert.deepEqual(await placeFor(`[tagchart src="${file.id}"]`), ['head']);
    assert.deepEqual(await placeFor(reused), ['body']);
  });
});
