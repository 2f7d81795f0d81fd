import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { currencyOf } from '../../../src/core/base/format/currency.ts';
import { numberText, tickTexts } from '../../../src/core/base/format/default-text.ts';
import { nearestFraction } from '../../../src/core/base/format/fraction.ts';
import { formatValue } from '../../../src/core/index.ts';

const SEEDED = { seed: 4, numRuns: 300 };
const write = (value, format, options) =>
  formatValue(value, format, { locale: 'en-US', timeZone: 'UTC', ...options }).replace(/\s/g, ' ');

function check(rows) {
  for (const [value, format, text, options] of rows) {
    assert.equal(write(value, format, options), text, `${value} as ${format}`);
  }
}

test('halves round away from zero at 15 digits, and -0 never shows', () =>
  check([
    [2.675, 'F2', '2.68'],
    [-1.005, '0.00', '-1.01'],
    [2.5, 'N0', '3'],
    [0.285, 'P0', '29%'],
    [9.995, 'E2', '1.00E+001'],
    [0.1 + 0.2, 'F17', '0.30000000000000000'],
    [0.1 + 0.2, 'R', '0.30000000000000004'],
    [-0, 'G', '0'],
    [-0.0001, 'P1', '0.0%'],
    [1e21, 'N0', '1,000,000,000,000,000,000,000'],
    [5e-324, 'E0', '5E-324'],
  ]));

test('D, G and X', () =>
  check([
    [-1234, 'D6', '-001234'],
    [12.5, 'd', '13'],
    [0.0001, 'G', '0.0001'],
    [0.00001, 'g', '1e-05'],
    [1e15, '', '1E+15'],
    [99.96, 'G3', '100'],
    [999.6, 'G3', '1E+03'],
    [255, 'x4', '00ff'],
    [-1, 'X', 'FFFFFFFF'],
    [-(2 ** 32), 'X', 'FFFFFFFF00000000'],
  ]));

test('custom number formats', () =>
  check([
    [1234567890, '(###) ###-####', '(123) 456-7890'],
    [1234567890, '#,##0,,', '1,235'],
    [12.5, '.00', '12.50'],
    [5, '0,000', '0,005'],
    [0.5, '#.0#0', '.500'],
    [86000, '00.0E-0', '86.0E3'],
    [-3, '0;;zero', '-3'],
    [0, '0;;zero', 'zero'],
    [-3, "0';'", '-3;'],
    [12, '0\\%', '12%'],
    [12, '"No. "0', 'No. 12'],
  ]));

test('symbols, groups and currencies follow the locale', () =>
  check([
    [12345678.9, 'N1', '1,23,45,678.9', { locale: 'hi-IN' }],
    [12345678, '#,0', '1,23,45,678', { locale: 'en-IN' }],
    [1234, 'N0', '1.234', { locale: 'es-ES' }],
    [-1234.5, 'N1', '−1 234,5', { locale: 'sv-SE' }],
    [0.25, 'P0', '%25', { locale: 'tr' }],
    [1234.5, 'C', '￥1,235', { locale: 'ja' }],
    [1234.5, 'C', '£1,234.50', { locale: 'en-GB' }],
    [1234.5, 'C0', '€1,235', { currency: 'EUR' }],
    [1234.5, 'F1', '1234.5', { locale: 'ar-EG' }],
    [-Infinity, 'C', '-∞'],
    [NaN, '0', 'NaN'],
  ]));

test('a locale has the currency of its region, else the dollar', () => {
  const expected = { fr: 'EUR', 'fr-CH': 'CHF', 'fr-SN': 'XOF', pt: 'BRL', 'de-LI': 'CHF', 'es-419': 'USD' };
  for (const [locale, code] of Object.entries(expected)) assert.equal(currencyOf(locale), code);
});

test('N agrees with Intl in any locale', () => {
  const locales = fc.constantFrom('en', 'de-CH', 'fr', 'he', 'fa', 'bn', 'ru', 'nb', 'pt-PT');
  const options = { minimumFractionDigits: 2, numberingSystem: 'latn', useGrouping: 'always' };
  const agrees = (cents, locale) =>
    assert.equal(formatValue(cents / 100, 'N', { locale }), (cents / 100).toLocaleString(locale, options));
  fc.assert(fc.property(fc.integer(), locales, agrees), SEEDED);
});

