/** The fraction nearest to a share from 0 to 1 whose denominator is at most `limit`. */
export function nearestFraction(share: number, limit: number): [numerator: number, denominator: number] {
  // p/q is the latest convergent of the continued fraction, and lastP/lastQ the one before.
  let [lastP, lastQ, p, q] = [1, 0, 0, 1];
  for (let rest = share; ; rest = (1 / rest) % 1) {
    const term = Math.floor(1 / rest);
    const most = Math.floor((limit - lastQ) / q);
    if (term > most) {
      // Part of the next term may still come closer than the last convergent.
      const [nextP, nextQ] = [lastP + most * p, lastQ + most * q];
      return Math.abs(nextP / nextQ - share) < Math.abs(p / q - share) ? [nextP, nextQ] : [p, q];
    }
    [lastP, lastQ, p, q] = [p, q, lastP + term * p, lastQ + term * q];
  }
}
