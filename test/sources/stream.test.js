import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocketServer } from 'ws';
import { renderToSVG } from '../../src/server/index.ts';
import { listen, livePage, until } from '../support/live-page.js';

const show = livePage();

/** A server of either kind. `clients` are those now connected, and `visits` the times and headers of all. */
async function serveStream(t, kind) {
  const feed = { clients: new Set(), visits: [], heard: [], status: 200, type: 'text/event-stream' };
  const join = (client) => {
    feed.clients.add(client);
    client.on('close', () => feed.clients.delete(client));
  };
  const visit = ({ headers }) => feed.visits.push({ time: performance.now(), headers });
  const { server, url, close } = await listen((request, response) => {
    response.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-headers', '*');
    if (request.method === 'OPTIONS') return response.end();
    visit(request);
    response.writeHead(feed.status, { 'content-type': feed.type }).flushHeaders();
    return feed.status === 200 ? join(response) : response.end();
  });
  const verifyClient = ({ req }) => visit(req) && feed.status === 200;
  new WebSocketServer({ server, verifyClient }).on('connection', (socket) => {
    join(socket);
    socket.on('message', (message) => feed.heard.push(`${message}`));
  });
  t.after(() => (feed.drop(), close()));
  const isSocket = kind === 'WebSocket';
  return Object.assign(feed, {
    url: isSocket ? url.replace('http', 'ws') : url,
    async write(raw) {
      await until(() => feed.clients.size);
      for (const client of feed.clients) client[isSocket ? 'send' : 'write'](raw);
    },
    async send(...messages) {
      for (const message of messages) {
        const text = typeof message === 'string' ? message : JSON.stringify(message);
        await feed.write(isSocket ? text : `${text.replace(/^/gm, 'data: ')}\n\n`);
      }
    },
    drop() {
      for (const client of feed.clients) client[isSocket ? 'terminate' : 'destroy']();
      feed.clients.clear();
    },
  });
}

const LINE = '<chart-line-series x="t" y="v"></chart-line-series>';
const source = ({ url }, more = '', steps = '') =>
  `<chart-source engine="stream" url="${url}" ${more}>${steps}</chart-source>`;
const chart = (inside, more = '') => `<chart-cartesian ${more}>${inside}</chart-cartesian>`;
const limited = (count) => LINE.replace('>', ` max-points="${count}">`);
const rows = (from, to) =>
  Array.from({ length: to - from }, (_, at) => ({ t: from + at, v: (from + at) % 7 }));
const lines = (list) => list.map(({ t, v }) => `${t},${v}`);

/** Waits until a chart's last point is the last of these, and checks the rest. */
async function assertPoints(page, expected, selector) {
  const shown = await page.lookUntil(({ csv }) => csv.at(-1) === expected.at(-1), selector);
  assert.deepEqual(shown.csv.slice(1), expected);
  return shown;
}

