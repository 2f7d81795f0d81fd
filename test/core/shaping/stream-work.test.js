import assert from 'node:assert/strict';
import { Session } from 'node:inspector/promises';
import { test } from 'node:test';

// V8 counts how often each block of code runs, but only in code that is compiled after it is asked to.
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const { bars, cartesian, line, live, messagesOf } = await import('./support.js');

/** The most times that any one block of core has run since the last call. */
async function longestLoop() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  return result
    .filter(({ url }) => url.startsWith('file:'))
    .flatMap(({ functions }) => functions)
    .filter(({ functionName }) => functionName !== 'lowerBound')
    .flatMap(({ functionName, ranges }) => ranges.map(({ count }) => [count, functionName]))
    .reduce((a, b) => (b[0] > a[0] ? b : a));
}

const LENGTH = 40_000;
const rowAt = (x) => ({ x, v: (x * 7) % 50, k: 'abc'[x % 3] });

for (const [name, series] of Object.entries({
  'a filter': line({ x: 'x', y: 'v', filter: "v > 3 and k != 'c'" }),
  'a row formula': line({ x: 'x', y: '=v * 2 + 1' }),
  'a trailing window': line({ x: 'x', y: '=moving_mean(v, 20)' }),
  bins: bars({ x: 'v', xBin: 10 }),
  'bins of a filter': bars({ x: 'v', xBin: 'auto', filter: 'v > 3' }),
}))
  test(`an append pays only for its own rows, with ${name}`, async () => {
    for (const maxPoints of [undefined, LENGTH]) {
      const data = Array.from({ length: LENGTH }, (_, x) => rowAt(x));
      const { chart, tags } = live(cartesian(undefined, { ...series, data, maxPoints }), { width: 110 });
      let next = LENGTH;
      const frame = (count) => {
        tags[0].appendData(Array.from({ length: count }, () => rowAt(next++)));
        chart.figure.scene();
      };
      // The first appends move the data into storage with room to grow.
      for (let i = 0; i < 5; i++) frame(70);
      await longestLoop();
      frame(3);
      const [count, where] = await longestLoop();
      assert.ok(count < LENGTH / 5, `${count} turns in ${where}, keeping ${maxPoints}`);
      assert.deepEqual([messagesOf(chart), chart.figure.empty], ['', false]);
    }
  });
