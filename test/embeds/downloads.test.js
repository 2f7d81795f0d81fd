import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { look } from '../package/support.js';
import { LOADER, SCRIPT, visit } from './support.js';

const csv = (value) => `k,v\nA,${value}`;
const chart = (data) =>
  `<chart-cartesian><chart-data src="d.csv" ${data}></chart-data><chart-bar-series></chart-bar-series></chart-cartesian>`;

/** A page whose file is answered by `answer(response, n)`, with n from 1. `times` has when each request came. */
async function open(test, markup, answer) {
  const times = [];
  const routes = { '/d.csv': (response) => answer(response, times.push(performance.now())) };
  return { page: await visit(test, markup, { routes }), times };
}

const shows = (page, value) =>
  page.waitForFunction(
    (y) =>
      [...document.querySelectorAll('chart-cartesian')].every((host) => host.valuesAt?.('A')[0]?.y === y),
    {},
    value,
  );

describe('refresh', () => {
  it('passes a reply that stalls', async (test) => {
    const { page } = await open(test, SCRIPT + chart('refresh="0.2"'), (response, n) => {
      if (n !== 2) response.end(csv(n > 2 ? 9 : 1));
    });
    await page.evaluate(() => addEventListener('chart-problem', () => (window.hasWarned = true)));
    await shows(page, 9);
    assert.equal(await page.evaluate(() => window.hasWarned), undefined);
  });

  it('warns when no reply comes, and goes on when one does', async (test) => {
    let isSilent = true;
    const { page } = await open(test, SCRIPT + chart('refresh="0.5"'), (response, n) => {
      if (n === 1 || !isSilent) response.end(csv(n > 1 ? 9 : 1));
    });
    await page.waitForFunction(() => document.querySelector('chart-cartesian').problems.length);
    assert.match((await look(page)).problems.join(), /did not answer in time.*last good data/);
    isSilent = false;
    await shows(page, 9);
    assert.deepEqual((await look(page)).problems, []);
  });

  for (const script of [SCRIPT, LOADER]) {
    it(`revalidates on a page that is loaded again, with ${script}`, async (test) => {
      const markup = chart('') + chart('refresh="999"') + script;
      const { page, times } = await open(test, markup, (response, n) =>
        response.writeHead(200, { 'cache-control': 'max-age=999' }).end(csv(n)),
      );
      await shows(page, 1);
      await page.goto(`${page.url()}?again`);
      await shows(page, 2);
      assert.equal(times.length, 2);
    });
  }

  for (const [status, after] of [
    [429, () => '3'],
    [503, () => new Date(Date.now() + 4000).toUTCString()],
  ]) {
    it(`waits as long as a ${status} asks`, async (test) => {
      const { page, times } = await open(test, SCRIPT + chart('refresh="1"'), (response, n) =>
        n === 2
          ? response.writeHead(status, { 'retry-after': after() }).end()
          : response.end(csv(n > 2 ? 9 : 1)),
      );
      await shows(page, 9);
      assert.ok(times[2] - times[1] >= 2990, `${times[2] - times[1]} ms`);
    });
  }

  it('backs off from other failures', async (test) => {
    const { times } = await open(test, SCRIPT + chart('refresh="0.05"'), (response) =>
      response.writeHead(500).end(),
    );
    await pause(3000);
    // At its full rate there would be 60.
    assert.ok(times.length < 20, `${times.length} requests`);
  });
});

describe('a file', () => {
  it('is read in the charset that its response names', async (test) => {
    const { page } = await open(test, LOADER + chart(''), (response) =>
      response
        .writeHead(200, { 'content-type': 'text/csv; Charset="windows-1254"' })
        .end(Buffer.from('k,v\nMu\xf0la,1', 'latin1')),
    );
    await page.evaluate(() => window.Tagchart.load());
    assert.deepEqual((await look(page)).ticks, ['Muğla']);
  });

  it('stays the same when the page’s address changes', async (test) => {
    const { page, times } = await open(test, SCRIPT + chart(''), (response) => response.end(csv(1)));
    await shows(page, 1);
    await page.$eval('chart-cartesian', (host) => {
      history.pushState(null, '', '/other/folder/');
      host.lastChild.color = 'red';
    });
    const { problems, ticks } = await look(page);
    assert.deepEqual([problems, ticks, times.length, page.complaints], [[], ['A'], 1, []]);
  });
});
