import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { rollupCommand } from '../../src/command/rollup.ts';
import { readRollup } from '../../src/core/table/sql/rollup.ts';

const command = (line) => rollupCommand(line.split(' '));

test('tagchart rollup writes version 1 as it was recorded', () => {
  const recorded = readFileSync(new URL('../release/rollups/v1.sql', import.meta.url), 'utf8');
  assert.equal(command('readings --x time --y value --by sensor'), recorded);
});

test('tagchart rollup says what it lacks', () => {
  assert.throws(() => command('readings --x time'), /needs one table, --x and --y/);
  assert.throws(() => command('readings --x time --y value --every month'), /--every is "month"/);
  assert.throws(() => command('readings --x time --y value --by time'), /nothing to reduce/);
});

test('a rollup names its own version, period and times', () => {
  const { width, x } = readRollup('r', [['tagchart1 60000 taken at', 'Int64']]);
  assert.deepEqual([width, x], [60_000, 'taken at']);
  assert.throws(() => readRollup('r', [['tagchart2 anything', 'Int64']]), /version 2, which needs a newer/);
  assert.throws(() => readRollup('r', [['time', 'DateTime']]), /"r" is no rollup/);
});
