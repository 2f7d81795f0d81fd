import { fixtureSync } from '@open-wc/testing';
import { expect, nextFrame, texts, until } from '../../support/page.js';
import { chart, LINE, messages, shown } from './support.js';

const csv = (value) => `k,v\na,1\nb,${value}`;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('a real file', () => {
  it('is drawn, or its failure is named', async () => {
    const host = await chart('', 'src="/node_modules/vega-datasets/data/global-temp.csv"');
    expect(shown(host, 1880)).to.eql({ temp: -0.17 });
    host.src = '/nothing.csv';
    await host.updateComplete;
    expect(texts(host, 'message')[0]).to.match(/"\/nothing.csv".*HTTP 404/);
  });

  it('is decoded as encoding says', async () => {
    const url = URL.createObjectURL(new Blob(['k,v\n', Uint8Array.of(0xcc, 0xe8, 0xf0), ',1']));
    const host = await chart(`<chart-data src="${url}" encoding="windows-1251"></chart-data>`);
    expect(texts(host, 'x-tick-label')).to.eql(['Мир']);
  });
});

describe('loading', () => {
  const realFetch = window.fetch;
  /** Each request so far, for the test to answer when it chooses. */
  let requests;
  beforeEach(() => {
    requests = [];
    window.fetch = (url, { signal }) =>
      new Promise((resolve) =>
        requests.push({ url, signal, answer: (...reply) => resolve(new Response(...reply)) }),
      );
  });
  afterEach(() => (window.fetch = realFetch));

  const start = async (...tags) => {
    const box = fixtureSync(
      `<div>${tags.map((tag) => `<chart-cartesian><chart-data ${tag}></chart-data>${LINE}</chart-cartesian>`).join('')}</div>`,
    );
    await until(() => requests.length);
    return [...box.children];
  };
  const nextRequest = async () => {
    const { length } = requests;
    await until(() => requests.length > length);
    return requests.at(-1);
  };

  it('shows that it loads, and shares one request', async () => {
    const hosts = await start('src="a.csv"', 'src="./a.csv"', 'src="/a.csv" transpose');
    await until(() => texts(hosts[0], 'message')[0] === 'Loading…');
    requests[0].answer(csv(2));
    await Promise.all(hosts.map((host) => host.updateComplete));
    expect([shown(hosts[0], 'b'), shown(hosts[1], 'b'), shown(hosts[2], 'v')]).to.eql([
      { v: 2 },
      { v: 2 },
      { a: 1, b: 2 },
    ]);
    expect(requests.length).to.equal(1);
  });

  it('is cancelled when the last chart loses interest, and holds up none that has', async () => {
    const [one, two] = await start('src="a.csv"', 'src="a.csv"');
    const waiting = one.updateComplete;
    one.data = csv(5);
    await waiting;
    expect([shown(one, 'b'), requests[0].signal.aborted]).to.eql([{ v: 5 }, false]);
    two.remove();
    await nextFrame();
    expect(requests[0].signal.aborted).to.equal(true);
  });

  it('is cancelled when no series needs it, and starts again when one does', async () => {
    const [host] = await start('src="a.csv"');
    host.lastChild.data = csv(5);
    await host.updateComplete;
    await until(() => requests[0].signal.aborted);
    host.lastChild.data = undefined;
    (await nextRequest()).answer(csv(2));
    await host.updateComplete;
    expect(shown(host, 'b')).to.eql({ v: 2 });
  });

  it('ignores the reply to an earlier src', async () => {
    const [host] = await start('src="a.csv"');
    host.firstChild.src = 'b.csv';
    (await nextRequest()).answer(csv(2));
    await host.updateComplete;
    requests[0].answer(csv(9));
    await nextFrame();
    expect([shown(host, 'b'), requests[0].signal.aborted]).to.eql([{ v: 2 }, true]);
  });

  it('keeps the file when the chart is moved', async () => {
    const [host] = await start('src="a.csv"');
    requests[0].answer(csv(2));
    await host.updateComplete;
    host.parentNode.append(host);
    await host.updateComplete;
    expect([shown(host, 'b'), requests.length]).to.eql([{ v: 2 }, 1]);
  });

  it('runs on when the chart is moved in mid-load', async () => {
    const [host] = await start('src="a.csv"');
    const box = host.parentNode;
    box.append(host);
    await nextFrame();
    host.remove();
    box.append(host);
    await nextFrame();
    requests[0].answer(csv(2));
    expect([requests.length, requests[0].signal.aborted]).to.eql([1, false]);
    await host.updateComplete;
    expect(shown(host, 'b')).to.eql({ v: 2 });
  });

  it('names a login page, a workbook and a file that is too large', async () => {
    const hosts = await start('src="a"', 'src="b"', 'src="c"');
    requests[0].answer('<!doctype html><form>');
    requests[1].answer('PK\x03\x04');
    requests[2].answer('', { headers: { 'content-length': 2 ** 29 } });
    await Promise.all(hosts.map((host) => host.updateComplete));
    expect(hosts.map(messages).join()).to.match(/"a".*login.*"b".*\.xlsx.*"c".*256 MiB/);
    expect(requests[2].signal.aborted).to.equal(true);
  });

  it('tries again on invalidate() after a failure', async () => {
    const [host] = await start('src="a.csv"');
    requests[0].answer('', { status: 503 });
    await host.updateComplete;
    host.invalidate();
    (await nextRequest()).answer(csv(2));
    await host.updateComplete;
    expect([messages(host), shown(host, 'b')]).to.eql(['', { v: 2 }]);
  });

  it('keeps the last good data through any failed refresh', async () => {
    const [host, still] = await start('src="a.csv" refresh="0.05"', 'src="a.csv"');
    requests[0].answer(csv(2));
    await host.updateComplete;
    const failures = [
      [/HTTP 500/, '', { status: 500 }],
      [/login/, '<html>'],
      [/empty/, ''],
    ];
    for (const [cause, ...reply] of failures) {
      (await nextRequest()).answer(...reply);
      requests.forEach((request) => request.answer(...reply));
      await until(() => cause.test(messages(host)));
      expect(messages(host)).to.match(/^warning: .*last good data/);
      expect([shown(host, 'b'), shown(still, 'b')]).to.eql([{ v: 2 }, { v: 2 }]);
    }
    requests.forEach((request) => request.answer('', { status: 500 }));
    (await nextRequest()).answer(csv(3));
    await until(() => !messages(host));
    expect(shown(host, 'b')).to.eql({ v: 3 });
  });

  it('takes a reply slower than refresh, but never an older over a newer', async () => {
    const [host] = await start('src="a.csv" refresh="0.05"');
    await until(() => requests.length > 3);
    requests[0].answer(csv(2));
    await host.updateComplete;
    expect(shown(host, 'b')).to.eql({ v: 2 });
    await nextRequest();
    const [older, newer] = requests.slice(1).filter(({ signal }) => !signal.aborted);
    newer.answer(csv(4));
    await until(() => shown(host, 'b').v === 4);
    older.answer(csv(3));
    await nextFrame();
    expect(shown(host, 'b')).to.eql({ v: 4 });
  });

  it('stops refreshing off the page or without the attribute, and starts again', async () => {
    const [host] = await start('src="a.csv" refresh="0.05"');
    const box = host.parentNode;
    requests[0].answer(csv(2));
    await host.updateComplete;
    const expectQuiet = async () => {
      const { length } = requests;
      await pause(200);
      expect(requests.length).to.equal(length);
    };
    host.remove();
    await expectQuiet();
    box.append(host);
    await nextRequest();
    host.firstChild.removeAttribute('refresh');
    await host.updateComplete;
    await expectQuiet();
  });
});
