import { cachedUpTo } from '../../../base/cache.js';

const STEPS = 400;
const found = new Map<string, number>();

/** The t for which a share `level` of Student's distribution lies between −t and t. */
export const studentT = (level: number, freedom: number): number =>
  cachedUpTo(5000, found, `${level} ${freedom}`, () => {
    // With t = √freedom × tan(angle), the distribution is a power of the angle's cosine.
    const height = (angle: number): number => Math.abs(Math.cos(angle)) ** (freedom - 1);
    const areaTo = (end: number): number => {
      let sum = 1 + height(end);
      for (let i = 1; i < STEPS; i++) sum += (i % 2 ? 4 : 2) * height((end * i) / STEPS);
      return (sum * end) / STEPS / 3;
    };
    const wanted = level * areaTo(Math.min(Math.PI / 2, 12 / Math.sqrt(freedom)));
    // The area bends one way only, so Newton's method closes in from below.
    let angle = 0;
    for (let round = 0, step = 1; round < 50 && step > 1e-12 * angle; round++)
      angle += step = (wanted - areaTo(angle)) / height(angle);
    return freedom >= 1 ? Math.sqrt(freedom) * Math.tan(angle) : NaN;
  });
