// Markup as editors, slow servers and frameworks deliver it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { autop } from '@wordpress/autop';
import { HOSTS } from '../package/hosts.js';
import { assertDrawn, inks, look, root } from '../package/support.js';
import { HEAD, SCRIPT, site, visit } from './support.js';

const CSV = 'month,sales,costs\nJan,3,2\nFeb,5,4\nMar,8,16';
const TABLE = `<table>\n${CSV.replace(/.+/g, (row) => `<tr>${row.replace(/([^,]+),?/g, '<td>$1</td>')}</tr>`)}\n</table>`;
const SERIES = `<chart-bar-series x="month" y="sales" color="red"></chart-bar-series>
<chart-bar-series x="month" y="costs" color="blue"></chart-bar-series>`;
const chart = (...children) => `<chart-cartesian>\n${children.join('\n')}\n</chart-cartesian>`;
const unindent = (markup) => markup.replace(/^ +/gm, '');

async function assertSalesAndCosts(page) {
  const { ticks, legend } = await assertDrawn(page, ['red', 'blue']);
  assert.deepEqual(
    [ticks, legend],
    [
      ['Jan', 'Feb', 'Mar'],
      ['sales', 'costs'],
    ],
  );
  const values = await page.$eval('chart-cartesian', (host) => host.valuesAt('Mar').map((hit) => hit.y));
  assert.deepEqual(values, [8, 16]);
}

describe("through WordPress's autop", () => {
  const post = (test, markup) => visit(test, SCRIPT + autop(`Before.\n\n${markup}\n\nAfter.`));
  const posts = {
    'bare CSV': chart(`<chart-data>\n${CSV}\n</chart-data>`, SERIES),
    'indented CSV': chart(`<chart-data>\n${CSV.replace(/^/gm, '    ')}\n</chart-data>`, SERIES),
    'CSV in a script': chart(`<chart-data><script type="text/csv">\n${CSV}\n</script></chart-data>`, SERIES),
    'CSV in an attribute': chart(`<chart-data data="${CSV}"></chart-data>`, SERIES),
    'a pre, inside a div': `<div>${chart(`<chart-data><pre>\n${CSV}\n</pre></chart-data>`, SERIES)}</div>`,
    'a table, inside a div': `<div>${chart(TABLE, SERIES)}</div>`,
    'blank lines, inside a div': `<div>${chart(`<chart-data>\n${CSV}\n</chart-data>`, '', SERIES.replace('\n', '\n\n'))}</div>`,
    'a table elsewhere in the post': `${TABLE.replace('>', ' id="t">')}\n\n${chart(SERIES).replace('>', ' src="#t">')}`,
  };
  for (const [name, markup] of Object.entries(posts)) {
    it(name, async (test) => {
      assert.match(autop(markup), /<br \/>/);
      await assertSalesAndCosts(await post(test, markup));
    });
  }

  for (const [tag, markup] of Object.entries(HOSTS)) {
    it(tag, async (test) => void (await assertDrawn(await post(test, unindent(markup)), ['red'], tag)));
  }

  it('a table with no div round the chart takes the series out with it, as the guide warns', async (test) => {
    const page = await post(test, chart(TABLE, SERIES));
    assert.equal(await page.$('chart-cartesian :is(table, chart-bar-series)'), null);
    assert.notEqual((await look(page)).message, '');
  });

  it("the CMS guide's examples draw", async (test) => {
    const guide = readFileSync(join(root, 'docs/cms.md'), 'utf8');
    const examples = [...guide.matchAll(/```html\n([^]*?)```/g)].map(([, markup]) => markup);
    assert.ok(examples.length);
    for (const markup of examples) {
      const { problems, ticks } = await look(await post(test, markup));
      assert.deepEqual(problems, []);
      assert.ok(ticks.length > 1);
    }
  });
});

