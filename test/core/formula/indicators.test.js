import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ATR, BollingerBands, EMA, MACD, RSI } from 'trading-signals';
import { assertClose, chooser, seeds, valuesOf } from '../steps/support.js';

it('computes indicators as trading-signals does, passing over gaps', () => {
  for (const seed of seeds(25)) {
    const { share, below, pick } = chooser(seed);
    let close = pick(100, 1e6);
    const candles = Array.from({ length: 70 }, () => {
      close += pick(0, share() - 0.5, share() * 4 - 2);
      return seed % 2 && !below(9) ? undefined : { high: close + share(), low: close - share(), close };
    });
    const csv = `n,high,low,close\n${candles.map((c, i) => [i, c?.high, c?.low, c?.close]).join('\n')}`;
    const n = 2 + below(15);
    const cases = [
      [`ema(close, ${n})`, new EMA(n)],
      [`rsi(close, ${n})`, new RSI(n)],
      [`macd(close, ${n}, ${2 * n})`, new MACD(new EMA(n), new EMA(2 * n), new EMA(9)), 'macd'],
      [`ema(macd(close, ${n}, ${2 * n}), 1)`, new MACD(new EMA(n), new EMA(2 * n), new EMA(1)), 'signal'],
      [`bollinger(close, ${n}, 2)`, new BollingerBands(n, 2), 'upper'],
      [`bollinger(close, ${n}, -1.5)`, new BollingerBands(n, 1.5), 'lower'],
      [`atr(high, low, close, ${n})`, new ATR(n)],
    ];
    for (const [formula, indicator, part] of cases) {
      const expected = candles.map((candle) => {
        if (!candle) return NaN;
        indicator.add(indicator instanceof ATR ? candle : candle.close);
        const result = indicator.isStable ? indicator.getResultOrThrow() : NaN;
        return part ? (result[part] ?? NaN) : result;
      });
      assertClose(valuesOf(formula, csv), expected, `Seed ${seed}: ${formula}`);
    }
  }
});

it('keeps no trace of a huge value that has left a moving window', () => {
  assert.deepEqual(valuesOf('moving_mean(a, 2)', 'a\n1e20\n1\n2\n3'), [NaN, 5e19, 1.5, 2.5]);
  assertClose(valuesOf('moving_stdev(a, 3)', 'a\n1e20\n1\n2\n3').slice(3), [1]);
});
