import assert from 'node:assert/strict';
import { parseTable, shapeTable } from '../../../src/core/index.ts';
import { plain } from '../table/support.js';

/** Seeded choices. `SEEDS=5000` in the environment makes the random tests run longer. */
export function chooser(seed) {
  let state = seed * 7919 + 1;
  const share = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let i = 0; i < 3; i++) share();
  const below = (count) => Math.floor(share() * count);
  const pick = (...choices) => choices[below(choices.length)];
  return { share, below, pick, one: (...makers) => pick(...makers)() };
}

export const seeds = (count) => Array.from({ length: +(process.env.SEEDS ?? count) }, (_, seed) => seed);

export function assertClose(actual, expected, message) {
  assert.equal(actual.length, expected.length, message);
  expected.forEach((wanted, i) => {
    const isNear =
      typeof wanted === 'number' && Math.abs(actual[i] - wanted) <= 1e-9 * (1 + Math.abs(wanted));
    if (!isNear)
      assert.deepEqual(actual[i], wanted, `${message ?? ''}\nRow ${i}: ${actual[i]}, not ${wanted}`);
  });
}

/** Shapes CSV text, and checks that there is one warning for each pattern and no other. */
export function shaped(csv, steps, { warns = [], ...options } = {}) {
  const table = shapeTable(parseTable(csv), steps, { timeZone: 'UTC', ...options });
  assert.equal(table.warnings.length, warns.length, table.warnings.join('\n'));
  warns.forEach((pattern, at) => assert.match(table.warnings[at], pattern));
  return plain(table);
}

export const valuesOf = (value, csv = 'a\n1', options) =>
  shaped(csv, [{ tag: 'chart-derive', name: 'result', value }], options).result;
