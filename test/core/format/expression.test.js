import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compileExpression } from '../../../src/core/base/format/expression.ts';
import { fakeContext } from '../../support/context.js';

const TOKENS = {
  X: { value: Date.UTC(2024, 2, 5, 23), time: true, zone: 'Asia/Tokyo' },
  XCAT: { value: 'North' },
  Y: { value: 1234.5 },
  Z: { value: NaN },
  '%': { value: 0.256 },
  STPERCENT: { value: 0.5 },
  CLOSE: { value: Date.UTC(2024, 0, 2) },
};

function run(source, subject = 'Y') {
  const context = fakeContext({ timeZone: 'UTC' });
  const tokens = (name, field) => (field ? { value: `<${field}>` } : TOKENS[name]);
  const text = compileExpression(source, context, subject)(tokens);
  return { text, problems: [...context.errors, ...context.warnings] };
}

for (const [source, text] of [
  ['#XCAT: #Y{C0} on #X{d MMM}', 'North: $1,235 on 6 Mar'],
  ['#Ykg #Y{}USD', '1,234.5kg 1,234.5USD'],
  ['#% #STPERCENT #%{P1}', '26% 50% 25.6%'],
  ['0.#%', '123450%'],
  ['##%', '123450%'],
  ['#,###k', '1,235k'],
  ['#E+0', '1E+3'],
  ['\\#Y is #Y\\{}', '#Y is 1,234.5{}'],
  ['#1: #XCAT', '#1: North'],
  ['a\\n#XCAT\nb\\\\n', 'a\nNorth\nb\\n'],
  ["0\\n'units'", '1235\nunits'],
  ["#Y{0'}'}!", '1235}!'],
  ['#DATAITEM.a.größe.', '<a.größe>.'],
  ['#DATAITEM.[Unit price].x{C}', '<[Unit price].x>'],
  ['[#Z{C}#HIGH]', '[]'],
  ['#CLOSE{yyyy-MM-dd}', '2024-01-02'],
]) {
  test(`${JSON.stringify(source)} gives ${JSON.stringify(text)}`, () =>
    assert.deepEqual(run(source), { text, problems: [] }));
}

for (const [source, text, named] of [
  ['#PRICE', '#PRICE', '"#PRICE"'],
  ['#y', '#y', '"#y"'],
  ['#Y #Q', '1,234.5 #Q', '"#Q"'],
  ['#YEAR', '1,234.5EAR', '"#YEAR"'],
  ['#DATAITEM', '#DATAITEM', '"#DATAITEM"'],
  ['#Y{C0', '$1,235', 'no } closes'],
  ['#Y{Q2}', '1,234.5', '"Q2"'],
  ["0 'kg", '1,234.5', `"0 'kg"`],
  ['dd-MMM', '1,234.5', '"dd-MMM" is not a number format'],
  ['#X{F2}', 'Mar 6, 2024, 8:00', '"F2" is not a date format'],
  ['0'.repeat(1001), '1,234.5', 'limit is 1,000'],
]) {
  test(`${source.slice(0, 12)} is reported each time it is compiled`, () => {
    for (const result of [run(source), run(source)]) {
      assert.equal(result.text.replace(/\sAM$/, ''), text);
      assert.equal(result.problems.length, 1);
      assert.ok(result.problems[0].includes(named), result.problems[0]);
    }
  });
}

test('the cache tells locales and currencies apart', () => {
  const write = (settings) => compileExpression('C0', fakeContext(settings), 'Y')((name) => TOKENS[name]);
  assert.deepEqual([{}, { currency: 'EUR' }, { locale: 'en-GB' }].map(write), ['$1,235', '€1,235', '£1,235']);
});

test('any expression gives text, and never throws', () => {
  const pieces = fc.constantFrom(...'#0.,;%{}[]\'"\\EFdMyK/: +', '#X', '#Y', '#DATAITEM.', 'frac', '9');
  const isText = (parts, subject) => assert.doesNotMatch(run(parts.join(''), subject).text, /undefined|NaN/);
  fc.assert(fc.property(fc.array(pieces), fc.constantFrom('X', 'Y'), isText), { seed: 4, numRuns: 2000 });
});
