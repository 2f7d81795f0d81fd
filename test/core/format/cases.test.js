import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compileExpression } from '../../../src/core/base/format/expression.ts';
import { formatValue } from '../../../src/core/index.ts';
import { fakeContext } from '../../support/context.js';

// What Mono 6.8's formatter gives, with times in UTC.
const cases = JSON.parse(readFileSync(new URL('cases.json', import.meta.url), 'utf8'));
const spaced = (text) => text.replace(/\s/g, ' ');

test('formatValue agrees with .NET', () => {
  for (const { locale, format, number, time, text } of cases) {
    const actual = formatValue(number ?? new Date(time), format, { locale, timeZone: 'UTC' });
    assert.equal(spaced(actual), spaced(text), `${number ?? time} as ${format} in ${locale}`);
  }
});

test('each format gives the same as a whole expression and after a token, with no warning', () => {
  for (const { locale, format, number, time, text } of cases) {
    const context = fakeContext({ locale });
    const token = { value: number ?? Date.parse(time), time: !!time, zone: 'UTC' };
    for (const source of [format, `#Y{${format}}`]) {
      assert.equal(spaced(compileExpression(source, context, 'Y')(() => token)), spaced(text), source);
    }
    assert.deepEqual([...context.warnings, ...context.errors], []);
  }
});
