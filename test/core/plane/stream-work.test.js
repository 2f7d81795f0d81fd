import assert from 'node:assert/strict';
import { Session } from 'node:inspector/promises';
import { test } from 'node:test';

// V8 counts how often each block of code runs, but only in code that is compiled after it is asked to.
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const { CASES, figureOf, rowAt, streamOf } = await import('./streams.js');

/** The most times that any one block of core has run since the last call. */
async function longestLoop() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const counts = result
    .filter(({ url }) => url.startsWith('file:'))
    .flatMap(({ functions }) => functions)
    // The steps of a search add up over the pixel columns; its caller shows how often it is made.
    .filter(({ functionName }) => functionName !== 'lowerBound')
    .flatMap(({ functionName, ranges }) => ranges.map(({ count }) => [count, functionName]));
  return counts.reduce((a, b) => (b[0] > a[0] ? b : a));
}

const LENGTH = 40_000;
const rows = Array.from({ length: LENGTH }, (_, i) => rowAt(i, 1 + (i % 13)));

for (const [name, [spec, settings]] of Object.entries(CASES)) {
  test(`the frame after an append does not go through all rows: ${name}`, async () => {
    for (const limit of [Infinity, LENGTH]) {
      const { dataset, append } = streamOf(rows, limit);
      let next = LENGTH;
      const frame = (count) => {
        append(Array.from({ length: count }, () => rowAt(next++, 5)));
        figureOf({ ...spec, y: 'y', dataset }, { ...settings, width: 110 }).scene();
      };
      // The first appends move the data into storage with room to grow.
      for (let i = 0; i < 5; i++) frame(70);
      await longestLoop();
      frame(3);
      const [count, where] = await longestLoop();
      assert.ok(count < LENGTH / 5, `${count} turns in ${where}, keeping ${limit}`);
    }
  });
}
