import assert from 'node:assert/strict';
import { test } from 'node:test';
import { union } from '../../../src/core/base/numbers/arrays.ts';
import { Extremes, withoutInfinities } from '../../../src/core/base/numbers/extremes.ts';
import { derive, Growable } from '../../../src/core/base/numbers/growable.ts';
import { ascendingOrder, isAscending, smallestStep } from '../../../src/core/base/numbers/order.ts';
import { seededRandom } from '../../support/context.js';

function checkExtremes(values, random) {
  const extremes = new Extremes(values);
  for (let round = 0; round < 20; round++) {
    const [from, to] = [random(), random()]
      .map((share) => Math.floor(share * (values.length + 1)))
      .sort((a, b) => a - b);
    const present = [...values.subarray(from, to)].filter((value) => !isNaN(value));
    assert.equal(extremes.scan(from, to), present.length > 0);
    assert.deepEqual([extremes.min, extremes.max], [Math.min(...present), Math.max(...present)]);
    const gap = values.findIndex((value, i) => i > from && isNaN(value) && !isNaN(values[i - 1]));
    assert.equal(Math.min(extremes.gapAfter(from), values.length), gap < 0 ? values.length : gap);
  }
}

const withGaps = (length, random) => Float64Array.from({ length }, () => (random() < 0.01 ? NaN : random()));

test('the pyramid agrees with a plain scan at every length', () => {
  const random = seededRandom(1);
  for (const length of [0, 1, 63, 64, 65, 255, 256, 257, 1024, 4097, 20_000])
    checkExtremes(withGaps(length, random), random);
});

test('summaries stay right as a window slides', () => {
  const random = seededRandom(2);
  const [noise, rising] = [new Growable(), new Growable()];
  let last = 0;
  for (let round = 0; round < 150; round++) {
    const added = withGaps(Math.ceil(random() * 150), random);
    noise.append(added);
    rising.append(added.map(() => (last += round === 40 ? -1 : 1 + Math.floor(random() * 1000))));
    for (const column of [noise, rising]) column.keepLast(1000);
    checkExtremes(noise.values, random);
    assert.deepEqual(
      [...derive(noise.values, 'double', (value) => 2 * value)],
      [...noise.values].map((value) => 2 * value),
    );
    const steps = [...rising.values].slice(1).map((value, i) => value - rising.values[i]);
    assert.equal(
      isAscending(rising.values),
      steps.every((step) => step >= 0),
    );
    if (isAscending(rising.values)) assert.equal(smallestStep(rising.values), Math.min(...steps));
  }
});

test('sorting is stable and leaves out what is not finite', () => {
  assert.deepEqual([...ascendingOrder(Float64Array.of(3, 2, NaN, 2, Infinity, 1))], [5, 1, 3, 0]);
  assert.deepEqual([...ascendingOrder(Float64Array.of(NaN))], []);
  assert.equal(ascendingOrder(Float64Array.of(1, 1, 2)), undefined);
  const random = seededRandom(3);
  const values = Float64Array.from({ length: 5000 }, () => Math.round((random() - 0.5) * 400) / 8);
  assert.deepEqual(
    [...ascendingOrder(values)],
    [...values.keys()].sort((a, b) => values[a] - values[b]),
  );
});

test('sorting handles every size and sign of number, in short arrays and long', () => {
  const random = seededRandom(4);
  for (const length of [300, 6000]) {
    const values = Float64Array.from({ length }, () => (random() - 0.5) * 10 ** (600 * random() - 300));
    assert.deepEqual(
      [...ascendingOrder(values)],
      [...values.keys()].sort((a, b) => values[a] - values[b]),
    );
  }
});

test('infinities become gaps in a copy, and clean arrays are not copied', () => {
  const [clean, wild] = [Float32Array.of(1, 2), Float32Array.of(1, -Infinity)];
  assert.equal(withoutInfinities(clean), clean);
  assert.deepEqual([...withoutInfinities(wild)], [1, NaN]);
  assert.equal(wild[1], -Infinity);
});

test('a union has each value once', () => {
  assert.deepEqual(
    [...union([[1, 3, 3], [], [2, 3], [0, 9]].map((list) => Float64Array.from(list)))],
    [0, 1, 2, 3, 9],
  );
});