describe('self-closed tags, which HTML nests', () => {
  const selfClosed = (markup) => markup.replace(/><\/[\w-]+>/g, ' />');

  it('series, an axis and data after them are all found', async (test) => {
    const markup = chart(SERIES, '<chart-y-axis max="40"></chart-y-axis>').replace('>', ' src="a.csv">');
    const page = await visit(test, SCRIPT + selfClosed(markup), { routes: { '/a.csv': CSV } });
    assert.ok(await page.$('chart-bar-series chart-bar-series chart-y-axis'));
    await assertSalesAndCosts(page);
    assert.deepEqual(await page.$eval('chart-cartesian', (host) => host.view.y), [0, 40]);
  });

  it('series inside a self-closed chart-data', async (test) => {
    const markup = selfClosed(chart('<chart-data src="a.csv"></chart-data>', SERIES));
    await assertSalesAndCosts(await visit(test, SCRIPT + markup, { routes: { '/a.csv': CSV } }));
  });

  it('each series keeps its own points', async (test) => {
    const series = (name, color, values) =>
      `<chart-bar-series name="${name}" color="${color}">${['Jan', 'Feb', 'Mar'].map((x, at) => `<chart-point x="${x}" y="${values[at]}" />`).join('')}</chart-bar-series>`;
    const markup = chart(series('sales', 'red', [3, 5, 8]), series('costs', 'blue', [2, 4, 16]));
    await assertSalesAndCosts(await visit(test, SCRIPT + markup));
  });

  for (const [tag, markup] of Object.entries(HOSTS)) {
    it(
      tag,
      async (test) => void (await assertDrawn(await visit(test, SCRIPT + selfClosed(markup)), ['red'], tag)),
    );
  }
});

describe('a response that pauses', () => {
  const pages = {
    'after the start tag': chart(`|<chart-data>${CSV}</chart-data>`, SERIES),
    'between series': chart(`<chart-data>${CSV}</chart-data>`, SERIES.replace('\n', '|')),
    'between the series and their data': chart(SERIES, `|<chart-data>${CSV}</chart-data>`),
    'in the header row': chart(SERIES, `<chart-data>${CSV.replace('costs', 'co|sts')}</chart-data>`),
    'in a number': chart(SERIES, `<chart-data>${CSV.replace('16', '1|6')}</chart-data>`),
    'in a table': chart(SERIES, TABLE.replace('<td>costs', '|<td>costs')),
    'before the table that src names': `${chart(SERIES).replace('>', ' src="#t">')}|${TABLE.replace('>', ' id="t">')}`,
  };
  for (const [place, markup] of Object.entries(pages)) {
    it(place, async (test) => {
      const [first, rest] = markup.split('|');
      let resume;
      const index = (response) => {
        response.write(HEAD + SCRIPT + first);
        resume = () => response.end(rest);
      };
      const { page, url } = await site(test, { '/index.html': index });
      const loaded = page.goto(url);
      await page.waitForFunction(() => document.querySelector('chart-cartesian')?.hasUpdated);
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
      assert.equal(await page.evaluate(() => document.readyState), 'loading');
      resume();
      await loaded;
      // The chart must catch up by itself, before `updateComplete` forces it to.
      await page.waitForFunction(() => {
        const { shadowRoot } = document.querySelector('chart-cartesian');
        const count = (part) => shadowRoot.querySelectorAll(`[part~="${part}"]`).length;
        return count('legend-item') === 2 && count('x-tick-label') === 3 && !count('message');
      });
      await assertSalesAndCosts(page);
    });
  }
});

describe("React 18's strings", () => {
  it('"false" is off', async (test) => {
    const markup = chart(
      `<chart-data>${CSV}</chart-data>`,
      SERIES.replace('y="costs"', '$& visible="false"'),
    );
    const page = await visit(test, SCRIPT + markup.replace('>', ' horizontal="false">'));
    await assertDrawn(page, ['red']);
    assert.equal(await page.$eval('chart-cartesian', (host) => host.horizontal), false);
  });

  for (const text of ['[object Object]', '[object Object],[object Object]']) {
    it(`data="${text}" names the fix, and the other series is drawn`, async (test) => {
      const markup = chart(
        `<chart-data>${CSV}</chart-data>`,
        SERIES.replace('y="costs"', `$& data="${text}"`),
      );
      const shown = await look(await visit(test, SCRIPT + markup));
      assert.match(shown.message, /\[object Object\][^]*property/);
      assert.deepEqual(inks(shown), ['red']);
    });
  }
});

it("an iframe's page fills the frame, sandboxed too", async (test) => {
  const guide = readFileSync(join(root, 'docs/cms.md'), 'utf8');
  const [, framed] = /```htm\n(<!doctype[^]*?)```/.exec(guide);
  const frame =
    '<iframe src="chart.html" title="Sales" sandbox="allow-scripts" width="500" height="320"></iframe>';
  const page = await visit(test, frame, { routes: { '/chart.html': framed } });
  const inside = await (await page.$('iframe')).contentFrame();
  const seen = await inside.$eval('chart-cartesian', async (host) => {
    await host.updateComplete;
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [
      host.problems,
      host.offsetWidth,
      host.offsetHeight,
      scrollWidth,
      scrollHeight,
      host.plotRect.height > 150,
    ];
  });
  assert.deepEqual(seen, [[], 500, 320, 500, 320, true]);
});