for (const kind of ['WebSocket', 'events']) {
  test(`${kind}: objects, arrays and JSON lines are appended, and bad messages are counted`, async (t) => {
    const feed = await serveStream(t, kind);
    const page = await show(t, chart(source(feed) + LINE));
    const empty = await page.look();
    assert.deepEqual([empty.problems, empty.text.trim()], [[], 'No data']);
    await feed.send({ t: 0, v: 0, tags: ['a', 'b'] }, rows(1, 3), [], '', '{"t":3,"v":3}\n{"t":4,"v":4}');
    assert.deepEqual((await assertPoints(page, lines(rows(0, 5)))).problems, []);

    await feed.send('{"t":5,"v', '<b>oops</b>', '[1,2]', '[{"t":9,"v":9},null]', '['.repeat(999), {
      t: 5,
      v: 5,
    });
    const { problems } = await assertPoints(page, lines(rows(0, 6)));
    assert.equal(problems.length, 1);
    assert.match(problems[0], /^warning: 5 message\(s\) .* The first was "{"t":5,"v": .*not valid JSON/);
  });

  test(`${kind}: it warns while cut off, keeps its rows, and takes a new header`, async (t) => {
    const feed = await serveStream(t, kind);
    const page = await show(t, chart(source(feed) + LINE));
    await feed.send('Welcome', 't,v', '0,0', '1,1\r\n2,2\r\n');
    await assertPoints(page, lines(rows(0, 3)));
    feed.drop();
    const cut = await page.lookUntil(({ problems }) => problems.length);
    assert.match(cut.problems.join(), /^warning: The stream is not connected \(.+\)\. Trying again\.$/);
    assert.deepEqual(cut.csv.slice(1), lines(rows(0, 3)));
    await feed.send('note,v,t\n"a, b",3,3');
    assert.deepEqual((await assertPoints(page, lines(rows(0, 4)))).problems, []);
  });

  test(`${kind}: a change of url starts afresh, and removal hangs up and lets the tags go`, async (t) => {
    const [first, second] = [await serveStream(t, kind), await serveStream(t, kind)];
    const page = await show(t, chart(source(first) + LINE));
    await first.send(rows(0, 3));
    await assertPoints(page, lines(rows(0, 3)));
    await page.evaluate((url) => void (document.querySelector('chart-source').url = url), second.url);
    await second.send(rows(10, 12));
    await assertPoints(page, lines(rows(10, 12)));
    await until(() => !first.clients.size);

    await page.evaluate(() => {
      window.left = new WeakRef(document.querySelector('chart-source'));
      document.querySelector('chart-cartesian').remove();
    });
    await until(() => !second.clients.size);
    await until(() => page.evaluate(() => (window.gc(), !window.left.deref())));
    assert.deepEqual([first.visits.length, second.visits.length], [1, 1]);
  });
}

test('CSV keeps its delimiter, its text and its order of day and month; a short line is left out', async (t) => {
  const feed = await serveStream(t, 'WebSocket');
  const page = await show(
    t,
    chart(`${source(feed)}<chart-line-series x="t" y="v" by="id"></chart-line-series>`),
  );
  await feed.send('t;v;id', '31/01/2024;1,5;A');
  await page.lookUntil(({ csv }) => csv.length === 2);
  await feed.write(Buffer.from('01/02/2024;2,5;A\n02/02/2024;9\n03/02/2024;1,250;007'));
  const { problems, legend } = await page.lookUntil(({ legend }) => legend.length === 2);
  assert.deepEqual(legend, ['A', '007']);
  assert.match(problems.join(), /^warning: 1 message.*"02\/02\/2024;9": It has 2 cell\(s\), not 3\.$/);
  const valuesAt = (x) =>
    page.evaluate(
      (x) =>
        document
          .querySelector('chart-cartesian')
          .valuesAt(x)
          .map(({ y }) => y),
      x,
    );
  assert.equal((await valuesAt('2024-02-01'))[0], 2.5);
  assert.equal((await valuesAt('2024-02-03')).at(-1), 1.25);
});

test('CSV with no header has columns $A and $B', async (t) => {
  const feed = await serveStream(t, 'events');
  const page = await show(t, chart(`${source(feed)}<chart-line-series x="$A" y="$B"></chart-line-series>`));
  await feed.send('0,0', '1,1');
  assert.deepEqual((await assertPoints(page, ['0,0', '1,1'])).problems, []);
});

test('a WebSocket is sent the query, and a filter drops its greeting', async (t) => {
  const feed = await serveStream(t, 'WebSocket');
  const page = await show(t, chart(source(feed, `query='{"join":"a"}' filter="v is not null"`) + LINE));
  await feed.send({ joined: 'a' });
  await page.lookUntil(({ problems }) => problems.length);
  await feed.send(rows(0, 2));
  assert.deepEqual((await assertPoints(page, lines(rows(0, 2)))).problems, []);
  assert.deepEqual(feed.heard, ['{"join":"a"}']);
});

test('filters, steps and each max-points agree with a plain loop, over one shared connection', async (t) => {
  const feed = await serveStream(t, 'WebSocket');
  const derive = '<chart-derive name="w" value="v * 10"></chart-derive>';
  const group = '<chart-group by="v" compute="count() as n"></chart-group><chart-sort by="v"></chart-sort>';
  const page = await show(
    t,
    source(feed, 'id="live" filter="v > 1"', derive) +
      chart(limited(10).replace('"v"', '"w"'), 'id="last" src="#live"') +
      chart(
        `${group}<chart-line-series x="v" y="n" max-points="30"></chart-line-series>`,
        'id="counts" src="#live"',
      ),
  );
  let sent = 0;
  for (const end of [5, 6, 20, 45, 700, 704]) {
    await feed.send(...rows(sent, end));
    sent = end;
    const last = (count) => rows(Math.max(0, end - count), end).filter(({ v }) => v > 1);
    const expected = last(10).map(({ t, v }) => `${t},${v * 10}`);
    const counts = [2, 3, 4, 5, 6].map((v) => `${v},${last(30).filter((row) => row.v === v).length}`);
    for (const [id, points] of [
      ['#last', expected],
      ['#counts', counts.filter((line) => !line.endsWith(',0'))],
    ]) {
      const { problems } = await page.lookUntil(({ csv }) => `${csv.slice(1)}` === `${points}`, id);
      assert.deepEqual(problems, []);
    }
  }
  assert.equal(feed.visits.length, 1);
  await page.$eval('#last', (host) => host.remove());
  await feed.send(rows(704, 800));
  assert.equal(feed.clients.size, 1);
  await page.$eval('#counts', (host) => host.remove());
  await until(() => !feed.clients.size);
});

test('a zoomed view follows the newest row only if it touches it, and rows keep their index', async (t) => {
  const feed = await serveStream(t, 'WebSocket');
  const page = await show(
    t,
    chart(source(feed, 'id="live" max-points="100"') + LINE, 'id="own"') +
      ['named', 'still'].map((id) => chart(LINE, `id="${id}" src="#live"`)).join(''),
  );
  await feed.send(rows(0, 100));
  await assertPoints(page, lines(rows(0, 100)));
  for (const [id, x] of Object.entries({ own: [90, 99], named: [90, 99], still: [50, 60] }))
    await page.$eval(`#${id}`, (host, x) => host.zoomTo({ x }), x);
  await feed.send(rows(100, 120));
  for (const id of ['#own', '#named']) await page.lookUntil(({ view }) => `${view}` === '110,119', id);
  assert.deepEqual((await page.look('#still')).view, [50, 60]);
  assert.equal(await page.$eval('#still', (host) => host.valuesAt(55)[0].index), 55);
});

test('a pie, a map and a series with rows of its own read a stream too', async (t) => {
  const feed = await serveStream(t, 'WebSocket');
  const page = await show(
    t,
    `${source(feed, 'id="live" max-points="3"')}${chart(LINE, 'src="#live"')}
    <chart-pie src="#live"><chart-pie-series label="name" value="v"></chart-pie-series></chart-pie>
    <map-view><map-icon-layer src="#live" lat="t" lon="v" label="name"></map-icon-layer></map-view>`,
  );
  const named = (list) => list.map((row) => ({ ...row, name: `n${row.t}` }));
  await feed.send(named(rows(1, 3)));
  await assertPoints(page, ['1,1', '2,2']);
  await page.$eval('chart-line-series', (series) => series.appendData({ t: 9, v: 9 }));
  await feed.send(named(rows(3, 6)));
  await page.lookUntil(({ csv }) => `${csv.slice(1)}` === '3,3,4,4,5,5,9,9');
  for (const host of ['chart-pie', 'map-view']) {
    const { csv, problems } = await page.look(host);
    assert.deepEqual([csv.join().match(/n\d/g), problems], [['n3', 'n4', 'n5'], []]);
  }
});

test('without max-points it says when it drops rows', async (t) => {
  const feed = await serveStream(t, 'WebSocket');
  const page = await show(
    t,
    chart(`${source(feed)}<chart-bar-series x="v" y="=count()"></chart-bar-series>`),
  );
  await feed.send(rows(0, 100_007));
  const { problems, csv } = await page.lookUntil(({ problems }) => problems.length);
  assert.deepEqual(problems, ["warning: Only the stream's last 100,000 rows are kept. Set max-points."]);
  assert.equal(
    csv.slice(1).reduce((sum, line) => sum + +line.split(',')[1], 0),
    100_000,
  );
});

test('a hidden tab does not grow, and shows the newest rows on return', async (t) => {
  const feed = await serveStream(t, 'WebSocket');
  const page = await show(t, chart(source(feed) + limited(50)));
  await feed.send(rows(0, 1));
  await assertPoints(page, ['0,0']);
  const front = await page.browser().newPage();
  await until(() => page.evaluate(() => document.hidden));
  const devtools = await page.createCDPSession();
  const heapAfter = async (from, to) => {
    for (let at = from; at < to; at += 20)
      await feed.send(rows(at, at + 20).map((row) => ({ ...row, note: `row ${row.t}` })));
    // A message after the rows tells when the page has had them.
    await feed.send({ t: to - 0.5, v: 0 });
    await until(() => page.evaluate((t) => window.newest === t, to - 0.5));
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  };
  await page.evaluate((url) => {
    window.witness = new WebSocket(url);
    window.witness.onmessage = ({ data }) => (window.newest = data[0] === '{' && JSON.parse(data).t);
  }, feed.url);
  await until(() => feed.clients.size === 2);
  const before = await heapAfter(1, 10_001);
  // These rows would take over 4 MB.
  const growth = (await heapAfter(10_001, 90_001)) - before;
  assert.ok(growth < 500_000, `The heap grew by ${growth} bytes.`);
  assert.ok(await page.evaluate(() => document.hidden));
  await front.close();
  await page.bringToFront();
  await assertPoints(page, [...lines(rows(89_952, 90_001)), '90000.5,0']);
});

test('events are read however they are cut, by name, and resume from the last id', async (t) => {
  const feed = await serveStream(t, 'events');
  const page = await show(
    t,
    chart(`${source(feed)}<chart-line-series x="t" y="v" by="city"></chart-line-series>`, 'legend="bottom"'),
  );
  await feed.write('event: tick\ndata: {"t":-1,"v":0}\n\n');
  assert.match(
    (await page.lookUntil(({ problems }) => problems.length)).problems[0],
    /named "tick", set query/,
  );
  await page.$eval('chart-source', (tag) => void (tag.query = 'tick'));
  await until(() => feed.visits.length === 2);
  const bytes = Buffer.from(
    '\uFEFF: hello\r\nretry: 100\r\nevent:tick\r\nid: 7\r\ndata: {"t":0,"v":0,\r\ndata: "city":"Köln"}\r\n\r\n' +
      'data: ping\r\revent: tick\rdata:{"t":1,"v":1,"city":"Köln"}\r\rid: 8\nevent: tick\ndata: {"t":9',
  );
  for (const byte of bytes) await feed.write(Buffer.of(byte)).then(() => sleep(1));
  const { problems, legend } = await page.lookUntil(({ csv }) => csv.length === 3);
  assert.deepEqual([problems, legend], [[], ['Köln']]);
  feed.drop();
  await until(() => feed.visits.length === 3);
  assert.equal(feed.visits[2].headers['last-event-id'], '7');
});

test('each failed try doubles the wait, a row resets it, and removal ends the tries', async (t) => {
  const feed = await serveStream(t, 'events');
  const page = await show(t, chart(source(feed) + LINE));
  await feed.write('retry: 100\ndata: {"t":0,"v":0}\n\n');
  await assertPoints(page, ['0,0']);
  await page.evaluate(() => {
    const real = window.setTimeout;
    window.waits = [];
    window.setTimeout = (work, ms) => (window.waits.push(ms), real(work, 10));
    window.restore = () => void (window.setTimeout = real);
  });
  t.after(() => page.evaluate(() => window.restore()));
  feed.status = 503;
  feed.drop();
  await page.lookUntil(({ problems }) => /HTTP 503/.test(problems) && feed.visits.length > 12);
  const waits = await page.evaluate(() => window.waits.slice(0, 11));
  waits.forEach((wait, at) => {
    const least = Math.min(100 * 2 ** at, 30_000);
    assert.ok(wait >= least && wait <= least * 1.25, `${waits}`);
  });

  feed.status = 200;
  await feed.send({ t: 1, v: 1 });
  await assertPoints(page, ['0,0', '1,1']);
  await page.evaluate(() => void (window.waits.length = 0));
  feed.status = 503;
  feed.drop();
  assert.ok((await until(() => page.evaluate(() => window.waits[0]))) <= 125);
  await page.$eval('chart-source', (tag) => tag.remove());
  await sleep(100);
  const { length } = feed.visits;
  await sleep(150);
  assert.equal(feed.visits.length, length);
});

test('a server that refuses, ends or is no stream is named, and updateComplete does not hang', async (t) => {
  for (const [kind, settings, message] of [
    ['WebSocket', { status: 401 }, /not connected \(code 1006\)/],
    ['events', { status: 204 }, /^warning: The stream has ended\.$/],
    ['events', { type: 'text/html' }, /not text\/event-stream/],
  ]) {
    const feed = Object.assign(await serveStream(t, kind), settings);
    const page = await show(t, chart(source(feed) + LINE));
    assert.match((await page.look()).problems.join(), message);
    await until(() => !feed.clients.size);
  }
});

test('an event with no end is cut off', async (t) => {
  const feed = await serveStream(t, 'events');
  const page = await show(t, chart(source(feed) + LINE));
  await feed.write(`data: ${'x'.repeat(2 ** 24)}`);
  await page.lookUntil(({ problems }) => /too large/.test(problems));
});

test('events go through the fetch property, and stop though it drops the signal', async (t) => {
  const feed = await serveStream(t, 'events');
  const page = await show(t, chart(source({ url: '' }) + LINE));
  await page.$eval(
    'chart-source',
    (tag, url) =>
      void Object.assign(tag, { url, fetch: (url) => fetch(url, { headers: { 'x-key': 'open' } }) }),
    feed.url,
  );
  await feed.send({ t: 0, v: 0 });
  await assertPoints(page, ['0,0']);
  assert.equal(feed.visits[0].headers['x-key'], 'open');
  await page.$eval('chart-source', (tag) => tag.remove());
  await until(() => !feed.clients.size);
});

test('a server that draws once refuses a stream', async (t) => {
  const feed = await serveStream(t, 'events');
  await assert.rejects(renderToSVG(chart(source(feed) + LINE), { fetch }), /only on a page/);
  assert.deepEqual(feed.visits, []);
});