test('fractions', () =>
  check([
    [1.5, 'frac', '1 1/2'],
    [1 / 321, 'frac', '1/321'],
    [-2.75, 'FRAC', '-2 3/4'],
    [Math.PI, 'frac', '3 16/113'],
    [Math.PI, 'frac64', '3 9/64'],
    [0.9999, 'frac', '1'],
    [-0.0001, 'frac', '0'],
    [7, 'frac1', '7'],
  ]));

test('no fraction within the limit is nearer', () => {
  const isNearest = (share, limit) => {
    const [above, below] = nearestFraction(share, limit);
    assert.ok(below <= limit);
    for (let other = 1; other <= limit; other++) {
      const error = Math.abs(Math.round(share * other) / other - share);
      assert.ok(Math.abs(above / below - share) <= error + 1e-15);
    }
  };
  const ratio = fc.tuple(fc.nat(9999), fc.integer({ min: 1, max: 9999 })).map(([a, b]) => (a % b) / b);
  const shares = fc.oneof(ratio, fc.double({ min: 0, max: 0.999999, noNaN: true }));
  fc.assert(fc.property(shares, fc.integer({ min: 1, max: 1000 }), isNearest), SEEDED);
});

const time = new Date('2024-03-05T14:07:09.040Z');
const TOKYO = { timeZone: 'Asia/Tokyo' };

test('standard date formats', () =>
  check([
    [time, 'f', 'Tuesday, March 5, 2024 2:07 PM'],
    [time, 'G', '3/5/2024 2:07:09 PM'],
    [time, 'm', 'March 5'],
    [time, 'g', '05.03.2024 14:07', { locale: 'de-DE' }],
    [time, 'o', '2024-03-05T14:07:09.0400000Z'],
    [time, 'O', '2024-03-05T23:07:09.0400000+09:00', TOKYO],
    [time, 'r', 'Tue, 05 Mar 2024 14:07:09 GMT', { ...TOKYO, locale: 'de' }],
    [time, 'u', '2024-03-05 14:07:09Z', TOKYO],
    [time, 's', '2024-03-05T14:07:09', { locale: 'fi' }],
  ]));

test('custom date formats', () =>
  check([
    [time, '%d', '5'],
    [time, 'yyyyy gg', '02024 AD'],
    [time, 'hh t', '02 P'],
    [time, 'ss.FFF', '09.04'],
    [time, 'ss.F', '09'],
    [time, 'HH:mm z zz zzz', '10:37 -3 -03 -03:30', { timeZone: 'America/St_Johns' }],
    [time, "H\\h 'o\\'clock'", "14h o'clock"],
    [time, 'dd/MM', '05.03', { locale: 'de' }],
    [time, 'H:mm', '14.07', { locale: 'fi' }],
    [time, 'd MMMM', '5 марта', { locale: 'ru' }],
    [time, 'MMMM', 'март', { locale: 'ru' }],
    [time, 'MMMMd日', '3月5日', { locale: 'ja' }],
  ]));

test('what cannot be formatted throws an error that names it', () => {
  assert.throws(() => write(1, 'Q2'), /"Q2" is not a number format/);
  assert.throws(() => write(1, 'frac0'), /"frac0"/);
  assert.throws(() => write(time, "d 'MMM"), /is not a date format/);
  assert.throws(() => write(time, 'ss.ffffffff'), /is not a date format/);
  assert.throws(() => write(new Date(NaN), 'd'), /valid Date/);
  assert.throws(() => write('5', 'N'), /not "5"/);
  assert.throws(() => write(1, '0'.repeat(1001)), /limit is 1,000/);
});

test('number-style chooses the notation of ticks and values', () => {
  const styled = (numberStyle) => {
    const settings = { locale: 'en-US', numberStyle };
    return [...tickTexts([-0, 1.2e6], settings), numberText(1234567, settings)];
  };
  assert.deepEqual(styled(), ['0', '1.2M', '1,234,567']);
  assert.deepEqual(styled('readable'), ['0', '1.2M', '1.23M']);
  assert.deepEqual(styled('scientific'), ['0', '1.2E6', '1.23457E6']);
  assert.deepEqual(styled('plain'), ['0', '1,200,000', '1,234,567']);
});
